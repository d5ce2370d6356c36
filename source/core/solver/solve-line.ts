// The best spacings for one line.
//
// The problem. A sign shows some dots. Place a line's glyphs on it, in order and with every gap inside its
// limits, so that the fewest dots flip.
//
// The idea. Glyphs never overlap, so each glyph saves flips by itself: two for each of its dots that is lit
// already (gains.ts). And the glyphs after it depend only on where it stands, not on how it got there.
//
// The recurrence. Pack the line to the left at the minimum gap. A glyph's *shift* is how far it stands to the
// right of that place. The next glyph's shift is the same, or larger by at most `reach`, which is the maximum
// gap less the minimum. So, from the last glyph to the first:
//
//     score[glyph][shift] = gain[glyph][shift] + max(score[glyph + 1][shift ... shift + reach])
//
// The best score of the first glyph is that of the line. Time and memory grow with glyphs x shifts.
//
// Alignments and pins only limit the shifts (leeway.ts), and elastic letters add a second kind of step (elastic.ts).
import type {Arrangement} from '../layout/arrangement.js';
import {arrangementAt} from '../layout/layout.js';
import type {Line} from '../typesetting/caption.js';
import {chargeExtraDots, extraDotsOf, preferPlainForms, scoreElasticGlyph} from './elastic.js';
import type {Gains} from './gains.js';
import {leewayOf, type Leeway, type PinnedColumns} from './leeway.js';
import {addGains, bestInReach, tableSize, type Table} from './table.js';
import {chooseMargin, placementFrom} from './ties.js';
import {larger} from './window-maximum.js';

export interface SolvedLine extends Arrangement {
	/** What its glyphs gain together. */
	readonly score: number;
}

/**
 * The spacings that gain the most. Of those it takes the ones with the fewest wide letters, then the tightest,
 * then the nearest to the line's alignment or else the most central, and then the leftmost.
 */
export function solveLine(
	gains: Gains,
	line: Line,
	pinned?: PinnedColumns,
	changes = 1,
): SolvedLine {
	const leeway = leewayOf(line, pinned);
	const table = tableOfGains(gains, line, leeway, changes);
	const factor = preferPlainForms(leeway, table);
	accumulate(leeway, table);

	const margin = chooseMargin(leeway, table);
	const placement = placementFrom(leeway, table, margin);
	return {...arrangementAt(line, placement), score: Math.ceil(table[margin]! / factor)};
}

/** The recurrence. It turns a table of gains into scores: the most that each glyph and all after it can gain. */
export function accumulate(leeway: Leeway, table: Table): void {
	const last = leeway.starts.length - 1;
	for (let glyph = last; glyph >= 0; glyph--) {
		if (leeway.canWiden?.[glyph]) scoreElasticGlyph(leeway, table, glyph);
		else if (glyph < last) scoreGlyph(leeway, table, glyph);
		ruleOutShifts(leeway, table, glyph);
	}
}

function scoreGlyph(leeway: Leeway, table: Table, glyph: number): void {
	const {reaches, shifts} = leeway;
	const reach = reaches[glyph + 1]!;
	const row = glyph * shifts;
	if (reach <= 1) {
		scoreWithShortReach(table, row, shifts, reach);
		return;
	}

	const best = bestInReach(leeway, table, glyph + 1);
	for (let shift = 0; shift < shifts; shift++) table[row + shift]! += best[shift]!;
}

/** The usual gap limits give a reach of 0 or 1. Comparing two cells is then quicker than a sliding window. */
function scoreWithShortReach(table: Table, row: number, shifts: number, reach: number): void {
	const last = row + shifts - 1;
	for (let cell = row; cell < last; cell++) {
		const best = larger(table[cell + shifts]!, table[cell + shifts + reach]!);
		table[cell] = (table[cell]! + best) | 0;
	}

	table[last]! += table[last + shifts]!;
}

/**
 * Shifts beyond a glyph's floor or ceiling take the score at that limit. Any window that holds one of them
 * holds the limit too, so they never win.
 */
function ruleOutShifts({shifts, floors, ceilings}: Leeway, table: Table, glyph: number): void {
	const row = glyph * shifts;
	const floor = floors[glyph]!;
	const ceiling = ceilings[glyph]!;
	if (floor > 0) table.fill(table[row + floor]!, row, row + floor);
	if (ceiling < shifts - 1) table.fill(table[row + ceiling]!, row + ceiling, row + shifts);
}

/** What each glyph of a line gains by itself, in so many changes. */
export function tableOfGains(gains: Gains, line: Line, leeway: Leeway, changes: number): Table {
	const table = new Int32Array(tableSize(leeway));
	addGains(table, leeway, line, gains);
	chargeExtraDots(table, leeway, extraDotsOf(line), changes);
	return table;
}
