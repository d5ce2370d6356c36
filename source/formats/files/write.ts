import {
	accessSync,
	chmodSync,
	chownSync,
	closeSync,
	constants,
	ftruncateSync,
	openSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
	writeSync,
	type Stats,
} from 'node:fs';
import {gzipSync} from 'node:zlib';
import {dirname, join} from 'node:path';
import process from 'node:process';
import {explain} from './explain.js';
import {targetOf} from './target.js';

/** A new file cannot take the old one's place, though the old one can be written. */
const irreplaceable = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EINVAL']);

/** Not write-file-atomic: it ignores a short write, and so keeps half a file when the disk fills. */
function replace(path: string, data: Uint8Array, flush: boolean, old?: Stats): void {
	const temporary = join(dirname(path), `.caption-${process.pid}-${Date.now()}.tmp`);
	try {
		writeFileSync(temporary, data, {flag: 'wx', flush, mode: old?.mode});
		if (old) {
			chownSync(temporary, old.uid, old.gid);
			chmodSync(temporary, old.mode);
		}

		renameSync(temporary, path);
	} finally {
		rmSync(temporary, {force: true});
	}
}

/** Keeps the file itself. What goes past its old end is written first, so that a full disk spoils nothing. */
function overwrite(path: string, data: Uint8Array, {size}: Stats): void {
	const file = openSync(path, constants.O_WRONLY);
	const write = (start: number, end: number): void => {
		for (let done = start; done < end;) done += writeSync(file, data, done, end - done, done);
	};

	let length = size;
	try {
		write(size, data.length);
		write(0, Math.min(size, data.length));
		length = data.length;
	} finally {
		ftruncateSync(file, length);
		closeSync(file);
	}
}

function writePath(path: string, data: Uint8Array, flush: boolean): void {
	const old = statSync(path, {throwIfNoEntry: false});
	if (old) accessSync(path, constants.W_OK);
	try {
		// A device or a pipe must be written to, and hard links must stay joined.
		if (old && !old.isFile()) writeFileSync(path, data);
		else if (old && old.nlink > 1) overwrite(path, data, old);
		else replace(path, data, flush, old);
	} catch (error) {
		if (!old?.isFile() || !irreplaceable.has((error as NodeJS.ErrnoException).code ?? ''))
			throw error;
		overwrite(path, data, old);
	}
}

/** Writes a file whole or not at all, or adds to an open stream. `-` is standard output. A name that ends in .gz is compressed. */
export function writeOutput(path: string, data: string | Uint8Array, {flush = true} = {}): void {
	const target = targetOf(path);
	try {
		if (target === 1 || target === 2) (target === 1 ? process.stdout : process.stderr).write(data);
		else if (typeof target === 'number') writeFileSync(target, data);
		else writePath(target, /\.gz$/i.test(path) ? gzipSync(data) : Buffer.from(data), flush);
	} catch (error) {
		throw explain(error, path, 'its folder does not exist; create it, or choose another path');
	}
}
