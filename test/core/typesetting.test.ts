import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {rowWidth} from '../../source/core/dots/bitmap.js';
import {bandsOf} from '../../source/core/typesetting/areas.js';
import {glyphsOf} from '../../source/core/typesetting/characters.js';
import {paginate as typesetPages, typeset} from '../../source/core/typesetting/typeset.js';
import {drawLayout, paginate, parseFont, parsePlaylist, plan, solve} from '../../source/index.js';
import {setupOf} from '../../source/library/arguments.js';
import {bundledFont} from '../support/fixtures.js';

const [bold, tall, usual, small, capitals] = ['bold', 'tall', '7-row', 'small', '5x5'].map(
	bundledFont,
);
const gaps = {minGap: 1, maxGap: 2};
const hanover = {...gaps, font: [bold, tall, usual, small], rows: 16, columns: 96, lines: 2};
const alfaZeta = {...gaps, font: [usual, small], rows: 14, columns: 28, lines: 2};
const busFront = {...hanover, columns: 112, zones: [{width: 24, lines: 1}, {left: 26}]};
const narrow = {...gaps, font: usual, columns: 28};

const linesOf = (rules, to) => solve({...rules, from: {text: '', spacings: []}, to}).lines;
const placesOf = (rules, text) =>
	linesOf(rules, text).map(({text, font, top}) => `${text} (${font} at ${top})`);
const stepsOf = (rules, text) =>
	plan({...rules, captions: [text], wrap: true}, {effort: 1e-9}).steps;
const pagesOf = (rules, text) =>
	stepsOf(rules, text).map(({lines}) => lines.map((line) => line.text).join('/'));

describe('fonts and lines', () => {
	test.each([
		['Airport', ['Airport (bold at 1)']],
		['12 Central Station', ['12 Central Station (tall at 1)']],
		['Warszawa Śródmieście WKD', ['Warszawa (7-row at 0)', 'Śródmieście WKD (7-row at 9)']],
		['One two three four five six', ['One two three (7-row at 0)', 'four five six (7-row at 9)']],
		['Saint-Germain-en-Laye-Nord', ['Saint-Germain- (7-row at 0)', 'en-Laye-Nord (7-row at 9)']],
		['Gate \\n 4', ['Gate (7-row at 0)', '4 (7-row at 9)']],
		['Gate\r\n4', ['Gate (7-row at 0)', '4 (7-row at 9)']],
		['\\nlow', ['low (7-row at 9)']],
		['', []],
	])('%j stands as %j', (text, places) => {
		expect(placesOf(hanover, text)).toEqual(places);
	});

	test('an earlier font on two lines comes before a later one on one', () => {
		expect(placesOf({...hanover, font: [usual, small], columns: 40}, 'Open today')).toEqual([
			'Open (7-row at 0)',
			'today (7-row at 9)',
		]);
	});

	test('a font that needs a stand-in is taken only if no other fits', () => {
		const fontFor = (columns) =>
			linesOf({...gaps, font: [capitals, bold], columns}, 'Malmö')[0].font;
		expect(fontFor(60)).toBe('bold');
		expect(fontFor(30)).toBe('5x5');
	});

	test('a font that lacks a letter, or is too tall for the sign, is passed over', () => {
		expect(linesOf({...hanover, font: [tall, usual]}, 'КИЇВ')[0].font).toBe('7-row');
		expect(linesOf({...hanover, rows: 7}, 'Hi')[0].font).toBe('7-row');
	});

	test.each([
		[[usual], 2, 15],
		[[bold, small], 2, 14],
		[[bold, usual], 3, 23],
	])('without a height, the sign is just tall enough (%#)', (font, lines, rows) => {
		expect(drawLayout({font, lines, columns: 9}, {text: '', spacings: []}).rows).toBe(rows);
	});

	test('with one line, a written break is two characters, and a sign without zones shows a bar', () => {
		expect(linesOf({...narrow, columns: 60}, 'a\\nb|c')[0].spacings).toHaveLength(6);
	});

	test('bands are equal, apart, and inside their box', () => {
		fc.assert(
			fc.property(fc.integer({min: 9, max: 128}), fc.integer({min: 2, max: 5}), (rows, count) => {
				const bands = bandsOf({top: 3, left: 0, rows, columns: 1}, count);
				expect(bands.map((band) => band.rows)).toEqual(
					Array(count).fill(Math.floor((rows - count + 1) / count)),
				);
				expect(
					bands.slice(1).every(({top}, index) => top > bands[index].top + bands[index].rows),
				).toBe(true);
				expect(bands[0].top >= 3).toBe(true);
				expect(bands.at(-1).top + bands[0].rows <= 3 + rows).toBe(true);
			}),
		);
	});
});

describe('pages', () => {
	test.each([
		['Good morning', ['Good', 'mor-', 'ning']],
		['Station', ['Sta-', 'tion']],
		['St-Denis', ['St-', 'Denis']],
		['Air\u00ADport\u00ADbus', ['Air-', 'port-', 'bus']],
		['Now -2.5°C', ['Now', '-2.5°C']],
		['At 1 200 m', ['At', '1 200', 'm']],
		['9:00-17:00', ['9:00-', '17:00']],
		['1-2-3-4-5', ['1-2-3-', '4-5']],
		['  Open  today ', ['Open', 'today']],
	])('on one narrow line, %j is %j', (text, pages) => {
		expect(paginate(narrow, text)).toEqual(pages);
	});

	test.each([
		['1234.56', 30],
		['€1249,99', 37],
		['-12.55°C', 34],
		['1 000 000', 39],
		['12500kWh', 41],
		['18:20:45', 32],
	])('the number %s is refused with the %i columns that it needs', (number, width) => {
		expect(rowWidth(glyphsOf(usual, number), 1)).toBe(width);
		expect(() => paginate(narrow, `Now ${number} here`)).toThrow(
			`the number "${number}" does not fit: it needs ${width} columns`,
		);
	});

	test('they use the last font that has the letters, and all its lines', () => {
		const fontsOf = (text) =>
			stepsOf(alfaZeta, text).map(({lines}) => lines.map(({font}) => font).join());
		expect(pagesOf(alfaZeta, 'Meeting room closed until ten')).toEqual([
			'Meeting/room',
			'closed',
			'until/ten',
		]);
		expect(fontsOf('One\\nTwo\\nSix')).toEqual(['small,small', 'small']);
		expect(fontsOf('Київ Рига')).toEqual(['7-row', '7-row']);
	});

	test('a word that is cut across the lines of one page counts as whole', () => {
		expect(linesOf(alfaZeta, 'Strawberry').map(({text}) => text)).toEqual(['Straw-', 'berry']);
	});

	test('whatever the text, pages lose nothing, keep numbers whole, and leave two letters at a cut', () => {
		const word = fc.oneof(
			fc.stringMatching(/^[a-z]{1,16}$/),
			fc.stringMatching(/^[-€]?[1-9][.,:][0-9]{1,2}$/),
		);
		fc.assert(
			fc.property(
				fc.array(word, {minLength: 1, maxLength: 8}),
				fc.constantFrom(narrow, alfaZeta),
				(words, rules) => {
					const lines = stepsOf(rules, words.join(' ')).flatMap((step) => step.lines);
					const joined = lines.map(({text}) => text).join('\n');
					expect(joined.replace(/(?<=[a-z]{2})-\n(?=[a-z]{2})/g, '').split(/\s/)).toEqual(words);
				},
			),
			{numRuns: 150},
		);
	});
});

describe('a right-to-left caption', () => {
	const font = parseFont([...'אבגab12!-'].map((character) => `${character} *`).join(' '));
	const {sign, lettering} = setupOf({...gaps, font, columns: 9});
	const fromLeft = ({lines}) =>
		lines.map(({characters}) => characters.map(({character}) => character).join(''));

	test.each([
		['אבגאב ab אב', [['באגבא'], ['בא ab']]],
		['אבגאב ab!', [['באגבא'], ['!ab']]],
		['אבגאב 12 21', [['באגבא'], ['21 12']]],
		['אבגאבג', [['-גבא'], ['גבא']]],
		['abbab אב ab', [['abbab'], ['בא ab']]],
	])('%s keeps its direction on every page', (text, pages) => {
		expect(typesetPages(sign, lettering, text).map(fromLeft)).toEqual(pages);
	});

	test('and on every line, and in the pages that the library gives as text', () => {
		expect(fromLeft(typeset({...sign, rows: 3}, {...lettering, lines: 2}, 'אב\\nab אב'))).toEqual([
			'בא',
			'בא ab',
		]);
		const [, page] = paginate({...gaps, font, columns: 9}, 'אבגאב ab אב');
		expect(fromLeft(typeset(sign, lettering, page))).toEqual(['בא ab']);
	});
});

describe('zones', () => {
	const boxesOf = (text, rules = busFront) =>
		linesOf(rules, text).map(({text, left, width}) => [text, left, width]);

	test.each([
		[
			'12 | Central Station',
			[
				['12', 0, 24],
				['Central Station', 26, 86],
			],
		],
		['|Depot', [['Depot', 26, 86]]],
		['7|', [['7', 0, 24]]],
		['Not in service', [['Not in service', 0, 112]]],
	])('%j stands as %j', (text, boxes) => {
		expect(boxesOf(text)).toEqual(boxes);
	});

	test('a zone has its own rows, font and gaps', () => {
		const zones = [
			{height: 7, font: small, minGap: 3},
			{top: 9, lines: 1},
		];
		expect(linesOf({...hanover, zones}, 'ab|cd')).toMatchObject([
			{font: 'small', top: 0, spacings: [43, 3]},
			{font: '7-row', top: 9, spacings: [43, 1]},
		]);
	});

	test('a zone keeps to its own number of lines', () => {
		const linesWith = (lines) =>
			placesOf({...hanover, font: usual, zones: [{width: 44, lines}]}, 'Old Town Hall|');
		expect(linesWith(2)).toEqual(['Old Town (7-row at 0)', 'Hall (7-row at 9)']);
		expect(() => linesWith(1)).toThrow('does not fit in zone 1');
	});

	test('while one turns its pages, the others keep their text', () => {
		expect(stepsOf(busFront, '12|A\\nB\\nC').map(({text, lines}) => [text, lines[0].font])).toEqual(
			[
				['12|A\\nB', 'bold'],
				['12|C', 'bold'],
			],
		);
	});

	test('a zone that runs out of pages keeps its last', () => {
		const rules = {...gaps, font: usual, columns: 60, zones: [{width: 28}, {left: 30, width: 28}]};
		expect(paginate(rules, 'Good news|Open from noon')).toEqual([
			'Good|Open',
			'news|from',
			'news|noon',
		]);
	});

	test.each([
		[
			[{width: 30}, {left: 26}],
			'A',
			'zone 1 (columns 0 to 29, rows 0 to 15) and zone 2 (columns 26 to 111, rows 0 to 15) overlap',
		],
		[
			[{width: 9}, {left: 100, width: 20}],
			'A',
			'zone 2 (columns 100 to 119, rows 0 to 15) is not inside the sign of 112 x 16',
		],
		[[{top: 16}], 'A', 'zone 1 (columns 0 to 111, rows from 16) is not inside'],
		[[{height: 3}], 'A', 'zone 1: a height of 3 would cut off ink'],
		[busFront.zones, '1|2|3', 'the text has 3 parts, but the sign has 2 zones'],
		[
			[
				{width: 24, lines: 1},
				{left: 26, width: 86},
			],
			'1234567|A',
			'does not fit in zone 1, by 2 columns',
		],
	])('%j with %j is refused', (zones, text, message) => {
		expect(() => linesOf({...busFront, zones}, text)).toThrow(message);
	});

	test.each([
		[
			['route', 'to', 'via'],
			['12|Harbour\nMarket Quay', '|Depot'],
		],
		[
			['to', 'route'],
			['Harbour Market|12', 'Depot|'],
		],
		[['to'], ['Harbour\nMarket', 'Depot']],
	])("a table's fields %j go to them in order", (fields, captions) => {
		expect(
			parsePlaylist('route,to,via\n12,"Harbour\nMarket",Quay\n,Depot,', {...busFront, fields}),
		).toEqual(captions);
	});
});

test('a font with no hyphen cuts words without one, and a glyph wider than the sign is refused', () => {
	const rules = {...gaps, font: parseFont('A * B * \u00E9 *\n'), columns: 9};
	expect(
		['A  B', 'A BBBBBe\u0301A B', 'AB A\u00A0BB', ''].map((text) => paginate(rules, text)),
	).toEqual([['A  B'], ['A', 'BBBB', 'Be\u0301A B'], ['AB', 'A\u00A0BB'], ['']]);
	expect(() => paginate({...rules, font: parseFont('A **********')}, 'AA')).toThrow('does not fit');
});
