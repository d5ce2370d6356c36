// Unsaved work remembers the user's files that it came from. Opening such a file offers it, and /save goes there.
import {statSync} from 'node:fs';
import {relative, resolve} from 'node:path';
import process from 'node:process';
import {grouped} from '../../../core/base/text.js';
import {isFile} from '../../../formats/files/bundled.js';
import {isUnchanged} from '../../../formats/files/stamp.js';
import {identityOf} from '../../../formats/files/target.js';
import type {UnsavedNote} from '../../../formats/saved-simulator.js';
import {withRemarks} from '../../../simulator/actions/edit-list.js';
import type {OwnFile} from '../../../simulator/model/files.js';
import type {State} from '../../../simulator/model/state.js';
import {hasUnsavedList} from '../../../simulator/model/unsaved.js';
import {filesOf, withFiles} from '../../../simulator/model/work-files.js';
import type {Options} from '../../command-line/options.js';
import {describeTime, unsavedWorkIn, type UnsavedWork} from './unsaved-work.js';

function originOf(file: OwnFile | undefined): UnsavedNote['work'] {
	return file?.stamp?.kind === 'file'
		? {path: resolve(file.path), digest: file.stamp.digest}
		: undefined;
}

export function unsavedNoteOf(state: State): UnsavedNote {
	const {work, list} = filesOf(state);
	return {
		processId: process.pid,
		hasEditedList: state.document.rows !== undefined && hasUnsavedList(state),
		work: originOf(work),
		list: originOf(list),
	};
}

/** As the user would type it. */
function shortPath(path: string): string {
	const inside = relative('.', path);
	return inside.startsWith('..') ? path : inside;
}

/** For work that was opened from the folder of unsaved work. It stays unsaved, and belongs to the file that it came from. */
export function asKeptWork(state: State, {sign: keptPath, simulator: saved}: Options): State {
	const ownFile = ({path, digest}: NonNullable<UnsavedNote['work']>): OwnFile => ({
		path: shortPath(path),
		stamp: {kind: 'file', digest},
	});
	const {work, list} = saved?.unsaved ?? {};
	return withFiles(state, {
		keptPath,
		work: work && {...ownFile(work), hasCaptions: true},
		// What a plain list's file held is not known, so the work does not follow it.
		list: filesOf(state).list ?? (list && {...ownFile(list), captions: []}),
		savedRows: [],
		savedSettings: [],
	});
}

/** Whether the work came from this file, and the file has not been saved since. */
function isNewerThan(path: string, {note, time}: UnsavedWork): boolean {
	const origin = [note?.work, note?.list].find(
		(each) => each && identityOf(each.path) === identityOf(path),
	);
	if (!origin) return false;
	return isUnchanged(path, {kind: 'file', digest: origin.digest}) || time > statSync(path).mtime;
}

/** For a file that has just been opened. `pathOnScreen` is that of the work that was open, which is not offered. */
export function offerUnsavedWork(
	state: State,
	path: string | undefined,
	folder: string | undefined,
	pathOnScreen?: string,
): State {
	if (path === undefined || !isFile(path)) return state;
	const [newer, ...older] = unsavedWorkIn(folder, pathOnScreen).filter((work) =>
		isNewerThan(path, work),
	);
	if (!newer) return state;
	const words = `${path} has newer work that was not saved, from ${describeTime(newer.time)}. Press Ctrl+O to go on with it.`;
	const more = older.length > 0 ? [`/open lists ${grouped(older.length)} more.`] : [];
	const {notice} = withRemarks(state, [words, ...more], 'accent');
	return {...state, notice: {...notice!, offer: {kind: 'open unsaved work', path: newer.path}}};
}
