// The solver's table: a row for each glyph, and a cell for each shift. solve-line.ts says how it is filled.
import type {Bitmap} from '../dots/bitmap.js';
import type {Line} from '../typesetting/caption.js';
import type {Gains} from './gains.js';
import type {Leeway} from './leeway.js';
import {windowMaximum} from './window-maximum.js';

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

/** For each shift of the glyph before this one, the best score within reach. It fills the spare row. */
export function bestInReach(leeway: Leeway, scores: Table, glyph: number): Int32Array {
	const {reaches, shifts} = leeway;
	const spare = scores.subarray(cellCount(leeway), tableSize(leeway));
	if (glyph === reaches.length) return spare.fill(0);

	windowMaximum(scores.subarray(glyph * shifts, (glyph + 1) * shifts), reaches[glyph]!, spare);
	return spare;
}
