// Pasted text, and files that are dropped on the terminal.
import {hasPathForm} from '../../ui/path-form.js';
import type {Key} from '../../ui/program/program.js';
import {insertText, promptCapacity} from '../actions/edit-caption.js';
import {pasteCells} from '../actions/paste-cells.js';
import {Refusal} from '../model/bindings.js';
import {showsList} from '../model/list-change.js';
import {textOf} from '../model/prompt.js';
import type {Outcome, State} from '../model/state.js';
import {isEditingTemplate, typeInTemplate} from './fields/keys.js';
import {takesGuest, typeGuest} from './list/guest-keys.js';
import {finishRow, typeInRow} from './list/row-keys.js';
import {parseLine} from './menu/entries.js';
import {openMenu, typeInMenu} from './menu/keys.js';

export function isDrop({name, text = ''}: Key): boolean {
	return name === 'paste' && hasPathForm(text);
}

/** The name of a file in the working folder counts too, but only if there is such a file. */
function mayBePath(text: string): boolean {
	return text.length < promptCapacity && (hasPathForm(text) || /^\S+\.\w+\s*$/.test(text));
}

function awaitsPath({mode}: State): boolean {
	if (mode.name !== 'menu') return false;
	const {command, argument} = parseLine(textOf(mode.prompt));
	return command?.argument?.takesPath === true && argument === '';
}

/** Only the host can tell whether a path names a file. */
export function paste(state: State, text: string, cells = text): Outcome {
	if (isEditingTemplate(state)) return typeInTemplate(state, text);
	const isInLine = state.mode.name === 'menu' || state.mode.name === 'row';
	const mayBeDrop = mayBePath(text) && (!isInLine || hasPathForm(text)) && !awaitsPath(state);
	return mayBeDrop
		? {...state, request: {kind: 'inspect paste', text}}
		: pasteText(state, text, cells);
}

/** One line goes to the line that is being typed. Several go to the list. */
function pasteText(state: State, text: string, cells = text): Outcome {
	const isOneLine = !text.includes('\n');
	if (state.mode.name === 'menu') return typeInMenu(state, text);
	if (isOneLine && takesGuest(state)) return typeGuest(state, text);
	if (state.mode.name !== 'row')
		return isOneLine && !showsList(state) ? insertText(state, text) : pasteCells(state, cells);
	if (isOneLine) return typeInRow(state, text);
	const finished = finishRow(state);
	return finished instanceof Refusal ? finished : pasteCells(finished, cells);
}

/** A dropped file offers the command that opens it. */
export function offerDrop(state: State, commandLine: string): Outcome {
	const finished = state.mode.name === 'row' ? finishRow(state) : state;
	return finished instanceof Refusal ? finished : openMenu(finished, commandLine);
}

/** For text that turned out to name no file. In a command, it may be the rest of a name that is being typed. */
export function pasteNoFile(state: State, text: string, fault: string): Outcome {
	const isInCommand = state.mode.name === 'menu' && textOf(state.mode.prompt) !== '';
	return hasPathForm(text) && !isInCommand ? new Refusal(fault) : pasteText(state, text);
}
