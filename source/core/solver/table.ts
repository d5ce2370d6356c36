// The table that solves one line. Its best spacings are those at which its glyphs gain the most; gains.ts says what they gain.
//
// leeway.ts describes a layout by each glyph's shift. Working from the last glyph to the first, the best
// score at each shift is the glyph's own gain plus the best score within reach of it: one sliding-window
// maximum a glyph. Time and memory grow with characters x shifts, whatever the gap range.
//
// A wide letter is a second kind of step: it gains what its wide form does.
import {InputError} from '../base/errors.js';
import {countLit, type Bitmap} from '../dots/bitmap.js';
import type {Line} from '../typesetting/caption.js';
import type {Gains} from './gains.js';
import type {Leeway} from './leeway.js';
import {larger, windowMaximum} from './window-maximum.js';

/**
 * A number for each glyph and shift, at `glyph * shifts + shift`. Where letters are elastic, as many rows
 * follow for their wide forms. The last row is spare, for working.
 */
export type Table = Int32Array;

/** The cell at which the rows of the wide forms start. */
export function wideOffset({starts, shifts}: Leeway): number {
	return starts.length * shifts;
}

/** The cells of a table, without its spare row. */
export function cellCount(leeway: Leeway): number {
	return wideOffset(leeway) * (leeway.canWiden ? 2 : 1);
}

export function tableSize(leeway: Leeway): number {
	return cellCount(leeway) + leeway.shifts;
}

export function addGains(
	table: Table,
	leeway: Leeway,
	{glyphs, wideGlyphs}: Pick<Line, 'glyphs' | 'wideGlyphs'>,
	gains: Gains,
): void {
	const {starts, shifts} = leeway;
	const addRows = (forms: readonly (Bitmap | undefined)[], offset: number, count: number): void => {
		forms.forEach((glyph, index) => {
			if (!glyph) return;
			const byColumn = gains(glyph);
			const start = starts[index]!;
			const row = offset + index * shifts;
			for (let shift = 0; shift < count; shift++) table[row + shift]! += byColumn[start + shift]!;
		});
	};

	addRows(glyphs, 0, shifts);
	// At the last shift there is no room for a wide form.
	if (wideGlyphs && shifts > 1) addRows(wideGlyphs, wideOffset(leeway), shifts - 1);
}

/** A wide form lights more dots than its glyph. Each of them costs a flip in each of so many changes. */
export function chargeExtraDots(
	table: Table,
	leeway: Leeway,
	extraDots: readonly number[],
	changes: number,
): void {
	const {shifts} = leeway;
	for (let glyph = 0; glyph < extraDots.length; glyph++) {
		const row = wideOffset(leeway) + glyph * shifts;
		const charge = changes * extraDots[glyph]!;
		if (charge !== 0) for (let cell = row; cell < row + shifts; cell++) table[cell]! -= charge;
	}
}

/** What each glyph of a line gains by itself, in one change. */
export function tableOfGains(gains: Gains, line: Line, leeway: Leeway): Table {
	const table = new Int32Array(tableSize(leeway));
	addGains(table, leeway, line, gains);
	chargeExtraDots(table, leeway, extraDotsOf(line), 1);
	return table;
}

export function extraDotsOf({
	glyphs,
	wideGlyphs = [],
}: Pick<Line, 'glyphs' | 'wideGlyphs'>): number[] {
	return wideGlyphs.map((form, index) => (form ? countLit(form) - countLit(glyphs[index]!) : 0));
}

/**
 * Makes ties go to the fewest wide letters. Each is charged 1, after every gain is multiplied by more
 * than all such charges together. Gives that factor.
 */
export function preferPlainForms(leeway: Leeway, table: Table): number {
	const {canWiden, shifts} = leeway;
	if (!canWiden) return 1;

	const factor = Math.min(canWiden.filter(Boolean).length + 1, shifts);
	const firstWide = wideOffset(leeway);
	const cells = cellCount(leeway);
	let mostGain = 0;
	for (let row = 0; row < cells; row += shifts) {
		let most = 0;
		for (let cell = row; cell < row + shifts; cell++) {
			most = Math.max(most, Math.abs(table[cell]!));
			table[cell] = table[cell]! * factor - (cell < firstWide ? 0 : 1);
		}

		mostGain += most;
	}

	if (mostGain * factor >= 2 ** 30)
		throw new InputError(
			'the line has too many letters and stuck dots for elastic letters; leave out --elastic',
		);
	return factor;
}

/** For each shift of the glyph before this one, the best score within reach. It fills the spare row. */
export function bestInReach(leeway: Leeway, scores: Table, glyph: number): Int32Array {
	const {reaches, shifts} = leeway;
	const spare = scores.subarray(cellCount(leeway), tableSize(leeway));
	if (glyph === reaches.length) return spare.fill(0);

	windowMaximum(scores.subarray(glyph * shifts, (glyph + 1) * shifts), reaches[glyph]!, spare);
	return spare;
}

/** Scores a glyph in the better of its two forms. Its wide row is left holding the lead of the wide form. */
function accumulateElastic(leeway: Leeway, table: Table, glyph: number): void {
	const {shifts, reaches, floors, ceilings} = leeway;
	const nextCeiling = ceilings[glyph + 1]!;
	const best = bestInReach(leeway, table, glyph + 1);
	const row = glyph * shifts;
	const wideRow = wideOffset(leeway) + glyph * shifts;
	for (let shift = 0; shift < shifts; shift++) {
		const plain = table[row + shift]! + best[shift]!;
		const lead = shift < nextCeiling ? table[wideRow + shift]! + best[shift + 1]! - plain : -1;
		table[wideRow + shift] = lead;
		table[row + shift] = plain + larger(lead, 0);
	}

	// From its floor, a letter may reach the next floor only if it is wide.
	const floor = floors[glyph]!;
	if (floor < 0 || floor + (reaches[glyph + 1] ?? 0) >= floors[glyph + 1]!) return;
	table[row + floor]! += Math.min(table[wideRow + floor]!, 0);
	table[wideRow + floor] = 1;
}

function accumulatePlain(leeway: Leeway, table: Table, glyph: number): void {
	const {reaches, shifts} = leeway;
	const reach = reaches[glyph + 1]!;
	const row = glyph * shifts;
	if (reach > 1) {
		const best = bestInReach(leeway, table, glyph + 1);
		for (let shift = 0; shift < shifts; shift++) table[row + shift]! += best[shift]!;
		return;
	}

	// The usual limits need no window.
	const last = row + shifts - 1;
	for (let cell = row; cell < last; cell++)
		table[cell] = (table[cell]! + larger(table[cell + shifts]!, table[cell + shifts + reach]!)) | 0;
	table[last]! += table[last + shifts]!;
}

/** Turns a table of gains into scores: the most that each glyph and all after it can gain. */
export function accumulate(leeway: Leeway, table: Table): void {
	const {starts, shifts, floors, ceilings, canWiden} = leeway;
	for (let glyph = starts.length - 1; glyph >= 0; glyph--) {
		if (canWiden?.[glyph]) accumulateElastic(leeway, table, glyph);
		else if (glyph < starts.length - 1) accumulatePlain(leeway, table, glyph);

		// Shifts beyond a limit take the score at that limit. Any window that holds one of them holds the limit
		// too, so they never win.
		const row = glyph * shifts;
		const floor = floors[glyph]!;
		const ceiling = ceilings[glyph]!;
		if (floor > 0) table.fill(table[row + floor]!, row, row + floor);
		if (ceiling < shifts - 1) table.fill(table[row + ceiling]!, row + ceiling, row + shifts);
	}
}
