import {
	accessSync,
	chmodSync,
	constants,
	createReadStream,
	readFileSync,
	realpathSync,
	renameSync,
	rmSync,
	statSync,
	writeFileSync,
} from 'node:fs';
import {dirname, join} from 'node:path';
import process from 'node:process';
import {at, InputError} from '../core/errors.js';
import {listed} from '../core/text.js';
import {checkFileSize} from '../formats/decode.js';
import {bundled, locate, type FileKind} from './bundled.js';

export function sourceName(path: string): string {
	return path === '-' ? 'standard input' : path;
}

function explain(error: unknown, source: string, whenMissing: string): unknown {
	const {code} = error as NodeJS.ErrnoException;
	if (code === undefined) return error;

	const reasons: Partial<Record<string, string>> = {
		ENOENT: whenMissing,
		ENOTDIR: whenMissing,
		EISDIR: 'expected a file, but found a directory',
		EACCES: 'permission denied',
		EPERM: 'permission denied',
		EROFS: 'the file system is read-only',
		ENOSPC: 'the disk is full',
	};
	return new InputError(reasons[code] ?? `the file cannot be used (${code})`, {source});
}

/** A pipe or a device has no size to ask for, so reading stops as soon as it passes the limit. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
	const chunks: Buffer[] = [];
	let size = 0;
	for await (const chunk of stream) {
		checkFileSize((size += chunk.length));
		chunks.push(chunk);
	}

	return Buffer.concat(chunks);
}

async function readBytes(path: string): Promise<Uint8Array> {
	if (path === '-') return readStream(process.stdin);

	const stats = statSync(path);
	checkFileSize(stats.size);
	return stats.isFile() ? readFileSync(path) : readStream(createReadStream(path));
}

/** Parses a file, `-` for standard input, or the bundled file of that kind and name. */
export async function readInput<T>(
	name: string,
	parse: (bytes: Uint8Array) => T,
	kind?: FileKind,
): Promise<T> {
	const source = sourceName(name);
	let bytes: Uint8Array;
	try {
		bytes = await readBytes(kind ? locate(name, kind) : name);
	} catch (error) {
		const names = kind ? `, or use the bundled ${listed(Object.keys(bundled[kind]), 'or')}` : '';
		return at({source}, () => {
			throw explain(error, source, `no such file; check the path${names}`);
		});
	}

	return at({source}, () => parse(bytes));
}

/** Not write-file-atomic: it ignores a short write, and so keeps half a file when the disk fills. */
function replaceFile(path: string, data: string | Uint8Array, mode?: number): void {
	const temporary = join(dirname(path), `.caption-${process.pid}-${Date.now()}.tmp`);
	try {
		writeFileSync(temporary, data, {flag: 'wx', flush: true});
		if (mode !== undefined) chmodSync(temporary, mode);
		renameSync(temporary, path);
	} finally {
		rmSync(temporary, {force: true});
	}
}

/** Writes a file whole or not at all, or standard output for `-`. */
export function writeOutput(path: string, data: string | Uint8Array): void {
	if (path === '-' || path === '/dev/stdout') {
		process.stdout.write(data);
		return;
	}

	try {
		const existing = statSync(path, {throwIfNoEntry: false});
		if (existing) accessSync(path, constants.W_OK);
		// A device or a pipe must be written to, not replaced, and a link must stay a link.
		if (existing && !existing.isFile()) writeFileSync(path, data);
		else replaceFile(existing ? realpathSync(path) : path, data, existing?.mode);
	} catch (error) {
		throw explain(error, path, 'its folder does not exist; create it, or choose another path');
	}
}
