// The files that the simulator follows. They come from the state, so undo brings back the right ones.

import type {Stamp} from '../../../core/base/stamp.js';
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
import {Refusal} from '../../../simulator/model/bindings.js';
import type {ListFile, WorkFile} from '../../../simulator/model/files.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {filesOf, isOverwritten} from '../../../simulator/model/work-files.js';
import {splitFontPath} from '../../settings/fonts.js';
import type {Update} from '../updates.js';
import {readFontFile, readSign} from './file-opener.js';
import {readList} from './list-files.js';
import {checkOrdinaryFile} from './paths.js';

export interface WatchedFile {
	readonly path: string;
	/** How it was when it was last read. */
	readonly stamp: Stamp;
	/** Identifies this watch. It includes whatever can block a change, so a blocked change is tried again when that differs. */
	readonly key: () => string;
	/** Said before a read that can take seconds. */
	readonly slowNotice?: string;
	readonly readAgain: () => Promise<Update>;
	readonly wordsAfterFault: string;
}

function watchedList(state: State, list: ListFile, stamp: Stamp): WatchedFile {
	const {path} = list;
	const {lettering, table} = state.document;
	const read = async (): Promise<ReadList> => {
		checkOrdinaryFile(path);
		return readList(path, lettering, table?.choice ?? {});
	};

	// Someone else may have written the work, and named any file as its table. So its errors, which could quote it, are not shown.
	const isOnlyRemembered = table !== undefined && !list.table;
	return {
		path,
		stamp,
		key: () => `list ${path} ${JSON.stringify(stamp)}`,
		async readAgain() {
			const found = await (isOnlyRemembered ? read().catch(() => undefined) : read());
			return (now) => {
				// The user may have opened another list while this one was read.
				if (filesOf(now).list !== list) return now;
				return isOnlyRemembered ? takeRememberedTable(now, found) : takeListAgain(now, found!);
			};
		},
		wordsAfterFault: 'The list stays as it was.',
	};
}

function watchedWork(state: State, work: WorkFile, stamp: Stamp): WatchedFile {
	const {path} = work;
	return {
		path,
		stamp,
		key: () => `work ${path} ${JSON.stringify(stamp)} ${canFollowWorkFile(state)}`,
		async readAgain() {
			const opened = await readSign(state, path);
			return (now) => (filesOf(now).work === work ? takeSignAgain(now, opened) : now);
		},
		wordsAfterFault: 'Your work stays as it was.',
	};
}

/** A designer can draw in the file and watch the sign. */
function watchedFont(state: State, old: Font, source: NonNullable<Font['source']>): WatchedFile {
	const {name = ''} = old;
	return {
		path: splitFontPath(source.path).path,
		stamp: source.stamp,
		key: () => `font ${name} ${source.rows ?? ''} ${JSON.stringify(source.stamp)}`,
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
	const {list, work} = filesOf(state);
	const fonts = new Set([...fontsOf(state.document.lettering), ...state.fontChoices.flat()]);
	return [
		...(list?.stamp ? [watchedList(state, list, list.stamp)] : []),
		...(work?.stamp && !isOverwritten(state, work) ? [watchedWork(state, work, work.stamp)] : []),
		...[...fonts].flatMap((font) => (font.source ? watchedFont(state, font, font.source) : [])),
	];
}
