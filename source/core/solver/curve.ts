// The fewest flips for each column of one glyph. The solver's backward pass scores that glyph and all after
// it. A forward pass scores all before it, and the sum of the two is the best score at each column.
import {largest, range, sum} from '../base/numbers.js';
import type {Caption, Pins} from '../typesetting/caption.js';
import type {Scorer} from './gains.js';
import {leewayOf, type Leeway} from './leeway.js';
import {firstGlyphsOf, pinnedLines, solvePinned, type PinnedLine} from './pins.js';
import {accumulate, tableOfGains} from './solve-line.js';
import {wideOffset, type Table} from './table.js';
import {windowMaximum} from './window-maximum.js';

export interface Curve {
	/** The leftmost column at which the glyph can start. It can start at each of the next ones too. */
	readonly firstColumn: number;
	readonly flips: readonly number[];
	/** Whether each column is a best one. With stuck dots, those need not have the fewest flips. */
	readonly isBest: readonly boolean[];
}

/** Below any score, and still safe to subtract from one in 32 bits. */
const unreachable = -(2 ** 30);

/** For each shift of a glyph, the most that the glyphs before it can gain. */
function scoresBefore(leeway: Leeway, gains: Table, picked: number): Int32Array {
	const {shifts, reaches, floors, ceilings, canWiden, mostFirstShift} = leeway;
	let scores = new Int32Array(shifts).fill(unreachable).fill(0, 0, mostFirstShift + 1);
	for (let glyph = 0; glyph < picked; glyph++) {
		// The next glyph looks back by its reach, so the row starts with that many spare cells.
		const reach = reaches[glyph + 1]!;
		const through = new Int32Array(reach + shifts).fill(unreachable);
		for (let shift = Math.max(0, floors[glyph]!); shift <= ceilings[glyph]!; shift++) {
			const score = scores[shift]!;
			if (score === unreachable) continue;
			const cell = glyph * shifts + shift;
			through[reach + shift] = Math.max(through[reach + shift]!, score + gains[cell]!);
			if (canWiden?.[glyph] && shift + 1 < shifts)
				through[reach + shift + 1] = score + gains[wideOffset(leeway) + cell]!;
		}

		scores = new Int32Array(reach + shifts);
		windowMaximum(through, reach, scores);
	}

	return scores;
}

function scoresByColumn(
	{gains, changes}: Scorer,
	{line, columns, charge}: PinnedLine,
	glyph: number,
): {firstColumn: number; scores: number[]} {
	const leeway = leewayOf(line, columns);
	const table = tableOfGains(gains, line, leeway, changes);
	const before = scoresBefore(leeway, table, glyph);
	accumulate(leeway, table);

	const {shifts, starts, floors, ceilings} = leeway;
	const legal = range(ceilings[glyph]! + 1).filter(
		(shift) => shift >= floors[glyph]! && before[shift] !== unreachable,
	);
	return {
		firstColumn: starts[glyph]! + legal[0]!,
		scores: legal.map(
			(shift) => before[shift]! + table[glyph * shifts + shift]! - changes * charge,
		),
	};
}

/** For the glyph at this index of the caption. Every pin is kept, apart from the one on its own column. */
export function curveOf(scorer: Scorer, caption: Caption, pins: Pins, index: number): Curve {
	const lines = pinnedLines(caption, new Map(pins).set(index, {isWide: pins.get(index)?.isWide}));
	const firsts = firstGlyphsOf(caption);
	const own = firsts.findLastIndex((first) => first <= index);
	const glyph = index - firsts[own]!;
	const others = sum(lines.toSpliced(own, 1).map((line) => solvePinned(scorer, line).score));
	const {firstColumn, scores} = scoresByColumn(scorer, lines[own]!, glyph);
	const toFlips = scorer.flipsOf(caption);
	const best = largest(scores);
	return {
		firstColumn,
		flips: scores.map((score) => toFlips(score + others)),
		isBest: scores.map((score) => score === best),
	};
}
