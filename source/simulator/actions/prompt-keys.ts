import type {Binding} from '../model/bindings.js';
import {erase, motions, move, type Motion, type Prompt} from '../model/prompt.js';
import type {State} from '../model/state.js';

/** The keys that edit a line, for the caption and for a command. `edit` applies a change to that line. */
export function promptBindings(
	edit: (state: State, change: (prompt: Prompt) => Prompt) => State,
): Binding<State>[] {
	const moveBy = (motion: Motion) => (state: State) =>
		edit(state, (prompt) => move(prompt, motion));
	const eraseBy = (motion: Motion) => (state: State) =>
		edit(state, (prompt) => erase(prompt, motion));
	return [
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
				home: moveBy(motions.start),
				end: moveBy(motions.end),
				'ctrl+a': moveBy(motions.start),
				'ctrl+e': moveBy(motions.end),
			},
			label: 'Ctrl+← →',
			help: 'move by words',
		},
		{
			keys: {
				backspace: eraseBy(motions.left),
				delete: eraseBy(motions.right),
				'ctrl+d': eraseBy(motions.right),
				'ctrl+w': eraseBy(motions.wordLeft),
				'alt+backspace': eraseBy(motions.wordLeft),
				'ctrl+u': eraseBy(motions.start),
				'ctrl+k': eraseBy(motions.end),
			},
			label: 'Ctrl+W',
			help: 'delete a word',
		},
	];
}
