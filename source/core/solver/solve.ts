import {checkLimit} from '../base/limits.js';
import type {Bitmap} from '../dots/bitmap.js';
import {countFlips, type FlipCount} from '../dots/flips.js';
import {asShown, checkSameSize, checkStuck} from '../dots/sign.js';
import {checkPlacement, checkRules, fittingGlyphs} from '../layout/checks.js';
import {drawLayout} from '../layout/draw.js';
import {
	drawGlyphs,
	signSize,
	wrongDotsOf,
	type Layout,
	type Rules,
	type Sign,
} from '../layout/layout.js';
import {findBestLayout} from './best-layout.js';
import {scorerFor} from './gains.js';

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
	/** On a sign with stuck dots, how many of them the layout wants the other way. */
	readonly wrongDots?: number;
}

function checkSign(sign: Sign): void {
	checkLimit('rows', sign.font.height);
	checkLimit('columns', sign.columns);
	if (sign.stuck) checkStuck(sign.stuck, signSize(sign));
}

/**
 * The dots of a layout.
 *
 * @throws InputError if the sign breaks a limit, or cannot show the layout.
 */
export function checkAndDraw(sign: Sign, layout: Layout): Bitmap {
	checkSign(sign);
	checkPlacement(sign, layout);
	return drawLayout(sign, layout);
}

/** Checks the rules and what the sign shows, and gives its dots. */
export function drawStart(rules: Rules, from: Layout | Bitmap): Bitmap {
	checkRules(rules);
	if (!('words' in from)) return checkAndDraw(rules, from);

	checkSign(rules);
	checkSameSize('the dots are', from, signSize(rules));
	return asShown(from, rules.stuck);
}

/**
 * The layout of the next caption with the fewest wrong dots, and then the fewest flips. Of equally
 * good layouts it takes the tightest, then the most central, then the leftmost.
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
	const {spacings} = findBestLayout(scorerFor(before, rules.stuck).gains, glyphs, rules);
	return {
		spacings,
		...countFlips(before, drawGlyphs(rules, glyphs, spacings)),
		...wrongDotsOf(rules, glyphs, spacings),
	};
}
