import {InputError} from '../base/errors.js';
import {counted, grouped} from '../base/text.js';
import {countLit, countShared, type Bitmap, type Size} from './bitmap.js';

/** Dots that no longer turn. Both bitmaps are the size of the sign. */
export interface StuckDots {
	readonly dark: Bitmap;
	readonly lit: Bitmap;
}

/** Keeps the solver's scores within 32 bits. */
const mostWeight = 2 ** 29;

/** What a sign shows when it is asked for these dots. */
export function asShown(wanted: Bitmap, stuck: StuckDots | undefined): Bitmap {
	if (!stuck) return wanted;
	return {
		...wanted,
		words: wanted.words.map(
			(word, index) => (word & ~stuck.dark.words[index]!) | stuck.lit.words[index]!,
		),
	};
}

export function countStuck({dark, lit}: StuckDots): number {
	return countLit(dark) + countLit(lit);
}

/** The flips that a wrong dot weighs: more than any layout can save in the two changes beside it. */
export function wrongWeight({dark: {rows, columns}}: StuckDots): number {
	return 2 * rows * columns + 2;
}

/** `subject` ends in its verb, as in "the dots are". */
export function checkSameSize(subject: string, {rows, columns}: Size, sign: Size): void {
	if (rows !== sign.rows || columns !== sign.columns) {
		throw new InputError(
			`${subject} ${columns} x ${rows}, but the sign is ${sign.columns} x ${sign.rows}`,
		);
	}
}

export function checkStuck(stuck: StuckDots, sign: Size): void {
	checkSameSize('the stuck dots are for', stuck.dark, sign);
	checkSameSize('the stuck dots are for', stuck.lit, sign);
	if (countShared(stuck.dark, stuck.lit) > 0)
		throw new InputError('a dot cannot be stuck both dark and lit');

	const most = Math.floor(mostWeight / wrongWeight(stuck));
	if (countStuck(stuck) > most) {
		throw new InputError(
			`${counted(countStuck(stuck), 'dot')} are stuck; the limit for a sign this large is ${grouped(most)}`,
		);
	}
}
