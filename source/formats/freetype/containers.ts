// Checks a font file before FreeType sees it, and unpacks WOFF2, which FreeType cannot.
import {InputError} from '../../core/base/errors.js';
import {range} from '../../core/base/numbers.js';
import {counted, grouped} from '../../core/base/text.js';
import {checkUnpackedSize} from '../decode.js';
import {isPcf} from './pcf.js';

export const variableFontFault =
	'this is a variable font, which is not safe to read; use one of the static files of its family, often in a folder named "static"';

function cutShort(needed: number, file: Buffer): InputError {
	return new InputError(
		`the font needs ${counted(needed, 'byte')}, but the file has ${grouped(file.length)}; it was cut short or is damaged`,
	);
}

function numberAt(file: Buffer, offset: number, bytes = 4): number {
	if (offset + bytes > file.length) throw cutShort(offset + bytes, file);
	return file.readUIntBE(offset, bytes);
}

/** Where the directory of tables stands, and where an entry holds its table's offset and length. */
interface Directory {
	readonly start: number;
	readonly count: number;
	readonly entryBytes: number;
	readonly offsetField: number;
}

/** FreeType passes over a table that is cut off, and would give a font with glyphs missing. */
function checkTables(file: Buffer, {start, count, entryBytes, offsetField}: Directory): void {
	for (const index of range(count)) {
		const entry = start + index * entryBytes;
		const end = numberAt(file, entry + offsetField) + numberAt(file, entry + offsetField + 4);
		if (file.toString('latin1', entry, entry + 4) === 'fvar')
			throw new InputError(variableFontFault);
		if (end > file.length) throw cutShort(end, file);
	}
}

function checkWoffHeader(file: Buffer): void {
	const length = numberAt(file, 8);
	const unpacked = numberAt(file, 16);
	if (length > file.length) throw cutShort(length, file);
	checkUnpackedSize(unpacked);
}

/** The bytes to give to FreeType. Of a collection, it reads the first font. */
export async function unwrapFont(file: Buffer): Promise<Buffer> {
	const signature = file.toString('latin1', 0, 4);
	if (isPcf(file)) return file;
	if (signature === 'wOF2') {
		checkWoffHeader(file);
		const {default: decompress} = await import('woff2-encoder/decompress');
		const unpacked = Buffer.from(await decompress(file));
		checkUnpackedSize(unpacked.length);
		return unwrapFont(unpacked);
	}

	if (signature === 'wOFF') {
		checkWoffHeader(file);
		checkTables(file, {start: 44, count: numberAt(file, 12, 2), entryBytes: 20, offsetField: 4});
	} else {
		const header = signature === 'ttcf' ? numberAt(file, 12) : 0;
		checkTables(file, {
			start: header + 12,
			count: numberAt(file, header + 4, 2),
			entryBytes: 16,
			offsetField: 8,
		});
	}

	return file;
}
