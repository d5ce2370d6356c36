import {
	accessSync,
	chmodSync,
	constants,
	realpathSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import {dirname, join} from 'node:path';
import process from 'node:process';
import {explain} from './explain.js';

/** Not write-file-atomic: it ignores a short write, and so keeps half a file when the disk fills. */
function replaceFile(path: string, data: string | Uint8Array, flush: boolean, mode?: number): void {
	const temporary = join(dirname(path), `.caption-${process.pid}-${Date.now()}.tmp`);
	try {
		writeFileSync(temporary, data, {flag: 'wx', flush});
		if (mode !== undefined) chmodSync(temporary, mode);
		renameSync(temporary, path);
	} finally {
		rmSync(temporary, {force: true});
	}
}

/** Writes a file whole or not at all, or standard output for `-`. */
export function writeOutput(path: string, data: string | Uint8Array): void {
	if (path === '-' || path === '/dev/stdout') process.stdout.write(data);
	else writeFile(path, data);
}

export function writeFile(path: string, data: string | Uint8Array, {flush = true} = {}): void {
	try {
		const existing = statSync(path, {throwIfNoEntry: false});
		if (existing) accessSync(path, constants.W_OK);
		// A device or a pipe must be written to, not replaced, and a link must stay a link.
		if (existing && !existing.isFile()) writeFileSync(path, data);
		else replaceFile(existing ? realpathSync(path) : path, data, flush, existing?.mode);
	} catch (error) {
		throw explain(error, path, 'its folder does not exist; create it, or choose another path');
	}
}
