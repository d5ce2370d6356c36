import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {parsePlaylist, plan, solve} from '../../../source/index.js';
import {caption, smallSign, toRules} from '../../support/arbitraries.js';
import {draw, everyLayout, fewestFlipsOfPlaylist, flipsBetween} from '../../support/brute-force.js';
import {bundledFont, drawingsOf, sample} from '../../support/fixtures.js';

const shop = {
	font: bundledFont('7-row'),
	columns: 84,
	minGap: 1,
	maxGap: 3,
	captions: parsePlaylist(readFileSync('examples/shop.txt')),
};

/** Recounts a plan dot by dot. */
function expectHonest(sign, {steps, flips, baselines}, start) {
	const pictures = steps.map(({text, spacings}) => draw(sign, text, spacings));
	const counted = pictures.map((after, index) =>
		flipsBetween(index === 0 && start ? start : pictures.at(index - 1), after),
	);
	expect(steps.map((step) => step.flips)).toEqual(counted);
	expect(flips).toBe(counted.reduce((a, b) => a + b));
	expect(flips).toBeLessThanOrEqual(Math.min(...Object.values(baselines)));
	expect(pictures.flat().every((row) => row.length === sign.columns)).toBe(true);
	expect(
		steps.every(
			({spacings: [margin = 0, ...gaps]}) =>
				margin >= 0 && gaps.every((gap) => gap >= sign.minGap && gap <= sign.maxGap),
		),
	).toBe(true);
}

test.each([false, true])(
	'with loop %s, small plans are proved optimal and equal brute force',
	(loop) => {
		fc.assert(
			fc.property(
				smallSign(11),
				fc.array(caption(0, 3), {minLength: 1, maxLength: 5}),
				caption(0, 1),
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
		baselines: {centred: 115, left: 107, redraw: 143, oneAtATime: 61},
	});
});

test('every caption that cannot be shown is named at once', () => {
	expect(() => plan({...sample, captions: ['NO', 'ACM', 'ICPCICPCICPC']})).toThrow(
		/^caption 1: "NO".*\ncaption 3: "ICPCICPCICPC": the text does not fit/,
	);
});
