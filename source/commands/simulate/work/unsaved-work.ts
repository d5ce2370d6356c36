// Work that was not saved is kept in the user's state folder, as a sign file for each run.
import {mkdirSync, readdirSync, rmSync, statSync} from 'node:fs';
import {join, resolve} from 'node:path';
import process from 'node:process';
import {InputError} from '../../../core/base/errors.js';
import {printable} from '../../../core/base/text.js';
import {isFile} from '../../../formats/files/bundled.js';
import {explain} from '../../../formats/files/explain.js';
import {stateFolder} from '../../../formats/files/state-folder.js';
import {captionsOf} from '../../../simulator/model/list.js';
import type {Offer} from '../../../simulator/model/modes.js';
import {typedText} from '../../../simulator/model/next-change.js';
import {edit, withOutcome, type State} from '../../../simulator/model/state.js';
import {finishRow} from '../../../simulator/modes/list/row-keys.js';
import {warn} from '../../../ui/terminal/notices.js';
import {hasUnsavedWork} from './work-file.js';
import {writeWork} from './write-work.js';

const mostKept = 10;
/** The time in UTC comes first, so that the names sort by age. The rest keeps two runs of the same moment apart. */
const workName = /^[\d-]{10}T[\d.-]{12}Z-[\da-f]{8}(?=\.json$)/;

export async function unsavedWorkFolder(): Promise<string | undefined> {
	const folder = await stateFolder();
	return folder && resolve(folder, 'unsaved');
}

function filesIn(folder: string): string[] {
	try {
		return readdirSync(folder).sort().reverse();
	} catch {
		return [];
	}
}

/** Newest first. Each has the name that opens it: `last`, `last-2` and so on. */
function unsavedWorkIn(folder: string | undefined): {name: string; path: string}[] {
	if (folder === undefined) return [];
	return filesIn(folder)
		.filter((file) => workName.test(file))
		.map((file, index) => ({
			name: index === 0 ? 'last' : `last-${index + 1}`,
			path: join(folder, file),
		}));
}

export function unsavedWorkOffers(folder: string | undefined): Offer[] {
	return unsavedWorkIn(folder).flatMap(({name, path}) => {
		const time = statSync(path, {throwIfNoEntry: false})?.mtime;
		const when = time?.toLocaleString('en-GB', {dateStyle: 'medium', timeStyle: 'short'});
		return when === undefined ? [] : {label: name, help: `unsaved work of ${when}`};
	});
}

/**
 * The file that a name such as `last` stands for, unless the user has a file of that name.
 *
 * @throws InputError if there is no such work.
 */
export async function unsavedWorkNamed(name: string | undefined): Promise<string | undefined> {
	if (name === undefined || !/^last(-\d+)?$/.test(name) || isFile(name)) return undefined;
	const found = unsavedWorkIn(await unsavedWorkFolder()).find((work) => work.name === name);
	if (!found)
		throw new InputError('there is no such unsaved work; the simulator keeps the latest ten', {
			source: name,
		});
	return found.path;
}

function removeOldest(folder: string): void {
	const files = filesIn(folder);
	const old = files.flatMap((file) => workName.exec(file) ?? []).slice(mostKept);
	// Each goes with its font. Another run may be removing the same files.
	for (const file of files)
		if (old.some((stem) => file.startsWith(stem))) rmSync(join(folder, file), {force: true});
}

/** A port that was never opened in this run must not be opened by `caption last`. */
function withoutUnusedPort(state: State, portInUse: unknown): State {
	const others = Object.entries(state.document.otherSettings ?? {});
	return edit(state, {
		otherSettings: Object.fromEntries(
			others.filter(([key, value]) => key !== 'port' || value === portInUse),
		),
	});
}

function write(state: State, folder: string | undefined): void {
	if (folder === undefined) throw new InputError('there is no home folder');
	try {
		mkdirSync(folder, {recursive: true, mode: 0o700});
	} catch (error) {
		throw explain(error, folder, 'the folder cannot be made');
	}

	const name = `${new Date().toISOString().replaceAll(':', '-')}-${crypto.randomUUID().slice(0, 8)}.json`;
	writeWork(state, join(folder, name), folder);
	removeOldest(folder);
}

/** This may run as the process crashes, so it waits for nothing, and any fault leads to printing the captions. */
export function keepUnsavedWork(last: State, folder: string | undefined, portInUse: unknown): void {
	try {
		const state = last.mode.name === 'row' ? withOutcome(last, finishRow(last)) : last;
		if (!hasUnsavedWork(state)) return;
		write(withoutUnusedPort(state, portInUse), folder);
		warn('Your work was not saved, but it is kept. To go on with it: caption last');
	} catch (error) {
		warn(`Your unsaved work could not be kept: ${(error as Error).message}`);
		const captions = [...captionsOf(last), typedText(last)].filter(Boolean);
		if (captions.length > 0)
			process.stdout.write(['Your captions:', ...captions.map(printable), ''].join('\n'));
	}
}
