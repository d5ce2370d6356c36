// The cheapest route through given candidates for each caption. Given every legal layout, it proves a
// plan optimal.
//
// A pass needs somewhere to begin, so the ring is cut at the caption with the fewest candidates. A
// *circuit* is a pass that starts from all of those at once, each with a starting cost of our choice, and
// goes round to the same caption. The cost that a circuit adds to a candidate is a lower bound for every
// route through it. If the cheapest way to that candidate also began at it, the way is a real route.
// Starting the second circuit from the costs that the first one ended with makes the bounds tight.
import {rotated} from '../base/lists.js';
import {smallest, sum} from '../base/numbers.js';
import type {Budget} from './budget.js';
import {allLayouts, countLayouts, type Candidates} from './candidates.js';
import {runPass, scoringWork, wayTo, type Reached} from './proof-pass.js';
import {costOf, type Found, type Route} from './route.js';

/** Bounds the memory of a proof, which lists every layout of every caption. */
const maxGlyphsListed = 8e6;

/** About the work of trying every layout of every caption. */
export function proofWork(route: Route): number {
	const counts: number[] = [];
	let listed = 0;
	for (const {caption} of route) {
		counts.push(countLayouts(caption, maxGlyphsListed));
		listed += counts.at(-1)! * sum(caption.lines.map(({glyphs}) => glyphs.length));
		if (listed > maxGlyphsListed) return Infinity;
	}

	const circuit = sum(
		route.map(
			({caption}, index) => 2000 + counts.at(index - 1)! * scoringWork(caption, counts[index]!),
		),
	);
	const circuits = counts.includes(1) ? 1 : 5;
	return circuits * circuit + 20 * listed;
}

function indexOfSmallest(values: ArrayLike<number> & Iterable<number>): number {
	return Array.from(values).indexOf(smallest(values));
}

/** Circuits that begin and end at the last of the captions. */
class Circuits {
	/** The cheapest route so far, and its cost. */
	private best: Route;
	private toBeat: number;
	/** For each candidate at the cut, a bound on the cost of any route through it. */
	private readonly bounds: Float64Array;
	private readonly cut: Candidates;

	constructor(
		private readonly captions: readonly Candidates[],
		seed: Route,
		private readonly budget: Budget,
	) {
		this.best = seed;
		this.toBeat = costOf(seed);
		this.cut = captions.at(-1)!;
		this.bounds = new Float64Array(this.cut.length).fill(-Infinity);
	}

	get found(): Found {
		return {route: this.best, isOptimal: this.bounds.every((bound) => bound >= this.toBeat)};
	}

	run(costs: Float64Array = new Float64Array(this.cut.length)): Reached[] | undefined {
		const reached = runPass({candidates: this.cut, costs}, this.captions, this.budget);
		if (!reached) return undefined;

		for (const [candidate, cost] of costs.entries()) {
			if (cost === Infinity) continue;
			const added = reached.at(-1)!.costs[candidate]! - cost;
			this.bounds[candidate] = Math.max(this.bounds[candidate]!, added);
			if (added >= this.toBeat) continue;

			const {route, origin} = wayTo(reached, candidate);
			if (origin !== candidate) continue;
			this.best = route;
			this.toBeat = added;
		}

		return reached;
	}

	/** A circuit backwards gives a bound for every candidate. Drops those that cannot beat the best so far. */
	narrow(costs: Float64Array, forwards: readonly Reached[]): Candidates[] | undefined {
		const first = {candidates: this.cut, costs: costs.map((cost) => -cost)};
		const backwards = runPass(first, this.captions.slice(0, -1).reverse(), this.budget)?.reverse();
		if (!backwards) return undefined;

		return forwards.map((before, caption) => {
			const after = backwards[caption];
			return before.candidates.filter(
				(_, index) =>
					(after ? before.costs[index]! + after.costs[index]! : this.bounds[index]!) < this.toBeat,
			);
		});
	}

	/** Finds the exact cost of the candidate at the cut with the lowest bound, by starting from it alone. */
	tryOne(): boolean {
		const costs = this.bounds.map(() => Infinity);
		costs[indexOfSmallest(this.bounds)] = 0;
		return this.run(costs) !== undefined;
	}
}

function size(captions: readonly Candidates[]): number {
	return sum(captions.map(({length}) => length));
}

function searchCircuits(captions: readonly Candidates[], seed: Route, budget: Budget): Found {
	const circuits = new Circuits(captions, seed, budget);
	const isOpen = (): boolean => !circuits.found.isOptimal;
	const costs = circuits.run()?.at(-1)!.costs;
	const forwards = costs && isOpen() ? circuits.run(costs) : undefined;
	const remaining = forwards && isOpen() ? circuits.narrow(costs!, forwards) : undefined;
	if (!remaining) return circuits.found;
	if (size(remaining) < 0.8 * size(captions))
		return cheapestThrough(remaining, circuits.found.route, budget);

	while (isOpen() && circuits.tryOne());
	return circuits.found;
}

/** The cheapest route through these candidates, or `seed` if none is cheaper. The better the seed, the sooner it ends. */
export function cheapestThrough(
	captions: readonly Candidates[],
	seed: Route,
	budget: Budget,
): Found {
	const steps = indexOfSmallest(captions.map(({length}) => length)) + 1;
	const {route, isOptimal} = searchCircuits(rotated(captions, steps), rotated(seed, steps), budget);
	return {route: rotated(route, -steps), isOptimal};
}

/** Tries every layout, for as long as the budget lasts. */
export function proveLayouts(seed: Route, budget: Budget): Found {
	const candidates = seed.map(({caption}) => allLayouts(caption));
	return cheapestThrough(candidates, seed, budget);
}
