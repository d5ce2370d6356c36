// Whether the document holds work that no file of the user's has.
import type {Document} from './document.js';
import {rowsOf} from './list.js';
import {textOf} from './prompt.js';
import {areOnlyTexts, areSameRows} from './rows.js';
import type {CachedDocument, State} from './state.js';
import {changedTableOf, filesOf, givenCaptionsOf, isOutdated, withFiles} from './work-files.js';

/** A template that was written by hand counts as unsaved work. Ticked fields do not. */
export function writtenTemplateOf({table}: Document): string | undefined {
	return table?.choice.ticks ? undefined : table?.choice.template;
}

/** A text that is the same for two documents that differ only in their lists. */
export function settingsFingerprint({document, caches}: CachedDocument): string {
	const ignored: Partial<Record<keyof Document, undefined>> = {
		workId: undefined,
		rows: undefined,
		table: undefined,
		given: undefined,
		// These only say how the settings came about.
		ownModel: undefined,
		pushedGaps: undefined,
		hasChosenSpacing: undefined,
	};
	const template = writtenTemplateOf(document);
	return caches.keyOf({...document, ...ignored, prompt: textOf(document.prompt), template});
}

function isListAsGiven(state: State): boolean {
	const given = givenCaptionsOf(state);
	return given !== undefined && areOnlyTexts(rowsOf(state), given);
}

function isListAsSaved(state: State): boolean {
	return areSameRows(rowsOf(state), filesOf(state).savedRows);
}

function areSettingsAsSaved(state: State): boolean {
	return filesOf(state).savedSettings.includes(settingsFingerprint(state));
}

/** Whether it differs from what was last opened or saved. */
export function isEdited(state: State): boolean {
	return !areSettingsAsSaved(state) || !(isListAsSaved(state) || isListAsGiven(state));
}

/** A list is saved only if its file, or the work's, still holds it. */
export function hasUnsavedList(state: State): boolean {
	const {list, work} = filesOf(state);
	const isInWorkFile = !isOutdated(state, work) && isListAsSaved(state);
	const isInListFile = !isOutdated(state, list) && !changedTableOf(state) && isListAsGiven(state);
	return !isInWorkFile && !isInListFile;
}

export function hasUnsavedSettings(state: State): boolean {
	return isOutdated(state, filesOf(state).work) || !areSettingsAsSaved(state);
}

export function hasUnsavedWork(state: State): boolean {
	return hasUnsavedList(state) || hasUnsavedSettings(state);
}

/** For work that is on disk, whole. */
export function markSaved(state: State): State {
	return withFiles(state, {savedRows: rowsOf(state), savedSettings: [settingsFingerprint(state)]});
}

/** For a change that the user did not make, or that only opened a file. It adds nothing that would need saving. */
export function keepSavedStatus(before: State, after: State): State {
	if (!areSettingsAsSaved(before) || areSettingsAsSaved(after)) return after;
	return withFiles(after, {
		savedSettings: [...filesOf(after).savedSettings, settingsFingerprint(after)],
	});
}
