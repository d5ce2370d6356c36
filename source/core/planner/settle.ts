// Improves a route one caption at a time.
import {bestBetween, isFixed} from './between.js';
import type {Budget} from './budget.js';
import {costBetween, type Placed} from './placed.js';
import {stepped, type Route} from './route.js';

export function neighboursOf(route: Route, position: number): [Placed, Placed] {
	return [route[stepped(route, position, -1)]!, route[stepped(route, position, 1)]!];
}

/** Puts a layout into a route, and gives the cost that this adds. */
function replace(route: Placed[], position: number, placed: Placed): number {
	const [before, after] = neighboursOf(route, position);
	const old = route[position]!;
	route[position] = placed;
	return (
		costBetween(before, placed) +
		costBetween(placed, after) -
		costBetween(before, old) -
		costBetween(old, after)
	);
}

/** Improves these captions, and those that this disturbs, until none can improve alone. Gives the cost added. */
export function settle(route: Placed[], positions: Iterable<number>, budget: Budget): number {
	const waiting = new Set(positions);
	let added = 0;
	for (const position of waiting) {
		waiting.delete(position);
		const old = route[position]!;
		if (old.caption.lines.every(isFixed)) continue;

		const change = replace(
			route,
			position,
			bestBetween(old, neighboursOf(route, position), budget),
		);
		if (change === 0) continue;

		added += change;
		if (budget.isSpent) break;
		waiting.add(stepped(route, position, -1)).add(stepped(route, position, 1));
	}

	return added;
}

export function settled(seed: Route, budget: Budget): Route {
	const route = [...seed];
	settle(route, route.keys(), budget);
	return route;
}
