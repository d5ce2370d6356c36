import {findBestLayout} from './best-layout.js';
import type {Bitmap} from './bitmap.js';
import {redrawFlips} from './flips.js';
import {glyphsOf} from './font.js';
import {spareColumns, type Sign} from './layout.js';
import {checkLimit} from './limits.js';
import {range} from './numbers.js';
import {overlapsWith, type Overlaps} from './overlap.js';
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

export function createSweeper(
	sign: Sign,
	before: Bitmap,
	glyphs: readonly Bitmap[],
	overlaps: Overlaps = overlapsWith(before),
): Sweeper {
	const redraw = redrawFlips(before, glyphs);
	return (minGap, maxGap) => {
		if (spareColumns(glyphs, sign.columns, minGap) < 0) return null;
		return redraw - 2 * findBestLayout(overlaps, glyphs, {...sign, minGap, maxGap}).shared;
	};
}

/** The fewest flips for each pair of gap limits from 0 to `upTo`, whatever the problem's own are. */
export function sweep(problem: Problem, upTo = defaultSweepLimit): {cells: SweepCell[]} {
	checkLimit('gap', upTo);
	const before = drawStart(problem, problem.from);
	const fewestFlips = createSweeper(problem, before, glyphsOf(problem.font, problem.to));
	const cells = range(upTo + 1).flatMap((minGap) =>
		range(upTo - minGap + 1, minGap).map((maxGap) => ({
			minGap,
			maxGap,
			flips: fewestFlips(minGap, maxGap),
		})),
	);
	return {cells};
}
