import {readFileSync} from 'node:fs';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {chunked} from '../../../source/core/base/lists.js';
import {range, sum} from '../../../source/core/base/numbers.js';
import {Budget} from '../../../source/core/planner/budget.js';
import {aligned, startingFrom, typesetPlaylist} from '../../../source/core/planner/playlist.js';
import {orderOf, routeMaker} from '../../../source/core/planner/routes.js';
import {inStretches} from '../../../source/core/planner/stretches.js';
import {drawLayout, parsePlaylist, plan, solve, sweepPlaylist} from '../../../source/index.js';
import {playlistOf} from '../../../source/library/arguments.js';
import {smallSign, smallText, toRules} from '../../support/arbitraries.js';
import {
	draw,
	everyLayout,
	everyOrder,
	fewestFlipsOfPlaylist,
	flipsBetween,
	shownOn,
} from '../../support/brute-force.js';
import {bundledFont, drawingsOf, sample} from '../../support/fixtures.js';
import {countPlan, countRun} from '../../support/recount.js';

const shop = {
	font: bundledFont('7-row'),
	columns: 84,
	minGap: 1,
	maxGap: 3,
	captions: parsePlaylist(readFileSync('examples/shop.txt')),
};

/** Recounts a plan dot by dot. */
function expectHonest(sign, {steps, flips, baselines}, start) {
	const pictures = steps.map(({text, spacings}) => shownOn(sign, draw(sign, text, spacings)));
	const counted = pictures.map((after, index) =>
		flipsBetween(index === 0 && start ? shownOn(sign, start) : pictures.at(index - 1), after),
	);
	expect(steps.map((step) => step.flips)).toEqual(counted);
	expect(flips).toBe(counted.reduce((a, b) => a + b));
	if (!sign.stuck) expect(flips).toBeLessThanOrEqual(Math.min(...Object.values(baselines)));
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
		const [left, right] = [
			Math.min(...rows.map((row) => `${row}*`.indexOf('*'))),
			199 - Math.max(...rows.map((row) => row.lastIndexOf('*'))),
		];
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

test('every stretch of a long list is improved, from the first to the last', () => {
	const captions = fc.sample(fc.stringMatching(/^[A-Z]{6,9}$/), 160);
	const flipsOfParts = (effort) =>
		chunked(plan({...shop, captions, loop: true}, {effort}).steps, 32).map((part) =>
			sum(part.map(({flips}) => flips)),
		);
	const unsearched = flipsOfParts(1e-9);
	expect(flipsOfParts(0.1).map((flips, part) => flips < unsearched[part])).toEqual(
		Array(5).fill(true),
	);
});

test('a progress callback may use the solver and the planner', () => {
	const captions = ['Paris', 'London', 'Madrid', 'Lisbon', 'Vienna', 'Dublin'];
	const playlist = {...shop, columns: 60, maxGap: 2, captions, loop: true};
	const onProgress = () => [
		solve(sample),
		plan({...sample, captions: ['A', 'MAP']}, {effort: 1e-4}),
	];
	const result = plan(playlist, {onProgress});
	expect(result).toMatchObject({flips: 308, optimal: true});
	expect(result).toEqual(plan(playlist));
});

test('each pair of neighbours in a long list is free to move in some one stretch', () => {
	const list = typesetPlaylist(playlistOf({...shop, captions: Array(40).fill('A'), loop: true}));
	const together = new Set();
	inStretches(routeMaker(list)(aligned(list, 'left')), 10, new Budget(1), (stretch) => {
		for (const index of orderOf(stretch).slice(1, -2)) together.add(index);
		return stretch;
	});
	expect([...together].sort((a, b) => a - b)).toEqual(range(37, 1));
});

test('a caption whose layout costs nothing either way comes out tight', () => {
	const {steps} = plan(
		{...shop, captions: [...shop.captions, '', 'Hello there', '']},
		{effort: 0.05},
	);
	expect(steps.at(-2).spacings.slice(1)).toEqual(Array(10).fill(1));
});

test('the bundled shop list reaches its best known total', () => {
	expect(plan({...shop, maxGap: 2, loop: true}).flips).toBe(568);
});

test('on a loop, the one-at-a-time sign is counted on its third lap', () => {
	const captions = ['Oslo', 'Rio', 'Lima'];
	const lapsOf = (rules) => {
		let from = {text: '', spacings: []};
		return [1, 2, 3].map(() => {
			const layouts = captions.map((to) => (from = solve({...rules, from, to})));
			const pictures = layouts.map(({text, spacings}) =>
				draw({...rules, glyphs: drawingsOf(shop.font)}, text, spacings),
			);
			return countRun({columns: rules.columns, glyphs: drawingsOf(shop.font)}, pictures).flips;
		});
	};

	const widths = range(40, 24).map((columns) => ({...shop, columns}));
	const counted = widths.map(lapsOf);
	expect(counted.some(([, second, third]) => second !== third)).toBe(true);
	expect(
		widths.map(
			(rules) => plan({...rules, captions, loop: true}, {effort: 1e-9}).baselines.oneAtATime,
		),
	).toEqual(counted.map(([, , third]) => third));
});

test('in a sweep, wider limits never look worse, unless they change the typesetting', () => {
	const flipsOf = (playlist) => {
		const {cells} = sweepPlaylist({...playlist, loop: true}, 3, {effort: 1e-9});
		return (minGap, maxGap) =>
			cells.find((cell) => cell.minGap === minGap && cell.maxGap === maxGap).flips;
	};

	const plain = flipsOf({...shop, columns: 140});
	for (const [min, max] of [
		[0, 1],
		[0, 2],
		[0, 3],
		[1, 2],
		[1, 3],
		[2, 3],
	])
		expect(plain(min, max)).toBeLessThanOrEqual(Math.min(plain(min, max - 1), plain(min + 1, max)));

	// At a gap of 1 these take the small font, and flip far less than any layout in the bold one.
	const listed = flipsOf({
		...shop,
		font: ['bold', 'small'].map(bundledFont),
		columns: 16,
		captions: ['AB', 'OK'],
	});
	expect(listed(0, 1)).toBe(listed(0, 0));
	expect(listed(1, 1)).toBeLessThan(listed(0, 1));
});

test("a list starts from a real sign's dots, unless it loops", () => {
	const dots = drawLayout(sample, sample.from);
	const startOfList = (loop) =>
		startingFrom(
			typesetPlaylist(playlistOf({...sample, from: undefined, captions: ['A'], loop})),
			dots,
		).start;
	expect([startOfList(false), startOfList(true)]).toEqual([dots, undefined]);
});
