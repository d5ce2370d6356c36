// The change that Enter would make. Derived from the state, and remembered between keys.
import {attempt, InputError} from '../core/base/errors.js';
import {memoize} from '../core/base/memoize.js';
import {countFlips, type FlipCount} from '../core/dots/bitmap.js';
import {asShown, type Sign} from '../core/dots/sign.js';
import {arrangementOf, type Arrangement} from '../core/layout/arrangement.js';
import {draw, type DrawnLayout} from '../core/layout/layout.js';
import {scorerFor} from '../core/solver/gains.js';
import {bestLayout} from '../core/solver/solve.js';
import type {Lettering} from '../core/typesetting/lettering.js';
import {typeset} from '../core/typesetting/typeset.js';
import {flipsOf, ordinaryDots, ourDots, type Account, type Change} from '../ui/account.js';
import {flipsAt, type Comparison} from '../ui/comparison.js';
import {frameOf, isUnfinished} from '../ui/program/playback.js';
import {textOf} from './prompt.js';
import {drawMoment, lastChange, lastFlips, ordinaryInView, shownOf} from './shown.js';
import {isOfferingClear, noAdjustment, type Moment, type State} from './state.js';

/** The tables stay for as long as the sign does: a new letter costs only its own. */
export const scorerOf = memoize(scorerFor);

const trimmedText = memoize((prompt: State['prompt']) => textOf(prompt).trim());

export function typedText({prompt}: State): string {
	return trimmedText(prompt);
}

/** With nothing typed, Adjust and Limits work on the change just made. */
export function isRevisiting(state: State): boolean {
	const {before, layout} = state.present;
	return (
		state.mode.name !== 'type' &&
		typedText(state) === '' &&
		before !== undefined &&
		layout.caption.text !== ''
	);
}

/** The text being laid out, and the moment that it follows. */
export function subjectOf(
	state: State,
): {text: string; moment: Moment; from: DrawnLayout} | undefined {
	const {present} = state;
	if (isRevisiting(state))
		return {
			text: present.layout.caption.text,
			moment: present.before!,
			from: drawMoment(present.before!, state),
		};
	return isOfferingClear(state) || typedText(state) !== ''
		? {text: typedText(state), moment: present, from: shownOf(state)}
		: undefined;
}

export interface DrawnChange extends Change {
	readonly count: FlipCount;
	/** The flips of the optimal layout. */
	readonly fewestFlips: number;
	readonly isOptimal: boolean;
}

const optimise = memoize(
	(
		sign: Sign,
		lettering: Lettering,
		from: DrawnLayout,
		text: string,
		account: Account,
	): DrawnChange | InputError =>
		attempt(() => {
			const caption = typeset(sign, lettering, text);
			const to = draw(sign, bestLayout(scorerOf(from.dots, sign.stuck), caption));
			const count = countFlips(from.dots, to.dots);
			return {sign, from, to, count, account, fewestFlips: count.flips, isOptimal: true};
		}),
);

const respace = memoize((sign: Sign, best: DrawnChange, arrangement: Arrangement): DrawnChange => {
	const to = draw(sign, {caption: best.to.caption, ...arrangementOf(arrangement)});
	const count = countFlips(best.from.dots, to.dots);
	const isOptimal = count.flips === best.fewestFlips && to.wrongDots === best.to.wrongDots;
	return {...best, to, count, isOptimal};
});

/** The change on offer, or why the caption cannot be shown, or nothing if there is no caption. */
export function proposalOf(state: State): DrawnChange | InputError | undefined {
	const subject = subjectOf(state);
	if (!subject) return undefined;

	const best = optimise(
		state.sign,
		state.lettering,
		subject.from,
		subject.text,
		subject.moment.account,
	);
	const {arrangement} = subject.text === '' ? noAdjustment : state.adjustment;
	return best instanceof InputError || !arrangement ? best : respace(state.sign, best, arrangement);
}

export function validProposal(state: State): DrawnChange | undefined {
	const proposal = proposalOf(state);
	return proposal instanceof InputError ? undefined : proposal;
}

/** Whether the screen shows the last flip: from Enter until it has ended and another caption waits. */
export function showsLastFlip(state: State): boolean {
	return lastChange(state) !== undefined && (isUnfinished(state.playback) || !subjectOf(state));
}

/** The change that the figures describe. */
export function changeInFocus(state: State): Change | undefined {
	return showsLastFlip(state) ? lastChange(state) : validProposal(state);
}

export interface HeldComparison {
	readonly held: DrawnLayout;
	/** The flips of changing to the held layout instead. */
	readonly flips: number;
	readonly dotsApart: number;
}

/** A layout that was held on a sign of another size waits until the sign has that size again. */
export function heldComparison(state: State): HeldComparison | undefined {
	const {held, sign, mode} = state;
	const proposal = mode.name !== 'type' && validProposal(state);
	if (!proposal || held?.dots.rows !== sign.rows || held.dots.columns !== sign.columns)
		return undefined;
	const dots = asShown(held.dots, sign.stuck);
	return {
		held,
		flips: countFlips(proposal.from.dots, dots).flips,
		dotsApart: countFlips(dots, proposal.to.dots).flips,
	};
}

export function comparisonOf(state: State): Comparison {
	const {playback, present, flipEnergy} = state;
	const ordinary = ordinaryInView(state);
	const change = changeInFocus(state);
	const played = isUnfinished(playback) ? lastFlips(state) : undefined;
	return {
		ordinary,
		flips: change && [flipsOf(ourDots(change)), flipsOf(ordinaryDots(change, ordinary.alignment))],
		running: played && flipsAt(played, frameOf(playback)),
		account: present.account,
		flipEnergy,
	};
}
