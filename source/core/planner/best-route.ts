// The cheapest route through given candidates for each caption. Given every legal layout, it proves a
// plan optimal.
//
// A pass needs somewhere to begin, so the route is cut at the caption with the fewest candidates. A *lap*
// is a pass from all of those at once, each at a cost of our choosing, round to the same caption. What
// the lap adds to a candidate's cost bounds every route through it; and if the cheapest way to it began
// at itself, it is such a route. Beginning the second lap at the costs that the first ended with makes
// the bounds tight.
import {rotated} from '../base/lists.js';
import {smallest, sum} from '../base/numbers.js';
import type {Budget} from './budget.js';
import type {Candidates} from './candidates.js';
import {runPass, scoringWork, wayTo, type Reached} from './pass.js';
import type {Route} from './route.js';

export interface Outcome {
	/** Given only if it is cheaper than the cost to beat. */
	readonly route?: Route;
	/** Whether no route through these candidates is cheaper still. */
	readonly isComplete: boolean;
}

/** About the work of a search through this many candidates of each caption. */
export function routeWork(route: Route, counts: readonly number[]): number {
	const lap = sum(
		route.map(
			({caption}, index) => 2000 + counts.at(index - 1)! * scoringWork(caption, counts[index]!),
		),
	);
	return counts.includes(1) ? lap : 5 * lap;
}

function indexOfSmallest(values: ArrayLike<number> & Iterable<number>): number {
	return Array.from(values).indexOf(smallest(values));
}

/** Laps that begin and end at the last of the captions. */
class Laps {
	route: Route | undefined;
	/** For each candidate at the cut, a bound on the cost of any route through it. */
	private readonly bounds: Float64Array;
	private readonly cut: Candidates;

	constructor(
		private readonly captions: readonly Candidates[],
		public toBeat: number,
		private readonly budget: Budget,
	) {
		this.cut = captions.at(-1)!;
		this.bounds = new Float64Array(this.cut.length).fill(-Infinity);
	}

	get outcome(): Outcome {
		return {route: this.route, isComplete: this.bounds.every((bound) => bound >= this.toBeat)};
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
			if (origin === candidate) [this.route, this.toBeat] = [route, added];
		}

		return reached;
	}

	/** A lap backwards completes the bound for the candidates of every caption. Keeps the hopeful. */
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

	/** Settles the most hopeful candidate at the cut, by beginning at it alone. */
	tryOne(): boolean {
		const costs = this.bounds.map(() => Infinity);
		costs[indexOfSmallest(this.bounds)] = 0;
		return this.run(costs) !== undefined;
	}
}

function size(captions: readonly Candidates[]): number {
	return sum(captions.map(({length}) => length));
}

function searchLaps(captions: readonly Candidates[], toBeat: number, budget: Budget): Outcome {
	const laps = new Laps(captions, toBeat, budget);
	const isOpen = (): boolean => !laps.outcome.isComplete;
	const costs = laps.run()?.at(-1)!.costs;
	const forwards = costs && isOpen() ? laps.run(costs) : undefined;
	const hopeful = forwards && isOpen() ? laps.narrow(costs!, forwards) : undefined;
	if (!hopeful) return laps.outcome;

	if (size(hopeful) < 0.8 * size(captions)) {
		const {route = laps.route, isComplete} = findBestRoute(hopeful, laps.toBeat, budget);
		return {route, isComplete};
	}

	while (isOpen() && laps.tryOne());
	return laps.outcome;
}

export function findBestRoute(
	captions: readonly Candidates[],
	toBeat: number,
	budget: Budget,
): Outcome {
	const steps = indexOfSmallest(captions.map(({length}) => length)) + 1;
	const {route, isComplete} = searchLaps(rotated(captions, steps), toBeat, budget);
	return {route: route && rotated(route, -steps), isComplete};
}
