// What becomes of the state once a list has been read from its file.

import {counted} from '../../core/base/text.js';
import {finishAnimation} from '../model/current-sign.js';
import {fieldsModeFor} from '../model/field-choice.js';
import type {ListFile} from '../model/files.js';
import {rowsOf} from '../model/list.js';
import type {FieldsOffer} from '../model/modes.js';
import {hasTexts, matchRows, type Row} from '../model/rows.js';
import {edit, tell, type State} from '../model/state.js';
import {withFiles, withoutNewWork, writtenTemplateOf} from '../model/unsaved.js';
import {withPickedRow, withRemarks} from './edit-list.js';
import {growToShow} from './grow-sign.js';
import {asOtherWork, noteListFile, noteListOutdated} from './own-files.js';
import {recordStep} from './undo.js';

/** A list as it was read, with the doubts about its file. */
export interface ReadList extends ListFile {
	readonly notices: readonly string[];
}

function withRows(state: State, rows: readonly Row[], notices: readonly string[]): State {
	const texts = rows.map(({text}) => text);
	const sentences = notices.map((notice) => `${notice}.`);
	return withRemarks(growToShow(edit(state, {rows}), texts), sentences, 'accent');
}

/** The list takes the place of the old one. Its plan will choose the ordinary sign. */
export function withList(state: State, {notices, ...list}: ReadList): State {
	const {work, list: oldList} = state.document.files;
	const isSameFile = oldList?.path === list.path;
	const rows = matchRows(isSameFile ? rowsOf(state) : [], list.captions);
	// A work file that holds another list must not get this one without a question.
	const losesClaim = work?.hasCaptions && !(isSameFile && list.table);
	const other = asOtherWork(state, {list, work: losesClaim ? {...work, stamp: undefined} : work});
	const listed = withRows(edit(other, {compareWith: undefined}), rows, notices);
	return withoutNewWork(state, withPickedRow(listed, 0));
}

export function takeList(state: State, list: ReadList): State {
	const opened = withList(state, list);
	const template = writtenTemplateOf(list);
	const isWrittenHere =
		template !== undefined && template !== writtenTemplateOf(state.document.files.list);
	return recordStep(
		state,
		isWrittenHere ? withFiles(opened, {savedKey: undefined}) : opened,
		'opening the list',
	);
}

/** For the table that saved work remembers. Nothing of it is shown, so a table that differs is only noted. */
export function takeRememberedTable(state: State, read: ListFile | undefined): State {
	const old = state.document.files.list!;
	const isSame = read !== undefined && read.table!.checksum === old.table!.checksum;
	return isSame ? noteListFile(state, old, read) : noteListOutdated(state, old);
}

/** For a file that has changed. Edits that were made here are worth more than that. */
export function takeListAgain(state: State, {notices, ...list}: ReadList): State {
	const old = state.document.files.list!;
	const rows = rowsOf(state);
	const noted = noteListFile(state, old, list);
	if (hasTexts(rows, list.captions)) return noted;
	const hasSameCells = list.table !== undefined && list.table.checksum === old.table?.checksum;
	if (hasSameCells || list.captions.join('\0') === old.captions.join('\0'))
		return noteListFile(state, old, {...list, captions: old.captions});

	if (!hasTexts(rows, old.captions)) {
		const words = `${list.path} has changed, but the list keeps your edits. To drop them, open it again.`;
		return withRemarks(noteListOutdated(state, old), [words], 'accent');
	}

	const matched = matchRows(rows, list.captions);
	const countPinned = (some: readonly Row[]): number => some.filter(({pins}) => pins).length;
	const lost = countPinned(rows) - countPinned(matched);
	const loss =
		lost > 0 ? ` It no longer has ${counted(lost, 'row')} that you shaped. Ctrl+X goes back.` : '';
	const read = withRows(tell(noted, `Read ${list.path} again.${loss}`), matched, notices);
	return recordStep(noted, withoutNewWork(noted, read), 'reading the list again');
}

export function offerFields(state: State, offer: FieldsOffer): State {
	return finishAnimation({...state, mode: fieldsModeFor(offer)});
}
