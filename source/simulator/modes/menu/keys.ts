import {quoted} from '../../../core/base/text.js';
import {scrolledList} from '../../../ui/list-window.js';
import {insertText, promptCapacity} from '../../actions/edit-caption.js';
import {promptBindings} from '../../actions/prompt-keys.js';
import {withRecallableCommand} from '../../actions/undo.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import type {MenuMode} from '../../model/modes.js';
import {insert, promptOf, recall, textOf, type Prompt} from '../../model/prompt.js';
import {withOutcome, type Outcome, type State} from '../../model/state.js';
import {entriesOf, folderIn, parseLine, type Entry} from './entries.js';

function menuOf({mode}: State): MenuMode {
	return mode as MenuMode;
}

function close(state: State): State {
	return {...state, mode: menuOf(state).behind, isCommandLatest: false};
}

function withLine(state: State, prompt: Prompt): State {
	const mode = {...menuOf(state), prompt, picked: 0, top: undefined};
	const folder = folderIn(state, mode);
	const isListed = folder === undefined || folder === mode.listing?.folder;
	return isListed
		? {...state, mode}
		: {...state, mode, request: {kind: 'list folder', path: folder}};
}

/** An earlier command that is edited becomes a new one, so the arrows pick from its list again. */
function editLine(state: State, change: (prompt: Prompt) => Prompt): State {
	return withLine(state, {...change(menuOf(state).prompt), recall: undefined});
}

function recallBy(state: State, steps: 1 | -1): State {
	return withLine(state, recall(menuOf(state).prompt, state.earlierCommands, steps));
}

export function openLatestCommand(state: State): State {
	return recallBy(openMenu(state), 1);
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

/** Above the top of the list stand the earlier commands. */
function goUp(state: State): State {
	const {picked} = menuOf(state);
	return picked === 0 && state.earlierCommands.length > 0
		? recallBy(state, 1)
		: pick(state, picked - 1);
}

function goDown(state: State): State {
	const {picked, prompt} = menuOf(state);
	return prompt.recall?.depth ? recallBy(state, -1) : pick(state, picked + 1);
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

	const line = entry?.line ?? textOf(menuOf(state).prompt);
	const {name, command, argument = ''} = parseLine(line);
	if (!command)
		return new Refusal(
			`There is no command ${quoted(`/${name}`)}. To start a caption with a slash, type it twice.`,
		);
	const closed = withRecallableCommand(close(state), line);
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
				up: goUp,
				down: goDown,
				'wheel list': (state, key) => ({
					...state,
					mode: {...menuOf(state), ...scrolledList(menuOf(state), key)},
				}),
			},
			label: '↑ ↓',
			hint: ({earlierCommands}) => (earlierCommands.length > 0 ? 'earlier, or pick' : 'pick'),
		},
		{keys: {tab: complete}, label: 'Tab', hint: () => 'complete'},
		{keys: {escape: close}, label: 'Esc', hint: () => 'close'},
		{keys: {backspace: close}, isActive: (state) => menuOf(state).prompt.characters.length === 0},
		...promptBindings(editLine),
	],
};
