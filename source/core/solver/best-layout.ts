// Solves one line. Its best spacings are those at which its glyphs gain the most; gains.ts says what they gain.
//
// Pack the line to the left at the minimum gaps, and describe a layout by each glyph's *shift*
// from there. Shifts never fall along the line, and rise by at most the gap's range from one glyph
// to the next. Working from the last glyph to the first, the best score at each shift is the
// glyph's own gain plus the best score within reach of it: one sliding-window maximum a glyph.
// Time and memory grow with characters x spare columns, whatever the gap range.
import type {Random} from '../base/random.js';
import type {Bitmap} from '../dots/bitmap.js';
import {glyphStarts, spacingsOf} from '../layout/layout.js';
import {maxGapBefore, type Line} from '../typesetting/caption.js';
import type {Gains} from './gains.js';
import {larger, windowMaximum} from './window-maximum.js';

/** Spacings that must keep their value, by index. Index 0 is the left margin. */
export type Pins = ReadonlyMap<number, number>;

/** The ways in which a line can stand. */
export interface Leeway {
	/** Each glyph's column at shift 0. */
	readonly starts: readonly number[];
	/** How much further each glyph can be shifted than the one before it. */
	readonly reaches: readonly number[];
	/** How many shifts there are. */
	readonly shifts: number;
}

/** A number for each glyph and shift, at `glyph * shifts + shift`. One spare row follows, for working. */
export type Table = Int32Array;

export interface SolvedLine {
	readonly spacings: number[];
	readonly score: number;
	/** The best score for each left margin that fits, pinned or not. */
	readonly scoresByMargin: Int32Array;
}

/** A best layout, followed from its first glyph to the one reached so far. */
interface Path {
	margin: number;
	shift: number;
}

/** The line must fit its box, with its pins. */
export function leewayOf(line: Line, pins?: Pins): Leeway {
	const {
		glyphs,
		box,
		rules: {minGap},
	} = line;
	const starts = glyphStarts(
		line,
		glyphs.map((_, index) => (index === 0 ? 0 : (pins?.get(index) ?? minGap))),
	);
	return {
		starts,
		reaches: glyphs.map((_, index) =>
			index === 0 || pins?.has(index) ? 0 : maxGapBefore(line, index) - minGap,
		),
		shifts: box.left + box.columns - starts.at(-1)! - glyphs.at(-1)!.columns + 1,
	};
}

export function tableSize({starts, shifts}: Leeway): number {
	return (starts.length + 1) * shifts;
}

export function addGains(
	table: Table,
	{starts, shifts}: Leeway,
	glyphs: readonly Bitmap[],
	gains: Gains,
): void {
	glyphs.forEach((glyph, index) => {
		const [byColumn, start, row] = [gains(glyph), starts[index]!, index * shifts];
		for (let shift = 0; shift < shifts; shift++) table[row + shift]! += byColumn[start + shift]!;
	});
}

/** For each shift of the glyph before this one, the best score within reach. It fills the spare row. */
function bestInReach({reaches, shifts}: Leeway, scores: Table, glyph: number): Int32Array {
	const spare = scores.subarray(reaches.length * shifts, (reaches.length + 1) * shifts);
	windowMaximum(scores.subarray(glyph * shifts, (glyph + 1) * shifts), reaches[glyph]!, spare);
	return spare;
}

/** Turns a table of gains into scores: the most that each glyph and all after it can gain. */
export function accumulate(leeway: Leeway, table: Table): void {
	const {reaches, shifts} = leeway;
	for (let glyph = reaches.length - 1; glyph > 0; glyph--) {
		const [reach, row] = [reaches[glyph]!, (glyph - 1) * shifts];
		if (reach > 1) {
			const best = bestInReach(leeway, table, glyph);
			for (let shift = 0; shift < shifts; shift++) table[row + shift]! += best[shift]!;
			continue;
		}

		// The usual limits need no window.
		const last = row + shifts - 1;
		for (let cell = row; cell < last; cell++)
			table[cell]! += larger(table[cell + shifts]!, table[cell + shifts + reach]!);
		table[last]! += table[last + shifts]!;
	}
}

/** One of a glyph's best shifts from `first` to `last`: the leftmost, or with `random` any of them. */
export function bestShift(
	{shifts}: Leeway,
	scores: Table,
	glyph: number,
	first: number,
	last: number,
	random?: Random,
): number {
	const row = glyph * shifts;
	let best = first;
	let ties = 1;
	for (let shift = first + 1; shift <= last && shift < shifts; shift++) {
		const lead = scores[row + shift]! - scores[row + best]!;
		if (lead > 0) ties = 1;
		if (lead > 0 || (lead === 0 && random?.(++ties) === 0)) best = shift;
	}

	return best;
}

/** Each glyph's column in a best layout from a margin: the tightest, or with `random` any of them. */
export function startsFrom(
	leeway: Leeway,
	scores: Table,
	margin: number,
	random?: Random,
): number[] {
	const starts: number[] = [];
	for (let glyph = 0, shift = margin; glyph < leeway.starts.length; glyph++) {
		shift = bestShift(leeway, scores, glyph, shift, shift + leeway.reaches[glyph]!, random);
		starts.push(leeway.starts[glyph]! + shift);
	}

	return starts;
}

/**
 * Applies the tie rule to the margins that reach the best score. From a given margin, always
 * taking the leftmost best step gives the tightest layout. Such paths never cross, so all of them
 * advance in one pass a glyph; where two meet, the one that started further right is tighter.
 */
export function chooseMargin(leeway: Leeway, scores: Table): number {
	const {starts, shifts} = leeway;
	const best = scores[bestShift(leeway, scores, 0, 0, shifts)];
	const paths: Path[] = [];
	for (let margin = 0; margin < shifts; margin++)
		if (scores[margin] === best) paths.push({margin, shift: margin});

	for (let glyph = 1; glyph < starts.length && paths.length > 1; glyph++) {
		const wanted = bestInReach(leeway, scores, glyph);
		let [count, previous] = [0, -1];
		for (const path of paths) {
			let next = Math.max(path.shift, previous);
			while (scores[glyph * shifts + next] !== wanted[path.shift]) next++;
			paths[next === previous ? count - 1 : count++] = path;
			previous = path.shift = next;
		}

		paths.length = count;
	}

	const looseness = ({margin, shift}: Path): number => shift - margin;
	const offCentre = ({margin, shift}: Path): number => Math.abs(shifts - 1 - shift - margin);
	return paths.reduce((chosen, path) =>
		(looseness(path) - looseness(chosen) || offCentre(path) - offCentre(chosen)) < 0
			? path
			: chosen,
	).margin;
}

/** The spacings that gain the most; of those the tightest, then the most central, then the leftmost. */
export function solveLine(gains: Gains, line: Line, pins?: Pins): SolvedLine {
	const leeway = leewayOf(line, pins);
	const scores = new Int32Array(tableSize(leeway));
	addGains(scores, leeway, line.glyphs, gains);
	accumulate(leeway, scores);
	const margin = pins?.get(0) ?? chooseMargin(leeway, scores);
	return {
		spacings: spacingsOf(line, startsFrom(leeway, scores, margin)),
		score: scores[margin]!,
		scoresByMargin: scores.slice(0, leeway.shifts),
	};
}
