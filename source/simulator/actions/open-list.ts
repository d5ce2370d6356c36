// What becomes of the state once a list has been read from its file.

import {counted} from '../../core/base/text.js';
import {finishAnimation} from '../model/current-sign.js';
import type {SourceTable} from '../model/document.js';
import {fieldsModeFor} from '../model/field-choice.js';
import type {ListFile} from '../model/files.js';
import {rowsOf} from '../model/list.js';
import type {FieldsOffer} from '../model/modes.js';
import {hasTexts, matchRows, type Row} from '../model/rows.js';
import {edit, tell, type State} from '../model/state.js';
import {keepSavedStatus, writtenTemplateOf} from '../model/unsaved.js';
import {asOtherWork, filesOf, givenCaptionsOf, withFiles, withStamps} from '../model/work-files.js';
import {withPickedRow, withRemarks} from './edit-list.js';
import {growToShow} from './grow-sign.js';
import {recordStep} from './undo.js';

/** A list as it was read, with the doubts about its file. */
export interface ReadList extends ListFile {
	readonly notices: readonly string[];
	/** If the file is saved work: the pins of its captions, by their indices. */
	readonly pins?: ReadonlyMap<number, Row['pins']>;
}

function withRows(state: State, rows: readonly Row[], notices: readonly string[]): State {
	const texts = rows.map(({text}) => text);
	const sentences = notices.map((notice) => `${notice}.`);
	return withRemarks(growToShow(edit(state, {rows}), texts), sentences, 'accent');
}

function sourceTableOf({path, table, captions}: ListFile): SourceTable | undefined {
	return table && {path, choice: table.choice, checksum: table.checksum, captions};
}

function withListFile(state: State, list: ListFile): State {
	return withStamps(withFiles(state, {list}), list);
}

/** The list takes the place of the old one. Its plan will choose the ordinary sign. */
export function withList(state: State, {notices, pins, ...list}: ReadList): State {
	const {work, list: oldList} = filesOf(state);
	const isSameFile = oldList?.path === list.path;
	const rows = matchRows(isSameFile ? rowsOf(state) : [], list.captions).map((row, index) =>
		pins?.has(index) ? {...row, pins: pins.get(index)} : row,
	);
	// A work file that holds another list must not get this one without a question.
	const holdsOtherList = work?.hasCaptions && !(isSameFile && list.table);
	const other = asOtherWork(state, holdsOtherList ? {work: {...work, stamp: undefined}} : {});
	const opened = edit(withListFile(other, list), {
		compareWith: undefined,
		table: sourceTableOf(list),
	});
	return keepSavedStatus(state, withPickedRow(withRows(opened, rows, notices), 0));
}

export function takeList(state: State, list: ReadList): State {
	const opened = withList(state, list);
	const template = writtenTemplateOf(opened.document);
	const isWrittenHere = template !== undefined && template !== writtenTemplateOf(state.document);
	return recordStep(
		state,
		isWrittenHere ? withFiles(opened, {savedSettings: []}) : opened,
		'opening the list',
	);
}

/** For the table that saved work remembers. Nothing of it is shown, so one that differs is left alone. */
export function takeRememberedTable(state: State, read: ListFile | undefined): State {
	return read && read.table!.checksum === state.document.table?.checksum
		? withListFile(state, read)
		: state;
}

/** For a file that has changed. Edits that were made here are worth more than that. */
export function takeListAgain(state: State, {notices, ...list}: ReadList): State {
	const {table} = state.document;
	const given = givenCaptionsOf(state)!;
	const rows = rowsOf(state);
	const noted = withListFile(state, list);
	const followed = edit(noted, {table: sourceTableOf(list)});
	if (table && list.table?.checksum === table.checksum) return noted;
	if (hasTexts(rows, list.captions) || list.captions.join('\0') === given.join('\0'))
		return followed;

	if (!hasTexts(rows, given)) {
		const words = `${list.path} has changed, but the list keeps your edits. To drop them, open it again.`;
		return withRemarks(state, [words], 'accent');
	}

	const matched = matchRows(rows, list.captions);
	const countPinned = (some: readonly Row[]): number => some.filter(({pins}) => pins).length;
	const lost = countPinned(rows) - countPinned(matched);
	const loss =
		lost > 0 ? ` It no longer has ${counted(lost, 'row')} that you shaped. Ctrl+X goes back.` : '';
	const read = withRows(tell(followed, `Read ${list.path} again.${loss}`), matched, notices);
	return recordStep(state, keepSavedStatus(state, read), 'reading the list again');
}

export function offerFields(state: State, offer: FieldsOffer): State {
	return finishAnimation({...state, mode: fieldsModeFor(offer)});
}
