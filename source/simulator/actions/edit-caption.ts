// Changes of the caption in the prompt, and of the queue behind it.
import {limits} from '../../core/base/limits.js';
import {grouped} from '../../core/base/text.js';
import {Refusal} from '../../ui/program/program.js';
import {finishAnimation} from '../model/current-sign.js';
import {typedText} from '../model/next-change.js';
import {insert, prefilledPrompt, type Prompt} from '../model/prompt.js';
import {edit, withNewCaption, type Outcome, type State} from '../model/state.js';
import {fitSignToPrompt} from './grow-sign.js';
import {forgetAdjustments, recordStep} from './undo.js';

/** Room for a caption over the limit, which can then be cut down, but not for a pasted book. */
export const promptCapacity = 4 * limits.characters.max;

const tooLong = `That is too long to add: the limit for a caption is ${grouped(limits.characters.max)} characters.`;

/** A new caption takes the place of the last flip on the screen, so that flip ends. */
export function withPrompt(state: State, prompt: Prompt): State {
	const edited: State = {
		...edit(state, {prompt}),
		mode: {name: 'type'},
		scroll: {top: state.scroll.top},
	};
	if (typedText(state) === typedText(edited)) return edited;
	return fitSignToPrompt(forgetAdjustments(withNewCaption(finishAnimation(edited))));
}

export function editCaption(state: State, change: (prompt: Prompt) => Prompt): State {
	return withPrompt(state, {...change(state.document.prompt), isPrefilled: false});
}

/** The first caption goes to the prompt, if that is empty. */
export function enqueue(state: State, texts: readonly string[]): Outcome {
	const queue = [...state.document.queue, ...texts];
	if (texts.some(({length}) => length > promptCapacity)) return new Refusal(tooLong);
	if (queue.length > limits.captions.max)
		return new Refusal(`That is too many lines: the limit is ${grouped(limits.captions.max)}.`);
	if (typedText(state) !== '') return {...edit(state, {queue}), mode: {name: 'type'}};
	return withPrompt(edit(state, {queue: queue.slice(1)}), prefilledPrompt(queue[0] ?? ''));
}

/** Of several lines, the first is typed and the others are queued. */
export function insertText(state: State, text: string): Outcome {
	const [first = '', ...others] = text.split('\n');
	if (state.document.prompt.characters.length + first.length > promptCapacity)
		return new Refusal(tooLong);

	const typed = editCaption(state, (prompt) => insert(prompt, first));
	if (others.length === 0) return typed;
	const queued = enqueue(typed, others.map((line) => line.trim()).filter(Boolean));
	if (queued instanceof Refusal) return queued;
	return recordStep(
		state,
		edit(queued, {prompt: {...queued.document.prompt, isPrefilled: true}}),
		'the paste',
	);
}
