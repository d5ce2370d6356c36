// One sign's run through a playlist, for a race in a GIF or on a web page.
import {memoize} from '../core/base/memoize.js';
import {capitalised} from '../core/base/text.js';
import {draw, type TypesetLayout} from '../core/layout/layout.js';
import type {SignRun, TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import {ordinaryOf, ordinaryRun} from '../core/savings/ordinary.js';
import {wearOf, type Wear} from '../core/savings/wear.js';
import {countAt, createWholeFlip, type Flip} from '../ui/dots/flip.js';
import {ordinaryLabel} from '../ui/figures.js';

/** A `step` counts changes from the start. */
export interface Lane {
	readonly name: string;
	readonly layouts: readonly TypesetLayout[];
	readonly flipAt: (step: number) => Flip;
	/** All flips so far, at a frame of a step. */
	readonly flipsAt: (step: number, frame: number) => number;
	/** The flips of each change. */
	readonly stepFlips: readonly number[];
	readonly wear: () => Wear;
}

/** What our sign shows. */
export interface OurLayouts {
	readonly name: string;
	readonly layouts: readonly TypesetLayout[];
	readonly isReordered?: boolean;
}

export function createLane(name: string, {list, layouts}: SignRun): Lane {
	const {sign, start} = list;
	const flipOf = (index: number): Flip => {
		const before = (index === 0 && start) || draw(sign, layouts.at(index - 1)!).dots;
		return createWholeFlip(before, draw(sign, layouts[index]!).dots);
	};

	const stepFlips = layouts.map((_, index) => {
		const flip = flipOf(index);
		return countAt(flip, flip.frames).flips;
	});
	const flipsBefore = [0];
	for (const flips of stepFlips) flipsBefore.push(flipsBefore.at(-1)! + flips);

	const flipAt = memoize(flipOf);
	return {
		name,
		layouts,
		flipAt,
		stepFlips,
		flipsAt: (step, frame) => flipsBefore[step]! + countAt(flipAt(step), frame).flips,
		wear: () => wearOf({list, layouts}),
	};
}

export function plannedLayouts({plan, layouts}: PlanResult): OurLayouts {
	return {name: 'Planned', layouts, isReordered: plan.bestFixedReordered !== undefined};
}

/**
 * Our lane, and then the ordinary sign's. That keeps the playlist's own order, as the baselines of a plan do,
 * so that a race shows the saving that the report prints.
 */
export function createLanes(list: TypesetPlaylist, ours: OurLayouts): [Lane, Lane] {
	const ordinary = ordinaryOf(list);
	const name = capitalised(ordinaryLabel(ordinary));
	return [
		createLane(ours.name, {list, layouts: ours.layouts}),
		createLane(
			ours.isReordered ? `${name}, given order` : name,
			ordinaryRun(list, ordinary.fallback),
		),
	];
}
