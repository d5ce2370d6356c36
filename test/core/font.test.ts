import {describe, expect, test} from 'vitest';
import {rowWidth} from '../../source/core/dots/bitmap.js';
import {glyphsOf} from '../../source/core/typesetting/characters.js';
import {fitHeight, makeProportional, parseFont, solve} from '../../source/index.js';
import {bundledFont, drawingsOf, sample} from '../support/fixtures.js';

const font = bundledFont('7-row');

test.each([
	['Malmo\u0308', 'Malmö'],
	['‘a’ “b” c–d—e\u00A0f\u202F−1', `'a' "b" c-d-e f -1`],
])('%s is set as %s', (text, plain) => {
	expect(glyphsOf(font, text)).toEqual(glyphsOf(font, plain));
});

test('a font with one letter case accepts the other', () => {
	expect(solve({...sample, to: 'neerc'}).flips).toBe(61);
	expect(glyphsOf(parseFont('a *'), 'A')).toHaveLength(1);
});

test('an emoji of several code points is one missing character', () => {
	expect(() => glyphsOf(font, 'a👨‍👩‍👧é日')).toThrow(
		/U\+1F467, character 2\) or "日" \(U\+65E5, character 4\)/,
	);
});

test('a proportional font keeps only the columns with ink', () => {
	const glyphs = drawingsOf(makeProportional(sample.font));
	expect(glyphs.I[0]).toBe('*');
	expect(glyphs.A[0]).toBe('..*..');
	expect(glyphs[' '][0]).toBe('..');
});

describe('on a sign of another height', () => {
	const tall = parseFont('A . g . Ä *\n * * *\n * * *\n . * .');

	test('a font is centred', () => {
		expect(drawingsOf(fitHeight(tall, 7)).A.join('')).toBe('..**...');
	});

	test('an odd spare row goes below the font, also where only its capitals fit', () => {
		expect(drawingsOf(fitHeight(tall, 5)).A.join('')).toBe('.**..');
		const low = parseFont('A . é *\n . *\n * *\n * *\n . *');
		expect(drawingsOf(fitHeight(low, 3)).A.join('')).toBe('**.');
	});

	test('blank rows are dropped', () => {
		expect(drawingsOf(fitHeight(fitHeight(tall, 40), 4))).toEqual(drawingsOf(tall));
	});

	test('a glyph that would lose ink is refused, with the height that it needs', () => {
		const low = fitHeight(tall, 2);
		expect(drawingsOf(low).A).toEqual(['*', '*']);
		expect(() => glyphsOf(low, 'Ag')).toThrow('"g" does not fit in 2 rows; it needs a height of 3');
		expect(() => glyphsOf(low, 'ä')).toThrow('needs a height of 4');
		expect(() => fitHeight(tall, 1)).toThrow('the font needs 4 rows, or 2 for its capitals');
	});
});

describe('the bundled fonts', () => {
	const ascii = String.fromCharCode(...Array.from({length: 95}, (_, index) => 32 + index));

	const western = '°€←→↑↓↖↗↘↙ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿŒœŸ';

	test.each([
		['5x5', 5, ascii.toUpperCase()],
		['7-row', 7, `${ascii}€£¥äöüÄÖÜßåÅéèêÉñÑçÇøØ`],
		['small', 6, ascii + western],
		['tall', 14, ascii + western],
		['bold', 14, `${ascii}€£¥äöüÄÖÜßåÅéèêÉñÑçÇøØ`],
	])('%s has %i rows, and a different glyph for each character', (name, height, characters) => {
		const glyphs = drawingsOf(bundledFont(name));
		expect(glyphs.A).toHaveLength(height);
		expect([...characters].filter((character) => !glyphs[character])).toEqual([]);
		expect(new Set([...characters].map((character) => glyphs[character].join())).size).toBe(
			new Set(characters).size,
		);
	});

	test.each([
		['small', 'Meeting', 28],
		['small', '€1249,99', 28],
		['tall', '20:08', 28],
		['tall', '12 Central Stn', 96],
	])('in %s, %s fits %i columns', (name, text, columns) => {
		expect(rowWidth(glyphsOf(bundledFont(name), text), 1)).toBeLessThanOrEqual(columns);
	});

	test("5x5 keeps the sample's letters", () => {
		expect(drawingsOf(bundledFont('5x5'))).toMatchObject(drawingsOf(sample.font));
	});
});
