import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {drawLayout, fromRows, parseFont, plan, solveFrom} from '../../dist/index.js';
import {toRows} from '../../source/core/dots/bitmap.js';
import {fitHeight, makeProportional} from '../../source/core/fonts/fitting.js';
import {wideFormOf} from '../../source/core/fonts/wide-forms.js';
import {formatTextFont} from '../../source/formats/fonts/text-font.js';
import {drawing, elasticSign, smallText} from '../support/arbitraries.js';
import {
	draw,
	everyLayout,
	fewestFlipsOfPlaylist,
	flipsBetween,
	rankLayouts,
	shownOn,
} from '../support/brute-force.js';
import {bundledFont, shop} from '../support/fixtures.js';

const wideRows = (font, letter) => {
	const form = wideFormOf(font, letter);
	return form && toRows(form);
};

test('one change equals brute force, ties and stuck dots included', () => {
	const problem = elasticSign(14).chain(({sign, rules}) =>
		fc.tuple(
			fc.constant({sign, rules}),
			drawing(sign.glyphs[' '].length, sign.columns),
			smallText(1, 4),
		),
	);
	let wideAnswers = 0;
	fc.assert(
		fc.property(problem, ([{sign, rules}, before, text]) => {
			const [best] = rankLayouts(sign, before, text);
			fc.pre(best !== undefined);
			const {spacings, widened, flips} = best;
			expect(solveFrom(rules, fromRows(before), text)).toMatchObject({spacings, widened, flips});
			if (widened.length > 0) wideAnswers++;
		}),
		{numRuns: 400},
	);
	expect(wideAnswers).toBeGreaterThan(40);
});

test('a small plan is legal, counts its flips truly, and claims no proof that it lacks', () => {
	let plans = 0;
	let best = 0;
	fc.assert(
		fc.property(
			elasticSign(9),
			fc.array(smallText(1, 2), {minLength: 2, maxLength: 3}),
			({sign, rules}, captions) => {
				fc.pre(captions.every((text) => everyLayout(sign, text).length > 0));
				const {steps, flips, optimal} = plan({...rules, captions, loop: true}, {effort: 0.02});
				const pictures = steps.map(({text, spacings, widened}) => {
					expect(everyLayout(sign, text)).toContainEqual(
						expect.objectContaining({spacings, widened}),
					);
					return shownOn(sign, draw(sign, text, spacings, widened));
				});
				expect(
					pictures.reduce(
						(total, each, index) => total + flipsBetween(pictures.at(index - 1), each),
						0,
					),
				).toBe(flips);
				const isBest = flips === fewestFlipsOfPlaylist(sign, captions);
				expect(isBest || !optimal).toBe(true);
				plans++;
				if (isBest) best++;
			},
		),
		{numRuns: 40},
	);
	expect(best / plans).toBeGreaterThanOrEqual(0.9);
});

test.each([{loop: true}, {loop: false}, {loop: true, reorder: true}])(
	'a plan is never worse than without elastic letters, at the least effort too: %j',
	({loop, reorder}) => {
		const even = {...shop, maxGap: 1, wordGap: 5, loop};
		for (const effort of [0.0001, 0.02]) {
			const [plain, elastic] = [false, true].map((each) =>
				plan({...even, elastic: each}, {effort, reorder}),
			);
			expect(elastic.flips).toBeLessThanOrEqual(plain.flips);
			expect(elastic.baselines.left).toBe(plain.baselines.left);
			expect(plain.steps[0]).not.toHaveProperty('widened');
		}
	},
);

describe('a wide form', () => {
	const font = parseFont(`
o .**. 0 .**. H **..** r *.** i *** n ***. u *..* U *...*
  *..*   ****   ******   **..   .*.   *..*   *..*   *...*
  .**.   .**.   **..**   *...   ***   *..*   ****   *****`);

	test.each([
		['o', ['.***.', '*...*', '.***.']],
		['H', ['**...**', '*******', '**...**']],
		['r', ['*.***', '**...', '*....']],
	])('of %s repeats an inner column that stands twice, and no stroke', (letter, rows) => {
		expect(wideRows(font, letter)).toEqual(rows);
	});

	test('never thickens an upright stroke of three dots, though it may repeat one of two', () => {
		const strokes = parseFont('l .**. c .**.\n .**. .**.\n .**. *..*\n *..* *..*');
		expect(wideRows(strokes, 'l')).toBeUndefined();
		expect(wideRows(strokes, 'c')).toEqual(['.***.', '.***.', '*...*', '*...*']);
	});

	test('is not made for a digit, without such a column, or where it would equal another glyph', () => {
		expect(['0', 'i', 'u'].map((each) => wideRows(font, each))).toEqual([
			undefined,
			undefined,
			undefined,
		]);
	});

	test('may be drawn or ruled out by a text font, and survives writing, trimming and fitting', () => {
		const drawn = parseFont('i * o **** \n\ni+ ** o+ ****');
		for (const each of [drawn, parseFont(formatTextFont(drawn)), makeProportional(drawn)]) {
			expect(wideRows(each, 'i')).toEqual(['**']);
			expect(wideRows(each, 'o')).toBeUndefined();
		}
		expect(wideRows(fitHeight(drawn, 3), 'i')).toEqual(['..', '**', '..']);
	});

	test.each([
		['i *\nk+ **', /"k\+" is a wide form, but the font has no "k"/],
		['i * i+ ***', /"i\+" must be 2 columns wide/],
		['i * i+ ** i+ **', /"i\+" is defined twice/],
		['1 * 1+ **', /expected one character/],
	])('is refused in %j', (text, message) => {
		expect(() => parseFont(text)).toThrow(message);
	});

	test.each(['7-row', 'bold', 'tall', 'small', '5x5'])(
		'in %s keeps a symmetrical letter symmetrical',
		(name) => {
			const bundled = bundledFont(name);
			const isMirrored = (rows) => rows.every((row) => row === [...row].reverse().join(''));
			const lopsided = [...bundled.glyphs].filter(
				([letter, glyph]) =>
					isMirrored(toRows(glyph)) && !isMirrored(wideRows(bundled, letter) ?? []),
			);
			expect(lopsided.map(([letter]) => letter)).toEqual([]);
		},
	);

	test('is drawn where a layout asks for it, and refused where there is none', () => {
		const layout = {text: 'io', spacings: [0, 1]};
		expect(toRows(drawLayout({font, columns: 9}, {...layout, widened: [1]}))[1]).toBe('.*..*...*');
		expect(() => drawLayout({font, columns: 8}, {...layout, widened: [1]})).toThrow(
			/1 column off the right/,
		);
		expect(() => drawLayout({font, columns: 9}, {...layout, widened: [0]})).toThrow(
			/"i", but it has no wide form/,
		);
		expect(() => drawLayout({font, columns: 9}, {...layout, widened: [2]})).toThrow(
			/numbered from 0 to 1/,
		);
	});
});
