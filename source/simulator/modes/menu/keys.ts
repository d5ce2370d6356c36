import {quoted} from '../../../core/base/text.js';
import {scrolledList} from '../../../ui/list-window.js';
import {Refusal, type KeyGroup} from '../../../ui/program/program.js';
import {insertText, promptCapacity} from '../../actions/edit-caption.js';
import {promptBindings} from '../../actions/prompt-keys.js';
import type {MenuMode} from '../../model/modes.js';
import {insert, promptOf, textOf, type Prompt} from '../../model/prompt.js';
import {withOutcome, type Outcome, type State} from '../../model/state.js';
import {entriesOf, folderIn, parseLine, type Entry} from './entries.js';

function menuOf({mode}: State): MenuMode {
	return mode as MenuMode;
}

function close(state: State): State {
	return {...state, mode: menuOf(state).behind};
}

function editLine(state: State, change: (prompt: Prompt) => Prompt): State {
	const old = menuOf(state);
	const mode = {...old, prompt: change(old.prompt), picked: 0, top: undefined};
	const folder = folderIn(mode);
	const isListed = folder === undefined || folder === mode.listing?.folder;
	return isListed
		? {...state, mode}
		: {...state, mode, request: {kind: 'list folder', path: folder}};
}

export function openMenu(state: State, line = ''): State {
	const {mode} = state;
	// A row is finished before the commands open, so the cast is safe.
	const behind = mode.name === 'menu' ? mode.behind : (mode as MenuMode['behind']);
	return editLine({...state, mode: {name: 'menu', prompt: promptOf(''), picked: 0, behind}}, () =>
		promptOf(line),
	);
}

export function typeInMenu(state: State, text: string): Outcome {
	const {characters} = menuOf(state).prompt;
	if (characters.length === 0 && (text === '/' || text === '?'))
		return insertText(close(state), text);
	if (characters.length + text.length > promptCapacity)
		return new Refusal('That is too long for a command.');
	return editLine(state, (prompt) => insert(prompt, text.replaceAll('\n', ' ')));
}

function pickedEntry(state: State): Entry | undefined {
	return entriesOf(state, menuOf(state))[menuOf(state).picked];
}

function pick(state: State, row: number): State {
	const {length} = entriesOf(state, menuOf(state));
	return {
		...state,
		mode: {...menuOf(state), picked: length === 0 ? 0 : (row + length) % length, top: undefined},
	};
}

function complete(state: State): State {
	const picked = pickedEntry(state);
	const entry = picked?.isAsTyped ? entriesOf(state, menuOf(state))[1] : picked;
	return entry ? editLine(state, () => promptOf(entry.line)) : state;
}

/** Runs the picked entry, or else the line as it was typed. */
function run(state: State): Outcome {
	const entry = pickedEntry(state);
	if (entry?.isPartial) return complete(state);

	const {name, command, argument = ''} = parseLine(entry?.line ?? textOf(menuOf(state).prompt));
	if (!command)
		return new Refusal(
			`There is no command ${quoted(`/${name}`)}. To start a caption with a slash, type it twice.`,
		);
	const closed = close(state);
	return withOutcome(closed, command.run(closed, argument.trim()));
}

export const menuKeys: KeyGroup<State> = {
	title: 'Commands',
	isActive: ({mode}) => mode.name === 'menu',
	bindings: [
		{
			keys: {enter: run, 'press list': (state, {spot}) => run(pick(state, spot!.row))},
			label: 'Enter',
			hint: () => 'run',
		},
		{
			keys: {
				up: (state) => pick(state, menuOf(state).picked - 1),
				down: (state) => pick(state, menuOf(state).picked + 1),
				'wheel list': (state, key) => ({
					...state,
					mode: {...menuOf(state), ...scrolledList(menuOf(state), key)},
				}),
			},
			label: '↑ ↓',
			hint: () => 'pick',
		},
		{keys: {tab: complete}, label: 'Tab', hint: () => 'complete'},
		{keys: {escape: close}, label: 'Esc', hint: () => 'close'},
		{keys: {backspace: close}, isActive: (state) => menuOf(state).prompt.characters.length === 0},
		...promptBindings(editLine),
	],
};
