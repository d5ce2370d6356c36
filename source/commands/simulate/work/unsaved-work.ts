// The folder of work that was not saved. It holds a sign file for each piece of work, with any font that this needs.
import {mkdirSync, readdirSync, rmSync, statSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import process from 'node:process';
import * as v from 'valibot';
import {attempt, InputError} from '../../../core/base/errors.js';
import {isFile} from '../../../formats/files/bundled.js';
import {explain} from '../../../formats/files/explain.js';
import {stateFolder} from '../../../formats/files/state-folder.js';
import {textOfFile} from '../../../formats/files/text-of-file.js';
import {isJsonObject, parseJsonObject} from '../../../formats/json.js';
import {unsavedNote, type UnsavedNote} from '../../../formats/saved-simulator.js';
import type {Offer} from '../../../simulator/model/modes.js';

/** Of work with an edited list, and again of other work. So a few typed letters never push out a list. */
const mostKept = 10;
/** The time in UTC at which it was first kept. The rest keeps two runs of the same moment apart. */
const workName = /^[\d-]{10}T[\d.-]{12}Z-[\da-f]{8}(?=\.json$)/;

export async function unsavedWorkFolder(): Promise<string | undefined> {
	const folder = await stateFolder();
	return folder && resolve(folder, 'unsaved');
}

/** @throws InputError if there is no such folder, and it cannot be made. */
export function makeUnsavedFolder(folder: string | undefined): string {
	if (folder === undefined) throw new InputError('there is no home folder');
	try {
		mkdirSync(folder, {recursive: true, mode: 0o700});
		return folder;
	} catch (error) {
		throw explain(error, folder, 'the folder cannot be made');
	}
}

export function newUnsavedName(): string {
	return `${new Date().toISOString().replaceAll(':', '-')}-${crypto.randomUUID().slice(0, 8)}.json`;
}

function filesIn(folder: string): string[] {
	try {
		return readdirSync(folder).sort().reverse();
	} catch {
		return [];
	}
}

/** Earlier releases wrote none. */
function noteIn(path: string): UnsavedNote | undefined {
	const json = attempt(() => parseJsonObject(textOfFile(path) ?? ''));
	const saved = json instanceof InputError ? undefined : json.simulator;
	return isJsonObject(saved) && v.is(unsavedNote, saved.unsaved)
		? (saved.unsaved as UnsavedNote)
		: undefined;
}

export interface UnsavedWork {
	/** The name that opens it: `last`, `last-2` and so on. */
	readonly name: string;
	readonly path: string;
	readonly time: Date;
	readonly note: UnsavedNote | undefined;
}

/** From the one that was written last. `pathOnScreen` is that of the work that is open, which is left out. */
export function unsavedWorkIn(folder: string | undefined, pathOnScreen?: string): UnsavedWork[] {
	if (folder === undefined) return [];
	const paths = filesIn(folder)
		.filter((file) => workName.test(file))
		.map((file) => join(folder, file));
	return paths
		.flatMap((path) => {
			const time = statSync(path, {throwIfNoEntry: false})?.mtime;
			return time && path !== pathOnScreen ? {path, time, note: noteIn(path)} : [];
		})
		.sort((a, b) => b.time.getTime() - a.time.getTime())
		.map((work, index) => ({...work, name: index === 0 ? 'last' : `last-${index + 1}`}));
}

export function describeTime(time: Date): string {
	return time.toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'});
}

export function unsavedWorkOffers(folder: string | undefined, pathOnScreen?: string): Offer[] {
	return unsavedWorkIn(folder, pathOnScreen).map(({name, time, note}) => {
		const origin = note?.work ?? note?.list;
		const ofFile = origin ? `, on ${basename(origin.path)}` : '';
		return {label: name, help: `unsaved work of ${describeTime(time)}${ofFile}`};
	});
}

/** Whether this is a name such as `last`, and the user has no file of that name. */
export function isUnsavedWorkName(name: string | undefined): name is string {
	return name !== undefined && /^last(-\d+)?$/.test(name) && !isFile(name);
}

/** @throws InputError if there is no such work. */
export function unsavedWorkNamed(
	name: string,
	folder: string | undefined,
	pathOnScreen?: string,
): string {
	const found = unsavedWorkIn(folder, pathOnScreen).find((work) => work.name === name);
	if (found) return found.path;
	throw new InputError('there is no such unsaved work; the simulator keeps the latest ten', {
		source: name,
	});
}

/** Its fonts are removed too. Another run may be removing the same files. */
export function removeUnsavedWork(path: string): void {
	const folder = dirname(path);
	for (const file of filesIn(folder))
		if (file.startsWith(basename(path, '.json'))) rmSync(join(folder, file), {force: true});
}

function isOfOtherOpenRun({note}: UnsavedWork): boolean {
	if (!note || note.processId === process.pid) return false;
	try {
		// The signal 0 only asks whether there is such a process.
		return process.kill(note.processId, 0);
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'EPERM';
	}
}

/**
 * Removes the oldest work, and the `replaced` files, which this run has taken over. The work of a run that is
 * still open always stays, and so do this run's own files.
 */
export function pruneUnsavedWork(
	folder: string,
	ownPaths: readonly string[],
	replaced: readonly string[] = [],
): void {
	const closed = unsavedWorkIn(folder).filter((work) => !isOfOtherOpenRun(work));
	const current = closed.filter(({path}) => !replaced.includes(path));
	// Work from an earlier release may hold an edited list.
	const lists = current.filter(({note}) => note?.hasEditedList ?? true);
	const others = current.filter((work) => !lists.includes(work));
	const kept = [...lists.slice(0, mostKept), ...others.slice(0, mostKept)];
	for (const work of closed)
		if (!kept.includes(work) && !ownPaths.includes(work.path)) removeUnsavedWork(work.path);
}
