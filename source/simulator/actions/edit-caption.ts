// Changes of the caption in the prompt.
import {limits} from '../../core/base/limits.js';
import {grouped} from '../../core/base/text.js';
import {Refusal} from '../model/bindings.js';
import {finishAnimation} from '../model/current-sign.js';
import {typedText} from '../model/next-change.js';
import {insert, prefilledPrompt, type Prompt} from '../model/prompt.js';
import {edit, withNewCaption, type Outcome, type State} from '../model/state.js';
import {fitSignToPrompt} from './grow-sign.js';
import {forgetAdjustments, withRecallable} from './undo.js';

/** Room for a caption over the limit, which can then be cut down, but not for a pasted book. */
export const promptCapacity = 4 * limits.characters.max;

export const tooLongToAdd = new Refusal(
	`That is too long to add: the limit for a caption is ${grouped(limits.characters.max)} characters.`,
);

/** A new caption takes the place of the last flip on the screen, so that flip ends. */
export function withPrompt(state: State, prompt: Prompt): State {
	const edited: State = {
		...edit(state, {prompt}),
		mode: {name: 'type'},
		subject: 'change',
		scroll: {top: state.scroll.top},
	};
	if (typedText(state) === typedText(edited)) return edited;
	return fitSignToPrompt(forgetAdjustments(withNewCaption(finishAnimation(edited))));
}

export function editCaption(state: State, change: (prompt: Prompt) => Prompt): State {
	return withPrompt(state, {...change(state.document.prompt), isPrefilled: false});
}

export function insertText(state: State, text: string): Outcome {
	if (state.document.prompt.characters.length + text.length > promptCapacity) return tooLongToAdd;
	return editCaption(state, (prompt) => insert(prompt, text));
}

/** Puts a caption into the prompt. The up arrow brings back what was typed there. */
export function offerCaption(state: State, text: string): State {
	const kept = withRecallable(edit(state, {pins: undefined}), typedText(state));
	return withPrompt(kept, prefilledPrompt(text));
}
