// What a sign shows. It cannot be asked, so it is remembered: within a run, and in a file between runs.
import {existsSync, mkdirSync, readFileSync, statSync} from 'node:fs';
import {dirname, join} from 'node:path';
import {attempt, InputError} from '../core/base/errors.js';
import {blankBitmap, type Size} from '../core/dots/bitmap.js';
import {blankLayout, type DrawnLayout} from '../core/layout/layout.js';
import {checkFileSize, decodeText, unpack} from '../formats/decode.js';
import {isFile} from '../formats/files/bundled.js';
import {explain} from '../formats/files/explain.js';
import {earlierStateFolders, stateFolder} from '../formats/files/state-folder.js';
import {writeOutput} from '../formats/files/write.js';
import {formatState, mayBeState, parseState} from '../formats/state.js';
import {shortHash} from './lock.js';
import type {Addresses} from './protocols/addresses.js';

export interface Memory {
	/** Reads the file each time, since another run may have written it. */
	readonly recall: () => DrawnLayout;
	readonly remember: (shown: DrawnLayout) => void;
}

export interface MemoryOptions {
	readonly sign: Size;
	readonly path?: string;
	/** Overrides what the file holds at first. */
	readonly start?: DrawnLayout;
	readonly notify: (message: string) => void;
}

export async function defaultStatePath(
	port: string,
	addresses: Addresses | undefined,
): Promise<string | undefined> {
	const label = port.replace(/\W+/g, '-').slice(-60).replace(/^-/, '');
	const name = `${label}-${shortHash(JSON.stringify([port, addresses]))}.json`;
	// A file that an earlier release left elsewhere stays in use.
	const earlier = (await earlierStateFolders()).map((folder) => join(folder, name)).find(isFile);
	const folder = await stateFolder();
	return earlier ?? (folder && join(folder, name));
}

function readState(path: string): string | InputError {
	return attempt(() => {
		try {
			const stats = statSync(path);
			if (!stats.isFile()) throw new InputError('expected an ordinary file');
			checkFileSize(stats.size);
			return decodeText(readFileSync(path));
		} catch (error) {
			// The code of an input error is not one of the file system.
			if (error instanceof InputError) throw error;
			throw explain(error, path, 'no state yet');
		}
	});
}

/** A sign file can name any path as its state file, and that must not cost the user a file. */
function isAnotherFile(path: string): boolean {
	if (!existsSync(path)) return false;
	try {
		const stats = statSync(path);
		checkFileSize(stats.size);
		return !stats.isFile() || !mayBeState(unpack(readFileSync(path)));
	} catch {
		// What cannot be read may be anything.
		return true;
	}
}

function writeState(path: string, text: string): void {
	try {
		mkdirSync(dirname(path), {recursive: true});
	} catch (error) {
		throw explain(error, path, 'its folder cannot be made');
	}

	// A power cut costs only a blank start, which is not worth wearing out a memory card for.
	writeOutput(path, text, {flush: false});
}

export function createMemory({sign, path, start, notify}: MemoryOptions): Memory {
	let shown = start ?? {...blankLayout, dots: blankBitmap(sign.rows, sign.columns)};
	if (path === undefined) return {recall: () => shown, remember: (next) => (shown = next)};

	let hasRefused = false;
	const mayReplace = (): boolean => {
		const isRefused = isAnotherFile(path);
		if (isRefused && !hasRefused)
			notify(
				`${path}: this is not a state file, so it is left as it is, and the next run will not know what the sign shows`,
			);
		hasRefused = isRefused;
		return !isRefused;
	};

	const load = (text: string | InputError): InputError | undefined => {
		const state = typeof text === 'string' ? attempt(() => parseState(text, sign)) : text;
		if (state instanceof InputError) return state;
		shown = state;
		return undefined;
	};

	const begin = (text: string | InputError): void => {
		if (!mayReplace()) return;
		const fault = start ? undefined : load(text);
		if (fault) notify(`${path}: ${fault.reason}; starting from a blank sign`);
	};

	let seen: string | InputError | undefined;
	let hasFailed = false;
	return {
		recall() {
			const text = readState(path);
			if (seen === undefined) begin(text);
			else if (text !== seen) load(text);
			seen = text;
			return shown;
		},
		remember(next) {
			shown = next;
			const text = formatState(next);
			// Every write wears a memory card.
			if (text === seen || !mayReplace()) return;

			const result = attempt(() => {
				writeState(path, text);
				seen = text;
			});
			if (result instanceof InputError && !hasFailed)
				notify(`${result.message}; the next run will not know what the sign shows`);
			hasFailed = result instanceof InputError;
		},
	};
}
