// The change that Enter would make. Derived from the state, and remembered between keys.
import {attempt, InputError} from '../../core/base/errors.js';
import type {Sign} from '../../core/dots/sign.js';
import {asEntryPins, pinsOnPage} from '../../core/layout/entry-pins.js';
import {draw, type DrawnLayout} from '../../core/layout/layout.js';
import {scorerFor} from '../../core/solver/gains.js';
import {allowedPins, noPins} from '../../core/solver/pins.js';
import {bestLayout} from '../../core/solver/solve.js';
import type {Caption, Pins} from '../../core/typesetting/caption.js';
import type {Lettering} from '../../core/typesetting/lettering.js';
import {typeset} from '../../core/typesetting/typeset.js';
import {isUnfinished} from '../../ui/program/playback.js';
import type {Change, FlipTotals} from '../../ui/totals.js';
import type {Caches} from './caches.js';
import {drawMoment, lastChange, presentOf, shownOf, signsRemembered} from './current-sign.js';
import type {Document, Moment} from './document.js';
import {textOf} from './prompt.js';
import {edit, isOfferingClear, modeOfSigns, type State} from './state.js';

/** The tables stay for as long as the sign does: a new letter costs only its own. */
export function scorerOf(
	caches: Caches,
	{dots}: DrawnLayout,
	{stuck}: Sign,
): ReturnType<typeof scorerFor> {
	return caches.of(scorerFor, signsRemembered)(dots, stuck);
}

export function typedText({document}: State): string {
	return textOf(document.prompt).trim();
}

/** With nothing typed, Adjust and Limits work on the change just made. */
export function isRevisiting(state: State): boolean {
	const {before, layout} = presentOf(state);
	return (
		modeOfSigns(state) !== 'type' &&
		typedText(state) === '' &&
		before !== undefined &&
		layout.caption.text !== ''
	);
}

/** The text being laid out, and the moment that it follows. */
export function captionBeingLaidOut(
	state: State,
): {text: string; moment: Moment; from: DrawnLayout} | undefined {
	const present = presentOf(state);
	if (isRevisiting(state))
		return {
			text: present.layout.caption.text,
			moment: present.before!,
			from: drawMoment(state.caches, present.before!, state.document),
		};
	// Before the first flip, Adjust can still move the letters that are on the sign.
	const text =
		typedText(state) || (modeOfSigns(state) === 'adjust' ? shownOf(state).caption.text : '');
	return text !== '' || isOfferingClear(state)
		? {text, moment: present, from: shownOf(state)}
		: undefined;
}

/** Those that the caption allows. A playing list may have put another caption on the sign than they were for. */
export function pinsOfChange(caption: Caption, pins: Document['pins']): Pins {
	return pins ? allowedPins(caption, pinsOnPage(pins, 0)) : noPins;
}

export function withChangePins(state: State, pins: Pins): State {
	return edit(state, {pins: pins.size > 0 ? asEntryPins(pins, 0) : undefined});
}

function solve(
	caches: Caches,
	sign: Sign,
	lettering: Lettering,
	from: DrawnLayout,
	text: string,
	totals: FlipTotals,
	pins: Document['pins'],
): Change | InputError {
	return attempt(() => {
		const caption = typeset(sign, lettering, text);
		const layout = bestLayout(scorerOf(caches, from, sign), caption, pinsOfChange(caption, pins));
		return {sign, from, to: draw(sign, layout), totals};
	});
}

function proposalBy(solver: typeof solve, state: State): Change | InputError | undefined {
	const subject = captionBeingLaidOut(state);
	if (!subject) return undefined;
	const {sign, lettering, pins} = state.document;
	const {from, text, moment} = subject;
	return solver(state.caches, sign, lettering, from, text, moment.totals, pins);
}

/** The change that some other state would offer. It is not remembered, so it pushes out none that is in use. */
export function trialOf(state: State): Change | undefined {
	const trial = proposalBy(solve, state);
	return trial instanceof InputError ? undefined : trial;
}

/** The change on offer, or why the caption cannot be shown, or nothing if there is no caption. */
export function proposalOf(state: State): Change | InputError | undefined {
	return proposalBy(state.caches.of(solve), state);
}

export function validProposal(state: State): Change | undefined {
	const proposal = proposalOf(state);
	return proposal instanceof InputError ? undefined : proposal;
}

/** Whether the screen shows the last flip: from Enter until it has ended and another caption waits. */
export function showsLastFlip(state: State): boolean {
	return (
		lastChange(state) !== undefined && (isUnfinished(state.playback) || !captionBeingLaidOut(state))
	);
}
