// For playlists with too many layouts to try them all. It shakes a few neighbouring captions, lets
// the route settle, and keeps the result unless it is worse. The layouts met on the way are good
// beside *some* neighbours, so after each round it finds the best route through all of them. That
// joins good stretches which no single shake could.
import {rotated} from '../base/lists.js';
import {range} from '../base/numbers.js';
import type {Random} from '../base/random.js';
import {bestBetween} from './between.js';
import type {Budget} from './budget.js';
import {nudges, randomLayout, slides, type Candidates} from './candidates.js';
import {runPass, wayTo} from './pass.js';
import {cheapest, costOf, meanFlips, stepped, type Placed, type Route} from './route.js';
import {replace, settle, settled} from './settle.js';

const longestShake = 9;
const shakesPerCaption = 5;
const leastShakes = 150;
const layoutsKept = 200;
const scrambledCaptions = 8;
const slideReach = 25;
/** A way that has fallen this share of a change behind is not followed further. */
const beamShare = 0.2;
/** What the shakes may take of the budget that is left, so that joining their layouts gets some. */
const shakeShare = 0.8;

/** The layouts of one caption met most recently. */
type Pool = Map<string, Placed>;

function remember(pool: Pool, placed: Placed): void {
	const key = placed.starts.join();
	pool.delete(key);
	pool.set(key, placed);
	if (pool.size > layoutsKept) pool.delete(pool.keys().next().value!);
}

/**
 * Has a few captions each follow the one before, heedless of the one after, and then settles them. Half
 * the time the first is thrown somewhere new instead. Gives the cost added.
 */
function shake(route: Placed[], random: Random, budget: Budget): number {
	const side = random(2) === 0 ? -1 : 1;
	const first = random(route.length);
	const moved = range(1 + random(Math.min(longestShake, route.length))).map((steps) =>
		stepped(route, first, side * steps),
	);
	let added = 0;
	for (const position of moved) {
		const placed = route[position]!;
		const isThrown = position === first && random(2) === 0;
		added += replace(
			route,
			position,
			isThrown
				? randomLayout(placed.caption, random)
				: bestBetween(placed, [route[stepped(route, position, -side)]!], budget),
		);
	}

	return (
		added +
		settle(
			route,
			[...moved, stepped(route, first, -side), stepped(route, moved.at(-1)!, side)],
			budget,
		)
	);
}

/** Starts a stretch of the route afresh, for when shaking finds nothing more. */
function scrambled(seed: Route, random: Random, budget: Budget): Route {
	const route = [...seed];
	const stretch = range(Math.min(route.length, scrambledCaptions), random(route.length)).map(
		(position) => position % route.length,
	);
	for (const position of stretch) route[position] = randomLayout(route[position]!.caption, random);
	settle(route, stretch, budget);
	return route;
}

function shakeRound(seed: Route, pools: readonly Pool[], random: Random, budget: Budget): Route {
	let route = seed;
	for (
		let left = Math.max(leastShakes, shakesPerCaption * seed.length);
		left > 0 && !budget.isSpent;
		left--
	) {
		const shaken = [...route];
		const added = shake(shaken, random, budget);
		for (const [position, placed] of shaken.entries())
			if (placed !== route[position]) remember(pools[position]!, placed);
		if (added <= 0) route = shaken;
		budget.spend(3000 + 10 * route.length);
	}

	return route;
}

/** A good route through the candidates. Holding one caption still lets a single pass go round. */
function recombined(
	route: Route,
	candidates: readonly Candidates[],
	held: number,
	budget: Budget,
): Route {
	const first = {candidates: [route[held]!], costs: Float64Array.of(0)};
	const others = rotated(candidates, held).slice(1);
	const reached = runPass(
		first,
		[...others, first.candidates],
		budget,
		beamShare * meanFlips(route),
	);
	return reached ? rotated(wayTo(reached, 0).route, -held - 1) : route;
}

/** Never worse than `seed`. Stops when the budget is spent, or after `patience` idle rounds. */
export function improveRoute(seed: Route, budget: Budget, patience: number): Route {
	const {random} = seed[0]!.caption.sign;
	const pools = seed.map((): Pool => new Map());
	let best = settled(seed, budget);
	for (let idle = 0; idle < patience && !budget.isSpent;) {
		const before = costOf(best);
		const latest = shakeRound(
			idle > 0 ? scrambled(best, random, budget) : best,
			pools,
			random,
			budget.share(budget.remaining * shakeShare),
		);
		best = cheapest([latest, best]);

		const candidates = best.map((placed, position) => [
			...slides(placed, slideReach),
			...nudges(placed),
			latest[position]!,
			...pools[position]!.values(),
		]);
		best = cheapest([
			settled(recombined(best, candidates, random(best.length), budget), budget),
			best,
		]);
		idle = costOf(best) < before ? 0 : idle + 1;
	}

	return best;
}
