// What the caption would cost under other limits.
import {attempt, InputError} from '../../core/base/errors.js';
import {memoize} from '../../core/base/memoize.js';
import {sum} from '../../core/base/numbers.js';
import {countLit} from '../../core/dots/bitmap.js';
import type {Sign} from '../../core/dots/sign.js';
import type {DrawnLayout} from '../../core/layout/layout.js';
import {createSweeper, type Sweeper} from '../../core/solver/sweep.js';
import {alignChoiceOf, alignChoices} from '../../core/typesetting/alignment.js';
import type {Lettering} from '../../core/typesetting/lettering.js';
import {typesetIfFits} from '../../core/typesetting/typeset.js';
import {scorerOf, subjectOf} from '../proposal.js';
import type {Gaps, State} from '../state.js';
import {gapsOf, letterStyles} from './letter-styles.js';

export interface Sweep {
	readonly solve: Sweeper;
	/** The digits that an answer can have. */
	readonly digits: number;
	/** Whether it is small enough to solve many times between a key and its frame. */
	readonly isQuick: boolean;
}

let latest: Lettering | undefined;

/** The same object for all letterings that differ only in their two gap limits, so that a sweep is kept. */
function withoutLimits(lettering: Lettering): Lettering {
	const unlimited = {...lettering, minGap: 0, maxGap: 0};
	const keys = Object.keys(unlimited) as (keyof Lettering)[];
	if (!keys.every((key) => latest?.[key] === unlimited[key])) latest = unlimited;
	return latest!;
}

const createSweep = memoize(
	(sign: Sign, lettering: Lettering, {dots}: DrawnLayout, text: string): Sweep | undefined => {
		const tightest = attempt(() => typesetIfFits(sign, lettering, text));
		if (tightest instanceof InputError) return undefined;

		const glyphs = tightest?.lines.flatMap((line) => line.glyphs) ?? [];
		const mostFlips = countLit(dots) + sum(glyphs.map((glyph) => countLit(glyph)));
		return {
			solve: createSweeper(sign, lettering, text, scorerOf(dots, sign.stuck)),
			digits: String(mostFlips).length,
			isQuick: text.length * sign.columns < 10_000,
		};
	},
);

export function sweepOf(state: State): Sweep | undefined {
	const subject = subjectOf(state);
	return subject?.text
		? createSweep(state.sign, withoutLimits(state.lettering), subject.from, subject.text)
		: undefined;
}

function fewestFlips(
	sign: Sign,
	rules: Lettering,
	{dots}: DrawnLayout,
	text: string,
): number | null {
	const flips = attempt(() =>
		createSweeper(sign, rules, text, scorerOf(dots, sign.stuck))(rules.minGap, rules.maxGap),
	);
	return flips instanceof InputError ? null : flips;
}

const solveStyles = memoize(
	(sign: Sign, lettering: Lettering, freeGaps: Gaps | undefined, from: DrawnLayout, text: string) =>
		letterStyles.map((style) =>
			fewestFlips(sign, {...lettering, ...gapsOf({lettering, freeGaps}, style)}, from, text),
		),
);

const solveAlignments = memoize(
	(sign: Sign, lettering: Lettering, from: DrawnLayout, text: string) =>
		alignChoices.map((align) => {
			const rules =
				align === alignChoiceOf(lettering) ? lettering : {...lettering, align, drift: undefined};
			return fewestFlips(sign, rules, from, text);
		}),
);

/** The fewest flips for a valid proposal in each of the alignChoices, as the key in Limits would set them. */
export function flipsByAlignment(state: State): (number | null)[] {
	const {from, text} = subjectOf(state)!;
	return solveAlignments(state.sign, state.lettering, from, text);
}

/** The fewest flips for a valid proposal in each of the letterStyles. */
export function flipsByStyle(state: State): (number | null)[] {
	const {from, text} = subjectOf(state)!;
	return solveStyles(state.sign, state.lettering, state.freeGaps, from, text);
}
