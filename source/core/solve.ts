import {findBestLayout} from './best-layout.js';
import type {Bitmap} from './bitmap.js';
import {countFlips, type FlipCount} from './flips.js';
import {drawGlyphs, drawLayout, type Layout, type Rules, type Sign} from './layout.js';
import {checkLimit} from './limits.js';
import {overlapsWith} from './overlap.js';
import {checkPlacement, checkRules, checkSameSize, fittingGlyphs} from './rules.js';

/** One change of caption. */
export interface Problem extends Rules {
	/** What the sign shows now. It need not obey the gap limits. */
	readonly from: Layout;
	/** What the sign should show next. */
	readonly to: string;
}

export interface Solution extends FlipCount {
	/** The left margin, then the blank columns before each further glyph. */
	readonly spacings: number[];
}

/**
 * The dots of a layout.
 *
 * @throws InputError if the sign breaks a limit, or cannot show the layout.
 */
export function checkAndDraw(sign: Sign, layout: Layout): Bitmap {
	checkLimit('rows', sign.font.height);
	checkLimit('columns', sign.columns);
	checkPlacement(sign, layout);
	return drawLayout(sign, layout);
}

/** Checks the rules and what the sign shows, and gives its dots. */
export function drawStart(rules: Rules, from: Layout | Bitmap): Bitmap {
	checkRules(rules);
	if (!('words' in from)) return checkAndDraw(rules, from);

	checkSameSize('the dots are', from, {
		rows: checkLimit('rows', rules.font.height),
		columns: rules.columns,
	});
	return from;
}

/**
 * The layout of the next caption that flips the fewest dots. Of equally good layouts it takes the
 * tightest, then the most central, then the leftmost.
 *
 * @throws InputError if the problem breaks a limit, or a caption cannot be shown.
 */
export function solve(problem: Problem): Solution {
	return solveFrom(problem, drawStart(problem, problem.from), problem.to);
}

/** The same for a sign that shows any dots at all. */
export function solveFrom(rules: Rules, dots: Bitmap, text: string): Solution {
	const before = drawStart(rules, dots);
	const glyphs = fittingGlyphs(rules, text);
	const {spacings} = findBestLayout(overlapsWith(before), glyphs, rules);
	return {spacings, ...countFlips(before, drawGlyphs(rules, glyphs, spacings))};
}
