import fc from 'fast-check';
import {expect, test} from 'vitest';
import {findBestRoute} from '../../../source/core/planner/best-route.js';
import {createBudget} from '../../../source/core/planner/budget.js';
import {allLayouts, countLayouts} from '../../../source/core/planner/candidates.js';
import {courseOf} from '../../../source/core/planner/plan.js';
import {caption, smallSign, toRules} from '../../support/arbitraries.js';
import {draw, everyLayout, fewestFlipsOfPlaylist, flipsBetween} from '../../support/brute-force.js';
import {sample} from '../../support/fixtures.js';

test('with nothing to beat, the search alone finds the best loop', () => {
	fc.assert(
		fc.property(
			smallSign(10),
			fc.array(caption(1, 3), {minLength: 2, maxLength: 5}),
			(sign, captions) => {
				const counts = captions.map((text) => everyLayout(sign, text).length);
				fc.pre(!counts.includes(0));
				const course = courseOf({...toRules(sign), captions, loop: true});
				expect(course.captions.map((glyphs) => countLayouts(glyphs, course.rules, 1e6))).toEqual(
					counts,
				);

				const candidates = course.captions.map((glyphs) => allLayouts(glyphs, course.rules));
				const {route, isComplete} = findBestRoute(
					{course, candidates, budget: createBudget(Infinity)},
					-1,
				);
				const pictures = captions.map((text, index) => draw(sign, text, route[index]));
				const flips = pictures.reduce(
					(total, after, index) => total + flipsBetween(pictures.at(index - 1), after),
					0,
				);
				expect({flips, isComplete}).toEqual({
					flips: fewestFlipsOfPlaylist(sign, captions),
					isComplete: true,
				});
			},
		),
		{numRuns: 500},
	);
});

test.each([false, true])(
	'with loop %s, a search that runs out of budget claims no proof',
	(loop) => {
		const course = courseOf({...sample, captions: ['ACM', 'ICPC', 'NEERC'], loop});
		const candidates = course.captions.map((glyphs) => allLayouts(glyphs, course.rules));
		expect(findBestRoute({course, candidates, budget: createBudget(1)}, -1).isComplete).toBe(false);
	},
);
