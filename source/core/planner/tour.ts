// A good order for layouts that stay as they are. This is the travelling salesman problem, with flips
// as distances: a nearest-neighbour tour, improved by 2-opt and Or-opt moves until none helps. It
// compares every pair of captions once, so unlike the annealing it sees the whole of a long list.
import {range, smallest, sum} from '../base/numbers.js';
import {costBetween, type Placed} from './placed.js';
import {stepped, type Route} from './route.js';

type Distance = (one: number, other: number) => number;

const neighboursKept = 48;
/** What a move may add in each of the first rounds, as a share of an average change. This escapes poor local optima. */
const thresholds = range(12).map((round) => 0.15 * (1 - round / 12));
const longestCarry = 3;

/** For each stop, the nearest others, from the nearest. */
function nearestStops(count: number, distance: Distance): number[][] {
	const nearest = range(count).map((): {stop: number; length: number}[] => []);
	const offer = (from: number, stop: number, length: number): void => {
		const list = nearest[from]!;
		if (list.length === neighboursKept && length >= list.at(-1)!.length) return;
		list.splice(list.findLastIndex((known) => known.length <= length) + 1, 0, {stop, length});
		if (list.length > neighboursKept) list.pop();
	};

	for (let one = 0; one < count; one++) {
		for (let other = 0; other < one; other++) {
			const length = distance(one, other);
			offer(one, other, length);
			offer(other, one, length);
		}
	}

	return nearest.map((list) => list.map(({stop}) => stop));
}

function nearestNeighbourTour(
	first: readonly number[],
	nearest: readonly number[][],
	distance: Distance,
): number[] {
	const tour = [...first];
	const left = new Set(range(nearest.length).filter((stop) => !first.includes(stop)));
	while (left.size > 0) {
		const last = tour.at(-1)!;
		const near = nearest[last]!.find((stop) => left.has(stop));
		const choices = near === undefined ? [...left] : [near];
		const lengths = choices.map((stop) => distance(last, stop));
		const next = choices[lengths.indexOf(smallest(lengths))]!;
		tour.push(next);
		left.delete(next);
	}

	return tour;
}

/** A closed tour that can be walked in either direction. */
class Ring {
	private readonly positions: number[] = [];

	constructor(
		readonly stops: number[],
		private readonly distance: Distance,
	) {
		stops.forEach((stop, position) => (this.positions[stop] = position));
	}

	after(stop: number, steps: number): number {
		return this.stops[stepped(this.stops, this.positions[stop]!, steps)]!;
	}

	/** Makes `other` the neighbour of `stop` on the given side, if a move does so and adds less than `slack`. */
	tryJoin(stop: number, other: number, side: 1 | -1, slack: number): boolean {
		const {distance} = this;
		const next = this.after(stop, side);
		if (other === next) return false;

		const joining = distance(stop, other) - distance(stop, next);
		if (joining >= slack) return false;

		const beyond = this.after(other, side);
		if (joining + distance(next, beyond) - distance(other, beyond) < slack) {
			this.reverse(next, other, side);
			return true;
		}

		// Or-opt: the stops from `other` to `end` are taken out, and put between `stop` and `next`.
		for (const way of [side, -side]) {
			const before = this.after(other, -way);
			for (let carried = 0; carried < longestCarry; carried++) {
				const end = this.after(other, way * carried);
				const behind = this.after(other, way * (carried + 1));
				if (end === stop || end === next) break;
				const closing = distance(before, behind) - distance(before, other) - distance(end, behind);
				if (joining + distance(end, next) + closing >= slack) continue;

				this.carry(
					range(carried + 1).map((steps) => this.after(other, way * steps)),
					stop,
					side,
				);
				return true;
			}
		}

		return false;
	}

	private put(stop: number, position: number): void {
		this.stops[position] = stop;
		this.positions[stop] = position;
	}

	private reverse(first: number, last: number, side: number): void {
		const {stops, positions} = this;
		const count = stepped(stops, side * (positions[last]! - positions[first]!), 0) + 1;
		const start = positions[first]!;
		const reversed = range(count).map((steps) => this.after(last, -side * steps));
		reversed.forEach((stop, steps) => {
			this.put(stop, stepped(stops, start, side * steps));
		});
	}

	private carry(carried: readonly number[], stop: number, side: number): void {
		const rest = this.stops.filter((each) => !carried.includes(each));
		rest.splice(
			rest.indexOf(stop) + Number(side > 0),
			0,
			...(side > 0 ? carried : carried.toReversed()),
		);
		rest.forEach((each, position) => {
			this.put(each, position);
		});
	}
}

/** The same layouts in a cheap order. The first keeps its place, and so does the end of a list that does not loop. */
export function toured(route: Route): Route {
	// Equal layouts belong together, and would only fill each other's lists of neighbours.
	const groups = new Map<string, Placed[]>();
	for (const [position, placed] of route.entries()) {
		const glyphs = placed.lines.map(({shapes, starts}) => [shapes.map(({id}) => id), starts]);
		const key = JSON.stringify(placed.caption.index === undefined ? position : glyphs);
		if (!groups.get(key)?.push(placed)) groups.set(key, [placed]);
	}

	const stops = [...groups.values()];
	const end = route.at(-1)!.caption.isEnd ? stops.length - 1 : undefined;
	// No move can pay for parting the end from the start.
	const distance: Distance = (one, other) =>
		Math.min(one, other) === 0 && Math.max(one, other) === end
			? -(2 ** 40)
			: costBetween(stops[one]![0]!, stops[other]![0]!);
	const nearest = nearestStops(stops.length, distance);
	const ring = new Ring(
		nearestNeighbourTour(end === undefined ? [0] : [end, 0], nearest, distance),
		distance,
	);
	const improve = (slack: number): boolean => {
		let hasMoved = false;
		for (const [stop, others] of nearest.entries()) {
			if (
				others.some(
					(other) => ring.tryJoin(stop, other, 1, slack) || ring.tryJoin(stop, other, -1, slack),
				)
			)
				hasMoved = true;
		}
		return hasMoved;
	};

	if (stops.length > 3) {
		const scale =
			sum(ring.stops.map((stop) => Math.max(0, distance(stop, ring.after(stop, 1))))) /
			stops.length;
		for (const threshold of thresholds) improve(threshold * scale);
		while (improve(0));
	}

	const side = ring.after(0, -1) === end ? 1 : -1;
	return stops.flatMap((_, steps) => stops[ring.after(0, side * steps)]!);
}
