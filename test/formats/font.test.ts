import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {printable} from '../../source/core/base/text.js';
import {fromRows, toRows} from '../../source/core/dots/bitmap.js';
import {createFont} from '../../source/core/fonts/font.js';
import {glyphsOf} from '../../source/core/typesetting/characters.js';
import {formatTextFont, parseFont} from '../../source/index.js';
import {drawing} from '../support/arbitraries.js';
import {drawingsOf} from '../support/fixtures.js';
import {bdf, proportionalGlyphs, psf1, psf2, wideGlyphs} from '../support/font-files.js';

const read = (content) => drawingsOf(parseFont(content));

describe('text fonts', () => {
	test('have blocks, comments, any label and any widths', () => {
		expect(read('// A font\n/ * U+00E9 **\n  *   .*\nspace ... * *\n ... .')).toEqual({
			'/': ['*', '*'],
			é: ['**', '.*'],
			' ': ['...', '...'],
			'*': ['*', '.'],
		});
	});

	test('tell a block labelled "." from a row of a narrow glyph', () => {
		expect(read('! * A **\n  .   *.\n\n. ..\n  *.')).toMatchObject({
			'!': ['*', '.'],
			'.': ['..', '*.'],
		});
	});

	test('read back as they were written', () => {
		const character = fc.oneof(
			fc.constantFrom(...'.*/ #U\u00A0\u212B\u0301\uFEFF'),
			fc.string({unit: 'grapheme', minLength: 1, maxLength: 1}),
		);
		const fonts = fc.integer({min: 1, max: 4}).chain((height) => {
			const glyph = fc
				.constantFrom(1, 1, 2, 60)
				.chain((width) => drawing(height, width).map(fromRows));
			const entries = fc.array(
				fc.tuple(
					character.filter((each) => printable(each) === each),
					glyph,
				),
				{minLength: 1},
			);
			return entries.map((list) => createFont(height, new Map(list)));
		});
		fc.assert(
			fc.property(fonts, (font) => {
				expect(parseFont(Buffer.from(formatTextFont(font)))).toEqual(font);
			}),
			{numRuns: 1000},
		);
	});

	test.each([
		['A **\n  *\n  **', 'line 2: expected 2 dots in row 2 of "A", but found 1'],
		['A *\n  *\n\nB *', 'line 4: expected 2 rows in this block, as in the first, but found 1'],
		['A *\n\nB * A *', 'line 3: "A" is defined twice, first on line 1'],
		['U+001B *', 'line 1: "<U+001B>" is a control character'],
		[`A ${'*'.repeat(129)}`, 'the limit is 128'],
		[`A${' *\n'.repeat(129)}`, 'line 129: the number of rows is over the limit of 128'],
	])('refuse %j', (text, message) => {
		expect(() => parseFont(text)).toThrow(message);
	});
});

describe('BDF', () => {
	const file = bdf(proportionalGlyphs, ['FONT_ASCENT 3', 'FONT_DESCENT 1']);

	test('keeps ink above the ascent and left of the pen, on one baseline', () => {
		expect(read(file)).toEqual({
			' ': ['.', '.', '.', '.', '.'],
			A: ['...', '.*.', '***', '*.*', '...'],
			j: ['..', '..', '.*', '.*', '*.'],
			Ä: ['*.*', '.*.', '***', '*.*', '...'],
		});
	});

	test('keeps a fixed width, less the columns that only space letters apart', () => {
		const glyphs = read(
			bdf([
				{code: 72, advance: 4, rows: ['***.']},
				{code: 73, advance: 4, rows: ['.*..']},
				{code: 95, advance: 4, rows: ['****']},
			]),
		);
		expect(glyphs).toEqual({H: ['***'], I: ['.*.'], _: ['****'], ' ': ['...']});
	});

	test.each([
		['no ENDFONT', file.replace('ENDFONT', '')],
		['a wrong count', file.replace('CHARS 3', 'CHARS 7')],
		['no ascent', bdf(proportionalGlyphs)],
		['a comment first', `COMMENT made by hand\n${file}`],
		[
			'unencoded and control glyphs',
			bdf([
				{code: -1, advance: 1, rows: ['*']},
				{code: 27, advance: 1, rows: ['*']},
				...proportionalGlyphs,
			]),
		],
		['an empty box', bdf([{code: 32, advance: 2, rows: []}, ...proportionalGlyphs])],
		['CRLF and gzip', gzipSync(file.replaceAll('\n', '\r\n'))],
	])('opens with %s', (_, content) => {
		expect(read(content)).toEqual(read(file));
	});

	test.each([
		[['CHARSET_REGISTRY "KOI8"', 'CHARSET_ENCODING "R"'], 0xf6, 'Ж'],
		[['CHARSET_REGISTRY "ISO8859"', 'CHARSET_ENCODING "16"'], 0xaa, 'Ș'],
		[['FONT -Misc-Fixed-Medium-R-Normal--7-70-75-75-C-50-ISO8859-2'], 0xa3, 'Ł'],
		[['CHARSET_REGISTRY "microsoft"', 'CHARSET_ENCODING "cp1252"'], 0x80, '€'],
		[['CHARSET_REGISTRY "JISX0208.1983"', 'CHARSET_ENCODING "0"'], 0x2422, 'あ'],
		[['CHARSET_REGISTRY "JISX0208.1983"', 'CHARSET_ENCODING "0"'], 0x2141, '\u301C'],
		[['CHARSET_REGISTRY "JISX0201.1976"', 'CHARSET_ENCODING "0"'], 0xb1, 'ｱ'],
		[['CHARSET_REGISTRY "JISX0201.1976"', 'CHARSET_ENCODING "0"'], 0x5c, '¥'],
		[['FONT -Adobe-Symbol-Medium-R-Normal--8-80-75-75-P-51-Adobe-FontSpecific'], 0x61, 'α'],
		[['FONT -Adobe-Symbol-Medium-R-Normal--8-80-75-75-P-51-Adobe-FontSpecific'], 0xe0, '◊'],
		[['CHARSET_REGISTRY "RAWIN"', 'CHARSET_ENCODING "R"'], 207, 'П'],
		[['CHARSET_REGISTRY "TIS620"', 'CHARSET_ENCODING "0"'], 161, 'ก'],
		[['CHARSET_REGISTRY "IBM"', 'CHARSET_ENCODING "CP437"'], 3, '♥'],
		[[], '-1 66', 'B'],
		[[], 0x20ac, '€'],
	])('maps %j', (header, code, character) => {
		expect(read(bdf([{code, advance: 1, rows: ['*']}], header))[character]).toEqual(['*']);
	});

	test.each([
		[
			file.slice(0, file.indexOf('e0')),
			'line 5: expected ENDCHAR to close this glyph, but the file ends',
		],
		[file.slice(0, file.lastIndexOf('STARTCHAR')), 'expected 3 glyphs, but the file ends after 2'],
		[
			file.replace('e0', 'zz'),
			'line 11: expected row 2 of 3, 2 hexadecimal digits, but found "zz"',
		],
		[
			file.replace('BBX 3 3', 'BBX 3 99999999'),
			'line 8: the number of rows is 99,999,999; the limit is 128',
		],
		[file.replace('BBX 3 3 0 0', 'BBX 3 3 0 99999999'), 'the limit is 128'],
	])('refuses damage %#', (text, message) => {
		expect(() => parseFont(text)).toThrow(message);
	});
});

describe('PSF', () => {
	test('2 gives a glyph each of its characters and sequences', () => {
		const glyphs = read(gzipSync(psf2(wideGlyphs)));
		expect(glyphs).toMatchObject({
			A: ['*********', '*.......*'],
			А: glyphs.A,
			é: ['...*.....', '..***....'],
		});
	});

	test('1 uses its Unicode table, or else code page 437', () => {
		expect(read(psf1(7, ['**......'], '€'))['€']).toEqual(['**']);
		expect(read(psf1(3, ['**......']))['♥']).toEqual(['**']);
		expect(read(psf1(0x8e, ['**......'])).Ä).toEqual(['**']);
	});

	test('is refused when cut, or when its header claims huge glyphs', () => {
		const file = psf2(wideGlyphs);
		expect(() => parseFont(file.subarray(0, 36))).toThrow(
			'expected 40 bytes for the header and 2 glyphs, but found 36',
		);
		expect(() => parseFont(file.subarray(0, -1))).toThrow(
			'expected 2 entries in the Unicode table, but found 1',
		);
		expect(() => parseFont(file.fill(0xff, 24, 32))).toThrow('the limit is 128');
	});
});

describe('an odd BDF font', () => {
	const letter = {code: 65, advance: 4, rows: ['***']};

	test('of an unknown character set has a notice, unless it is all ASCII', () => {
		const noticeFor = (code) =>
			parseFont(bdf([{...letter, code}], ['CHARSET_REGISTRY "Klingon"'])).notice;
		expect(noticeFor(65)).toBeUndefined();
		expect(noticeFor(200)).toContain('"Klingon-" is unknown');
	});

	test('lets the capital serve for a letter with no ink', () => {
		expect(
			glyphsOf(parseFont(bdf([letter, {code: 97, advance: 4, rows: []}])), 'a').map(toRows),
		).toEqual([['***']]);
	});

	test('widens only the letter that overhangs', () => {
		expect(read(bdf([letter, {code: 66, advance: 4, left: -1, rows: ['*******']}]))).toEqual({
			A: ['***'],
			B: ['*******'],
			' ': ['...'],
		});
	});

	test('opens with a glyph that is too wide, and refuses only that', () => {
		const font = parseFont(
			bdf(
				[letter, {code: 0x2e3b, advance: 137, rows: ['*'.repeat(136)]}],
				['FONTBOUNDINGBOX 136 1 0 0'],
			),
		);
		expect(glyphsOf(font, 'A')).toHaveLength(1);
		expect(() => glyphsOf(font, '\u2E3B')).toThrow(
			'is 136 columns wide; the limit for a glyph is 128',
		);
	});
});

test.each([
	[9, 'FF80', false],
	[9, 'FFC0', true],
	[9, 'FF81', true],
	[8, 'FF', false],
	[8, 'FF00', false],
	[8, 'FF10', true],
	[3, 'F0', true],
])(
	'a BDF glyph of %i columns with the row %s opens, and has a notice: %s',
	(columns, row, isSpilled) => {
		const {glyphs, notice} = parseFont(
			`STARTFONT 2.1\nSTARTCHAR A\nENCODING 65\nBBX ${columns} 1 0 0\nBITMAP\n${row}\nENDCHAR\nENDFONT`,
		);
		expect(glyphs.get('A').columns).toBe(columns);
		expect(notice).toEqual(
			isSpilled
				? expect.stringMatching(/first on line 2, rows have dots beyond the width/)
				: undefined,
		);
	},
);
