// The files that the simulator follows. They come from the state, so undo brings back the right ones.

import type {Font} from '../../../core/fonts/font.js';
import {fontsOf} from '../../../core/typesetting/lettering.js';
import {
	canFollowWorkFile,
	replaceFont,
	takeSignAgain,
} from '../../../simulator/actions/open-files.js';
import {
	takeListAgain,
	takeRememberedTable,
	type ReadList,
} from '../../../simulator/actions/open-list.js';
import {noteListOutdated, noteWorkOutdated} from '../../../simulator/actions/own-files.js';
import {Refusal} from '../../../simulator/model/bindings.js';
import type {ListFile, SourceTable, WorkFile} from '../../../simulator/model/files.js';
import {rowsOf} from '../../../simulator/model/list.js';
import {hasTexts} from '../../../simulator/model/rows.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {splitFontPath} from '../../settings/fonts.js';
import type {Update} from '../updates.js';
import {readFontFile, readSign} from './file-opener.js';
import {readList} from './list-files.js';
import {checkOrdinaryFile} from './paths.js';

export interface WatchedFile {
	readonly path: string;
	/** How it was when it was last read. */
	readonly stamp: string;
	/** Identifies this watch. It includes whatever can block a change, so a blocked change is tried again when that differs. */
	readonly key: () => string;
	/** Said before a read that can take seconds. */
	readonly slowNotice?: string;
	readonly readAgain: () => Promise<Update>;
	/** Applied after a read that failed. */
	readonly markOutdated?: (state: State) => State;
	readonly wordsAfterFault: string;
}

function watchedList(state: State, list: ListFile, stamp: string): WatchedFile {
	const {path} = list;
	// The user may have opened another list while this one was read.
	const ifStillOpen = (change: (now: State) => State) => (now: State) =>
		now.document.files.list === list ? change(now) : now;
	return {
		path,
		stamp,
		key: () => `list ${path} ${stamp} ${hasTexts(rowsOf(state), list.captions)}`,
		async readAgain() {
			checkOrdinaryFile(path);
			const read = await readList(path, state.document.lettering, list.table?.choice ?? {});
			return ifStillOpen((now) => takeListAgain(now, read));
		},
		markOutdated: ifStillOpen((now) => noteListOutdated(now, list)),
		wordsAfterFault: 'The list stays as it was.',
	};
}

/** Someone else may have written the work, and named any file as its table. So its errors, which could quote it, are not shown. */
function watchedRememberedTable(state: State, list: ListFile, {choice}: SourceTable): WatchedFile {
	const {path} = list;
	const read = async (): Promise<ReadList> => {
		checkOrdinaryFile(path);
		return readList(path, state.document.lettering, choice);
	};

	// The stamp starts as 'missing', so nothing is said if the table was not handed over with the work.
	return {
		...watchedList(state, list, 'missing'),
		async readAgain() {
			const found = await read().catch(() => undefined);
			return (now) => (now.document.files.list === list ? takeRememberedTable(now, found) : now);
		},
	};
}

function watchedListsOf(state: State, list: ListFile | undefined): WatchedFile[] {
	if (list?.table && !list.table.rows) return [watchedRememberedTable(state, list, list.table)];
	return list?.stamp === undefined ? [] : [watchedList(state, list, list.stamp)];
}

function watchedWork(state: State, work: WorkFile, stamp: string): WatchedFile {
	const {path} = work;
	const isStillOpen = (now: State): boolean => now.document.files.work === work;
	return {
		path,
		stamp,
		key: () => `work ${path} ${stamp} ${canFollowWorkFile(state)}`,
		async readAgain() {
			const opened = await readSign(state, path);
			return (now) => (isStillOpen(now) ? takeSignAgain(now, opened) : now);
		},
		markOutdated: (now) => (isStillOpen(now) ? noteWorkOutdated(now, work) : now),
		wordsAfterFault: 'Your work stays as it was.',
	};
}

/** A designer can draw in the file and watch the sign. */
function watchedFont(state: State, old: Font, source: NonNullable<Font['source']>): WatchedFile {
	const {name = ''} = old;
	return {
		path: splitFontPath(source.path).path,
		stamp: source.stamp,
		key: () => `font ${name} ${source.rows ?? ''} ${source.stamp}`,
		slowNotice: `Reading ${name} again…`,
		async readAgain() {
			const font = await readFontFile(state, {name, path: source.path}, source.rows);
			return (now) => {
				const replaced = replaceFont(now, old, font);
				return replaced instanceof Refusal || replaced.notice
					? replaced
					: tell(replaced, `Read ${name} again.`);
			};
		},
		wordsAfterFault: 'The font stays as it was.',
	};
}

/** What is bundled has no file of the user's own, and is not watched. */
export function watchedFilesOf(state: State): WatchedFile[] {
	const {
		files: {list, work},
		lettering,
	} = state.document;
	const fonts = new Set([...fontsOf(lettering), ...state.fontChoices.flat()]);
	return [
		...watchedListsOf(state, list),
		...(work?.stamp === undefined ? [] : [watchedWork(state, work, work.stamp)]),
		...[...fonts].flatMap((font) => (font.source ? watchedFont(state, font, font.source) : [])),
	];
}
