// One sign's run through a playlist, for a race on the terminal or in a GIF.
import {memoize} from '../core/base/memoize.js';
import {largest} from '../core/base/numbers.js';
import {capitalised} from '../core/base/text.js';
import {forEachLit} from '../core/dots/bitmap.js';
import {alignments, drawGlyphs} from '../core/layout/layout.js';
import {aligned, type CheckedPlaylist, type Layouts} from '../core/planner/playlist.js';
import {countAt, createWholeFlip, type Flip} from './flip.js';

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
	{rules, captions, start}: CheckedPlaylist,
	layouts: Layouts,
	isRedraw = false,
): Lane {
	const {length} = captions;
	const cleared = isRedraw ? drawGlyphs(rules, [], []) : undefined;
	const flipOf = (index: number): Flip => {
		const before =
			(index === 0 && start) || drawGlyphs(rules, captions.at(index - 1)!, layouts.at(index - 1)!);
		return createWholeFlip(before, drawGlyphs(rules, captions[index]!, layouts[index]!), cleared);
	};

	const stepFlips = captions.map((_, index) => {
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
			const counts = new Uint32Array(rules.font.height * rules.columns);
			for (let index = 0; index < Math.min(steps, length); index++) {
				const times = Math.ceil((steps - index) / length);
				const {turnsOn, turnsOff} = flipOf(index);
				for (const dots of [turnsOn, turnsOff]) {
					forEachLit(dots, (row, column) => (counts[row * rules.columns + column]! += times));
				}
			}

			return {counts, worst: largest(counts)};
		}),
	};
}

/** The lanes of ordinary signs. The first is that of the best fixed alignment. */
export function fixedLanes(list: CheckedPlaylist): Lane[] {
	return alignments
		.map((alignment) => createLane(capitalised(alignment), list, aligned(list, alignment)))
		.sort((a, b) => a.lapFlips - b.lapFlips);
}
