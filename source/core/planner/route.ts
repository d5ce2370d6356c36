// The planner's data. plan.ts gives its idea and its words.
import {range, smallest, sum} from '../base/numbers.js';
import {createRandom, type Random} from '../base/random.js';
import {countLit, countShared, without, type Bitmap} from '../dots/bitmap.js';
import {wrongWeight} from '../dots/sign.js';
import type {Sign} from '../layout/layout.js';
import type {Leeway} from '../solver/best-layout.js';
import {gainsOf, stuckLayers, type Gains} from '../solver/gains.js';
import {createShapes, pairGains, type Shape, type ShapeOf} from './shapes.js';

export interface Caption {
	/** Its place in the playlist. The two ends of a list that does not loop have none. */
	readonly index?: number;
	readonly glyphs: readonly Bitmap[];
	readonly shapes: readonly Shape[];
	readonly leeway: Leeway;
	/** Marks the end of a list that does not loop: changing to it, or from it, is free. */
	readonly isEnd?: boolean;
	readonly sign: PlannedSign;
}

/** What all captions of a plan share. */
export interface PlannedSign extends Sign {
	readonly shapeOf: ShapeOf;
	readonly random: Random;
	/** What stuck dots give a caption that takes part in so many changes. */
	readonly stuckGains?: readonly Gains[];
}

/** A layout of a caption. */
export interface Placed {
	readonly caption: Caption;
	readonly starts: readonly number[];
	/** Its glyphs, less any dots that fall on stuck ones, and how many dots that leaves. */
	readonly shapes: readonly Shape[];
	readonly lit: number;
	/** What its wrong dots add to the cost of the change on each side of it. */
	readonly penalty: number;
}

/** A layout for each caption, in order. The first follows the last. */
export type Route = readonly Placed[];

export function planSign(sign: Sign): PlannedSign {
	const {stuck} = sign;
	return {
		...sign,
		shapeOf: createShapes(),
		random: createRandom(),
		stuckGains: stuck && range(3).map((changes) => gainsOf(stuckLayers(stuck, changes))),
	};
}

export function createCaption(
	sign: PlannedSign,
	glyphs: readonly Bitmap[],
	leeway: Leeway,
	index?: number,
	isEnd = false,
): Caption {
	return {index, glyphs, shapes: glyphs.map(sign.shapeOf), leeway, isEnd, sign};
}

export function fixedLeeway(starts: readonly number[]): Leeway {
	return {starts, reaches: starts.map(() => 0), shifts: 1};
}

export function place(caption: Caption, starts: readonly number[]): Placed {
	const {stuck, shapeOf} = caption.sign;
	let {shapes} = caption;
	let penalty = 0;
	if (stuck) {
		let wrong = countLit(stuck.lit);
		shapes = shapes.map((shape, index) => {
			const {bitmap} = shape;
			const start = starts[index]!;
			const [onDark, onLit] = [
				countShared(bitmap, stuck.dark, start),
				countShared(bitmap, stuck.lit, start),
			];
			wrong += onDark - onLit;
			return onDark + onLit === 0
				? shape
				: shapeOf(without(without(bitmap, stuck.dark, start), stuck.lit, start));
		});
		penalty = (wrong * wrongWeight(stuck)) / 2;
	}

	let lit = 0;
	for (const shape of shapes) lit += shape.lit;
	return {caption, starts, shapes, lit, penalty};
}

/** The same layout, of a caption that has no other. */
export function frozen({caption, starts}: Placed): Placed {
	return place({...caption, leeway: fixedLeeway(starts)}, starts);
}

/** The flips of a layout in a change to or from a caption, if the two shared no dots; and its penalty. */
export function costAlone({lit, penalty}: Placed, other: Caption): number {
	return other.isEnd ? penalty : lit + penalty;
}

/** The flips between two layouts, with their penalties. */
export function costBetween(first: Placed, second: Placed): number {
	let cost = costAlone(first, second.caption) + costAlone(second, first.caption);
	for (let one = 0, other = 0; one < first.shapes.length && other < second.shapes.length;) {
		const shape = first.shapes[one]!;
		const under = second.shapes[other]!;
		const end = first.starts[one]! + shape.columns;
		const step = end - 1 - second.starts[other]!;
		if (step >= 0 && step < shape.columns + under.columns - 1)
			cost -= pairGains(shape, under)[step]!;
		if (end < second.starts[other]! + under.columns) one++;
		else other++;
	}

	return cost;
}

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

/** The flips of an average change: the scale on which a search calls a cost small. */
export function meanFlips(route: Route): number {
	return (costOf(route) - 2 * sum(route.map(({penalty}) => penalty))) / route.length;
}
