// Glyph Bitmap Distribution Format 2.1. After a header of `KEYWORD values` lines, each glyph reads:
//
//     STARTCHAR A
//     ENCODING 65      its code in the font's character set; -1 for none, or -1 and then a code
//     DWIDTH 6 0       how far the pen moves
//     BBX 5 7 0 -1     width, height, and the offset of the bottom left corner from the pen
//     BITMAP
//     20               one line of hexadecimal a row, leftmost dot in the highest bit
//     ...
//     ENDCHAR
import {at, InputError} from '../../core/base/errors.js';
import {checkCount, checkLimit} from '../../core/base/limits.js';
import {largest, smallest} from '../../core/base/numbers.js';
import {counted, quoted} from '../../core/base/text.js';
import {createBitmap} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import {fieldsOf, parseInteger, readLines, type SourceLine} from '../lines.js';
import {assembleFont, type PlacedGlyph} from './bearings.js';
import {charsetNamed, unicode, type Charset} from './charsets.js';

type Lines = Generator<SourceLine, undefined>;
/** The lines of the header or of one glyph, by keyword. */
type Entries = Map<string, SourceLine>;

const knownKeywords = new Set(
	'FONT FAMILY_NAME FONTBOUNDINGBOX FONT_ASCENT FONT_DESCENT CHARSET_REGISTRY CHARSET_ENCODING CHARS ENCODING DWIDTH BBX'.split(
		' ',
	),
);

function keywordOf({text}: SourceLine): string {
	return /^\S+/.exec(text)![0];
}

/** Collects entries up to the first line with one of the `stops`, and returns that line too. */
function readEntries(lines: Lines, ...stops: string[]): [Entries, SourceLine | undefined] {
	const entries: Entries = new Map();
	for (let line = lines.next().value; line; line = lines.next().value) {
		const keyword = keywordOf(line);
		if (stops.includes(keyword)) return [entries, line];
		if (knownKeywords.has(keyword)) entries.set(keyword, line);
	}

	return [entries, undefined];
}

function numbersOf(line: SourceLine | undefined, count: number): number[] | undefined {
	if (!line) return undefined;
	const [keyword = '', ...fields] = fieldsOf(line.text, count);
	return at(line, () => {
		if (fields.length < count) {
			throw new InputError(
				`expected ${counted(count, 'number')} after ${keyword}, but found ${fields.length}`,
			);
		}

		return fields.map((field) => parseInteger(field.replace(/^"|"$/g, ''), keyword));
	});
}

function boxOf(line: SourceLine): {columns: number; rows: number; left: number; top: number} {
	const [columns = 0, rows = 0, left = 0, bottom = 0] = numbersOf(line, 4)!;
	at(line, () => {
		// Blank glyphs may have an empty box.
		if (columns !== 0) checkLimit('columns', columns);
		if (rows !== 0) checkLimit('rows', rows);
	});
	return {columns, rows, left, top: -bottom - rows};
}

/** Empty if the font names none. */
function charsetNameOf(header: Entries): string {
	const value = (keyword: string): string =>
		header.get(keyword)?.text.slice(keyword.length, 1000).replaceAll('"', '').trim() ?? '';
	const registry = value('CHARSET_REGISTRY');
	// An X11 font name ends in its character set.
	const ending = value('FONT').startsWith('-') ? value('FONT').split('-').slice(-2).join('-') : '';
	const name = registry ? `${registry}-${value('CHARSET_ENCODING')}` : ending;
	const isSymbol =
		/^adobe-fontspecific$/i.test(name) &&
		/\bsymbol\b/i.test(`${value('FONT')} ${value('FAMILY_NAME')}`);
	return isSymbol ? 'Adobe-Symbol' : name.replace(/^-$/, '');
}

/** Codes above ASCII mean something else in every character set. Unnamed ones past a byte are surely Unicode. */
function doubtAbout(name: string, glyphs: readonly PlacedGlyph[]): string | undefined {
	const highest = largest(glyphs.map(({character}) => character.codePointAt(0)!));
	if (highest < 0x80 || (name === '' && highest > 0xff)) return undefined;
	const cause =
		name === ''
			? 'the font names no character set'
			: `the character set ${quoted(name)} is unknown`;
	return `${cause}, so codes above ASCII are taken for Unicode, and may draw the wrong letters; set CHARSET_REGISTRY and CHARSET_ENCODING`;
}

/** Whether a row has dots in the padding to the right of its last column. */
function isSpilled(hexRow: string, columns: number): boolean {
	const lastDigit = Number.parseInt(hexRow[columns >> 2] ?? '0', 16);
	return (
		(lastDigit & (0xf >> (columns & 3))) !== 0 || /[^0]/.test(hexRow.slice((columns >> 2) + 1))
	);
}

interface ReadGlyph extends PlacedGlyph {
	/** Whether it has only the second code of `ENCODING -1 N`. */
	readonly isSpare: boolean;
	/** Its first line, if it has dots beyond its width. */
	readonly spilledAt: number | undefined;
}

function describeSpills(glyphs: readonly ReadGlyph[]): string | undefined {
	const lines = new Set(glyphs.flatMap(({spilledAt}) => spilledAt ?? []));
	if (lines.size === 0) return undefined;
	return `in ${counted(lines.size, 'glyph')}, first on line ${smallest(lines)}, rows have dots beyond the width that BBX gives; those dots are left out, so letters may look wrong`;
}

function readRows(lines: Lines, start: SourceLine, columns: number, rows: number): string[] {
	const digits = Math.ceil(columns / 4);
	const found: string[] = [];
	for (let line = lines.next().value; line; line = lines.next().value) {
		if (keywordOf(line) === 'COMMENT') continue;
		if (line.text === 'ENDCHAR' && (found.length === rows || columns === 0)) return found;

		const isRow = /^[\dA-F]+$/i.test(line.text);
		// Some writers give an empty box a row of zeros.
		if (isRow && (rows === 0 || columns === 0) && !/[^0]/.test(line.text)) continue;
		if (found.length === rows) {
			throw new InputError(
				`expected ENDCHAR after ${counted(rows, 'row')}, as BBX says, but found ${quoted(line.text)}`,
				line,
			);
		}

		if (!isRow || line.text.length < digits) {
			throw new InputError(
				`expected row ${found.length + 1} of ${rows}, ${counted(2 * Math.ceil(columns / 8), 'hexadecimal digit')}, but found ${quoted(line.text)}`,
				line,
			);
		}

		found.push(line.text);
	}

	throw new InputError(
		'expected ENDCHAR to close this glyph, but the file ends; it was cut short',
		start,
	);
}

function readGlyph(
	lines: Lines,
	start: SourceLine,
	header: Entries,
	charset: Charset,
): ReadGlyph[] {
	const [entries, stop] = readEntries(lines, 'BITMAP', 'ENDCHAR', 'STARTCHAR');
	const boxLine = entries.get('BBX') ?? header.get('FONTBOUNDINGBOX');
	const encoding = entries.get('ENCODING');
	const [code, spareCode = -1] =
		numbersOf(encoding, /-1\s+\d/.test(encoding?.text ?? '') ? 2 : 1) ?? [];
	const missing = (keyword: string): InputError =>
		new InputError(
			`expected ${keyword} in this glyph, but ${stop ? `found ${quoted(stop.text)} on line ${stop.line}` : 'the file ends'}`,
			start,
		);
	if (code === undefined) throw missing('ENCODING');
	if (!boxLine) throw missing('BBX');

	const {columns, rows, left, top} = boxOf(boxLine);
	const hasBitmap = stop && keywordOf(stop) === 'BITMAP';
	if (!hasBitmap && (stop?.text !== 'ENDCHAR' || rows * columns > 0)) throw missing('BITMAP');

	const hexRows = hasBitmap ? readRows(lines, start, columns, rows) : [];
	const isSpare = code < 0;
	const characters = isSpare && spareCode < 0 ? [] : charset(isSpare ? spareCode : code);
	if (characters.length === 0) return [];

	const [advance = left + columns] =
		numbersOf(entries.get('DWIDTH') ?? header.get('DWIDTH'), 1) ?? [];
	const dots = createBitmap(rows, columns, (row, column) => {
		return (Number.parseInt(hexRows[row]![column >> 2]!, 16) & (8 >> (column & 3))) !== 0;
	});
	const spilledAt = hexRows.some((row) => isSpilled(row, columns)) ? start.line : undefined;
	return characters.map((character) => ({character, dots, top, left, advance, isSpare, spilledAt}));
}

export function parseBdf(text: string): Font {
	const lines = readLines(text);
	const [header, firstStop] = readEntries(lines, 'STARTCHAR', 'ENDFONT');
	const boundingBox = header.get('FONTBOUNDINGBOX');
	if (boundingBox) boxOf(boundingBox);

	const [declared = 0] = numbersOf(header.get('CHARS'), 1) ?? [];
	at(header.get('CHARS'), () => {
		checkCount('glyphs', declared);
	});

	const charsetName = charsetNameOf(header);
	const charset = charsetNamed(charsetName);
	const glyphs: ReadGlyph[] = [];
	let stop = firstStop;
	let count = 0;
	let lastLine = 1;
	while (stop && keywordOf(stop) === 'STARTCHAR') {
		glyphs.push(...readGlyph(lines, stop, header, charset ?? unicode));
		checkCount('glyphs', ++count);
		lastLine = stop.line;

		[, stop] = readEntries(lines, 'STARTCHAR', 'ENDFONT', 'BITMAP');
		if (stop?.text === 'BITMAP')
			throw new InputError('expected STARTCHAR before this BITMAP, but found none', stop);
	}

	// Many whole fonts lack ENDFONT, and a few miscount their glyphs. Both at once mean a cut file.

	if (!stop && count < declared) {
		throw new InputError(
			`expected ${counted(declared, 'glyph')}, but the file ends after ${count}; it was cut short`,
			{line: lastLine},
		);
	}

	const [ascent = 0] = numbersOf(header.get('FONT_ASCENT'), 1) ?? [];
	const [descent = 0] = numbersOf(header.get('FONT_DESCENT'), 1) ?? [];
	// Of two glyphs for one character the first is kept, so those with a proper code come first.
	const font = assembleFont(
		glyphs.sort((a, b) => Number(a.isSpare) - Number(b.isSpare)),
		{start: -ascent, end: descent},
	);
	const doubts = [charset ? undefined : doubtAbout(charsetName, glyphs), describeSpills(glyphs)];
	const notice = doubts.filter(Boolean).join('; and ');
	return notice === '' ? font : {...font, notice};
}
