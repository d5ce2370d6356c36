// The cheapest order, and layouts with it. Each move brings a caption next to one that suits it, by
// turning a stretch of the route round or by carrying a few captions across, and lets the joints
// settle. A move that costs more is kept too, up to a threshold that falls to nothing.
import {permutations} from '../base/lists.js';
import {range, sum} from '../base/numbers.js';
import type {Random} from '../base/random.js';
import {bestBetween} from './between.js';
import type {Budget} from './budget.js';
import {allLayouts} from './candidates.js';
import {costBetween, type Placed, type PlannedCaption} from './placed.js';
import {cheapestThrough, proofWork} from './proof.js';
import {meanFlips, stepped, type Found, type Route} from './route.js';
import {settle} from './settle.js';
import {inStretches} from './stretches.js';

const stretchLength = 200;
const partnersKept = 8;
const longestCarry = 3;
/** Where the threshold starts, as a share of an average change. Only short lists have time for them all. */
const firstThresholds = [0.1, 0.25, 0.5, 0.25];
/** More moves than this for each pair of captions find nothing new. */
const movesPerPair = 400;

/** For each caption, those that it can be set beside most cheaply. */
type Partners = ReadonlyMap<PlannedCaption, readonly PlannedCaption[]>;

function partnersOf(route: Route, budget: Budget): Partners {
	return new Map(
		route.map((placed) => {
			const costs = route
				.filter((other) => other !== placed)
				.map((other) => ({other, cost: costBetween(placed, bestBetween(other, [placed], budget))}));
			return [
				placed.caption,
				costs
					.sort((a, b) => a.cost - b.cost)
					.slice(0, partnersKept)
					.map(({other}) => other.caption),
			];
		}),
	);
}

/** Turns round the captions from `first` to `last`. Gives the cost added. */
function turn(route: Placed[], first: number, last: number): number {
	if (first >= last) return 0;
	const before = route[first - 1]!;
	const head = route[first]!;
	const tail = route[last]!;
	const after = route[stepped(route, last, 1)]!;
	for (let one = first, other = last; one < other; one++, other--)
		[route[one], route[other]] = [route[other]!, route[one]!];
	return (
		costBetween(before, tail) +
		costBetween(head, after) -
		costBetween(before, head) -
		costBetween(tail, after)
	);
}

/** The turns that bring the captions at two places together. Each is of the places `first` to `last`. */
function turnsToJoin(one: number, other: number, random: Random): [first: number, last: number][] {
	const low = Math.min(one, other);
	const high = Math.max(one, other);
	const carried = Math.min(random(longestCarry), high - low - 1);
	const moves: [number, number][][] = [
		[[low + 1, high]],
		[[low, high - 1]],
		[
			[low + 1, high],
			[low + 2 + carried, high],
		],
		[
			[low, high - 1],
			[low, high - 2 - carried],
		],
	];
	return moves[random(moves.length)]!;
}

/** The first caption keeps its place, and so does the last unless `isLoop`. */
function anneal(
	seed: Route,
	isLoop: boolean,
	partners: Partners,
	firstThreshold: number,
	budget: Budget,
): Route {
	const {random} = seed[0]!.caption.workspace;
	const lastFree = seed.length - (isLoop ? 1 : 2);
	const work = budget.remaining;
	const moves = movesPerPair * seed.length ** 2;
	let route = seed;
	let best = seed;
	let cost = 0;
	let least = 0;
	const threshold = firstThreshold * meanFlips(seed);

	for (let move = 0; move < moves && !budget.isSpent; move++) {
		budget.spend(800 + 5 * route.length);
		const one = random(route.length);
		const choices = partners.get(route[one]!.caption)!;
		const partner = choices[random(choices.length)];
		const turns = turnsToJoin(
			one,
			route.findIndex(({caption}) => caption === partner),
			random,
		);
		if (turns[0]![0] < 1 || turns[0]![1] > lastFree) continue;

		const moved = [...route];
		const joints = turns.flatMap(([first, last]) =>
			first < last ? [first - 1, first, last, stepped(route, last, 1)] : [],
		);
		const added =
			sum(turns.map(([first, last]) => turn(moved, first, last))) + settle(moved, joints, budget);
		if (
			added >
			(threshold * Math.min(budget.remaining / work, 1 - move / moves) * random(1000)) / 500
		)
			continue;

		route = moved;
		cost += added;
		if (cost >= least) continue;
		best = route;
		least = cost;
	}

	return best;
}

function improveOrder(seed: Route, isLoop: boolean, budget: Budget): Route {
	const partners = partnersOf(seed, budget);
	return firstThresholds.reduce(
		(route, threshold) => anneal(route, isLoop, partners, threshold, budget),
		seed,
	);
}

/** Tries every layout in every order, if the budget allows. */
function proveOrder(seed: Route, isLoop: boolean, budget: Budget): Found | undefined {
	const free = seed.length - (isLoop ? 1 : 2);
	const orders = range(Math.min(free, 20), 1).reduce((product, factor) => product * factor, 1);
	if (orders * proofWork(seed) > budget.remaining) return undefined;

	const [first, ...rest] = seed.map(({caption}) => allLayouts(caption));
	let route = seed;
	for (const order of permutations(rest.slice(0, free))) {
		const found = cheapestThrough([first!, ...order, ...rest.slice(free)], route, budget);
		if (!found.isOptimal) return found;
		route = found.route;
	}

	return {route, isOptimal: true};
}

/** Never worse than `seed`. Captions that are frozen change only their order. */
export function reorderCaptions(seed: Route, budget: Budget): Found {
	const isLoop = !seed.at(-1)!.caption.isEnd;
	return (
		proveOrder(seed, isLoop, budget) ?? {
			route: inStretches(seed, stretchLength, budget, (stretch, share, isWhole) =>
				improveOrder(stretch, isWhole && isLoop, share),
			),
			isOptimal: false,
		}
	);
}
