import type {Bitmap} from '../dots/bitmap.js';
import {countFlips, redrawFlips} from '../dots/flips.js';
import {fittingGlyphs} from '../layout/checks.js';
import {align, alignments, drawGlyphs, type Alignment, type Rules} from '../layout/layout.js';
import {drawStart, type Problem} from '../solver/solve.js';

/** The flips of ordinary signs, which all set text at the minimum gap. */
export interface Baselines {
	/** Centred, with the margin rounded down. */
	readonly centred: number;
	readonly left: number;
	readonly right: number;
	/** Clear the sign, then draw. */
	readonly redraw: number;
}

export interface BestFixed {
	readonly alignment: Alignment;
	readonly flips: number;
}

export const baselineNames = [...alignments, 'redraw'] as const;

export function mapBaselines(flipsOf: (name: keyof Baselines) => number): Baselines {
	return {
		centred: flipsOf('centred'),
		left: flipsOf('left'),
		right: flipsOf('right'),
		redraw: flipsOf('redraw'),
	};
}

/** The cheapest of left, centred and right: what every headline saving is measured against. */
export function bestFixed(flips: Readonly<Record<Alignment, number>>): BestFixed {
	const alignment = alignments.reduce((best, other) => (flips[other] < flips[best] ? other : best));
	return {alignment, flips: flips[alignment]};
}

/** The flips of each baseline for one change, given the dots that the sign of each alignment shows now. */
export function baselineFlips(
	rules: Rules,
	glyphs: readonly Bitmap[],
	dotsOf: (alignment: Alignment) => Bitmap,
): Baselines {
	return mapBaselines((name) => {
		const alignment = name === 'redraw' ? 'centred' : name;
		const [before, after] = [
			dotsOf(alignment),
			drawGlyphs(rules, glyphs, align(glyphs, rules, alignment)),
		];
		return name === 'redraw'
			? redrawFlips(before, after, rules.stuck)
			: countFlips(before, after).flips;
	});
}

/** What the same change would cost an ordinary sign that shows the same dots now. */
export function baselines(problem: Problem): Baselines {
	const before = drawStart(problem, problem.from);
	return baselineFlips(problem, fittingGlyphs(problem, problem.to), () => before);
}
