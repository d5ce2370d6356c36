import {createRequire} from 'node:module';
import type iconv from 'iconv-lite';
import {memoize} from '../core/base/memoize.js';

/** iconv-lite's tables are slow to load, and UTF-8 input never needs them. */
const converter = memoize(() => createRequire(import.meta.url)('iconv-lite') as typeof iconv);

export function isKnownEncoding(encoding: string): boolean {
	return converter().encodingExists(encoding);
}

/** Node's own TextDecoder lacks some of ISO 8859, and some releases misread Windows-1252. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
	return converter().decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
}

/** Decodes a stream chunk by chunk. A character may be split between two chunks. */
export function streamDecoder(encoding: string): (chunk: Buffer) => string {
	const decoder = converter().getDecoder(encoding);
	return (chunk) => decoder.write(chunk);
}
