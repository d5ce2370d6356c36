import {limits} from '../../core/base/limits.js';
import {counted, grouped, writtenBreak} from '../../core/base/text.js';
import type {KeyGroup} from '../../ui/program/program.js';
import {fitSignToPrompt} from '../fit-sign.js';
import {forgetAdjustments, recordStep} from '../history.js';
import {erase, insert, motions, move, recall, type Motion, type Prompt} from '../prompt.js';
import {typedText} from '../proposal.js';
import {skip} from '../shown.js';
import {refuse, tell, withNewCaption, type State} from '../state.js';

/** Room for a caption over the limit, which can then be cut down, but not for a pasted book. */
const promptCapacity = 4 * limits.characters.max;

function edit(state: State, prompt: Prompt): State {
	const edited = {...state, prompt, scroll: {top: state.scroll.top}};
	return typedText(state) === typedText(edited)
		? edited
		: fitSignToPrompt(forgetAdjustments(withNewCaption(skip(edited))));
}

/** Of several lines, the first is typed and the others are queued. */
export function type(state: State, text: string): State {
	const [first = '', ...others] = text.split('\n');
	const queue = [...state.queue, ...others.map((line) => line.trim()).filter(Boolean)];
	if (
		state.prompt.characters.length + first.length > promptCapacity ||
		others.some(({length}) => length > promptCapacity)
	) {
		return refuse(
			state,
			`That is too long to add: the limit for a caption is ${grouped(limits.characters.max)} characters.`,
		);
	}

	if (queue.length > limits.captions.max)
		return refuse(state, `That is too many lines: the limit is ${grouped(limits.captions.max)}.`);
	const typed = edit({...state, queue}, insert(state.prompt, first));
	return others.length > 0 ? recordStep(state, typed, 'the paste') : typed;
}

const moveBy = (motion: Motion) => (state: State) => edit(state, move(state.prompt, motion));
const eraseBy = (motion: Motion) => (state: State) => edit(state, erase(state.prompt, motion));
const recallBy = (steps: 1 | -1) => (state: State) =>
	edit(state, recall(state.prompt, state.earlier, steps));

export const typeKeys: KeyGroup<State> = {
	title: 'Type',
	isActive: ({mode}) => mode.name === 'type',
	bindings: [
		{
			keys: {
				left: moveBy(motions.left),
				right: moveBy(motions.right),
				'ctrl+b': moveBy(motions.left),
				'ctrl+f': moveBy(motions.right),
				'ctrl+left': moveBy(motions.wordLeft),
				'ctrl+right': moveBy(motions.wordRight),
				'alt+left': moveBy(motions.wordLeft),
				'alt+right': moveBy(motions.wordRight),
				'alt+b': moveBy(motions.wordLeft),
				'alt+f': moveBy(motions.wordRight),
			},
			label: '← →',
			help: 'move; with Ctrl, by words',
		},
		{
			keys: {
				home: moveBy(motions.start),
				end: moveBy(motions.end),
				'ctrl+a': moveBy(motions.start),
				'ctrl+e': moveBy(motions.end),
			},
			label: 'Ctrl+A/E',
			help: 'start or end (Home, End)',
		},
		{
			keys: {
				backspace: eraseBy(motions.left),
				delete: eraseBy(motions.right),
				'ctrl+d': eraseBy(motions.right),
				'ctrl+w': eraseBy(motions.wordLeft),
				'alt+backspace': eraseBy(motions.wordLeft),
			},
			label: 'Ctrl+W',
			help: 'delete a word',
		},
		{
			keys: {'ctrl+u': eraseBy(motions.start), 'ctrl+k': eraseBy(motions.end)},
			label: 'Ctrl+U/K',
			help: 'delete to start or end',
		},
		{
			keys: {up: recallBy(1), down: recallBy(-1), 'ctrl+p': recallBy(1), 'ctrl+n': recallBy(-1)},
			label: '↑ ↓',
			help: 'earlier captions',
			hint: ({earlier}) => earlier.length > 0 && 'earlier',
		},
		{
			keys: {'alt+enter': (state) => type(state, writtenBreak)},
			label: 'Alt+Enter',
			help: 'break the line (or type \\n)',
			hint: () => 'new line',
			isActive: ({lettering}) => lettering.lines > 1,
		},
		{
			keys: {
				'ctrl+g': (state) =>
					tell({...state, queue: []}, `Dropped ${counted(state.queue.length, 'queued caption')}.`),
			},
			label: 'Ctrl+G',
			help: 'drop the pasted queue',
			hint: () => 'drop queue',
			isActive: ({queue}) => queue.length > 0,
			step: () => 'dropping the queue',
		},
	],
};
