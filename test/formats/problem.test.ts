import {gzipSync} from 'node:zlib';
import iconv from 'iconv-lite';
import {describe, expect, test} from 'vitest';
import {parseAnswer} from '../../source/formats/spacings.js';
import {parseFont, parsePlaylist, parseProblem, solve} from '../../source/index.js';
import {sample, sampleText} from '../support/fixtures.js';

const variants = {
	CRLF: (text) => text.replaceAll('\n', '\r\n'),
	CR: (text) => text.replaceAll('\n', '\r'),
	'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
	'a byte-order mark in a string': (text) => `\uFEFF${text}`,
	'UTF-16': (text) => iconv.encode(text, 'utf-16le', {addBOM: true}),
	'big-endian UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16be'),
	'Windows-1252 with no-break spaces': (text) =>
		iconv.encode(text.replaceAll(' ', '\u00A0'), 'windows-1252'),
	'no final newline': (text) => text.trimEnd(),
	'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
	'white space at both ends': (text) => text.replace(/^.+$/gm, '  $& \t'),
	'collapsed white space': (text) => text.replace(/ +/g, ' ').replace(/^ /gm, ''),
	tabs: (text) => text.replace(/ +/g, '\t'),
	gzip: (text) => gzipSync(text),
};

describe.each(Object.entries(variants))('with %s', (_, vary) => {
	test('a problem reads the same', () => {
		expect(parseProblem(vary(sampleText))).toEqual(sample);
	});

	test('a playlist, an answer and a font read the same', () => {
		const captions = parsePlaylist(vary('Malmö C\n€4,99\n'));
		expect(captions.map((text) => text.replace('\u00A0', ' '))).toEqual(['Malmö C', '€4,99']);
		expect(parseAnswer(vary('19 2 2 1 1\n')).spacings).toEqual([19, 2, 2, 1, 1]);
		const font = 'ö *. € *\n  .*   *\n\n. . * **\n  *   .*\n';
		expect(parseFont(vary(font))).toEqual(parseFont(font));
	});
});

test.each(['Caption, sample 1', '2011', '1 2 3 4'])('the title %j is passed over', (title) => {
	expect(parseProblem(`${title}\n${sampleText}`)).toEqual(sample);
});

test('captions may be in lower case, and each space is a glyph', () => {
	expect(
		solve(parseProblem(sampleText.replace('NEERC', 'neerc').replace('ACM', 'acm'))).flips,
	).toBe(61);
	expect(solve(parseProblem(sampleText.replace('NEERC', 'N   C'))).spacings).toHaveLength(5);
});

test('one stray byte does not spoil the rest of a UTF-8 file', () => {
	expect(parsePlaylist(Buffer.concat([Buffer.from('Malmö €4\n'), Buffer.of(0xff)]))).toEqual([
		'Malmö €4',
		'\uFFFD',
	]);
});

test.each([
	['  .*.*.   *....', '  .*.*   *....', 'line 3: expected 5 dots in row 2 of "A", but found 4'],
	[
		'  .*.*.   *....',
		'  .*.*.',
		'line 3: expected font row 2 with 8 groups of "." and "*", one for each glyph, but found 7',
	],
	['  .*.*.', '  .#.*.', 'line 3: expected only "." and "*" in row 2 of "A", but found "#"'],
	['C .****', 'A .****', 'line 2: "A" is defined twice'],
	['ACM ICPC', 'ACM ICPX', 'line 7: the font has no "X"'],
	['NEERC', 'NE\u001B[2JRC', 'line 9: the font has no "<U+001B>"'],
	[
		'3 1 1 1 1 1 1 1',
		'3 1 1',
		'line 8: expected 8 spacings, one for each character of "ACM ICPC", but found 3',
	],
	['3 1 1 1', '3 x 1 1', 'line 8: expected a whole number for spacing 2, but found "x"'],
	['3 1 1 1', '9 1 1 1', 'line 8: the text runs 3 columns off the right edge'],
	['5 53 5 1 2', '5 53 5 3 2', 'line 1: the minimum gap (3) is above the maximum (2)'],
	['5 53 5 1 2', '5 53 5 1', 'line 1: expected 5 numbers'],
	['5 53 5 1 2', '5 53 5 8 8', 'line 9: the text does not fit, by 4 columns'],
	[
		'5 53 5 1 2',
		'999999999 53 5 1 2',
		'line 1: the number of rows is 999,999,999; the limit is 128',
	],
	['NEERC\n', '', 'line 9: expected the new text, but the file ends'],
	['NEERC\n', 'NEERC\nMORE', 'line 10: expected the file to end'],
	[sampleText, ' \n', 'the file is empty'],
])('%j damaged to %j is refused', (good, bad, message) => {
	expect(() => parseProblem(sampleText.replace(good, bad))).toThrow(message);
});

test('input past a limit is refused', () => {
	const bomb = Buffer.concat(Array(40).fill(gzipSync(Buffer.alloc(1 << 23))));
	expect(() => parseFont(bomb)).toThrow('unpacked, the file is over the limit of 32 MiB');
	expect(() => parsePlaylist('A\n'.repeat(10_001))).toThrow(
		'line 10001: the number of captions is over the limit of 10,000',
	);
	expect(() => parseAnswer('1 '.repeat(1001))).toThrow('over the limit of 1,000');
});
