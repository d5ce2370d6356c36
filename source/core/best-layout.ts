// Glyphs never overlap, so flips = lit(old) + lit(new) - 2 * (dots lit in both), and the best layout
// is the one that shares the most dots with the sign.
//
// Pack the caption to the left at the minimum gaps, and describe a layout by each glyph's *shift*
// from there. Shifts never fall along the caption, and rise by at most the gap range from one glyph
// to the next. Working from the last glyph to the first, the best score at each shift is the
// glyph's own overlap plus the best score within reach of it: one sliding-window maximum a glyph.
// Time and memory grow with characters x spare columns, whatever the gap range.
import type {Bitmap} from './bitmap.js';
import {glyphStarts, type Rules} from './layout.js';
import type {Overlaps} from './overlap.js';
import {windowMaximum} from './window-maximum.js';

/** Spacings that must keep their value, by index. Index 0 is the left margin. */
export type Pins = ReadonlyMap<number, number>;

export interface BestLayout {
	readonly spacings: number[];
	readonly shared: number;
	/** The most dots that can be shared for each left margin that fits, pinned or not. */
	readonly sharedByMargin: Int32Array;
}

/** One glyph's part of the search. */
interface Stage {
	readonly overlaps: Uint16Array;
	/** The glyph's column at shift 0. */
	readonly packedStart: number;
	/** By shift: the most dots that this glyph and all after it can share. */
	readonly scores: Int32Array;
}

/** A best layout, followed from its first glyph to the one reached so far. */
interface Path {
	margin: number;
	shift: number;
}

const mostScoresKept = 1 << 18;
let keptScores = new Int32Array(0);

/** Sweeps and plans solve thousands of times, and fresh memory would cost more than the solving. */
function scoreSpace(size: number): Int32Array {
	if (size > mostScoresKept) return new Int32Array(size);
	if (size > keptScores.length) keptScores = new Int32Array(size);
	return keptScores;
}

function addOverlaps({overlaps, packedStart, scores}: Stage): void {
	for (let shift = 0; shift < scores.length; shift++) {
		scores[shift]! += overlaps[packedStart + shift]!;
	}
}

/** The leftmost shift of the next glyph that achieves this one's score, looking from `least` on. */
function nextShift(stage: Stage, next: Stage, shift: number, least = 0): number {
	const wanted = stage.scores[shift]! - stage.overlaps[stage.packedStart + shift]!;
	let found = Math.max(shift, least);
	while (next.scores[found] !== wanted) found++;
	return found;
}

/**
 * Applies the tie rule to the margins that reach the best score. From a given margin, always
 * taking the leftmost best step gives the tightest layout. Such paths never cross, so all of them
 * advance in one pass a glyph; where two meet, the one that started further right is tighter.
 */
function chooseMargin(stages: readonly Stage[], best: number): number {
	const {scores} = stages[0]!;
	const paths: Path[] = [];
	for (
		let margin = scores.indexOf(best);
		margin !== -1;
		margin = scores.indexOf(best, margin + 1)
	) {
		paths.push({margin, shift: margin});
	}

	for (let index = 1; index < stages.length && paths.length > 1; index++) {
		let kept = 0;
		let previous = -1;
		for (const path of paths) {
			path.shift = nextShift(stages[index - 1]!, stages[index]!, path.shift, previous);
			paths[path.shift === previous ? kept - 1 : kept++] = path;
			previous = path.shift;
		}

		paths.length = kept;
	}

	const looseness = ({margin, shift}: Path): number => shift - margin;
	const offCentre = ({margin, shift}: Path): number => Math.abs(scores.length - 1 - shift - margin);
	return paths.reduce((chosen, path) =>
		(looseness(path) - looseness(chosen) || offCentre(path) - offCentre(chosen)) < 0
			? path
			: chosen,
	).margin;
}

/**
 * The layout that shares the most dots; of those the tightest, then the most central, then the
 * leftmost. The glyphs must fit the sign, with their pins.
 */
export function findBestLayout(
	overlaps: Overlaps,
	glyphs: readonly Bitmap[],
	{columns, minGap, maxGap}: Rules,
	pins?: Pins,
): BestLayout {
	if (glyphs.length === 0) return {spacings: [], shared: 0, sharedByMargin: new Int32Array(0)};

	const packed = glyphs.map((_, index) => (index === 0 ? 0 : (pins?.get(index) ?? minGap)));
	const starts = glyphStarts(glyphs, packed);
	const shifts = columns - starts.at(-1)! - glyphs.at(-1)!.columns + 1;
	const allScores = scoreSpace(glyphs.length * shifts);
	const stages = glyphs.map((glyph, index): Stage => ({
		overlaps: overlaps(glyph),
		packedStart: starts[index]!,
		scores: allScores.subarray(index * shifts, (index + 1) * shifts),
	}));

	for (let index = stages.length - 1; index >= 0; index--) {
		const [stage, next] = [stages[index]!, stages[index + 1]];
		if (next) windowMaximum(next.scores, pins?.has(index + 1) ? 0 : maxGap - minGap, stage.scores);
		else stage.scores.fill(0);
		addOverlaps(stage);
	}

	const sharedByMargin = stages[0]!.scores.slice();
	let shift =
		pins?.get(0) ??
		chooseMargin(
			stages,
			sharedByMargin.reduce((a, b) => Math.max(a, b)),
		);
	const spacings = [shift];
	for (let index = 1; index < stages.length; index++) {
		const next = nextShift(stages[index - 1]!, stages[index]!, shift);
		spacings.push(packed[index]! + next - shift);
		shift = next;
	}

	return {spacings, shared: sharedByMargin[spacings[0]!]!, sharedByMargin};
}
