import type {Bitmap} from '../dots/bitmap.js';
import {asShown, flipsOn, type Sign} from '../dots/sign.js';
import {draw, type DrawnLayout} from '../layout/draw.js';
import {align} from '../layout/layout.js';
import type {Caption} from '../typesetting/caption.js';
import {baselineFlips, mapBaselines, type Baselines} from './baselines.js';

/** Totals of every change, for this sign and for signs that followed each baseline all along. */
export interface Account {
	readonly changes: number;
	readonly flips: number;
	readonly baselines: Baselines;
}

export const emptyAccount: Account = {
	changes: 0,
	flips: 0,
	baselines: mapBaselines(() => 0),
};

/**
 * Adds a change. All signs start from the same dots. After the first change, each ordinary sign
 * shows the old caption in its own alignment.
 */
export function record(
	{changes, flips, baselines}: Account,
	sign: Sign,
	before: {readonly dots: Bitmap; readonly caption?: Caption},
	after: DrawnLayout,
): Account {
	const added = baselineFlips(sign, after.caption, (alignment) =>
		changes > 0 && before.caption
			? draw(sign, align(before.caption, alignment)).dots
			: asShown(before.dots, sign.stuck),
	);
	return {
		changes: changes + 1,
		flips: flips + flipsOn(sign, before.dots, after.dots).flips,
		baselines: mapBaselines((name) => baselines[name] + added[name]),
	};
}
