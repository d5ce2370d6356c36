import {expect, test} from 'vitest';
import {range} from '../../source/core/base/numbers.js';
import {toRows} from '../../source/core/dots/bitmap.js';
import {glyphsOf, setCharacters} from '../../source/core/typesetting/characters.js';
import {drawLayout, parseFont, standIns} from '../../source/index.js';
import {bundledFont} from '../support/fixtures.js';

const [small, usual, bold] = ['5x5', '7-row', 'bold'].map(bundledFont);
const fontOf = (characters) =>
	parseFont([...characters].map((character) => `${character} *`).join(' '));
const order = (text) =>
	setCharacters(fontOf('אבג12ab()'), text)
		.map(({character}) => character)
		.join('');

test.each([
	['I ♥\uFE0F', 'I ♥'],
	['\u200EGate\u200B4 Bahn\u00ADhof\u200D', 'Gate4 Bahnhof'],
	['10 μg', '10 µg'],
	['Київ', 'КИЇВ'],
])('%j is set as %j, with no stand-in', (text, plain) => {
	expect(glyphsOf(usual, text)).toEqual(glyphsOf(usual, plain));
	expect(standIns(usual, [text]).size).toBe(0);
});

test('an invisible character places nothing, even if the font has a box for it', () => {
	expect(glyphsOf(parseFont('A * U+200B *'), 'A\u200BA')).toHaveLength(2);
});

test.each([
	['Straße', 'STRASSE', 6],
	['Łódź', 'LODZ', 4],
	['Kadıköy İ', 'KADIKOY I', 9],
	['21℃ Nº µm³', '21°C NO UM3', 10],
	['½ 1½', '1/2 1 1/2', 4],
])('in 5x5, %s is drawn as %s, with %i spacings', (text, plain, count) => {
	const drawn = (each) =>
		toRows(
			drawLayout(
				{font: small, columns: 70},
				{text: each, spacings: glyphsOf(small, each).map(() => 1)},
			),
		);
	expect(drawn(text)).toEqual(drawn(plain));
	expect(glyphsOf(small, text).length).toEqual(count);
});

test('Turkish letters are not the other case of English ones', () => {
	expect([...standIns(fontOf('Ii'), ['ıİ'])]).toEqual([
		['ı', 'i'],
		['İ', 'I'],
	]);
});

test('a mark that changes the meaning is not dropped', () => {
	expect(() => glyphsOf(usual, '≠')).toThrow('the font has no "≠"');
	expect(() => glyphsOf(fontOf('か'), 'が')).toThrow('the font has no');
});

test.each([
	['אבג 12', '12 גבא'],
	['ab אב', 'ab בא'],
	['א (ב) ab', 'ab (ב) א'],
	['א\u05B8ב', 'בא\u05B8'],
])('%s stands from the left as %s', (text, visual) => {
	expect(order(text)).toBe(visual);
});

test.each([
	['مرحبا', 'Arabic cannot be shown'],
	['दिल्ली', 'Devanagari cannot be shown'],
	['สุขุมวิท', 'Thai with marks cannot be shown'],
	['a\nb', 'a caption is one line'],
	['日\u0301\u0323', '(U+65E5 U+0301 U+0323, character 1)'],
])('%j is refused: %s', (text, message) => {
	expect(() => glyphsOf(usual, text)).toThrow(message);
});

test.each([usual, bold])(
	'a bundled font has a glyph of its own for every European letter (%#)',
	(font) => {
		const between = (first, last) =>
			range(last - first + 1, first).map((code) => String.fromCodePoint(code));
		const wanted = [
			...between(0xc0, 0x17e),
			...'ȘșȚțẞƏəµ²³ºҐ',
			...between(0x400, 0x42f),
			...between(0x391, 0x3a9),
		];
		expect(
			wanted.filter(
				(character) =>
					/[\p{L}\p{N}]/u.test(character) && character !== 'ŉ' && !font.glyphs.has(character),
			),
		).toEqual([]);
	},
);

test.each([
	['Αθήνα', 'ΑΘΗΝΑ'],
	['Αθη\u0301να 12', 'ΑΘΗΝΑ 12'],
	['Άγιος Νικόλαος', 'ΑΓΙΟΣ ΝΙΚΟΛΑΟΣ'],
	['Μάιος', 'ΜΑΪΟΣ'],
	['Ἀθηνᾷ', 'ΑΘΗΝΑ'],
])('a font of Greek capitals shows %s as %s', (text, capitals) => {
	expect(glyphsOf(usual, text)).toEqual([...capitals].map((each) => usual.glyphs.get(each)));
	expect(standIns(usual, [text]).size).toBe(0);
});

test('a font with small Greek letters keeps their accents', () => {
	const font = parseFont('α * ά ** Α ***');
	expect(glyphsOf(font, 'ά')[0].columns).toBe(2);
});

test('no two Latin letters, digits or Spanish marks of 7-row are drawn alike', () => {
	const keys = [...usual.glyphs.keys()].filter((key) => /^[a-zß-öø-ž\d¡¿!?]$/u.test(key));
	const byDrawing = new Map();
	for (const key of keys.filter((each) => each === each.toLowerCase())) {
		const drawing = toRows(usual.glyphs.get(key)).join();
		expect(byDrawing.get(drawing), key).toBeUndefined();
		byDrawing.set(drawing, key);
	}
});
