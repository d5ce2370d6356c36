// Saving a file or seeing it change is no step to undo. So it is recorded in every step of the history too.

import type {Document} from '../model/document.js';
import type {DocumentFiles, ListFile, OwnFile, StuckFile, WorkFile} from '../model/files.js';
import {rowsOf} from '../model/list.js';
import type {State, Step} from '../model/state.js';
import {savedMarksOf, withFiles} from '../model/unsaved.js';

type FilesChange = (files: DocumentFiles) => Partial<DocumentFiles> | undefined;

/** Applies a change to the files of the document, and to those of every step. */
function changeFilesEverywhere(state: State, change: FilesChange): State {
	const inDocument = (document: Document): Document => {
		const changed = change(document.files);
		return changed ? {...document, files: {...document.files, ...changed}} : document;
	};

	const inStep = (step: Step): Step => ({...step, document: inDocument(step.document)});
	return {
		...state,
		document: inDocument(state.document),
		past: state.past.map(inStep),
		future: state.future.map(inStep),
	};
}

/** The work file holds something else now, so work that was saved there is unsaved again. */
function withoutClaim(work: WorkFile): Partial<DocumentFiles> {
	return {work: {...work, stamp: undefined, isOutdated: true}};
}

/** `oldStamp` is that of the file that was replaced. */
export function noteWorkSaved(state: State, file: OwnFile, oldStamp: string): State {
	const {workId} = state.document.files;
	const saved = {work: {...file, hasCaptions: rowsOf(state).length > 0}, ...savedMarksOf(state)};
	return changeFilesEverywhere(state, (files) => {
		if (files.workId === workId) return saved;
		return files.work?.stamp === oldStamp ? withoutClaim(files.work) : undefined;
	});
}

/** For a work file that has been read again: the steps before that no longer match it. */
export function noteWorkReplaced(state: State, old: WorkFile): State {
	return changeFilesEverywhere(state, ({work}) => (work === old ? withoutClaim(work) : undefined));
}

export function noteWorkOutdated(state: State, old: WorkFile): State {
	const outdated = {work: {...old, isOutdated: true}};
	return old.isOutdated
		? state
		: changeFilesEverywhere(state, ({work}) => (work === old ? outdated : undefined));
}

export function noteListFile(state: State, old: ListFile, list: ListFile): State {
	return changeFilesEverywhere(state, (files) => (files.list === old ? {list} : undefined));
}

export function noteListOutdated(state: State, old: ListFile): State {
	return old.isOutdated ? state : noteListFile(state, old, {...old, isOutdated: true});
}

export function noteStuckSaved(state: State, stuck: StuckFile): State {
	const {workId} = state.document.files;
	return changeFilesEverywhere(state, (files) => (files.workId === workId ? {stuck} : undefined));
}

/** An export may end after other work has been opened, so `workId` says which work it was made from. */
export function noteExported(state: State, workId: symbol, file: OwnFile): State {
	return changeFilesEverywhere(state, (files) =>
		files.workId === workId
			? {exported: [...files.exported.filter(({path}) => path !== file.path), file]}
			: undefined,
	);
}

/** Opening a file starts a new piece of work. The exports of the old work do not belong to it. */
export function asOtherWork(state: State, change: Partial<DocumentFiles> = {}): State {
	return withFiles(state, {workId: Symbol(), exported: [], ...change});
}
