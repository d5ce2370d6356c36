import {createReadStream, readFileSync, statSync} from 'node:fs';
import process from 'node:process';
import {at} from '../../core/base/errors.js';
import {listed} from '../../core/base/text.js';
import {checkFileSize} from '../decode.js';
import {bundled, locate, type FileKind} from './bundled.js';
import {explain} from './explain.js';
import {identityOf, identityOfInput} from './target.js';

/** The identities of the files that this run has read. Unset while no record is kept. */
let inputs: Set<string | undefined> | undefined;

/** Drops the record of the files that were read, and starts a new one if it is wanted. */
export function recordInputs(isWanted: boolean): void {
	inputs = isWanted ? new Set() : undefined;
}

/** Takes the file that an output leads to off the record, and says whether it was there. */
export function takeInput(output: string): boolean {
	return inputs?.delete(identityOf(output)) ?? false;
}

export function sourceName(path: string): string {
	return path === '-' ? 'standard input' : path;
}

/** A pipe or a device has no size to ask for, so reading stops as soon as it passes the limit. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Uint8Array> {
	const chunks: Buffer[] = [];
	let size = 0;
	for await (const chunk of stream) {
		size += chunk.length;
		checkFileSize(size);
		chunks.push(chunk);
	}

	return Buffer.concat(chunks);
}

async function readBytes(path: string): Promise<Uint8Array> {
	inputs?.add(identityOfInput(path));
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
