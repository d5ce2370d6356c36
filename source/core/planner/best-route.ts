// The best route through given candidates for each caption. Given every legal layout, it proves a
// plan optimal.
import type {Bitmap} from '../bitmap.js';
import {range, sum} from '../numbers.js';
import type {Candidates} from './candidates.js';
import type {Course, Route} from './course.js';
import {originAt, runPass, scoringWork, type Search, type Stop} from './pass.js';

export interface Outcome {
	/** Given only if it shares more dots than the route to beat. */
	readonly route?: Route;
	/** Whether no route through these candidates is better still. */
	readonly isComplete: boolean;
}

/** About the work of a search through this many candidates of each caption. */
export function routeWork(course: Course, counts: readonly number[]): number {
	const first = course.start ? 1 : counts.at(-1)!;
	const lap = sum(
		counts.map(
			(count, index) => (counts[index - 1] ?? first) * scoringWork(course, index, 2 * count),
		),
	);
	return course.start ? lap : 5 * lap;
}

function indexOfLargest(values: Float64Array): number {
	return values.reduce((best, value, index) => (value > values[best]! ? index : best), 0);
}

/** The route that ends at a candidate of the last stop, and where in the origin it set out from. */
function trace(
	{candidates}: Search,
	stops: readonly Stop[],
	end: number,
): {route: Route; origin: number} {
	const route: (readonly number[])[] = [];
	let candidate = end;
	for (const {caption, cameFrom} of stops.toReversed()) {
		route[caption] = candidates[caption]![candidate]!;
		candidate = cameFrom[candidate]!;
	}

	return {route, origin: candidate};
}

function searchLine(search: Search, start: Bitmap, toBeat: number): Outcome {
	const stops = runPass(
		search,
		{scores: Float64Array.of(0), draw: () => start},
		range(search.candidates.length),
	);
	if (!stops) return {isComplete: false};

	const {scores} = stops.at(-1)!;
	const end = indexOfLargest(scores);
	return {
		route: scores[end]! > toBeat ? trace(search, stops, end).route : undefined,
		isComplete: true,
	};
}

/** Laps of a loop that is cut at one caption: each sets out from that caption and ends at it. */
class Laps {
	route: Route | undefined;
	/** For each candidate at the cut, a bound on the dots shared by any loop through it. */
	readonly bounds: Float64Array;
	private readonly cut: number;
	private readonly order: readonly number[];

	constructor(
		private readonly search: Search,
		public toBeat: number,
	) {
		const {candidates} = search;
		this.cut = indexOfLargest(Float64Array.from(candidates, ({length}) => -length));
		this.order = range(candidates.length, this.cut + 1).map((index) => index % candidates.length);
		this.bounds = new Float64Array(candidates[this.cut]!.length).fill(Infinity);
	}

	get isSettled(): boolean {
		return this.bounds.every((bound) => bound <= this.toBeat);
	}

	/**
	 * Sets out from many candidates at once, with any head starts. What a candidate gains in the lap
	 * bounds every loop through it, and is such a loop if the best way to it set out from itself.
	 */
	run(headStarts: Float64Array): Stop[] | undefined {
		const stops = runPass(this.search, originAt(this.search, this.cut, headStarts), this.order);
		if (!stops) return undefined;

		for (const [candidate, headStart] of headStarts.entries()) {
			const gain = stops.at(-1)!.scores[candidate]! - headStart;
			this.bounds[candidate] = Math.min(this.bounds[candidate]!, gain);
			if (gain <= this.toBeat) continue;

			const {route, origin} = trace(this.search, stops, candidate);
			if (origin === candidate) [this.route, this.toBeat] = [route, gain];
		}

		return stops;
	}

	/** A lap backwards completes the bound for the candidates of every caption. Keeps the hopeful. */
	narrow(headStarts: Float64Array, forwards: readonly Stop[]): Candidates[] | undefined {
		const origin = originAt(
			this.search,
			this.cut,
			headStarts.map((headStart) => -headStart),
		);
		const backwards = runPass(this.search, origin, this.order.slice(0, -1).reverse());
		if (!backwards) return undefined;

		return this.search.candidates.map((layouts, caption) => {
			const [before, after] = [forwards, backwards].map((stops) =>
				stops.find((stop) => stop.caption === caption),
			);
			return layouts.filter(
				(_, index) =>
					(after ? before!.scores[index]! + after.scores[index]! : this.bounds[index]!) >
					this.toBeat,
			);
		});
	}

	/** Settles the most hopeful candidate at the cut, by setting out from it alone. */
	tryOne(): boolean {
		const headStarts = this.bounds.map(() => -Infinity);
		headStarts[indexOfLargest(this.bounds)] = 0;
		return this.run(headStarts) !== undefined;
	}
}

function size(candidates: readonly Candidates[]): number {
	return sum(candidates.map(({length}) => length));
}

/** Head starts taken from a first lap make the second lap's bounds tight, and often settle all. */
function searchLoop(search: Search, toBeat: number): Outcome {
	const laps = new Laps(search, toBeat);
	const outcome = (): Outcome => ({route: laps.route, isComplete: laps.isSettled});

	const headStarts = laps.run(new Float64Array(laps.bounds.length))?.at(-1)!.scores;
	if (!headStarts || laps.isSettled) return outcome();

	const forwards = laps.run(headStarts);
	const candidates =
		forwards && !outcome().isComplete ? laps.narrow(headStarts, forwards) : undefined;
	if (!candidates) return outcome();

	if (size(candidates) < 0.8 * size(search.candidates)) {
		const {route = laps.route, isComplete} = searchLoop({...search, candidates}, laps.toBeat);
		return {route, isComplete};
	}

	while (!outcome().isComplete && laps.tryOne());
	return outcome();
}

export function findBestRoute(search: Search, toBeat: number): Outcome {
	const {start} = search.course;
	return start ? searchLine(search, start, toBeat) : searchLoop(search, toBeat);
}
