// Which glyph stands for which character.
import type {FontFace} from '@julusian/freetype2';
import {InputError} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';

export interface Encoding {
	/** As X11 names it, such as "KOI8-R". */
	readonly charset: string;
	readonly glyphs: readonly (readonly [code: number, glyphIndex: number])[];
}

const pcfTables = {properties: 1, encodings: 1 << 5};
const noGlyph = 0xffff;

export function isPcf(file: Buffer): boolean {
	return file.toString('latin1', 0, 4) === '\u0001fcp';
}

/** Reads numbers from a table of a PCF file, counted from the end of the word that gives its byte order. */
function pcfTable(
	file: Buffer,
	type: number,
): {start: number; numberAt: (offset: number, bytes: number) => number} {
	const entry = range(file.readUInt32LE(4))
		.map((index) => 8 + 16 * index)
		.find((place) => file.readUInt32LE(place) === type)!;
	const start = file.readUInt32LE(entry + 12) + 4;
	const isBigEndian = (file[start - 4]! & 4) !== 0;
	return {
		start,
		numberAt: (offset, bytes) =>
			isBigEndian ? file.readUIntBE(start + offset, bytes) : file.readUIntLE(start + offset, bytes),
	};
}

function pcfCharset(file: Buffer): string {
	// Each property takes 9 bytes: where its name is, whether its value is text, and the value.
	const {start, numberAt} = pcfTable(file, pcfTables.properties);
	const count = numberAt(0, 4);
	const strings = start + 4 + 4 * Math.ceil((9 * count) / 4) + 4;
	const textAt = (offset: number): string => {
		const first = strings + numberAt(offset, 4);
		return file.toString('latin1', first, file.indexOf(0, first));
	};

	return ['CHARSET_REGISTRY', 'CHARSET_ENCODING']
		.flatMap((name) =>
			range(count)
				.map((index) => 4 + 9 * index)
				.filter((offset) => textAt(offset) === name)
				.map((offset) => textAt(offset + 5)),
		)
		.join('-');
}

/** The binding cannot select any character map but Unicode's, so that of an older PCF font is read here. */
function pcfEncoding(file: Buffer): Encoding {
	const {numberAt} = pcfTable(file, pcfTables.encodings);
	const [firstLow = 0, lastLow = 0, firstHigh = 0, lastHigh = 0] = range(4).map((field) =>
		numberAt(2 * field, 2),
	);
	const codes = range(lastHigh - firstHigh + 1, firstHigh).flatMap((high) =>
		range(lastLow - firstLow + 1, firstLow).map((low) => 256 * high + low),
	);
	const glyphs = codes.flatMap((code, place) => {
		const index = numberAt(10 + 2 * place, 2);
		// FreeType puts a default glyph of its own before the font's.
		return index === noGlyph ? [] : [[code, index + 1] as const];
	});
	return {charset: pcfCharset(file), glyphs};
}

export function encodingOf(face: FontFace, file: Buffer): Encoding {
	const glyphs: [number, number][] = [];
	for (let next = face.getFirstChar(); next; next = face.getNextChar(next.charCode))
		checkCount('glyphs', glyphs.push([next.charCode, next.glyphIndex]));
	if (glyphs.length > 0) return {charset: 'ISO10646-1', glyphs};
	if (isPcf(file)) return pcfEncoding(file);
	throw new InputError(
		'the font has no map of Unicode characters; it may be a symbol font, or damaged',
	);
}
