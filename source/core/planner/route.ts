// A route, and its cost. plan.ts explains the planner's terms.
import {smallest, sum} from '../base/numbers.js';
import type {Box} from '../dots/bitmap.js';
import {costBetween, type Placed} from './placed.js';

/** A layout for each caption, in order. The first follows the last. */
export type Route = readonly Placed[];

export function costOf(route: Route): number {
	return sum(route.map((placed, index) => costBetween(route.at(index - 1)!, placed)));
}

/** The place so many steps round a route. */
export function stepped({length}: readonly unknown[], position: number, steps: number): number {
	return (position + steps + length) % length;
}

export function cheapest(routes: readonly Route[]): Route {
	const costs = routes.map(costOf);
	return routes[costs.indexOf(smallest(costs))]!;
}

/** The flips of an average change. The searches scale their thresholds by it. */
export function meanFlips(route: Route): number {
	return (costOf(route) - 2 * sum(route.map(({penalty}) => penalty))) / route.length;
}

export function boxKey({top, left, rows, columns}: Box): string {
	return [top, left, rows, columns].join();
}

/** The different boxes that the playlist's lines stand in. */
export function boxesOf(route: Route): Box[] {
	const boxes = route.flatMap(({caption}) =>
		caption.index === undefined ? [] : caption.lines.map(({box}) => box),
	);
	return [...new Map(boxes.map((box) => [boxKey(box), box])).values()];
}
