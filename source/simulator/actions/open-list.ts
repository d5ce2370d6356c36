// What becomes of the state once a list has been read from its file.

import {limits} from '../../core/base/limits.js';
import {counted, grouped, listed, quoted, withWrittenBreaks} from '../../core/base/text.js';
import {Refusal} from '../model/bindings.js';
import {finishAnimation} from '../model/current-sign.js';
import type {SourceTable} from '../model/document.js';
import {fieldsModeFor} from '../model/field-choice.js';
import type {ListFile} from '../model/files.js';
import {pinsAfterEdit} from '../model/kept-pins.js';
import {pickedRow, rowsOf} from '../model/list.js';
import {mergeRows, type Merged} from '../model/merge.js';
import type {FieldsOffer} from '../model/modes.js';
import {areSameRows, matchRows, type Row} from '../model/rows.js';
import {edit, tell, type Outcome, type State} from '../model/state.js';
import {keepSavedStatus, writtenTemplateOf} from '../model/unsaved.js';
import {
	asOtherWork,
	changedTableOf,
	filesOf,
	givenRowsOf,
	withFiles,
	withStamps,
} from '../model/work-files.js';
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

function sourceTableOf({path, table}: ListFile): SourceTable | undefined {
	return table && {path, choice: table.choice, checksum: table.checksum};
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
	const other = asOtherWork(state, work?.hasCaptions ? {work: {...work, stamp: undefined}} : {});
	const opened = edit(withListFile(other, list), {
		compareWith: undefined,
		table: sourceTableOf(list),
		given: rows.map(({id}, index) => ({id, text: list.captions[index]!})),
	});
	return keepSavedStatus(state, withPickedRow(withRows(opened, rows, notices), 0));
}

const mostNamed = 3;

function namesOf(texts: readonly string[]): string {
	const names = texts.slice(0, mostNamed).map((text) => quoted(withWrittenBreaks(text)));
	return listed(
		texts.length > mostNamed ? [...names, `${grouped(texts.length - mostNamed)} more`] : names,
		'and',
	);
}

function describeMerge(path: string, merged: Merged, knowsGiven: boolean): string {
	const {kept, replaced, lostPins} = merged;
	const counts = (['added', 'changed', 'removed'] as const).flatMap((name) =>
		merged[name] > 0 ? `${grouped(merged[name])} ${name}` : [],
	);
	const sentences = [
		counts.length > 0 ? `Read ${path} again: ${counts.join(', ')}.` : `Read ${path} again.`,
		kept > 0 && knowsGiven && `${counted(kept, 'row')} of yours kept.`,
		kept > 0 &&
			!knowsGiven &&
			`It is not known what it held before, so the list keeps ${counted(kept, 'row')} that it lacks.`,
		replaced.length > 0 && `It replaced ${knowsGiven ? 'your ' : ''}${namesOf(replaced)}.`,
		lostPins.length > 0 && `Pins were lost on ${namesOf(lostPins)}.`,
		replaced.length + lostPins.length > 0 && 'Ctrl+X goes back.',
	];
	return sentences.filter(Boolean).join(' ');
}

/** Brings what the list's file now gives into the list, and keeps what the user has done. */
function mergeList(state: State, {notices, ...list}: ReadList, pairsInOrder = false): Outcome {
	const before = givenRowsOf(state);
	const old = rowsOf(state);
	const merged = mergeRows(before, old, list.captions, {
		pinsFor: (row, text) => pinsAfterEdit(state, row, text),
		pairsInOrder,
	});
	if (merged.rows.length > limits.captions.max)
		return new Refusal(
			`${list.path} has changed, but with your rows the list would pass ${grouped(limits.captions.max)} captions.`,
		);

	const noted = edit(withListFile(state, list), {table: sourceTableOf(list), given: merged.given});
	const hasSameTemplate = writtenTemplateOf(noted.document) === writtenTemplateOf(state.document);
	if (areSameRows(merged.rows, old) && hasSameTemplate) return noted;
	const read = withRows(
		tell(noted, describeMerge(list.path, merged, before !== undefined)),
		merged.rows,
		notices,
	);
	return recordStep(
		state,
		hasSameTemplate ? keepSavedStatus(state, read) : read,
		'reading the list again',
	);
}

/** The open table once more, perhaps with another template. */
function takeTableAgain(state: State, list: ReadList): Outcome {
	const hasSameRows = !changedTableOf(state) && givenRowsOf(state)?.length === list.captions.length;
	const merged = mergeList(state, list, hasSameRows);
	return merged instanceof Refusal ? merged : withPickedRow(merged, pickedRow(merged));
}

export function takeList(state: State, list: ReadList): Outcome {
	if (list.table && list.path === state.document.table?.path) return takeTableAgain(state, list);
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

/** For a file that has changed. */
export function takeListAgain(state: State, list: ReadList): Outcome {
	return mergeList(state, list);
}

export function offerFields(state: State, offer: FieldsOffer): State {
	return finishAnimation({...state, mode: fieldsModeFor(offer)});
}
