// The change that Enter would make. Derived from the state, and remembered between keys.
import {attempt, InputError} from '../core/base/errors.js';
import {memoize} from '../core/base/memoize.js';
import {largest, range, sum} from '../core/base/numbers.js';
import {countLit, type Bitmap} from '../core/dots/bitmap.js';
import {countFlips} from '../core/dots/flips.js';
import type {StuckDots} from '../core/dots/sign.js';
import type {Font} from '../core/fonts/font.js';
import {fittingGlyphs} from '../core/layout/checks.js';
import {drawGlyphs, wrongDotsOf, type Layout, type Rules} from '../core/layout/layout.js';
import {baselineFlips} from '../core/savings/baselines.js';
import {findBestLayout, type BestLayout} from '../core/solver/best-layout.js';
import {scorerFor} from '../core/solver/gains.js';
import {createSweeper, type Sweeper} from '../core/solver/sweep.js';
import {glyphsOf} from '../core/typesetting/characters.js';
import {textOf} from './prompt.js';
import {lastChange, redrawn, shownOf, type DrawnChange} from './shown.js';
import type {Adjustment, Change, Gaps, State} from './state.js';

/** The tables stay for as long as the sign does: a new letter costs only its own. */
const scorerOf = memoize(scorerFor);

const trimmedText = memoize((prompt: State['prompt']) => textOf(prompt).trim());

export function typedText({prompt}: State): string {
	return trimmedText(prompt);
}

/** With nothing typed, Adjust and Limits work on the change just made. */
export function revisitedChange(state: State): Change | undefined {
	const {change} = state.present;
	const canUndo = state.past.length > 0;
	return state.mode !== 'type' && typedText(state) === '' && canUndo && change?.to.text
		? change
		: undefined;
}

const drawBefore = memoize(redrawn);

/** The caption being laid out, and what it follows. */
export function subjectOf(state: State): {text: string; layout: Layout; dots: Bitmap} | undefined {
	const {font, columns, stuck} = state.rules;
	const change = revisitedChange(state);
	if (change) return {text: change.to.text, ...drawBefore(change.from, font, columns, stuck)};
	return state.isOfferingClear || typedText(state) !== ''
		? {text: typedText(state), ...shownOf(state)}
		: undefined;
}

const optimise = memoize(
	(rules: Rules, from: Layout, before: Bitmap, text: string): DrawnChange | InputError =>
		attempt(() => {
			const glyphs = fittingGlyphs(rules, text);
			const {spacings} = findBestLayout(scorerOf(before, rules.stuck).gains, glyphs, rules);
			const after = drawGlyphs(rules, glyphs, spacings);
			const count = countFlips(before, after);
			const baselines = baselineFlips(rules, glyphs, () => before);
			return {
				from,
				to: {text, spacings},
				count,
				baselines,
				fewestFlips: count.flips,
				isOptimal: true,
				...wrongDotsOf(rules, glyphs, spacings),
				glyphs,
				before,
				after,
			};
		}),
);

const respace = memoize(
	(rules: Rules, best: DrawnChange, spacings: readonly number[]): DrawnChange => {
		const after = drawGlyphs(rules, best.glyphs, spacings);
		const count = countFlips(best.before, after);
		const {wrongDots} = wrongDotsOf(rules, best.glyphs, spacings);
		const isOptimal = count.flips === best.fewestFlips && wrongDots === best.wrongDots;
		return {...best, to: {text: best.to.text, spacings}, after, count, wrongDots, isOptimal};
	},
);

/** The change on offer, or why the caption cannot be shown, or nothing if there is no caption. */
export function proposalOf(state: State): DrawnChange | InputError | undefined {
	const subject = subjectOf(state);
	if (!subject) return undefined;

	const best = optimise(state.rules, subject.layout, subject.dots, subject.text);
	const {spacings} = state.adjustment;
	return best instanceof InputError || !spacings ? best : respace(state.rules, best, spacings);
}

export function validProposal(state: State): DrawnChange | undefined {
	const proposal = proposalOf(state);
	return proposal instanceof InputError ? undefined : proposal;
}

/** The best layout that keeps the pinned spacings as they are in the proposal. */
export const bestAroundPins = memoize(
	(rules: Rules, {to, glyphs, before}: DrawnChange, pinned: Adjustment['pinned']): BestLayout => {
		const pins = new Map([...pinned].map((index) => [index, to.spacings[index]!]));
		return findBestLayout(scorerOf(before, rules.stuck).gains, glyphs, rules, pins);
	},
);

/** The best that can be done from each left margin, with the pinned gaps kept. */
export interface MarginCurve {
	readonly flips: Int32Array;
	/** The margins that are best of all. With stuck dots, they need not have the fewest flips. */
	readonly best: ReadonlySet<number>;
}

export const curveOf = memoize(
	(rules: Rules, proposal: DrawnChange, pinned: Adjustment['pinned']): MarginCurve => {
		const flipsOf = scorerOf(proposal.before, rules.stuck).flipsOf(proposal.glyphs);
		const {scoresByMargin: scores} = bestAroundPins(rules, proposal, pinned);
		const top = largest(scores);
		return {
			flips: scores.map((score) => flipsOf(score)),
			best: new Set(range(scores.length).filter((margin) => scores[margin] === top)),
		};
	},
);

/** Solves the subject under other gap limits. */
export interface Sweep {
	readonly solve: Sweeper;
	/** No answer is higher. */
	readonly mostFlips: number;
	/** Whether it is small enough to solve many times between a key and its frame. */
	readonly isQuick: boolean;
}

const createSweep = memoize(
	(
		font: Font,
		stuck: StuckDots | undefined,
		wordGap: number | undefined,
		before: Bitmap,
		text: string,
	): Sweep | undefined => {
		const glyphs = attempt(() => glyphsOf(font, text));
		if (glyphs instanceof InputError) return undefined;
		return {
			solve: createSweeper(
				{font, columns: before.columns, wordGap},
				glyphs,
				scorerOf(before, stuck),
			),
			mostFlips: countLit(before) + sum(glyphs.map((glyph) => countLit(glyph))),
			isQuick: glyphs.length * before.columns < 10_000,
		};
	},
);

export function sweepOf(state: State): Sweep | undefined {
	const subject = subjectOf(state);
	const {font, stuck, wordGap} = state.rules;
	return subject?.text ? createSweep(font, stuck, wordGap, subject.dots, subject.text) : undefined;
}

/** The fewest flips for a valid proposal under other limits, of the same minimum gap. */
export function flipsUnder(state: State, gaps: Gaps): number {
	const {glyphs, before} = validProposal(state)!;
	const rules = {...state.rules, ...gaps};
	return createSweeper(rules, glyphs, scorerOf(before, rules.stuck))(rules.minGap, rules.maxGap)!;
}

/** The change that the panels describe: the one on offer, or with no caption waiting, the last. */
export function changeInFocus(state: State): DrawnChange | undefined {
	return proposalOf(state) ? validProposal(state) : lastChange(state);
}
