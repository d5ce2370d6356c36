// PC Screen Font, the Linux console's format. All numbers are little-endian.
//
//     PSF 1:  36 04 | mode | height                                        8 wide, 256 or 512 glyphs
//     PSF 2:  72 B5 4A 86 | version | header size | flags | glyphs | bytes a glyph | height | width
//
// Glyph bitmaps follow, each row padded to whole bytes. An optional Unicode table then lists each
// glyph's characters: single ones, then sequences, each after a marker, then a terminator. PSF 1
// writes these in 16-bit units (FFFE, FFFF), PSF 2 in UTF-8 (FE, FF).
import {InputError} from '../../core/base/errors.js';
import {checkCount, checkLimit} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import {grouped} from '../../core/base/text.js';
import {createBitmap} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import {startsWith} from '../decode.js';
import {assembleFont, type PlacedGlyph} from './bearings.js';
import {charsetNamed} from './charsets.js';

interface Header {
	readonly size: number;
	readonly glyphCount: number;
	readonly glyphBytes: number;
	readonly rows: number;
	readonly columns: number;
	/** Bytes in each unit of the Unicode table; 0 if there is none. */
	readonly tableUnit: 0 | 1 | 2;
}

function isVersion1(bytes: Uint8Array): boolean {
	return startsWith(bytes, 0x36, 0x04) && (bytes[2] ?? 0) < 8;
}

export function isPsf(bytes: Uint8Array): boolean {
	return isVersion1(bytes) || startsWith(bytes, 0x72, 0xb5, 0x4a, 0x86);
}

function requireBytes(file: Buffer, count: number, what: string): void {
	if (file.length < count) {
		throw new InputError(
			`expected ${grouped(count)} bytes for ${what}, but found ${grouped(file.length)}; the file was cut short`,
		);
	}
}

function readHeader(file: Buffer): Header {
	requireBytes(file, isVersion1(file) ? 4 : 32, 'the PSF header');
	if (isVersion1(file)) {
		const mode = file[2]!;
		const rows = file[3]!;
		return {
			size: 4,
			glyphCount: mode & 1 ? 512 : 256,
			glyphBytes: rows,
			rows,
			columns: 8,
			tableUnit: mode & 6 ? 2 : 0,
		};
	}

	return {
		size: Math.max(32, file.readUInt32LE(8)),
		tableUnit: file.readUInt32LE(12) & 1 ? 1 : 0,
		glyphCount: file.readUInt32LE(16),
		glyphBytes: file.readUInt32LE(20),
		rows: file.readUInt32LE(24),
		columns: file.readUInt32LE(28),
	};
}

/** The characters of each glyph. */
function readTable(table: Buffer, {glyphCount, tableUnit}: Header): string[][] {
	const [terminator, encoding] =
		tableUnit === 1 ? ([0xff, 'utf8'] as const) : ([0xffff, 'utf16le'] as const);
	const entries: string[][] = [];
	const characters: string[] = [];
	let total = 0;
	let start = 0;
	let isSequence = false;
	for (
		let offset = 0;
		offset + tableUnit <= table.length && entries.length < glyphCount;
		offset += tableUnit
	) {
		const unit = table.readUIntLE(offset, tableUnit);
		if (unit < terminator - 1) continue;

		const text = table.toString(encoding, start, offset);
		total += isSequence ? 1 : text.length;
		checkCount('glyphs', total);
		for (const character of isSequence ? [text.normalize('NFC')] : text)
			if (character) characters.push(character);
		start = offset + tableUnit;
		isSequence = unit !== terminator;
		if (!isSequence) entries.push(characters.splice(0));
	}

	if (entries.length < glyphCount) {
		throw new InputError(
			`expected ${grouped(glyphCount)} entries in the Unicode table, but found ${grouped(entries.length)}; the file was cut short`,
		);
	}

	return entries;
}

/** Without a table, glyphs stand in the order of the PC's code page 437. */
function defaultTable(glyphCount: number): string[][] {
	const charset = charsetNamed('cp437')!;
	return range(Math.min(glyphCount, 256)).map((code) => charset(code));
}

export function parsePsf(bytes: Uint8Array): Font {
	const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
	const header = readHeader(file);
	const {size, glyphCount, glyphBytes, rows, columns} = header;
	checkLimit('rows', rows);
	checkLimit('glyphWidth', columns);
	checkLimit('glyphs', glyphCount);

	const rowBytes = Math.ceil(columns / 8);
	if (glyphBytes < rows * rowBytes) {
		throw new InputError(
			`expected ${rows * rowBytes} bytes for each ${columns} x ${rows} glyph, but the header says ${glyphBytes}`,
		);
	}

	const end = size + glyphCount * glyphBytes;
	requireBytes(file, end, `the header and ${grouped(glyphCount)} glyphs`);

	const table = header.tableUnit ? readTable(file.subarray(end), header) : defaultTable(glyphCount);
	const glyphs = table.flatMap((characters, index): PlacedGlyph[] => {
		const start = size + index * glyphBytes;
		const dots = createBitmap(rows, columns, (row, column) => {
			return (file[start + row * rowBytes + (column >> 3)]! & (0x80 >> (column & 7))) !== 0;
		});
		return characters.map((character) => ({character, dots, top: 0, left: 0, advance: columns}));
	});
	return assembleFont(glyphs, {start: 0, end: rows});
}
