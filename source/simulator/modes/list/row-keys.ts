// Typing one row of the list.
import {quoted, withWrittenBreaks, writtenBreak} from '../../../core/base/text.js';
import {promptCapacity, tooLongToAdd} from '../../actions/edit-caption.js';
import {spliceRows} from '../../actions/edit-list.js';
import {promptBindings} from '../../actions/prompt-keys.js';
import {recordStep} from '../../actions/undo.js';
import {Refusal, type KeyGroup} from '../../model/bindings.js';
import {pinsAfterEdit} from '../../model/kept-pins.js';
import {listText} from '../../model/list-change.js';
import {pickedRow, rowsOf} from '../../model/list.js';
import type {RowMode} from '../../model/modes.js';
import {insert, type Prompt} from '../../model/prompt.js';
import {createRow} from '../../model/rows.js';
import type {Outcome, State} from '../../model/state.js';

function editRow(state: State, change: (prompt: Prompt) => Prompt): State {
	const mode = state.mode as RowMode;
	return {...state, mode: {...mode, prompt: change(mode.prompt)}};
}

export function typeInRow(state: State, text: string): Outcome {
	const {characters} = (state.mode as RowMode).prompt;
	if (characters.length + text.length > promptCapacity) return tooLongToAdd;
	return editRow(state, (prompt) => insert(prompt, text));
}

const cancel = (state: State): State => ({...state, mode: {name: 'list'}});

function addRow(state: State, text: string): Outcome {
	if (text === '') return cancel(state);
	const added = spliceRows(state, pickedRow(state) + 1, 0, [createRow(text)]);
	return added instanceof Refusal ? added : recordStep(state, added, `adding ${quoted(text)}`);
}

/** Puts the text into the list. An edit frees the pins from its first change on, and a row that is left empty is deleted. One that has gone meanwhile is added again. */
export function finishRow(state: State): Outcome {
	const {rowId} = state.mode as RowMode;
	const text = listText(state);
	const row = rowsOf(state).findIndex(({id}) => id === rowId);
	const old = rowsOf(state)[row];
	if (!old) return addRow(state, text);
	if (text === withWrittenBreaks(old.text) && old.replacedText === undefined) return cancel(state);

	const rewritten = {id: old.id, text, pins: pinsAfterEdit(state, old, text)};
	const edited = spliceRows(state, row, 1, text === '' ? [] : [rewritten]);
	return edited instanceof Refusal ? edited : recordStep(state, edited, 'the edit of a row');
}

const finishFirst = (): Refusal => new Refusal('Press Enter to keep this row, or Esc to drop it.');

export const rowKeys: KeyGroup<State> = {
	title: 'List',
	isActive: ({mode}) => mode.name === 'row',
	bindings: [
		{keys: {enter: finishRow}, label: 'Enter', hint: () => 'keep'},
		{keys: {escape: cancel}, label: 'Esc', hint: () => 'cancel'},
		{
			keys: {'alt+enter': (state) => typeInRow(state, writtenBreak)},
			label: 'Alt+Enter',
			hint: () => 'new line',
			isActive: ({document}) => document.lettering.lines > 1,
		},
		...promptBindings(editRow),
		// These would lose the text, or change the row that it is for.
		{
			keys: {
				tab: finishFirst,
				'shift+tab': finishFirst,
				'press tab': finishFirst,
				'ctrl+x': finishFirst,
				'ctrl+y': finishFirst,
			},
		},
	],
};
