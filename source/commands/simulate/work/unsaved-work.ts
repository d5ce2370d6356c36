// The folder of work that was not saved. It holds a sign file for each piece of work, with any font that this needs.

import {mkdirSync, readdirSync, rmSync, statSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import {InputError} from '../../../core/base/errors.js';
import {isFile} from '../../../formats/files/bundled.js';
import {explain} from '../../../formats/files/explain.js';
import {stateFolder} from '../../../formats/files/state-folder.js';
import type {Offer} from '../../../simulator/model/modes.js';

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

interface UnsavedWork {
	/** The name that opens it: `last`, `last-2` and so on. */
	readonly name: string;
	readonly path: string;
	readonly time: Date;
}

/** From the one that was written last. `pathOnScreen` is that of the work that is open, which is left out. */
function unsavedWorkIn(folder: string | undefined, pathOnScreen?: string): UnsavedWork[] {
	if (folder === undefined) return [];
	const paths = filesIn(folder)
		.filter((file) => workName.test(file))
		.map((file) => join(folder, file));
	return paths
		.flatMap((path) => {
			const time = statSync(path, {throwIfNoEntry: false})?.mtime;
			return time && path !== pathOnScreen ? {path, time} : [];
		})
		.sort((a, b) => b.time.getTime() - a.time.getTime())
		.map((work, index) => ({...work, name: index === 0 ? 'last' : `last-${index + 1}`}));
}

export function unsavedWorkOffers(folder: string | undefined, pathOnScreen?: string): Offer[] {
	return unsavedWorkIn(folder, pathOnScreen).map(({name, time}) => ({
		label: name,
		help: `unsaved work of ${time.toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'})}`,
	}));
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

/** A run never removes its own files this way, however many it has. */
export function removeOldest(folder: string, ownPaths: readonly string[]): void {
	for (const {path} of unsavedWorkIn(folder).slice(mostKept))
		if (!ownPaths.includes(path)) removeUnsavedWork(path);
}
