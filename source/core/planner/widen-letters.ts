// A plan with elastic letters starts from the same plan without them, so it is never worse than that.
import {range} from '../base/numbers.js';
import type {TypesetLayout} from '../layout/layout.js';
import {totalFlips, type TypesetPlaylist} from '../layout/playlist.js';
import {oneAtATime} from '../savings/baselines.js';
import {glyphCountOf} from '../solver/pins.js';
import type {Caption} from '../typesetting/caption.js';
import {reportingBudget} from './budget.js';
import {tidied} from './finish.js';
import {improveLayouts} from './improve-layouts.js';
import {cheapest, layoutsOfRoute, orderOf, rearranged, routeMaker, type Found} from './route.js';
import {allowanceOf, planPlainLetters, type PlanOptions, type SearchShares} from './stages.js';

/** The work allowed for widening letters, as a multiple of that for the plain search. */
const elasticShare = 1.4;

/** Pins may need wide letters. So a pinned caption keeps the forms that it has in this layout. */
function withFormsSettled({caption, widened = []}: TypesetLayout): Caption {
	const {pins, lines} = caption;
	if (!pins) return {...caption, lines: lines.map((line) => ({...line, wideGlyphs: undefined}))};
	const settled = range(glyphCountOf(caption)).map(
		(index) => [index, {...pins.get(index), isWide: widened.includes(index)}] as const,
	);
	return {...caption, pins: new Map(settled)};
}

/** There are too many layouts to try for a proof. A reordered list keeps the order of its plain plan. */
export function planElasticLetters(
	list: TypesetPlaylist,
	greedy: readonly TypesetLayout[],
	options: PlanOptions,
): Found & SearchShares {
	const {effort = 1, reorder, onProgress} = options;
	const routeOf = routeMaker(list, options.seed);
	if (list.captions.length === 1 && !reorder) return {route: routeOf(greedy), isOptimal: true};

	const plainList = {...list, captions: greedy.map(withFormsSettled)};
	const plain = planPlainLetters(plainList, oneAtATime(plainList), {
		...options,
		onProgress: (fraction) => onProgress?.(fraction / 2),
	});
	const order = orderOf(plain.route);
	const layouts: TypesetLayout[] = [];
	for (const [position, layout] of layoutsOfRoute(list, tidied(plain.route)).entries())
		layouts[order[position]!] = layout;

	const {unit, patience} = allowanceOf(list, effort * elasticShare);
	const budget = reportingBudget(unit, (fraction) => onProgress?.((1 + fraction) / 2));
	const seed = rearranged(routeOf(layouts), order);
	if (!reorder) return improveLayouts(cheapest([seed, routeOf(greedy)]), budget, patience);

	// The report also gives the flips in the given order, so that order is planned too.
	const inGivenOrder = {...options, reorder: false, onProgress: undefined};
	const given = tidied(planElasticLetters(list, greedy, inGivenOrder).route);
	const givenLayouts = layoutsOfRoute(list, given);
	const {route} = improveLayouts(cheapest([seed, routeOf(givenLayouts)]), budget, patience);
	return {
		route,
		isOptimal: list.captions.length === 1,
		bestFixedReordered: plain.bestFixedReordered,
		ordinaryReordered: plain.ordinaryReordered,
		flipsInGivenOrder: totalFlips({list, layouts: givenLayouts}),
	};
}
