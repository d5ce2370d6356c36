import fc from 'fast-check';
import {expect, test} from 'vitest';
import {plan} from '../../../dist/index.js';
import {leastRotation, rotated} from '../../../source/core/base/lists.js';
import {range} from '../../../source/core/base/numbers.js';
import {totalFlips, typesetPlaylist} from '../../../source/core/layout/playlist.js';
import {searchBeam} from '../../../source/core/planner/beam-search.js';
import {Budget} from '../../../source/core/planner/budget.js';
import {improveRoute} from '../../../source/core/planner/improve-layouts.js';
import {costOf, layoutsOfRoute, routeMaker} from '../../../source/core/planner/route.js';
import {ordinaryRun} from '../../../source/core/savings/ordinary.js';
import {playlistOf} from '../../../source/library/arguments.js';
import {smallSign, smallText, toRules} from '../../support/arbitraries.js';
import {everyLayout, fewestFlipsOfPlaylist} from '../../support/brute-force.js';
import {shop} from '../../support/fixtures.js';

function leftAligned(playlist) {
	const list = typesetPlaylist(playlistOf({loop: true, ...playlist}));
	return {list, route: routeMaker(list)(ordinaryRun(list, 'left').layouts)};
}

const smallLoops = fc
	.tuple(smallSign(11), fc.array(smallText(0, 3), {minLength: 2, maxLength: 5}))
	.filter(([sign, captions]) => captions.every((each) => everyLayout(sign, each).length > 0));

const trains = {
	...shop,
	columns: 196,
	maxGap: 2,
	captions: [
		'Next train to the airport',
		'Next train to the harbour',
		'Next train to the old town',
		'Last train to the old town',
		'Last bus to the market',
		'Mind the gap, please',
		'Mind the doors, please',
		'Tickets are sold inside',
		'Tickets are sold on board',
		'Thank you for travelling',
	],
};

test('on small loops, the search equals brute force without the help of a proof', () => {
	fc.assert(
		fc.property(smallLoops, ([sign, captions]) => {
			const {list, route} = leftAligned({...toRules(sign), captions});
			const found = improveRoute(route, new Budget(1e7), 30);
			expect(totalFlips({list, layouts: layoutsOfRoute(list, found)})).toBe(
				fewestFlipsOfPlaylist(sign, captions),
			);
		}),
		{numRuns: 100},
	);
});

test('a beam search gives legal layouts, and never costs more', () => {
	fc.assert(
		fc.property(smallLoops, fc.constantFrom(-1, 1), ([sign, captions], direction) => {
			const {list, route} = leftAligned({...toRules(sign), captions});
			const found = searchBeam(route, {first: 1, direction, width: 2}, new Budget(Infinity));
			expect(costOf(found)).toBeLessThanOrEqual(costOf(route));
			for (const [index, {spacings}] of layoutsOfRoute(list, found).entries())
				expect(everyLayout(sign, captions[index])).toContainEqual(
					expect.objectContaining({spacings}),
				);
		}),
	);
});

test('long captions come close to the best total known, by a different way for each seed', () => {
	// From --effort 100.
	const bestKnown = 1240;
	const plans = [0, 1].map((seed) => plan({...trains, loop: true}, {seed}));
	for (const {flips} of plans) expect(flips).toBeLessThan(1.02 * bestKnown);
	expect(plans[0].steps).not.toEqual(plans[1].steps);
});

test.each([{}, {elastic: true}])(
	'a loop gets the same layouts wherever it is cut, with %j',
	(rules) => {
		const stepsFrom = (cut) =>
			plan(
				{...trains, ...rules, captions: rotated(trains.captions, cut), loop: true},
				{effort: 0.03},
			).steps;
		const steps = stepsFrom(0);
		expect(steps.map(({text}) => text)).toEqual(trains.captions);
		for (const cut of [3, 4, 8]) expect(stepsFrom(cut)).toEqual(rotated(steps, cut));
	},
);

test('the least rotation of a list sorts before all others, also where items repeat', () => {
	fc.assert(
		fc.property(fc.array(fc.constantFrom('a', 'b', 'c'), {minLength: 1}), (items) => {
			const rotations = range(items.length).map((steps) => rotated(items, steps).join(''));
			expect(rotations[leastRotation(items)]).toBe(rotations.toSorted()[0]);
		}),
	);
});
