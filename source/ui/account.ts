import {asShown, flipsOn, type Sign} from '../core/dots/sign.js';
import type {DrawnLayout} from '../core/layout/layout.js';
import {baselinesOf, mapBaselines, type Baselines} from '../core/savings/baselines.js';
import {joinRuns, ordinarySigns, type Ordinary} from '../core/savings/ordinary.js';

/** Totals of every change, for this sign and for signs that followed each baseline all along. */
export interface Account {
	readonly changes: number;
	readonly flips: number;
	readonly baselines: Baselines;
	/** One for each fallback, once there has been a change. */
	readonly ordinarySigns: readonly Ordinary[];
}

export const emptyAccount: Account = {
	changes: 0,
	flips: 0,
	baselines: mapBaselines(() => 0),
	ordinarySigns: [],
};

/**
 * Adds a change. All signs start from the same dots. After the first change, each ordinary sign
 * shows the old caption in its own alignment.
 */
export function record(
	{changes, flips, baselines, ordinarySigns: signs}: Account,
	sign: Sign,
	before: DrawnLayout,
	after: DrawnLayout,
): Account {
	const change = {sign, captions: [after.caption], start: asShown(before.dots, sign.stuck)};
	const previous = changes > 0 ? before.caption : undefined;
	const added = baselinesOf(change, previous);
	return {
		changes: changes + 1,
		flips: flips + flipsOn(sign, before.dots, after.dots).flips,
		baselines: mapBaselines((name) => baselines[name] + added[name]),
		ordinarySigns: ordinarySigns(change, previous).map((run, index) =>
			signs[index] ? joinRuns(signs[index], run) : run,
		),
	};
}
