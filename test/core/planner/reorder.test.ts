import fc from 'fast-check';
import {expect, test} from 'vitest';
import {plan} from '../../../dist/index.js';
import {alignedRun, typesetPlaylist} from '../../../source/core/layout/playlist.js';
import {orderOf, routeMaker} from '../../../source/core/planner/route.js';
import {toured} from '../../../source/core/planner/tour.js';
import {playlistOf} from '../../../source/library/arguments.js';
import {draw, flipsBetween} from '../../support/brute-force.js';
import {bundledFont, drawingsOf} from '../../support/fixtures.js';

const font = bundledFont('5x5');
const sign = {glyphs: drawingsOf(font), columns: 29};
const rules = {font, columns: 29, minGap: 1, maxGap: 2};
const word = fc.string({unit: fc.constantFrom(...'AEILNORST'), minLength: 5, maxLength: 5});

/** Nearest neighbour, and then 2-opt, around a loop. */
function textbookTour(captions) {
	const pictures = captions.map((text) => draw(sign, text, [0, 1, 1, 1, 1]));
	const flips = pictures.map((one) => pictures.map((other) => flipsBetween(one, other)));
	const tour = [0];
	for (
		const left = new Set([...captions.keys()].slice(1));
		left.size > 0;
		left.delete(tour.at(-1))
	) {
		const row = flips[tour.at(-1)];
		tour.push([...left].reduce((best, stop) => (row[stop] < row[best] ? stop : best)));
	}

	for (let hasImproved = true; hasImproved;) {
		hasImproved = false;
		for (let first = 1; first < tour.length; first++) {
			for (let last = first + 1; last < tour.length; last++) {
				const [a, b, c, d] = [first - 1, first, last, (last + 1) % tour.length].map(
					(place) => tour[place],
				);
				if (flips[a][c] + flips[b][d] >= flips[a][b] + flips[c][d]) continue;
				tour.splice(first, last - first + 1, ...tour.slice(first, last + 1).reverse());
				hasImproved = true;
			}
		}
	}

	return tour.map((index) => captions[index]);
}

test('on a long list, the ordinary sign and the plan do at least as well as from a textbook tour', () => {
	const captions = fc.sample(word, 350);
	const reordered = plan({...rules, captions, loop: true}, {reorder: true, effort: 0.01});
	const fromTour = plan({...rules, captions: textbookTour(captions), loop: true}, {effort: 0.01});
	expect(reordered.bestFixedReordered.flips).toBeLessThanOrEqual(fromTour.bestFixed.flips);
	expect(reordered.flips).toBeLessThanOrEqual(fromTour.flips);
});

test.each([false, true])('with loop %s, a tour keeps its ends, and every caption once', (loop) => {
	fc.assert(
		fc.property(
			fc.array(fc.oneof(word, fc.constantFrom('A', 'I', '')), {minLength: 1, maxLength: 12}),
			(captions) => {
				const list = typesetPlaylist(playlistOf({...rules, captions, loop}));
				const route = routeMaker(list)(alignedRun(list, 'left').layouts);
				const tour = toured(route);
				expect(orderOf(tour).toSorted((a, b) => a - b)).toEqual([...captions.keys()]);
				expect(tour[0] === route[0]).toBe(true);
				expect(loop || tour.at(-1) === route.at(-1)).toBe(true);
			},
		),
		{numRuns: 60},
	);
});
