import {gzipSync} from 'node:zlib';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {attempt} from '../../source/core/base/errors.js';
import {printable} from '../../source/core/base/text.js';
import {parseAnswer} from '../../source/formats/spacings.js';
import {parseStuck} from '../../source/formats/stuck.js';
import {
	formatTextFont,
	InputError,
	parseFont,
	parsePlaylist,
	parseProblem,
	solve,
} from '../../source/index.js';
import {sample, sampleText} from '../support/fixtures.js';
import {bdf, proportionalGlyphs, psf1, psf2, wideGlyphs} from '../support/font-files.js';

const junk = fc.oneof(
	fc.uint8Array({maxLength: 4}),
	fc
		.constantFrom('\n', ' ', '-', '0', '999999999999', '*', '\u001B[2J', 'ENDCHAR\n', 'BITMAP\n')
		.map((text) => Buffer.from(text)),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 1, 4, 30, Infinity), junk), {
	minLength: 1,
	maxLength: 3,
});

function damage(bytes, [place, length, inserted]) {
	const start = place % (bytes.length + 1);
	return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + length)]);
}

// A font that opens must also be usable.
const useFont = (bytes) => formatTextFont(parseFont(bytes));

test.each([
	['problem', sampleText, (bytes) => solve(parseProblem(bytes))],
	['answer', '19 2 2 1 1\n', parseAnswer],
	['playlist', Buffer.from('\uFEFFMalmö\nLund\n', 'utf16le'), parsePlaylist],
	['table', 'sep=;\nid;text\n1;"a ""b""\nc"\n', (bytes) => parsePlaylist(bytes, {table: 'csv'})],
	['picture of stuck dots', '..o.\n*...\n', parseStuck],
	['text font', formatTextFont(sample.font), useFont],
	[
		'BDF font',
		bdf(proportionalGlyphs, [
			'FONTBOUNDINGBOX 3 5 0 -1',
			'FONT_ASCENT 3',
			'CHARSET_REGISTRY "ISO8859"',
			'CHARSET_ENCODING "2"',
		]),
		useFont,
	],
	['PSF 1 font', psf1(1, ['*.*.....'], 'A'), useFont],
	['PSF 2 font', psf2(wideGlyphs), useFont],
	['gzipped font', gzipSync(psf2(wideGlyphs)), useFont],
])('a damaged %s gives a result or a printable error of our own', (_, file, read) => {
	let refusals = 0;
	fc.assert(
		fc.property(edits, (list) => {
			const result = attempt(() => read(list.reduce(damage, Buffer.from(file))));
			if (!(result instanceof InputError)) return;
			refusals++;
			expect(printable(result.message)).toBe(result.message);
		}),
		{numRuns: 1500},
	);
	expect(refusals).toBeGreaterThan(20);
});
