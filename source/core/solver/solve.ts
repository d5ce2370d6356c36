// One change of caption. Its lines never overlap, so each is solved by itself, and the result is exact.
import {countFlips, type Bitmap, type FlipCount} from '../dots/bitmap.js';
import {asShown, type Sign} from '../dots/sign.js';
import {joinArrangements} from '../layout/arrangement.js';
import {draw, type DrawnLayout, type TypesetLayout} from '../layout/layout.js';
import {describeLayout, type LayoutSummary} from '../layout/spaced-text.js';
import type {Caption} from '../typesetting/caption.js';
import {scorerFor, type Scorer} from './gains.js';
import {keepsPins, noPins, pinnedLines, solvePinned} from './pins.js';

/**
 * The layout with the fewest wrong dots, and then the fewest flips. Of equally good spacings each
 * line takes the fewest wide letters, then the tightest, then the nearest to its alignment
 * or the most central, then the leftmost.
 */
export function bestLayout(
	scorer: Scorer,
	caption: Caption,
	pins = caption.pins ?? noPins,
): TypesetLayout {
	return {
		caption,
		...joinArrangements(pinnedLines(caption, pins).map((line) => solvePinned(scorer, line))),
	};
}

/** The same, drawn, for a sign that shows these dots. */
export function solveChange(sign: Sign, before: Bitmap, caption: Caption): DrawnLayout {
	return draw(sign, bestLayout(scorerFor(asShown(before, sign.stuck), sign.stuck), caption));
}

/** The layout itself if it keeps its caption's pins. Otherwise, the one that keeps them and shares the most dots with it. */
export function keepingPins(sign: Sign, layout: TypesetLayout): TypesetLayout {
	const {caption} = layout;
	if (!caption.pins || keepsPins(layout, caption.pins)) return layout;
	return bestLayout(scorerFor(draw(sign, layout).dots, sign.stuck), caption);
}

export interface Solution extends FlipCount {
	/** The left margin, then the blank columns before each further glyph. */
	readonly spacings: number[];
	/** On a sign with stuck dots, how many of them the layout wants the other way. */
	readonly wrongDots?: number;
}

/** A change as JSON and the library give it. */
export function describeChange(before: Bitmap, after: DrawnLayout): Solution & LayoutSummary {
	const {dots, wrongDots} = after;
	return {
		...describeLayout(after),
		...countFlips(before, dots),
		...(wrongDots !== undefined && {wrongDots}),
	};
}
