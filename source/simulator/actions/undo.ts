// Undo and redo. A flip, a change of a setting and a move of a letter are all steps of one history.
import {Refusal} from '../model/bindings.js';
import {finishAnimation} from '../model/current-sign.js';
import {typedText} from '../model/next-change.js';
import {edit, tell, withNewCaption, type Outcome, type State, type Step} from '../model/state.js';
import {fitSignToPrompt} from './grow-sign.js';

/** How many steps can be undone, and captions recalled. The totals cover every flip. */
export const historyLength = 1000;

function appendToHistory<T>(items: readonly T[], item: T): T[] {
	return [...items.slice(1 - historyLength), item];
}

function withLatest(texts: readonly string[], text: string): readonly string[] {
	return text === texts.at(-1) ? texts : appendToHistory(texts, text);
}

/** Lets the up arrow bring this text back. */
export function withRecallable(state: State, text: string): State {
	if (text === '') return state;
	return {...state, earlier: withLatest(state.earlier, text), isCommandLatest: false};
}

export function withRecallableCommand(state: State, line: string): State {
	return {
		...state,
		earlierCommands: withLatest(state.earlierCommands, line),
		isCommandLatest: true,
	};
}

function stepBetween(from: State, to: State, name: string): Step {
	return {name, document: from.document, textLeft: typedText(to)};
}

/** Lets undo lead from `after` back to `before`. */
export function recordStep(before: State, after: State, name: string): State {
	return {
		...after,
		past: appendToHistory(before.past, stepBetween(before, after, name)),
		future: [],
	};
}

/** Text that was typed after the step stays in the prompt. */
function restore(state: State, {document, textLeft}: Step): State {
	const restored = {...state, document};
	const isNewer = typedText(state) !== '' && typedText(state) !== textLeft;
	if (!isNewer) return finishAnimation(restored);
	const {prompt} = state.document;
	return finishAnimation(fitSignToPrompt(withNewCaption(edit(restored, {prompt}))));
}

export function undo(state: State): Outcome {
	const step = state.past.at(-1);
	if (!step) return new Refusal('There is nothing to undo.');

	const undone = restore(state, step);
	const future = [...state.future, stepBetween(state, undone, step.name)];
	return tell({...undone, past: state.past.slice(0, -1), future}, `Undid ${step.name}.`);
}

export function redo(state: State): Outcome {
	const step = state.future.at(-1);
	if (!step) return new Refusal('There is nothing to redo.');

	const redone = restore(state, step);
	const past = [...state.past, stepBetween(state, redone, step.name)];
	return tell({...redone, past, future: state.future.slice(0, -1)}, `Redid ${step.name}.`);
}

/** The name of a step that changes only the layout of a caption. */
export const adjustmentStep = 'the adjustment';

/** The latest adjustments were of a caption that has now been edited, so undoing them would show nothing. */
export function forgetAdjustments(state: State): State {
	const last = state.past.findLastIndex(({name}) => name !== adjustmentStep);
	return last === state.past.length - 1 ? state : {...state, past: state.past.slice(0, last + 1)};
}
