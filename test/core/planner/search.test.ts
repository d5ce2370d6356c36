import fc from 'fast-check';
import {expect, test} from 'vitest';
import {plan, solve, sweepPlaylist} from '../../../dist/index.js';
import {chunked} from '../../../source/core/base/lists.js';
import {range, sum} from '../../../source/core/base/numbers.js';
import {alignedRun, typesetPlaylist} from '../../../source/core/layout/playlist.js';
import {Budget} from '../../../source/core/planner/budget.js';
import {orderOf, routeMaker} from '../../../source/core/planner/route.js';
import {inStretches} from '../../../source/core/planner/stretches.js';
import {playlistOf} from '../../../source/library/arguments.js';
import {draw} from '../../support/brute-force.js';
import {bundledFont, drawingsOf, sample, shop} from '../../support/fixtures.js';
import {countRun} from '../../support/recount.js';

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
	expect(result).toMatchObject({flips: 306, optimal: true});
	expect(result).toEqual(plan(playlist));
});

test('each pair of neighbours in a long list is free to move in some one stretch', () => {
	const list = typesetPlaylist(playlistOf({...shop, captions: Array(40).fill('A'), loop: true}));
	const together = new Set();
	inStretches(routeMaker(list)(alignedRun(list, 'left').layouts), 10, new Budget(1), (stretch) => {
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
	const captions = ['Lima', 'Oslo', 'Rio'];
	const lapsOf = (rules) => {
		let from = {text: '', spacings: []};
		return [1, 2, 3].map(() => {
			const layouts = captions.map((to) => {
				from = solve({...rules, from, to});
				return from;
			});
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
	const flipsOf = (playlist, effort = 0.002) => {
		const {cells} = sweepPlaylist({...playlist, loop: true}, 3, {effort});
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
