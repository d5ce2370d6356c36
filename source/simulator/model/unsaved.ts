// Whether the document holds work that no file of the user's has.
import type {Document} from './document.js';
import type {DocumentFiles, ListFile} from './files.js';
import {rowsOf} from './list.js';
import {textOf} from './prompt.js';
import {areOnlyTexts, areSameRows} from './rows.js';
import {edit, type State, type Work} from './state.js';

/** A template that was written by hand counts as unsaved work. Ticked fields do not. */
export function writtenTemplateOf(list: ListFile | undefined): string | undefined {
	const choice = list?.table?.choice;
	return choice?.ticks ? undefined : choice?.template;
}

/** A text that is the same for two documents that differ only in their lists and their files. */
export function keyBesideList({document, caches}: Work): string {
	const ignored: Partial<Record<keyof Document, undefined>> = {
		rows: undefined,
		files: undefined,
		// These only say how the settings came about.
		ownModel: undefined,
		pushedGaps: undefined,
		hasChosenSpacing: undefined,
	};
	const template = writtenTemplateOf(document.files.list);
	return caches.keyOf({...document, ...ignored, prompt: textOf(document.prompt), template});
}

/** Whether the list differs from what was last opened or saved. */
function isListEdited(work: Work): boolean {
	const {list, savedRows} = work.document.files;
	const rows = rowsOf(work);
	return !areSameRows(rows, savedRows) && !(list && areOnlyTexts(rows, list.captions));
}

function isEditedBesideList(work: Work): boolean {
	return keyBesideList(work) !== work.document.files.savedKey;
}

export function isEdited(work: Work): boolean {
	return isListEdited(work) || isEditedBesideList(work);
}

/** A list is saved only if its file, or the work's, still holds it. */
export function hasUnsavedList(work: Work): boolean {
	const {list, work: workFile, savedRows} = work.document.files;
	const rows = rowsOf(work);
	const isInWorkFile = !workFile?.isOutdated && areSameRows(rows, savedRows);
	const isInListFile = list !== undefined && !list.isOutdated && areOnlyTexts(rows, list.captions);
	return !isInWorkFile && !isInListFile;
}

export function hasUnsavedSettings(work: Work): boolean {
	return work.document.files.work?.isOutdated === true || isEditedBesideList(work);
}

export function hasUnsavedWork(work: Work): boolean {
	return hasUnsavedList(work) || hasUnsavedSettings(work);
}

/** What `files` must hold once the whole of this work is on disk. */
export function savedMarksOf(work: Work): Pick<DocumentFiles, 'savedRows' | 'savedKey'> {
	return {savedRows: rowsOf(work), savedKey: keyBesideList(work)};
}

export function withFiles(state: State, change: Partial<DocumentFiles>): State {
	return edit(state, {files: {...state.document.files, ...change}});
}

/** For a change that the user did not make, or that only opened a file. It adds nothing that would need saving. */
export function withoutNewWork(before: State, after: State): State {
	return isEditedBesideList(before) ? after : withFiles(after, {savedKey: keyBesideList(after)});
}
