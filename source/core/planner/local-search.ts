// Iterated local search, for playlists with too many layouts to try them all. A *shake* disturbs a few
// neighbouring captions and lets the route settle, and is kept unless the result is worse. The lines
// met on the way are each good beside some neighbours, so after each round of shakes a pass finds the
// best route through all of them. That joins good stretches which no single shake could.
import {rotated} from '../base/lists.js';
import {range, sum} from '../base/numbers.js';
import type {Random} from '../base/random.js';
import {overlaps, type Box} from '../dots/bitmap.js';
import {bestBetween} from './between.js';
import type {Budget} from './budget.js';
import {nudges, randomPlacement, slides, type Candidates} from './candidates.js';
import {runPass, wayTo} from './pass.js';
import {withLines, type Placed, type PlacedLine, type PlannedLine} from './placed.js';
import {boxesOf, cheapest, costOf, meanFlips, stepped, type Route} from './route.js';
import {replace, settle, settled} from './settle.js';

interface Tuning {
	readonly longestShake: number;
	/** How far a caption may move as it settles after a shake. A smaller table is quicker to solve. */
	readonly settleReach: number;
	/** How far the lines of the second-best route are slid in a pass. */
	readonly runnerUpReach: number;
}

/** The thorough search finds more in the end, but the quick one gains sooner. */
const quick: Tuning = {longestShake: 9, settleReach: Infinity, runnerUpReach: 0};
const thorough: Tuning = {longestShake: 22, settleReach: 8, runnerUpReach: 20};
/** The least work for each caption at which the thorough search pays. */
const thoroughFrom = 2e6;
/** One shake in so many starts from a random layout. */
const shakesPerThrow = 5;
const shakesPerCaption = 4;
const leastShakes = 100;
const layoutsKept = 100;
const scrambledCaptions = 8;
const slideReach = 20;
/** A pass drops partial routes that are behind the best by this share of an average change. */
const beamShare = 0.15;
/** The share of the remaining budget that a round of shakes may take. The rest is for the pass after it. */
const shakeShare = 0.8;

/** For each line, its most recent placements. */
type Pools = Map<PlannedLine, Map<number, PlacedLine>>;

function remember(pools: Pools, placed: PlacedLine): void {
	let pool = pools.get(placed.line);
	if (!pool) pools.set(placed.line, (pool = new Map<number, PlacedLine>()));
	// A hash is enough: two placements that share one cost the search only a candidate.
	const mix = (hash: number, value: number): number => Math.imul(hash ^ value, 0x01000193) >> 1;
	const key = placed.widened.reduce(mix, placed.starts.reduce(mix, 0));
	pool.delete(key);
	pool.set(key, placed);
	if (pool.size > layoutsKept) pool.delete(pool.keys().next().value!);
}

/**
 * Solves a few captions in turn, each against the previous caption only, and then settles them. Now and
 * then the first is placed at random instead. Only the lines that overlap one line of the first
 * are moved, so that a gain on one line is not lost with a bad try on another. Gives the cost added.
 */
function shake(
	route: Placed[],
	{longestShake, settleReach}: Tuning,
	random: Random,
	budget: Budget,
): number {
	const side = random(2) === 0 ? -1 : 1;
	const first = random(route.length);
	const moved = range(1 + random(Math.min(longestShake, route.length))).map((steps) =>
		stepped(route, first, side * steps),
	);
	const {lines} = route[first]!.caption;
	const region = lines.length > 1 ? lines[random(lines.length)]!.box : undefined;
	let added = 0;
	for (const position of moved) {
		const placed = route[position]!;
		const isThrown = position === first && random(shakesPerThrow) === 0;
		added += replace(
			route,
			position,
			isThrown
				? withLines(placed, randomPlacement, region)
				: bestBetween(placed, [route[stepped(route, position, -side)]!], budget, {region}),
		);
	}

	return (
		added +
		settle(
			route,
			[...moved, stepped(route, first, -side), stepped(route, moved.at(-1)!, side)],
			budget,
			settleReach,
		)
	);
}

/** Starts a stretch of the route afresh, for when shaking finds nothing more. */
function scrambled(seed: Route, random: Random, budget: Budget): Route {
	const route = [...seed];
	const stretch = range(Math.min(route.length, scrambledCaptions), random(route.length)).map(
		(position) => position % route.length,
	);
	for (const position of stretch) route[position] = withLines(route[position]!, randomPlacement);
	settle(route, stretch, budget);
	return route;
}

function shakeRound(
	seed: Route,
	tuning: Tuning,
	pools: Pools,
	random: Random,
	budget: Budget,
): Route {
	let route = seed;
	for (
		let left = Math.max(leastShakes, shakesPerCaption * seed.length);
		left > 0 && !budget.isSpent;
		left--
	) {
		const shaken = [...route];
		const added = shake(shaken, tuning, random, budget);
		for (const [position, placed] of shaken.entries()) {
			if (placed !== route[position]) for (const line of placed.lines) remember(pools, line);
		}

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

/** The boxes that hold no smaller one. Every line overlaps at least one of them. */
function tracksOf(route: Route): Box[] {
	const boxes = boxesOf(route);
	const holds = (outer: Box, inner: Box): boolean =>
		inner !== outer &&
		inner.top >= outer.top &&
		inner.top + inner.rows <= outer.top + outer.rows &&
		inner.left >= outer.left &&
		inner.left + inner.columns <= outer.left + outer.columns;
	return boxes.filter((box) => !boxes.some((other) => holds(box, other)));
}

/**
 * Layouts that differ from `placed` in one line that overlaps `track`. Those of the runner-up slide too,
 * since a good stretch of it is just as good a few columns further on.
 */
function variants(
	placed: Placed,
	runnerUp: Placed,
	runnerUpReach: number,
	pools: Pools,
	track: Box,
): Candidates {
	const candidates = placed.lines.flatMap((own, index) => {
		if (!overlaps(own.line.box, track)) return [];
		return [
			...slides(own, slideReach),
			...nudges(own),
			...(runnerUp.lines[index] === own ? [] : slides(runnerUp.lines[index]!, runnerUpReach)),
			...(pools.get(own.line)?.values() ?? []),
		].map((line) => withLines(placed, (old) => (old === own ? line : old)));
	});
	return candidates.length > 0 ? candidates : [placed];
}

/** Never worse than `seed`. Stops when the budget is spent, or after `patience` idle rounds. */
export function improveRoute(seed: Route, budget: Budget, patience: number): Route {
	const {random} = seed[0]!.caption.workspace;
	const pools: Pools = new Map();
	const tracks = tracksOf(seed);
	const tuning = budget.remaining / seed.length >= thoroughFrom ? thorough : quick;
	let best = settled(seed, budget);
	for (let idle = 0; idle < patience && !budget.isSpent;) {
		const before = costOf(best);
		const latest = shakeRound(
			idle > 0 ? scrambled(best, random, budget) : best,
			tuning,
			pools,
			random,
			budget.share(budget.remaining * shakeShare),
		);
		const runnerUp = costOf(latest) <= before ? best : latest;
		best = cheapest([latest, best]);

		for (const track of tracks) {
			const candidates = best.map((placed, position) =>
				variants(placed, runnerUp[position]!, tuning.runnerUpReach, pools, track),
			);
			budget.spend(200 * sum(candidates.map(({length}) => length)));
			best = cheapest([
				settled(recombined(best, candidates, random(best.length), budget), budget),
				best,
			]);
		}

		idle = costOf(best) < before ? 0 : idle + 1;
	}

	return best;
}
