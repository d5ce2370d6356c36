// Making a change, and taking it back.
import {InputError} from '../core/base/errors.js';
import {quoted} from '../core/base/text.js';
import {arrangementOf} from '../core/layout/arrangement.js';
import type {Layout} from '../core/layout/layout.js';
import {record} from '../ui/account.js';
import {isUnfinished, updatePlayback} from '../ui/program/playback.js';
import {promptOf} from './prompt.js';
import {proposalOf, revisitedChange, typedText} from './proposal.js';
import {flipOf, lastChange, shownOf} from './shown.js';
import {
	refuse,
	solveAfresh,
	tell,
	withSign,
	type Attempt,
	type Attempts,
	type DrawnChange,
	type Moment,
	type State,
} from './state.js';

/** How many changes can be undone, and captions recalled. The account covers all of them. */
export const historyLength = 1000;

export function appendToHistory<T>(items: readonly T[], item: T): T[] {
	return [...items.slice(1 - historyLength), item];
}

/** Loads the last change's animation, at its start or its end. */
function cue(state: State, shouldPlay: boolean): State {
	const change = lastChange(state);
	const end = change ? flipOf(change).frames : 0;
	return updatePlayback(state, {end, position: shouldPlay ? 0 : end, isPaused: false});
}

export function skip(state: State): State {
	return cue(state, false);
}

function nextInQueue({queue: [first = '', ...queue]}: State): Pick<State, 'prompt' | 'queue'> {
	return {prompt: promptOf(first), queue};
}

function withoutDots(layout: Layout): Layout {
	return {caption: layout.caption, ...arrangementOf(layout)};
}

export function attemptOf({sign, lettering, adjustment, marked}: State): Attempt {
	return {sign, lettering, adjustment, marked};
}

function commit(state: State, proposal: DrawnChange): State {
	const {sign, lettering, present, earlier} = state;
	const account = record(present.account, proposal.costs);
	const from = withoutDots(proposal.from);
	const to = withoutDots(proposal.to);
	const {text} = to.caption;
	const next: State = {
		...solveAfresh(state),
		mode: {name: 'type'},
		...nextInQueue(state),
		earlier: text === '' || text === earlier.at(-1) ? earlier : appendToHistory(earlier, text),
		// Undo returns to the sign as it was just now, with any new font or width.
		past: appendToHistory(
			state.past,
			lastChange(state) ? present : {sign, lettering, layout: from, account: present.account},
		),
		present: {
			sign,
			lettering,
			layout: to,
			account,
			change: {...proposal, from, to},
			attempts:
				state.attempts.past.length > 0 ? [...state.attempts.past, attemptOf(state)] : undefined,
		},
		future: [],
	};
	return cue(next, state.isAnimated);
}

export function submit(state: State): State {
	const proposal = proposalOf(state);
	if (proposal instanceof InputError) return state;
	// A change that is revisited is made again instead, so that the account holds it once.
	if (proposal && revisitedChange(state))
		return commit({...state, present: state.past.at(-1)!, past: state.past.slice(0, -1)}, proposal);
	if (proposal) return commit(state, proposal);
	if (state.queue.length > 0)
		return solveAfresh({...state, ...nextInQueue(state), mode: {name: 'type'}});
	if (isUnfinished(state.playback)) return skip(state);
	if (shownOf(state).caption.text === '')
		return tell(state, 'The sign is blank. Type a caption first.');
	return {...solveAfresh(state), mode: {name: 'type', isOfferingClear: true}};
}

function travel(
	state: State,
	present: Moment,
	past: readonly Moment[],
	future: readonly Moment[],
): State {
	return skip(
		withSign(
			{...state, past, present, future},
			{
				columns: present.sign.columns,
				fonts: present.lettering.fonts,
				lines: present.lettering.lines,
				valign: present.lettering.valign,
			},
		),
	);
}

function resume(state: State, attempt: Attempt, attempts: Attempts): State {
	return skip({...state, ...attempt, attempts});
}

/** An undone caption returns to an empty prompt, with its hand work, to be tried another way. */
export function undo(state: State): State {
	const {past, present, future, attempts} = state;
	const earlier = attempts.past.at(-1);
	if (earlier) {
		const rest = {past: attempts.past.slice(0, -1), future: [attemptOf(state), ...attempts.future]};
		return tell(resume(state, earlier, rest), 'Undid the last adjustment.');
	}

	const previous = past.at(-1);
	if (!previous) return refuse(state, 'There is nothing to undo.');

	const wasPutBack = typedText(state) === future[0]?.layout.caption.text;
	const prompt =
		typedText(state) === '' || wasPutBack ? promptOf(present.layout.caption.text) : state.prompt;
	const undone = travel({...state, prompt}, previous, past.slice(0, -1), [present, ...future]);
	const flipped = present.attempts?.at(-1);
	// Newer text in the prompt, and newer stuck dots, come before the old hand work.
	const resumed =
		flipped && prompt !== state.prompt && flipped.marked === state.marked
			? resume({...undone, held: undefined}, flipped, {
					past: present.attempts!.slice(0, -1),
					future: [],
				})
			: undone;
	return tell(resumed, `Undid the change to ${quoted(present.layout.caption.text)}.`);
}

export function redo(state: State): State {
	const [later, ...rest] = state.attempts.future;
	if (later) {
		const past = appendToHistory(state.attempts.past, attemptOf(state));
		return tell(resume(state, later, {past, future: rest}), 'Redid the adjustment.');
	}

	const [next, ...future] = state.future;
	if (!next) return refuse(state, 'There is nothing to redo.');

	const prompt = typedText(state) === next.layout.caption.text ? promptOf('') : state.prompt;
	const redone = travel(
		{...state, prompt},
		next,
		appendToHistory(state.past, state.present),
		future,
	);
	return tell(redone, `Redid the change to ${quoted(next.layout.caption.text)}.`);
}

/** The captions of the changes that can still be undone, oldest first. */
export function captionsFlipped({past, present}: State): string[] {
	return [...past, present].flatMap(({change}) => change?.to.caption.text ?? []).filter(Boolean);
}
