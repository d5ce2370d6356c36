import fc from 'fast-check';
import {expect, test} from 'vitest';
import {plan, solve, sweepPlaylist} from '../../../dist/index.js';
import {rowWidth} from '../../../source/core/dots/bitmap.js';
import {glyphsOf} from '../../../source/core/typesetting/characters.js';
import {smallSign, smallText, toRules} from '../../support/arbitraries.js';
import {
	draw,
	everyLayout,
	everyOrder,
	fewestFlipsOfPlaylist,
	flipsBetween,
	shownOn,
} from '../../support/brute-force.js';
import {bundledFont, drawingsOf, sample, shop} from '../../support/fixtures.js';
import {countPlan} from '../../support/recount.js';

/** Recounts a plan dot by dot. */
function expectHonest(sign, {steps, flips, baselines, ordinary}, start) {
	const pictures = steps.map(({text, spacings}) => shownOn(sign, draw(sign, text, spacings)));
	const counted = pictures.map((after, index) =>
		flipsBetween(index === 0 && start ? shownOn(sign, start) : pictures.at(index - 1), after),
	);
	expect(steps.map((step) => step.flips)).toEqual(counted);
	expect(flips).toBe(counted.reduce((a, b) => a + b));
	const rivals = sign.align ? [ordinary.flips, baselines.oneAtATime] : Object.values(baselines);
	if (!sign.stuck) expect(flips).toBeLessThanOrEqual(Math.min(...rivals));
	expect(pictures.flat().every((row) => row.length === sign.columns)).toBe(true);
	expect(
		steps.every(
			({text, spacings: [margin = 0, ...gaps]}) =>
				margin >= 0 &&
				gaps.every(
					(gap, index) =>
						gap >= sign.minGap &&
						gap <= ((text[index] === ' ' ? sign.wordGap : undefined) ?? sign.maxGap),
				),
		),
	).toBe(true);
}

test.each([false, true])(
	'with loop %s, small plans are proved optimal and equal brute force',
	(loop) => {
		fc.assert(
			fc.property(
				smallSign(11),
				fc.array(smallText(0, 3), {minLength: 1, maxLength: 5}),
				smallText(0, 1),
				(sign, captions, text) => {
					fc.pre(captions.every((each) => everyLayout(sign, each).length > 0));
					const from = {text, spacings: text ? [0] : []};
					const start = loop ? undefined : draw(sign, text, from.spacings);
					const result = plan({...toRules(sign), captions, loop, from});
					expect(result).toMatchObject({
						optimal: true,
						flips: fewestFlipsOfPlaylist(sign, captions, start),
					});
					expectHonest(sign, result, start);
					expect(result).toMatchObject(countPlan(sign, captions, result.steps, start));
				},
			),
			{numRuns: 200},
		);
	},
);

test.each([false, true])(
	'with loop %s, a list too big to prove is improved, the same way every time',
	(loop) => {
		const progress = [];
		const result = plan(
			{...shop, loop},
			{effort: 0.05, onProgress: (fraction) => progress.push(fraction)},
		);
		const sign = {...shop, glyphs: drawingsOf(shop.font)};
		expectHonest(sign, result, loop ? undefined : draw(sign, '', []));
		expect(result.optimal).toBe(false);
		expect(result.flips).toBeLessThan(result.baselines.oneAtATime);
		expect(plan({...shop, loop}, {effort: 0.05})).toEqual(result);
		expect(progress.length).toBeGreaterThan(10);
		expect(progress).toEqual(progress.toSorted((a, b) => a - b));
	},
);

test('with next to no effort, a plan still matches its best baseline', () => {
	expectHonest(
		{...shop, glyphs: drawingsOf(shop.font)},
		plan({...shop, loop: true}, {effort: 1e-9}),
	);
});

test('a plan of one caption is the solution of one change', () => {
	expect(plan({...sample, captions: [sample.to]})).toEqual({
		flips: 61,
		optimal: true,
		steps: [{text: 'NEERC', ...solve(sample)}],
		baselines: {centred: 115, left: 107, right: 115, redraw: 143, oneAtATime: 61},
		bestFixed: {alignment: 'left', flips: 107},
		ordinary: {flips: 107},
		busiestDot: {planned: 1, bestFixed: 1},
	});
});

test('every caption that cannot be shown is named at once', () => {
	expect(() => plan({...sample, captions: ['NO', 'ACM', 'ICPCICPCICPC']})).toThrow(
		/^caption 1: "NO".*\ncaption 3: "ICPCICPCICPC": the text does not fit/,
	);
});

test.each([false, true])('with loop %s, small reordered plans equal brute force', (loop) => {
	fc.assert(
		fc.property(
			smallSign(8),
			fc.array(smallText(1, 3), {minLength: 1, maxLength: 4}),
			(sign, captions) => {
				fc.pre(captions.every((each) => everyLayout(sign, each).length > 0));
				const start = loop ? undefined : draw(sign, '', []);
				const result = plan({...toRules(sign), captions, loop}, {reorder: true});
				const orders = everyOrder(captions);
				expect(result).toMatchObject({
					optimal: true,
					flips: Math.min(...orders.map((order) => fewestFlipsOfPlaylist(sign, order, start))),
					flipsInGivenOrder: fewestFlipsOfPlaylist(sign, captions, start),
					bestFixedReordered: {
						flips: Math.min(
							...orders.map(
								(order) =>
									plan({...toRules(sign), captions: order, loop}, {effort: 1e-9}).bestFixed.flips,
							),
						),
					},
				});
				expect(result.steps.toSorted((a, b) => a.index - b.index).map(({text}) => text)).toEqual(
					captions,
				);
				expect(result).toMatchObject(countPlan(sign, captions, result.steps, start));
				expectHonest(sign, result, start);
			},
		),
		{numRuns: 60},
	);
});

test.each([false, true])(
	'with loop %s, a long list is planned and reordered in stretches',
	(loop) => {
		const captions = Array.from({length: 330}, (_, index) => `No ${(index * 7919) % 1009}`);
		const sign = {...shop, columns: 40, glyphs: drawingsOf(shop.font)};
		const result = plan({...sign, captions, loop}, {reorder: true, effort: 0.1});
		expectHonest(sign, result, loop ? undefined : draw(sign, '', []));
		expect(result.steps.toSorted((a, b) => a.index - b.index).map(({text}) => text)).toEqual(
			captions,
		);
		expect(result.flipsInGivenOrder).toBeLessThan(result.baselines.oneAtATime);
		expect(result.flips).toBeLessThan(
			Math.min(result.flipsInGivenOrder, result.bestFixedReordered.flips),
		);
	},
);

test.each([false, true])(
	'with loop %s, a plan that can slide for nothing stands in the middle',
	(loop) => {
		const {steps} = plan({...shop, columns: 200, loop}, {effort: 0.1});
		const rows = steps.flatMap(({text, spacings}) =>
			draw({columns: 200, glyphs: drawingsOf(shop.font)}, text, spacings),
		);
		const left = Math.min(...rows.map((row) => `${row}*`.indexOf('*')));
		const right = 199 - Math.max(...rows.map((row) => row.lastIndexOf('*')));
		expect(Math.abs(left - right)).toBeLessThanOrEqual(1);
	},
);

test("a playlist's sweep equals brute force for every pair of limits", () => {
	fc.assert(
		fc.property(
			smallSign(8),
			fc.array(smallText(1, 3), {minLength: 2, maxLength: 3}),
			(sign, captions) => {
				for (const {minGap, maxGap, flips} of sweepPlaylist(
					{...toRules(sign), captions, loop: true},
					2,
				).cells) {
					const limited = {...sign, minGap, maxGap};
					const fits = captions.every((text) => everyLayout(limited, text).length > 0);
					expect(flips).toBe(fits ? fewestFlipsOfPlaylist(limited, captions) : null);
				}
			},
		),
		{numRuns: 40},
	);
});

test('lines that can slide for free are centred, each band by itself', () => {
	const rules = {font: bundledFont('7-row'), columns: 80, lines: 2, minGap: 1, maxGap: 1};
	const captions = ['I\\nI', 'I\\nMMMMMMMMI', 'I\\nIMMMMMMMM', 'MMI\\nI'];
	const {steps} = plan({...rules, captions}, {loop: true});
	for (const band of [0, 1]) {
		const lines = steps.map((step) => step.lines[band]);
		const left = Math.min(...lines.map(({spacings}) => spacings[0]));
		const ends = lines.map(
			({text, spacings}) => spacings[0] + rowWidth(glyphsOf(rules.font, text), 1),
		);
		expect(Math.abs(left - (80 - Math.max(...ends)))).toBeLessThanOrEqual(1);
	}
});
