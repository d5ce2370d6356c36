import {asShown, flipsOn, type Sign} from '../core/dots/sign.js';
import type {DrawnLayout} from '../core/layout/layout.js';
import {baselinesOf, mapBaselines, type Baselines} from '../core/savings/baselines.js';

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
	before: DrawnLayout,
	after: DrawnLayout,
): Account {
	const change = {sign, captions: [after.caption], start: asShown(before.dots, sign.stuck)};
	const added = baselinesOf(change, changes > 0 ? before.caption : undefined);
	return {
		changes: changes + 1,
		flips: flips + flipsOn(sign, before.dots, after.dots).flips,
		baselines: mapBaselines((name) => baselines[name] + added[name]),
	};
}
