// One sign's run through a playlist, for a race in the terminal, in a GIF or on a web page.
import {memoize} from '../core/base/memoize.js';
import {capitalised} from '../core/base/text.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import {blankDots} from '../core/dots/sign.js';
import {draw, type TypesetLayout} from '../core/layout/layout.js';
import {alignedRun, type SignRun, type TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import {oneAtATime} from '../core/savings/baselines.js';
import {ordinaryOf, ordinaryRun} from '../core/savings/ordinary.js';
import {wearOf, type Wear} from '../core/savings/wear.js';
import {alignmentLabel, alignments} from '../core/typesetting/alignment.js';
import {countAt, createWholeFlip, type Flip} from '../ui/dots/flip.js';
import {ordinaryLabel} from '../ui/figures.js';

/** A `step` counts changes from the start, and runs on through the laps of a loop. */
export interface Lane {
	readonly name: string;
	readonly layouts: readonly TypesetLayout[];
	readonly flipAt: (step: number) => Flip;
	/** All flips so far, at a frame of a step. */
	readonly flipsAt: (step: number, frame: number) => number;
	/** The flips of each change in a lap, and their sum. */
	readonly stepFlips: readonly number[];
	readonly lapFlips: number;
	/** The wear of this many finished steps. */
	readonly wearAfter: (steps: number) => Wear;
}

/** What our sign shows. */
export interface OurLayouts {
	readonly name: string;
	readonly layouts: readonly TypesetLayout[];
	readonly isReordered?: boolean;
}

function createLane(name: string, {list, layouts}: SignRun, cleared?: Bitmap): Lane {
	const {sign, start} = list;
	const {length} = layouts;
	const flipOf = (index: number): Flip => {
		const before = (index === 0 && start) || draw(sign, layouts.at(index - 1)!).dots;
		return createWholeFlip(before, draw(sign, layouts[index]!).dots, cleared);
	};

	const stepFlips = layouts.map((_, index) => {
		const flip = flipOf(index);
		return countAt(flip, flip.frames).flips;
	});
	const flipsBefore = [0];
	for (const flips of stepFlips) flipsBefore.push(flipsBefore.at(-1)! + flips);

	const lapFlips = flipsBefore[length]!;
	const flipAt = memoize((step: number) => flipOf(step % length));

	return {
		name,
		layouts,
		flipAt,
		stepFlips,
		lapFlips,
		flipsAt: (step, frame) =>
			Math.floor(step / length) * lapFlips +
			flipsBefore[step % length]! +
			countAt(flipAt(step), frame).flips,
		wearAfter: memoize((steps: number) => wearOf({list, layouts}, {steps, cleared})),
	};
}

export function plannedLayouts({plan, layouts}: PlanResult): OurLayouts {
	return {name: 'Planned', layouts, isReordered: plan.bestFixedReordered !== undefined};
}

/**
 * Our lane, and then the ordinary sign's, and then if asked those of the other baselines. All but ours keep
 * the playlist's own order, as the baselines of a plan do, so that a race shows the saving that the report prints.
 */
export function createLanes(
	list: TypesetPlaylist,
	ours: OurLayouts,
	hasAllBaselines = false,
): [Lane, Lane, ...Lane[]] {
	const other = (name: string, run: SignRun, cleared?: Bitmap): Lane =>
		createLane(ours.isReordered ? `${name}, given order` : name, run, cleared);
	const ordinary = ordinaryOf(list);
	const label = ordinaryLabel(ordinary);
	const theirs = other(capitalised(label), ordinaryRun(list, ordinary.fallback));
	const pair: [Lane, Lane] = [createLane(ours.name, {list, layouts: ours.layouts}), theirs];
	if (!hasAllBaselines) return pair;

	const fixed = alignments
		.filter((alignment) => alignmentLabel(alignment) !== label)
		.map((alignment) => other(capitalised(alignmentLabel(alignment)), alignedRun(list, alignment)))
		.sort((a, b) => a.lapFlips - b.lapFlips);
	return [
		...pair,
		...fixed,
		other('Redraw', alignedRun(list, 'centred'), blankDots(list.sign)),
		other('One at a time', {list, layouts: oneAtATime(list)}),
	];
}
