import {countLit} from '../bitmap.js';
import {sum} from '../numbers.js';
import {findBestRoute, routeWork} from './best-route.js';
import {createBudget, reportingBudget} from './budget.js';
import {allLayouts, countLayouts} from './candidates.js';
import {mapChanges, sharedDots, type Course, type Route} from './course.js';
import {Draft} from './draft.js';
import {improveRoute} from './local-search.js';

const workPerEffort = 2.2e9;
const idleRoundsPerEffort = 10;
/** Bounds the memory of a proof, which lists every layout of every caption. */
const maxSpacingsListed = 8e6;

/** No change can share more dots than the smaller of its two captions lights. */
function isUnbeatable(course: Course, route: Route): boolean {
	const most = mapChanges(course, route, (before, after) =>
		Math.min(countLit(before), countLit(after)),
	);
	return sharedDots(course, route) === sum(most);
}

function proofWork(course: Course): number {
	const {rules, captions} = course;
	const counts = captions.map((glyphs) => countLayouts(glyphs, rules, maxSpacingsListed));
	const listed = sum(counts.map((count, index) => count * captions[index]!.length));
	return listed <= maxSpacingsListed ? routeWork(course, counts) : Infinity;
}

/** Gives each caption the solver's tie rule against its neighbours, which never costs a flip. */
function tidy(course: Course, route: Route): Route {
	const draft = new Draft(course, route, createBudget(Infinity));
	for (const index of route.keys()) draft.place(index, draft.bestFor(index).spacings);
	return draft.route;
}

/** The best route to be found from `seeds`, which include solving one change at a time. */
export function searchRoute(
	course: Course,
	seeds: readonly Route[],
	effort: number,
	onProgress?: (fraction: number) => void,
): {route: Route; isOptimal: boolean} {
	const shared = seeds.map((seed) => sharedDots(course, seed));
	const seed = seeds[shared.indexOf(Math.max(...shared))]!;
	if (seed.length === 1 || isUnbeatable(course, seed)) return {route: seed, isOptimal: true};

	const budget = reportingBudget(effort * workPerEffort, onProgress);
	const work = proofWork(course);
	// A good route to beat shortens a proof, but the search need never cost more than the proof.
	const searchBudget = budget.share(Math.min(work, budget.remaining()));
	const route = improveRoute(course, seed, searchBudget, Math.ceil(effort * idleRoundsPerEffort));
	if (work > budget.remaining())
		return {route: tidy(course, route), isOptimal: isUnbeatable(course, route)};

	const candidates = course.captions.map((glyphs) => allLayouts(glyphs, course.rules));
	const proof = findBestRoute({course, candidates, budget}, sharedDots(course, route));
	return {route: tidy(course, proof.route ?? route), isOptimal: proof.isComplete};
}
