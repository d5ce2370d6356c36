import {InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {counted, grouped} from '../base/text.js';
import {
	blankBitmap,
	countFlips,
	countLit,
	countShared,
	type Bitmap,
	type FlipCount,
	type Size,
} from './bitmap.js';

/** Dots that no longer turn. Both bitmaps are the size of the sign. */
export interface StuckDots {
	readonly dark: Bitmap;
	readonly lit: Bitmap;
}

/** The hardware. Fonts and gap limits belong to the text on it: see `Lettering`. */
export interface Sign extends Size {
	readonly stuck?: StuckDots;
	/** Whether it stands for a real sign, which no message may suggest widening. */
	readonly isReal?: boolean;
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

/** What one wrong dot costs, in flips. It is more than any layout can save in the changes beside it, which count as at least two. */
export function wrongWeight({dark: {rows, columns}}: StuckDots, changes = 2): number {
	return Math.max(2, changes) * (rows * columns + 1);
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

export function checkSign(sign: Sign): void {
	checkLimit('rows', sign.rows);
	checkLimit('columns', sign.columns);
	if (sign.stuck) checkStuck(sign.stuck, sign);
}

export function blankDots({rows, columns, stuck}: Sign): Bitmap {
	return asShown(blankBitmap(rows, columns), stuck);
}

/** On a sign with stuck dots, how many of them a picture wants the other way. */
export function wrongDotsOf({stuck}: Sign, wanted: Bitmap): {wrongDots?: number} {
	return stuck ? {wrongDots: countFlips(wanted, asShown(wanted, stuck)).flips} : {};
}

/** The flips between any two pictures. Stuck dots never flip, whatever the pictures say. */
export function flipsOn({stuck}: Sign, before: Bitmap, after: Bitmap): FlipCount {
	return countFlips(asShown(before, stuck), asShown(after, stuck));
}

/** The flips of clearing the sign and then drawing. Dots that are stuck lit do neither. */
export function redrawFlips(before: Bitmap, after: Bitmap, stuck: StuckDots | undefined): number {
	return countLit(before) + countLit(after) - (stuck ? 2 * countLit(stuck.lit) : 0);
}
