// What Enter does.
import {limits} from '../../core/base/limits.js';
import {quoted} from '../../core/base/text.js';
import {arrangementOf} from '../../core/layout/arrangement.js';
import {isUnfinished} from '../../ui/program/playback.js';
import type {Binding} from '../../ui/program/program.js';
import {record} from '../../ui/totals.js';
import {finishAnimation, loadAnimation, shownOf} from '../model/current-sign.js';
import type {Moment} from '../model/document.js';
import {captionBeingLaidOut, proposalOf, typedText, validProposal} from '../model/next-change.js';
import {prefilledPrompt} from '../model/prompt.js';
import {edit, isOfferingClear, tell, withNewCaption, type State} from '../model/state.js';
import {fitSignToPrompt} from './grow-sign.js';
import {withRecallable} from './undo.js';

function takeNextInQueue(state: State): State {
	const [first = '', ...queue] = state.document.queue;
	const next = edit({...state, mode: {name: 'type'}}, {prompt: prefilledPrompt(first), queue});
	return first === '' ? next : fitSignToPrompt(withNewCaption(next));
}

function flip(state: State): State {
	const {sign, lettering} = state.document;
	const change = validProposal(state)!;
	const {to} = change;
	const {text} = to.caption;
	// A change that is revisited is made again instead, so that the totals hold it once.
	const before = captionBeingLaidOut(state)!.moment;
	const present: Moment = {
		sign,
		lettering,
		layout: {caption: to.caption, ...arrangementOf(to)},
		totals: record(change),
		flipped: text === '' ? before.flipped : {text, earlier: before.flipped},
		before: {...before, before: undefined},
	};
	return loadAnimation(
		takeNextInQueue(withRecallable(edit(state, {present}), text)),
		state.isAnimated,
	);
}

/** With a caption that is refused, the screen already says why. */
function enterWithoutFlip(state: State): State {
	if (proposalOf(state)) return state;
	if (state.document.queue.length > 0) return takeNextInQueue(state);
	if (isUnfinished(state.playback)) return finishAnimation(state);
	if (shownOf(state).caption.text === '')
		return tell(state, 'The sign is blank. Type a caption first.');
	return {...state, mode: {name: 'type', isOfferingClear: true}};
}

export const enterBindings: readonly Binding<State>[] = [
	{
		keys: {enter: flip},
		label: 'Enter',
		help: 'flip; if empty, clear',
		hint: (state) => (isOfferingClear(state) ? 'clear' : 'flip'),
		isActive: (state) => validProposal(state) !== undefined,
		step: (state) => `the change to ${quoted(captionBeingLaidOut(state)!.text)}`,
	},
	{keys: {enter: enterWithoutFlip}},
];

/** Oldest first. Of more than a playlist can hold, these are the latest. */
export function captionsFlipped({document: {present}}: State): string[] {
	const texts: string[] = [];
	for (let each = present.flipped; each && texts.length < limits.captions.max; each = each.earlier)
		texts.push(each.text);
	return texts.reverse();
}

/** Those flipped so far, and then those that wait in the prompt and the queue. */
export function captionsToRace(state: State): string[] {
	return [...captionsFlipped(state), typedText(state), ...state.document.queue]
		.filter(Boolean)
		.slice(-limits.captions.max);
}
