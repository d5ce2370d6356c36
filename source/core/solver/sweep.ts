import {checkLimit} from '../base/limits.js';
import {range} from '../base/numbers.js';
import type {Bitmap} from '../dots/bitmap.js';
import {spareColumns, type Rules} from '../layout/layout.js';
import {glyphsOf} from '../typesetting/characters.js';
import {findBestLayout} from './best-layout.js';
import {scorerFor, type Scorer} from './gains.js';
import {drawStart, type Problem} from './solve.js';

export interface SweepCell {
	readonly minGap: number;
	readonly maxGap: number;
	/** The fewest flips, or null if the text does not fit. */
	readonly flips: number | null;
}

/** Solves one change of caption for any pair of gap limits. */
export type Sweeper = (minGap: number, maxGap: number) => number | null;

export const defaultSweepLimit = 6;

/** The word gap, if there is one, stays as it is, or follows the minimum gap up. */
export function createSweeper(
	rules: Omit<Rules, 'minGap' | 'maxGap'>,
	glyphs: readonly Bitmap[],
	scorer: Scorer,
): Sweeper {
	const flipsOf = scorer.flipsOf(glyphs);
	return (minGap, maxGap) => {
		if (spareColumns(glyphs, rules.columns, minGap) < 0) return null;
		return flipsOf(findBestLayout(scorer.gains, glyphs, {...rules, minGap, maxGap}).score);
	};
}

/** The fewest flips for each pair of gap limits from 0 to `upTo`, whatever the problem's own are. */
export function sweep(problem: Problem, upTo = defaultSweepLimit): {cells: SweepCell[]} {
	const pairs = gapPairs(upTo);
	const before = drawStart(problem, problem.from);
	const fewestFlips = createSweeper(
		problem,
		glyphsOf(problem.font, problem.to),
		scorerFor(before, problem.stuck),
	);
	return {
		cells: pairs.map(({minGap, maxGap}) => ({minGap, maxGap, flips: fewestFlips(minGap, maxGap)})),
	};
}

export function gapPairs(upTo: number): Pick<Rules, 'minGap' | 'maxGap'>[] {
	return range(checkLimit('gap', upTo) + 1).flatMap((minGap) =>
		range(upTo - minGap + 1, minGap).map((maxGap) => ({minGap, maxGap})),
	);
}
