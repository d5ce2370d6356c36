// Looks up and records the files of a piece of work, and what is known of the disk.
import {isSameContent} from '../../core/base/stamp.js';
import type {SourceTable} from './document.js';
import {noFiles, type OwnFile, type WorkFile, type WorkFiles} from './files.js';
import {textsOf} from './list.js';
import type {GivenRow} from './merge.js';
import {matchRows, type Row} from './rows.js';
import {edit, type State} from './state.js';

export function filesOf({files, document}: State, workId = document.workId): WorkFiles {
	return files.get(workId) ?? noFiles;
}

export function withFiles(
	state: State,
	change: Partial<WorkFiles>,
	workId = state.document.workId,
): State {
	return {
		...state,
		files: new Map(state.files).set(workId, {...filesOf(state, workId), ...change}),
	};
}

/** For files that have just been read, written or looked at. */
export function withStamps(state: State, ...files: (OwnFile | undefined)[]): State {
	const disk = new Map(state.disk);
	for (const file of files) if (file?.stamp) disk.set(file.path, file.stamp);
	return {...state, disk};
}

/** Whether the file now holds something other than what its work last read or wrote. */
export function isOutdated({disk}: State, file: OwnFile | undefined): boolean {
	return file?.stamp !== undefined && !isSameContent(file.stamp, disk.get(file.path) ?? file.stamp);
}

/** Whether the file holds other work of this run. Undo can bring back the work that it held before. */
export function isOverwritten(state: State, file: WorkFile): boolean {
	const holdsIt = ({work}: WorkFiles): boolean =>
		work?.path === file.path && work.stamp !== undefined && !isOutdated(state, work);
	return isOutdated(state, file) && [...state.files.values()].some(holdsIt);
}

/** Opening a file starts a new piece of work. The exports of the old work do not belong to it. */
export function asOtherWork(state: State, change: Partial<WorkFiles> = {}): State {
	return withFiles(edit(state, {workId: Symbol()}), {...filesOf(state), exported: [], ...change});
}

/** Where the work does not say what its table gave, a table that was found unchanged does. */
export function givenRowsOf(state: State): readonly GivenRow[] | undefined {
	const {given, table, rows = []} = state.document;
	const {list} = filesOf(state);
	const isTableUnchanged = table !== undefined && list?.table?.checksum === table.checksum;
	return given ?? (isTableUnchanged ? state.caches.of(matchTexts)(rows, list.captions) : undefined);
}

function matchTexts(rows: readonly Row[], texts: readonly string[]): GivenRow[] {
	return matchRows(rows, texts).map(({id}, index) => ({id, text: texts[index]!}));
}

/** The captions that the list's file holds, as far as we know. A table gives them only with the work's own template. */
export function givenCaptionsOf(state: State): readonly string[] | undefined {
	const given = state.document.table && givenRowsOf(state);
	return given ? state.caches.of(textsOf, 2)(given) : filesOf(state).list?.captions;
}

/** The table that the list came from, if that now has other cells than the list was made of. */
export function changedTableOf(state: State): SourceTable | undefined {
	const {table} = state.document;
	const {list} = filesOf(state);
	const hasOtherCells = list?.table !== undefined && list.table.checksum !== table?.checksum;
	return hasOtherCells || isOutdated(state, list) ? table : undefined;
}
