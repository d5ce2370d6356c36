import {checkLimit} from '../base/limits.js';
import {range, sum} from '../base/numbers.js';
import type {Bitmap} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {withSpacing, type Lettering, type SpacingRules} from '../typesetting/lettering.js';
import {hasShrunk, sizeOfText} from '../typesetting/text-size.js';
import {typesetIfFits} from '../typesetting/typeset.js';
import {scorerFor} from './gains.js';
import {solveLine} from './solve-line.js';

export interface SweepCell {
	readonly minGap: number;
	readonly maxGap: number;
	/** The fewest flips, or null if the text does not fit. */
	readonly flips: number | null;
	/** Set if any text has a smaller font or more pages than with the gap limits that were given. */
	readonly smallerText?: true;
}

export const defaultSweepLimit = 6;

/** The fewest flips for each pair of gap limits from 0 to `upTo`, whatever the lettering's own are. */
export function sweepChange(
	sign: Sign,
	lettering: Lettering,
	before: Bitmap,
	text: string,
	upTo: number,
): SweepCell[] {
	const {gains, flipsOf} = scorerFor(before, sign.stuck);
	const given = typesetIfFits(sign, lettering, text);
	return gapPairs(upTo).map((pair) => {
		// The text is typeset for each pair, since its lines depend on the minimum gap.
		const caption = typesetIfFits(sign, withSpacing(lettering, pair), text);
		if (!caption) return {...pair, flips: null};
		const score = sum(caption.lines.map((line) => solveLine(gains, line).score));
		const isSmaller = given && hasShrunk([sizeOfText([given])], [sizeOfText([caption])]);
		return {...pair, flips: flipsOf(caption)(score), ...(isSmaller && {smallerText: true})};
	});
}

export function gapPairs(upTo: number): Pick<SpacingRules, 'minGap' | 'maxGap'>[] {
	return range(checkLimit('gap', upTo) + 1).flatMap((minGap) =>
		range(upTo - minGap + 1, minGap).map((maxGap) => ({minGap, maxGap})),
	);
}
