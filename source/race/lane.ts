// One sign's run through a playlist, for a race in a GIF or on a web page.
import {memoize} from '../core/base/memoize.js';
import {capitalised} from '../core/base/text.js';
import {draw, type TypesetLayout} from '../core/layout/layout.js';
import type {SignRun, TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import {shuffledLap} from '../core/savings/counting.js';
import {ordinaryRun, type Ordinary} from '../core/savings/ordinary.js';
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
}

export interface NamedRun extends SignRun {
	readonly name: string;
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
	};
}

export function namedOrdinaryRun(list: TypesetPlaylist, ordinary: Ordinary): NamedRun {
	return {...ordinaryRun(list, ordinary.fallback), name: capitalised(ordinaryLabel(ordinary))};
}

export function isReordered({plan}: PlanResult): boolean {
	return plan.bestFixedReordered !== undefined;
}

/** Our sign, and then the ordinary one. That keeps the playlist's own order, as the baselines of a plan do. */
export function runsOfPlan(list: TypesetPlaylist, result: PlanResult): [NamedRun, NamedRun] {
	const theirs = namedOrdinaryRun(list, result.ordinary);
	return [
		{list, layouts: result.layouts, name: 'Planned'},
		isReordered(result) ? {...theirs, name: `${theirs.name}, given order`} : theirs,
	];
}

/** A lap in any order has no start, so the last caption of the shuffle comes before its first. */
function shuffledRun({list, layouts}: SignRun): SignRun {
	return {
		list: {...list, start: undefined},
		layouts: shuffledLap(layouts.length, 0).map((index) => layouts[index]!),
	};
}

/** In a listed order, the race ends on the saving that the plan states. In any order, it is one shuffle. */
export function lanesOfPlan(list: TypesetPlaylist, result: PlanResult): [Lane, Lane] {
	const [ours, theirs] = runsOfPlan(list, result);
	if (!result.counting.isAnyOrder)
		return [createLane(ours.name, ours), createLane(theirs.name, theirs)];
	return [
		createLane(`${ours.name}, one shuffle`, shuffledRun(ours)),
		createLane(theirs.name, shuffledRun(theirs)),
	];
}
