import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {paginate, typesetIfFits} from '../../source/core/typesetting/typeset.js';
import {drawLayout, parseFont, solve, toRows} from '../../source/index.js';
import {setupOf} from '../../source/library/arguments.js';
import {caption, captionJson, driveChanges, folderWith} from '../support/command.js';
import {bundledFont} from '../support/fixtures.js';

const usual = {font: bundledFont('7-row'), minGap: 1, maxGap: 2, lines: 2};
const small = {font: bundledFont('small'), minGap: 0, maxGap: 1, lines: 2};

function pagesOf(rules, text) {
	const {sign, lettering} = setupOf(rules);
	return paginate(sign, lettering, text).map(({lines}) => lines.map((line) => line.text));
}

function fits(rules, text) {
	const {sign, lettering} = setupOf(rules);
	return typesetIfFits(sign, lettering, text) !== undefined;
}

const textsOf = ({lines}) => lines.map(({text}) => text);

test.each([
	[96, 'Northampton/Southampton', ['Northampton/', 'Southampton']],
	[96, 'Stadium via Castle Street', ['Stadium', 'via Castle Street']],
	[76, 'Thank you for visiting', ['Thank you', 'for visiting']],
	[96, 'Grand Central (East Side)', ['Grand Central', '(East Side)']],
	[96, 'Old Mill (Upper North Gate)', ['Old Mill', '(Upper North Gate)']],
	[96, 'West Meadows - Terminal 2', ['West Meadows -', 'Terminal 2']],
	[64, 'Next D-Zug Ulm', ['Next', 'D-Zug Ulm']],
	[56, 'Bienvenue ! Entrez', ['Bienvenue !', 'Entrez']],
	[50, 'Pears 12,50 €', ['Pears', '12,50 €']],
	[54, 'Pears € 12,50', ['Pears', '€ 12,50']],
	[50, 'Now 21 °C dry', ['Now', '21 °C dry']],
	[56, 'Ham 500 g 2,99', ['Ham 500 g', '2,99']],
	[54, 'Open 9–17 daily', ['Open', '9–17 daily']],
	[64, 'Go to Gate\u00A014 now', ['Go to', 'Gate\u00A014 now']],
	[28, 'Gate\u00A014', ['Gate', '14']],
	[30, '« merci »', ['« me-', 'rci »']],
	[44, 'www.example', ['www.', 'example']],
])('on two lines of %i columns, %j is %j', (columns, text, lines) => {
	expect(pagesOf({...usual, columns}, text)).toEqual([lines]);
});

test('a space that the rules forbid is the last resort before pages', () => {
	expect(pagesOf({...usual, columns: 50}, 'Open Gate\u00A014 today')).toEqual([
		['Open Gate', '14 today'],
	]);
});

test('a page ends between words if it can', () => {
	expect(pagesOf({...usual, columns: 36}, 'Visit Saint-Denis')).toEqual([
		['Visit'],
		['Saint-', 'Denis'],
	]);
});

test('Korean breaks at spaces, and neither it nor Chinese gets a hyphen', () => {
	const font = parseFont([...'서울역시청앞行中央車站前-'].map((letter) => `${letter} *`).join(' '));
	const rules = {font, minGap: 1, maxGap: 1, lines: 2, columns: 11};
	expect(pagesOf(rules, '서울 역시청앞역')).toEqual([['서울', '역시청앞역']]);
	expect(pagesOf(rules, '서울역시청앞역시').flat().join('')).toBe('서울역시청앞역시');
	expect(pagesOf(rules, '中央車站前中央行')).toEqual([['中央車站', '前中央行']]);
});

test('a no-break space holds from a flag, a file, a table and a feed alike', async () => {
	const text = 'Go to Gate\u00A014 now';
	const flags = ['--width', '64', '--lines', '2'];
	const cwd = folderWith({
		'list.txt': text,
		'list.csv': `caption\n${text}`,
		'list.json': `["${text}"]`,
	});
	const planned = async (file) => (await captionJson(['plan', file, ...flags], {cwd})).steps[0];
	const layouts = [
		await captionJson(['solve', '--to', text, ...flags]),
		await planned('list.txt'),
		await planned('list.csv'),
		await planned('list.json'),
		...(await driveChanges(['-', ...flags], {input: text})),
	];
	expect(layouts.map(textsOf)).toEqual(Array(5).fill(['Go to', 'Gate\u00A014 now']));
});

describe('whatever the text', () => {
	const piece = fc.oneof(
		fc.stringMatching(/^[A-Z]?[a-z]{1,12}$/),
		fc.constantFrom(
			'via',
			'(via)',
			'12,50',
			'€',
			'21',
			'°C',
			'$3',
			':',
			'-',
			'D',
			'9-17',
			'(',
			')',
		),
	);
	const joint = fc.constantFrom(' ', ' ', ' ', '\u00A0', '/', '-', '\u00AD');
	const texts = fc
		.array(fc.tuple(joint, piece), {minLength: 1, maxLength: 6})
		.map((pairs) => pairs.flat().slice(1).join(''));

	test('a wider sign never fits less', () => {
		const fitsEveryWider = (text, lines) => {
			const fitting = Array.from({length: 40}, (_, index) =>
				fits({...small, lines, columns: 10 + index}, text),
			);
			expect(fitting).toEqual(fitting.toSorted());
		};

		expect(fits({...small, columns: 27}, '$3 Kensington (via)')).toBe(true);
		fc.assert(fc.property(texts, fc.integer({min: 2, max: 4}), fitsEveryWider), {
			examples: [['$3 Kensington (via)', 2]],
			numRuns: 60,
		});
	});

	test('more lines never fit less', () => {
		fc.assert(
			fc.property(texts, fc.integer({min: 12, max: 50}), (text, columns) => {
				const fitting = [1, 2, 3, 4, 5].map((lines) =>
					fits({...small, rows: 34, lines, columns}, text),
				);
				expect(fitting).toEqual(fitting.toSorted());
			}),
		);
	});

	test('no character is lost or repeated, and an added hyphen stands between two letters', () => {
		fc.assert(
			fc.property(
				texts,
				fc.integer({min: 50, max: 70}),
				fc.integer({min: 1, max: 3}),
				(text, columns, lines) => {
					const shown = pagesOf({...usual, columns, lines}, text.replaceAll(/\d+/g, '7')).flat();
					let rest = text.replaceAll(/\d+/g, '7').replaceAll('\u00AD', '');
					for (const line of shown.map((each) => each.replaceAll('\u00AD', ''))) {
						const hasAddedHyphen = !rest.startsWith(line);
						const own = hasAddedHyphen ? line.slice(0, -1) : line;
						expect(rest.slice(0, own.length)).toBe(own);
						rest = rest.slice(own.length);
						if (hasAddedHyphen) expect(line.slice(-2) + rest[0]).toMatch(/^\p{L}-\p{L}$/u);
						rest = rest.trimStart();
					}

					expect(rest).toBe('');
				},
			),
		);
	});

	test('a no-break space breaks only if the text cannot be whole with it', () => {
		const word = fc.stringMatching(/^[a-z]{2,6}$/);
		const pairs = fc.array(fc.tuple(word, word), {minLength: 1, maxLength: 3});
		fc.assert(
			fc.property(pairs, fc.integer({min: 24, max: 80}), (words, columns) => {
				const joined = words.map((pair) => pair.join('\u00A0'));
				const fitsOneLine = (some) => fits({...small, lines: 1, columns}, some.join(' '));
				const canHold = joined.some(
					(_, count) => fitsOneLine(joined.slice(0, count)) && fitsOneLine(joined.slice(count)),
				);
				const shown = pagesOf({...small, columns}, joined.join(' '))
					.flat()
					.join(' ');
				if (canHold) expect(shown).toBe(joined.join(' '));
			}),
		);
	});
});

test('a bar inside a cell is a character, and a single field is a whole caption', async () => {
	const cwd = folderWith({'routes.csv': 'route,to\nA|B,Quay\n7,Zoo | Park\n'});
	const planned = async (fields) => {
		const {steps} = await captionJson(
			['plan', 'routes.csv', '--sign', 'bus-front', '--fields', fields],
			{cwd},
		);
		return steps.map(textsOf);
	};

	expect(await planned('route,to')).toEqual([
		['A|B', 'Quay'],
		['7', 'Zoo | Park'],
	]);
	expect(await planned('to')).toEqual([['Quay'], ['Zoo', 'Park']]);
});

describe('spacings that were stored when lines broke elsewhere', () => {
	const rules = {...usual, columns: 96};
	const centred = (text) => solve({...rules, from: {text: '', spacings: []}, to: text}).spacings;

	test.each([
		['Harbour via Market Square', 'Harbour via\\nMarket Square'],
		['East Village - Avenue D', 'East Village\\n- Avenue D'],
		['Northborough/Southborough', 'Northborough/-\\nSouthborough'],
	])('%j still draws as %j', (text, asBefore) => {
		const spacings = centred(asBefore);
		const before = toRows(drawLayout(rules, {text: asBefore, spacings}));
		expect(toRows(drawLayout(rules, {text, spacings}))).toEqual(before);
	});

	test('where both readings fit, the one that obeys the gap limits is taken', () => {
		const spacings = [11, ...Array(10).fill(1), 10, ...Array(12).fill(1)];
		const drawn = (text) => toRows(drawLayout(rules, {text, spacings}));
		expect(drawn('Harbour via Market Square')).toEqual(drawn('Harbour via\\nMarket Square'));
	});

	test('an answer still passes its check', async () => {
		const cwd = folderWith({answer: centred('Harbour via\\nMarket Square').join(' ')});
		const flags = [
			'--width',
			'96',
			'--height',
			'15',
			'--lines',
			'2',
			'--font',
			'7-row',
			'--min-gap',
			'1',
			'--max-gap',
			'2',
		];
		const {stdout} = await caption(
			['check', 'sample', 'answer', ...flags, '--from', '', '--to', 'Harbour via Market Square'],
			{cwd},
		);
		expect(stdout).toMatch(/^Optimal/);
	});
});
