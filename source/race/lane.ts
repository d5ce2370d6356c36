// One sign's run through a playlist, for a race on the terminal or in a GIF.
import {memoize} from '../core/base/memoize.js';
import {largest} from '../core/base/numbers.js';
import {capitalised} from '../core/base/text.js';
import {forEachLit} from '../core/dots/bitmap.js';
import {blankDots} from '../core/dots/sign.js';
import {draw} from '../core/layout/draw.js';
import {alignments, type Layout} from '../core/layout/layout.js';
import {aligned, type TypesetPlaylist} from '../core/planner/playlist.js';
import {countAt, createWholeFlip, type Flip} from '../ui/dots/flip.js';
import {baselineLabel} from '../ui/figures.js';

interface Wear {
	/** Each dot's flips, row after row. */
	readonly counts: Uint32Array;
	readonly worst: number;
}

/** A `step` counts changes from the start, and runs on through the laps of a loop. */
export interface Lane {
	readonly name: string;
	readonly flipAt: (step: number) => Flip;
	/** All flips so far, at a frame of a step. */
	readonly flipsAt: (step: number, frame: number) => number;
	/** The flips of each change in a lap, and their sum. */
	readonly stepFlips: readonly number[];
	readonly lapFlips: number;
	/** The wear of this many finished steps. */
	readonly wearAfter: (steps: number) => Wear;
}

export function createLane(
	name: string,
	{sign, start}: TypesetPlaylist,
	layouts: readonly Layout[],
	isRedraw = false,
): Lane {
	const {length} = layouts;
	const cleared = isRedraw ? blankDots(sign) : undefined;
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
		flipAt,
		stepFlips,
		lapFlips,
		flipsAt: (step, frame) =>
			Math.floor(step / length) * lapFlips +
			flipsBefore[step % length]! +
			countAt(flipAt(step), frame).flips,
		wearAfter: memoize((steps: number): Wear => {
			const counts = new Uint32Array(sign.rows * sign.columns);
			for (let index = 0; index < Math.min(steps, length); index++) {
				const times = Math.ceil((steps - index) / length);
				const {turnsOn, turnsOff} = flipOf(index);
				for (const dots of [turnsOn, turnsOff]) {
					forEachLit(dots, (row, column) => (counts[row * sign.columns + column]! += times));
				}
			}

			return {counts, worst: largest(counts)};
		}),
	};
}

/** What our sign shows. */
export interface OurLayouts {
	readonly name: string;
	readonly layouts: readonly Layout[];
	readonly isReordered?: boolean;
}

/**
 * The lane of an ordinary sign. It keeps the playlist's own order, as the baselines of a plan do, so
 * that a race shows the saving that the report prints.
 */
export function baselineLane(
	name: string,
	list: TypesetPlaylist,
	layouts: readonly Layout[],
	{isReordered}: OurLayouts,
	isRedraw = false,
): Lane {
	return createLane(isReordered ? `${name}, given order` : name, list, layouts, isRedraw);
}

/** The lanes of the fixed alignments, the cheapest first. */
export function fixedLanes(list: TypesetPlaylist, ours: OurLayouts): Lane[] {
	return alignments
		.map((alignment) =>
			baselineLane(capitalised(baselineLabel(alignment)), list, aligned(list, alignment), ours),
		)
		.sort((a, b) => a.lapFlips - b.lapFlips);
}
