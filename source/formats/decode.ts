// The one place where a file's bytes become text, however it was saved.
import {isUtf8} from 'node:buffer';
import {createRequire} from 'node:module';
import {gunzipSync} from 'node:zlib';
import type iconv from 'iconv-lite';
import {InputError} from '../core/base/errors.js';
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
export function streamDecoder(encoding: string): (chunk: Uint8Array) => string {
	const decoder = converter().getDecoder(encoding);
	return (chunk) => decoder.write(Buffer.from(chunk));
}

/** A file's bytes, gzipped or not, or its text. */
export type Content = string | Uint8Array;

const maxFileBytes = 32 * 1024 * 1024;

export function checkFileSize(size: number): void {
	if (size > maxFileBytes) throw new InputError('the file is over the limit of 32 MiB');
}

const unpackedFault = 'unpacked, the file is over the limit of 32 MiB';

export function checkUnpackedSize(size: number): void {
	if (size > maxFileBytes) throw new InputError(unpackedFault);
}

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
	return signature.every((byte, index) => bytes[index] === byte);
}

export function unpack(bytes: Uint8Array): Uint8Array {
	checkFileSize(bytes.length);
	if (!startsWith(bytes, 0x1f, 0x8b)) return bytes;

	try {
		return gunzipSync(bytes, {maxOutputLength: maxFileBytes});
	} catch (error) {
		const {code, message} = error as NodeJS.ErrnoException;
		throw new InputError(
			code === 'ERR_BUFFER_TOO_LARGE'
				? unpackedFault
				: `the gzip data is damaged (${message}); get a fresh copy of the file`,
		);
	}
}

export function wideEncoding(bytes: Uint8Array): string | undefined {
	if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return 'utf-32le';
	if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return 'utf-32be';
	if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
	if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';

	// Without a byte-order mark, UTF-16 shows itself by zeros on one side of its byte pairs.
	const zeros = [0, 0];
	const sample = bytes.subarray(0, 1024);
	for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]!++;
	const [even = 0, odd = 0] = zeros;
	if (bytes.length % 2 === 1 || Math.abs(even - odd) * 32 < sample.length || even === odd)
		return undefined;
	return odd > even ? 'utf-16le' : 'utf-16be';
}

/** One stray byte must not turn every accent of a UTF-8 file into two wrong letters. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
	const beyondAscii = new TextDecoder()
		.decode(bytes.subarray(0, 1 << 16))
		.replace(/[\0-\x7F]+/g, '');
	return beyondAscii.replaceAll('\uFFFD', '').length * 2 > beyondAscii.length;
}

function refuseArchives(bytes: Uint8Array): void {
	const isZip = startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0x50, 0x4b, 5, 6);
	const holds = (name: string): boolean =>
		Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(name);
	if (
		startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0) ||
		(isZip && ['xl/', 'opendocument.spreadsheet', 'Index/Document.iwa'].some(holds))
	) {
		throw new InputError({
			problem: 'this is a workbook, not text',
			advice: 'in the spreadsheet program, save the sheet as CSV (UTF-8)',
			code: 'workbook',
		});
	}

	if (isZip)
		throw new InputError({
			problem: 'this is a zip file',
			advice: 'unpack it and name the file inside, or if it is a workbook, save the sheet as CSV',
			code: 'workbook',
		});
}

function decodeBytes(bytes: Uint8Array): string {
	refuseArchives(bytes);
	const wide = wideEncoding(bytes);
	if (wide) return decodeAs(bytes, wide);
	if (isUtf8(bytes) || isMostlyUtf8(bytes)) return new TextDecoder().decode(bytes);
	return decodeAs(startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes, 'windows-1252');
}

export function decodeText(content: Content): string {
	const text = typeof content === 'string' ? content : decodeBytes(unpack(content));
	checkFileSize(text.length);
	if (text.includes('\0')) throw new InputError('expected a text file, but found binary data');

	// DOS editors end a file with Ctrl+Z.
	return text.endsWith('\u001A') ? text.slice(0, -1) : text;
}

/** Whether text that had to be read as Windows-1252 looks like that of another code page. */
export function seemsMisread(content: Uint8Array): boolean {
	const bytes = unpack(content);
	if (wideEncoding(bytes) !== undefined || isUtf8(bytes) || isMostlyUtf8(bytes)) return false;
	// Western words have few accents in a row, and no signs among their letters.
	return /[À-ÿ]{4}|[£¥¯³¹¼½¾ŒŸ]\p{L}|\p{L}[¹¿¾Ÿ]/u.test(decodeBytes(bytes.subarray(0, 1 << 16)));
}

export const misreadNotice =
	'this is not UTF-8, and read as Windows-1252 its letters look wrong; save it as UTF-8';
