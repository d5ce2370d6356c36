// The change that Enter would make. Derived from the state, and remembered between keys.
import {baselineFlips} from '../core/baselines.js';
import {findBestLayout, type BestLayout} from '../core/best-layout.js';
import type {Bitmap} from '../core/bitmap.js';
import {attempt, InputError} from '../core/errors.js';
import {countFlips, redrawFlips} from '../core/flips.js';
import {glyphsOf, type Font} from '../core/font.js';
import {drawGlyphs, type Layout, type Rules} from '../core/layout.js';
import {memoize} from '../core/memoize.js';
import {overlapsWith} from '../core/overlap.js';
import {fittingGlyphs} from '../core/rules.js';
import {createSweeper, type Sweeper} from '../core/sweep.js';
import {textOf} from './prompt.js';
import {lastChange, shownDots, shownLayout, type DrawnChange} from './shown.js';
import type {Adjustment, State} from './state.js';

/** The tables stay for as long as the sign does: a new letter costs only its own. */
const overlapsOf = memoize((dots: Bitmap) => overlapsWith(dots));

const trimmedText = memoize((prompt: State['prompt']) => textOf(prompt).trim());

export function typedText({prompt}: State): string {
	return trimmedText(prompt);
}

/** The caption being laid out. With nothing typed, Adjust and Limits work on the current one. */
function subjectOf(state: State): string | undefined {
	if (state.isOfferingClear) return '';
	return typedText(state) || (state.mode === 'type' ? '' : shownLayout(state).text) || undefined;
}

const optimise = memoize(
	(rules: Rules, from: Layout, before: Bitmap, text: string): DrawnChange | InputError =>
		attempt(() => {
			const glyphs = fittingGlyphs(rules, text);
			const {spacings} = findBestLayout(overlapsOf(before), glyphs, rules);
			const after = drawGlyphs(rules, glyphs, spacings);
			const count = countFlips(before, after);
			const baselines = baselineFlips(rules, glyphs, before);
			return {
				from,
				to: {text, spacings},
				count,
				baselines,
				fewestFlips: count.flips,
				glyphs,
				before,
				after,
			};
		}),
);

const respace = memoize(
	(rules: Rules, best: DrawnChange, spacings: readonly number[]): DrawnChange => {
		const after = drawGlyphs(rules, best.glyphs, spacings);
		return {
			...best,
			to: {text: best.to.text, spacings},
			after,
			count: countFlips(best.before, after),
		};
	},
);

/** The change on offer, or why the caption cannot be shown, or nothing if there is no caption. */
export function proposalOf(state: State): DrawnChange | InputError | undefined {
	const text = subjectOf(state);
	if (text === undefined) return undefined;

	const best = optimise(state.rules, shownLayout(state), shownDots(state), text);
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
		return findBestLayout(overlapsOf(before), glyphs, rules, pins);
	},
);

/** The fewest flips for each left margin, with the pinned gaps kept. */
export const flipsByMargin = memoize(
	(rules: Rules, proposal: DrawnChange, pinned: Adjustment['pinned']): Int32Array => {
		const redraw = redrawFlips(proposal.before, proposal.glyphs);
		return bestAroundPins(rules, proposal, pinned).sharedByMargin.map(
			(shared) => redraw - 2 * shared,
		);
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

const createSweep = memoize((font: Font, before: Bitmap, text: string): Sweep | undefined => {
	const glyphs = attempt(() => glyphsOf(font, text));
	if (glyphs instanceof InputError) return undefined;
	return {
		solve: createSweeper({font, columns: before.columns}, before, glyphs, overlapsOf(before)),
		mostFlips: redrawFlips(before, glyphs),
		isQuick: glyphs.length * before.columns < 10_000,
	};
});

export function sweepOf(state: State): Sweep | undefined {
	const text = subjectOf(state);
	return text ? createSweep(state.rules.font, shownDots(state), text) : undefined;
}

/** The change that the panels describe: the one on offer, or with no caption waiting, the last. */
export function changeInFocus(state: State): DrawnChange | undefined {
	return proposalOf(state) ? validProposal(state) : lastChange(state);
}
