// What Enter does.
import {quoted} from '../../core/base/text.js';
import {arrangementOf} from '../../core/layout/arrangement.js';
import {isUnfinished} from '../../ui/program/playback.js';
import {record} from '../../ui/totals.js';
import type {Binding} from '../model/bindings.js';
import {finishAnimation, loadAnimation, shownOf} from '../model/current-sign.js';
import type {Moment} from '../model/document.js';
import {captionBeingLaidOut, proposalOf, validProposal} from '../model/next-change.js';
import {prefilledPrompt} from '../model/prompt.js';
import {createRow} from '../model/rows.js';
import {edit, isOfferingClear, tell, type State} from '../model/state.js';
import {withRecallable} from './undo.js';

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
		flipped: text === '' ? before.flipped : {...createRow(text), earlier: before.flipped},
		before: {...before, before: undefined},
	};
	const flipped = edit(
		{...state, mode: {name: 'type'}, subject: 'change'},
		{present, prompt: prefilledPrompt('')},
	);
	return loadAnimation(withRecallable(flipped, text), state.isAnimated);
}

/** With a caption that is refused, the screen already says why. */
function enterWithoutFlip(state: State): State {
	if (proposalOf(state)) return state;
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
