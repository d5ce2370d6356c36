import type {Bitmap} from './bitmap.js';
import {countFlips, redrawFlips} from './flips.js';
import {align, drawGlyphs, type Rules} from './layout.js';
import {fittingGlyphs} from './rules.js';
import {drawStart, type Problem} from './solve.js';

/** The flips of ordinary signs, which all set text at the minimum gap. */
export interface Baselines {
	/** Centred, with the margin rounded down. */
	readonly centred: number;
	readonly left: number;
	/** Clear the sign, then draw. */
	readonly redraw: number;
}

export const baselineNames = ['left', 'centred', 'redraw'] as const;

/** The flips of each baseline for one change, given the dots that its sign shows now. */
export function baselineFlips(
	rules: Rules,
	glyphs: readonly Bitmap[],
	centredSign: Bitmap,
	leftSign = centredSign,
): Baselines {
	return {
		centred: countFlips(centredSign, drawGlyphs(rules, glyphs, align(glyphs, rules, 'centred')))
			.flips,
		left: countFlips(leftSign, drawGlyphs(rules, glyphs, align(glyphs, rules, 'left'))).flips,
		redraw: redrawFlips(centredSign, glyphs),
	};
}

/** What the same change would cost an ordinary sign that shows the same dots now. */
export function baselines(problem: Problem): Baselines {
	const before = drawStart(problem, problem.from);
	return baselineFlips(problem, fittingGlyphs(problem, problem.to), before);
}

/** Flips by name. The first is ours, and is compared with each of the others. */
export type Tally = readonly (readonly [name: string, flips: number])[];

export function tallyOf(name: string, flips: number, baselines: Baselines): Tally {
	return [
		[name, flips],
		...baselineNames.map((baseline) => [baseline, baselines[baseline]] as const),
	];
}
