import fc from 'fast-check';
import {expect, test} from 'vitest';
import {
	baselines,
	drawLayout,
	fromRows,
	InputError,
	parseFont,
	solve,
	sweep,
} from '../../dist/index.js';
import {createBitmap} from '../../source/core/dots/bitmap.js';
import {createFont} from '../../source/core/fonts/font.js';
import {blankLayout} from '../../source/core/layout/layout.js';
import {usualLayout} from '../../source/core/layout/spaced-text.js';
import {solveChange} from '../../source/core/solver/solve.js';
import {blankCaption} from '../../source/core/typesetting/caption.js';
import {parseStuck} from '../../source/formats/stuck.js';
import {setupOf} from '../../source/library/arguments.js';
import {emptyTotals, record} from '../../source/ui/totals.js';
import {smallProblem} from '../support/arbitraries.js';
import {rankLayouts} from '../support/brute-force.js';
import {sample} from '../support/fixtures.js';

test('the sample has its known answer and baselines', () => {
	expect(solve(sample)).toEqual({
		text: 'NEERC',
		lines: [{text: 'NEERC', font: '', top: 0, left: 0, width: 53, spacings: [19, 2, 2, 1, 1]}],
		spacings: [19, 2, 2, 1, 1],
		flips: 61,
		turnedOn: 27,
		turnedOff: 34,
	});
	expect(baselines(sample)).toEqual({left: 107, centred: 115, right: 115, redraw: 143});
});

test('it picks the same layout as brute force, ties included', () => {
	let ties = 0;
	fc.assert(
		fc.property(smallProblem, ({sign, before, problem}) => {
			const [best, second] = rankLayouts(sign, before, problem.to);
			if (best)
				expect(solve(problem)).toMatchObject({
					spacings: best.spacings,
					flips: best.flips,
					...(sign.stuck && {wrongDots: best.wrong}),
				});
			else expect(() => solve(problem)).toThrow(/does not fit/);
			if (second && second.flips === best.flips) ties++;
		}),
		{numRuns: 2000},
	);
	expect(ties).toBeGreaterThan(500);
});

test('the sweep equals brute force for every pair of limits', () => {
	fc.assert(
		fc.property(smallProblem, ({sign, before, problem}) => {
			const {cells} = sweep(problem, 3);
			expect(cells).toHaveLength(10);
			for (const {minGap, maxGap, flips} of cells) {
				expect(flips).toBe(
					rankLayouts({...sign, minGap, maxGap}, before, problem.to)[0]?.flips ?? null,
				);
			}
		}),
		{numRuns: 100},
	);
});

test('on a blank sign, text comes out centred and tight', () => {
	expect(solve({...sample, from: {text: '', spacings: []}}).spacings).toEqual([12, 1, 1, 1, 1]);
});

test('a layout that runs off the sign is not drawn', () => {
	expect(() => drawLayout(sample, {text: 'A', spacings: [49]})).toThrow(InputError);
});

test('the largest sign and glyph are solved', () => {
	const font = createFont(128, new Map([['A', createBitmap(128, 128, () => true)]]));
	const from = {text: 'AA', spacings: [48_744, 1000]};
	expect(solve({font, columns: 50_000, minGap: 0, maxGap: 1000, from, to: 'AA'})).toMatchObject({
		spacings: from.spacings,
		flips: 0,
	});
});

test.each([
	[{columns: 50_001}, 'the limit is 50,000'],
	[{columns: 52.5}, 'must be a whole number'],
	[{maxGap: 1001}, 'the limit is 1,000'],
	[{wordGap: 0}, 'the minimum gap (1) is above the word gap (0)'],
	[{stuck: parseStuck('.o*')}, 'the stuck dots are for 3 x 1, but the sign is 53 x 5'],
	[{minGap: 3}, 'the minimum gap (3) is above the maximum (2)'],
	[{to: 'A'.repeat(1001)}, 'characters is over the limit of 1,000'],
	[{to: 'NERD'}, 'the font has no "D" (U+0044, character 4)'],
	[
		{to: 'NEERCNEERC'},
		'does not fit, by 6 columns; drop 1 character, lower the minimum gap to 0 or widen the sign to 59',
	],
	[{from: {text: 'A', spacings: [49]}}, 'runs 1 column off the right edge'],
	[{from: {text: 'A', spacings: [-1]}}, 'the left margin is -1'],
])('%j is refused', (change, message) => {
	expect(() => solve({...sample, ...change})).toThrow(InputError);
	expect(() => solve({...sample, ...change})).toThrow(message);
});

test('the text on the sign may stand closer than the minimum gap', () => {
	const from = {text: 'NEERCNEERC', spacings: Array(10).fill(0)};
	expect(solve({...sample, from, to: ''}).turnedOff).toBe(2 * 68);
	const {sign, lettering} = setupOf({...sample, minGap: 9, maxGap: 9});
	expect(usualLayout(sign, lettering, 'NEERC').spacings).toEqual([0, 7, 7, 7, 7]);
});

test('stuck dots that contradict each other, or would overflow the scores, are refused', () => {
	const solveWith = (rows, columns, isDark, isLit) => () =>
		solve({
			...sample,
			rows,
			columns,
			stuck: {dark: createBitmap(rows, columns, isDark), lit: createBitmap(rows, columns, isLit)},
		});
	const isFirst = (row, column) => row + column === 0;
	expect(solveWith(5, 53, isFirst, isFirst)).toThrow('both dark and lit');
	expect(
		solveWith(
			100,
			1000,
			(row) => row < 3,
			() => false,
		),
	).toThrow('3,000 dots are stuck; the limit for a sign this large is 2,684');
});

test('the totals count no flip for a stuck dot, even after a test pattern', () => {
	const {sign} = setupOf({
		font: parseFont('A *'),
		columns: 3,
		minGap: 1,
		maxGap: 1,
		stuck: parseStuck('.o.'),
	});
	expect(
		record({
			totals: emptyTotals(true),
			sign,
			from: {...blankLayout, dots: fromRows(['***'])},
			to: solveChange(sign, fromRows(['***']), blankCaption),
		}),
	).toMatchObject({flips: 2, ordinaryFlips: {left: 2, centred: 2, right: 2}});
});
