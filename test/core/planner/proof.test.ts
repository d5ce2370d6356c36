import fc from 'fast-check';
import {expect, test} from 'vitest';
import {typesetPlaylist} from '../../../source/core/layout/playlist.js';
import {Budget} from '../../../source/core/planner/budget.js';
import {countLayouts} from '../../../source/core/planner/candidates.js';
import {proveLayouts} from '../../../source/core/planner/proof.js';
import {layoutsOfRoute, routeMaker} from '../../../source/core/planner/route.js';
import {ordinaryRun} from '../../../source/core/savings/ordinary.js';
import {playlistOf} from '../../../source/library/arguments.js';
import {smallSign, smallText, toRules} from '../../support/arbitraries.js';
import {
	draw,
	everyLayout,
	fewestFlipsOfPlaylist,
	flipsBetween,
	shownOn,
} from '../../support/brute-force.js';
import {sample} from '../../support/fixtures.js';

function ringOf(playlist) {
	const list = typesetPlaylist(playlistOf(playlist));
	return routeMaker(list)(ordinaryRun(list, 'left').layouts);
}

test('from left-aligned text, the search alone finds the best loop', () => {
	fc.assert(
		fc.property(
			smallSign(10),
			fc.array(smallText(1, 3), {minLength: 2, maxLength: 5}),
			(sign, captions) => {
				const counts = captions.map((text) => everyLayout(sign, text).length);
				fc.pre(!counts.includes(0));
				const playlist = {...toRules(sign), captions, loop: true};
				const ring = ringOf(playlist);
				expect(ring.map((placed) => countLayouts(placed.caption, 1e6))).toEqual(counts);

				const {route, isOptimal} = proveLayouts(ring, new Budget(Infinity));
				const pictures = layoutsOfRoute(typesetPlaylist(playlistOf(playlist)), route).map(
					({spacings}, index) => shownOn(sign, draw(sign, captions[index], spacings)),
				);
				const flips = pictures.reduce(
					(total, after, index) => total + flipsBetween(pictures.at(index - 1), after),
					0,
				);
				expect({flips, isOptimal}).toEqual({
					flips: fewestFlipsOfPlaylist(sign, captions),
					isOptimal: true,
				});
			},
		),
	);
});

test.each([false, true])(
	'with loop %s, a search that runs out of budget claims no proof',
	(loop) => {
		const ring = ringOf({...sample, captions: ['ACM', 'ICPC', 'NEERC'], loop});
		expect(proveLayouts(ring, new Budget(1)).isOptimal).toBe(false);
	},
);
