// Elastic letters. A letter may be drawn in its wide form, which is a second kind of step in the recurrence
// of solve-line.ts: it gains what that form does, and moves all that follows it one shift further.
//
//     score[glyph][shift] = max(gain of the plain form + best within reach of shift,
//                               gain of the wide form  + best within reach of shift + 1)
import {InputError} from '../base/errors.js';
import type {Random} from '../base/random.js';
import {countLit} from '../dots/bitmap.js';
import type {Line} from '../typesetting/caption.js';
import type {Leeway} from './leeway.js';
import {bestInReach, cellCount, wideOffset, type Table} from './table.js';
import {larger} from './window-maximum.js';

/** Scores a glyph in the better of its two forms. Its wide row is left holding the lead of the wide form. */
export function scoreElasticGlyph(leeway: Leeway, table: Table, glyph: number): void {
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

/** Whether a glyph at this shift is best drawn wide. In a tie it is not, or with `random` it may be. */
export function isBestWide(
	leeway: Leeway,
	scores: Table,
	glyph: number,
	shift: number,
	random?: Random,
): boolean {
	if (!leeway.canWiden?.[glyph]) return false;
	const lead = scores[wideOffset(leeway) + glyph * leeway.shifts + shift]!;
	return lead > 0 || (lead === 0 && random?.(2) === 0);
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
		throw new InputError({
			problem: 'the line has too many letters and stuck dots for elastic letters',
			advice: 'leave out --elastic',
			code: 'flag-advice',
		});
	return factor;
}
