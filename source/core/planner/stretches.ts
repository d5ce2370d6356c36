import {range} from '../base/numbers.js';
import type {Budget} from './budget.js';
import {frozen} from './placed.js';
import type {Route} from './route.js';

/**
 * Improves a long route a stretch at a time, with the caption at each end of the stretch held still, so
 * that time and memory grow in line with the list. A second round goes across the seams of the first.
 */
export function inStretches(
	seed: Route,
	length: number,
	budget: Budget,
	improve: (stretch: Route, budget: Budget, isWhole: boolean) => Route,
): Route {
	if (seed.length <= 1.5 * length) return improve(seed, budget, true);

	const route = [...seed];
	const firsts = [0, length >> 1].flatMap((offset) =>
		range(Math.ceil((route.length - 2 - offset) / length)).map((index) => offset + index * length),
	);
	for (const [done, first] of firsts.entries()) {
		const last = Math.min(first + length + 1, route.length - 1);
		const stretch = [frozen(route[first]!), ...route.slice(first + 1, last), frozen(route[last]!)];
		const improved = improve(
			stretch,
			budget.share(budget.remaining / (firsts.length - done)),
			false,
		);
		route.splice(first + 1, last - first - 1, ...improved.slice(1, -1));
	}

	return route;
}
