// For playlists with too many layouts to try them all. It shakes a few neighbouring captions, lets
// the route settle, and keeps the result unless it is worse. The layouts met on the way are good
// against *some* neighbours, so from time to time it finds the best route through all of them. That
// joins good stretches which no single shake could.
import {totalWidth} from '../layout.js';
import {range, sum} from '../numbers.js';
import {findBestRoute} from './best-route.js';
import type {Budget} from './budget.js';
import type {Candidates} from './candidates.js';
import type {Course, Route} from './course.js';
import {Draft, type Side} from './draft.js';
import {createRandom, type Random} from './random.js';

const longestShake = 4;
const shakesPerCaption = 40;
const layoutsKept = 100;
const scrambledCaptions = 8;
const slideReach = 40;

function spareOf({rules, captions}: Course, index: number, spacings: readonly number[]): number {
	return rules.columns - totalWidth(captions[index]!) - sum(spacings.slice(1));
}

function randomLayout(course: Course, index: number, random: Random): number[] {
	const {minGap, maxGap} = course.rules;
	const spacings = course.captions[index]!.map(() => minGap);
	let spare = spareOf(course, index, spacings);
	for (let position = 1; position < spacings.length; position++) {
		const extra = random(
			Math.min(maxGap - minGap, Math.ceil((2 * spare) / (spacings.length - position + 1)), spare) +
				1,
		);
		spacings[position]! += extra;
		spare -= extra;
	}

	return spacings.fill(random(spare + 1), 0, 1);
}

/** Throws one caption somewhere new, and has the next few on one side follow it. */
function shake(course: Course, draft: Draft, random: Random): number[] {
	const side: Side = random(2) === 0 ? -1 : 1;
	const back: Side = side === 1 ? -1 : 1;
	const first = random(draft.route.length);
	const moved = [first];
	draft.place(first, randomLayout(course, first, random));
	for (let left = random(longestShake); left > 0; left--) {
		const next = draft.beside(moved.at(-1)!, side);
		if (next === undefined || next === first) break;
		draft.place(next, draft.bestFor(next, [back]).spacings);
		moved.push(next);
	}

	return [...moved, draft.beside(first, back) ?? first, draft.beside(moved.at(-1)!, side) ?? first];
}

/** The layouts of one caption met most recently. */
type Pool = Map<string, readonly number[]>;

function remember(pool: Pool, spacings: readonly number[]): void {
	const key = spacings.join();
	pool.delete(key);
	pool.set(key, spacings);
	if (pool.size > layoutsKept) pool.delete(pool.keys().next().value!);
}

/** A layout at the margins near its own, so that a run of captions can slide together. */
function slides(course: Course, index: number, spacings: readonly number[]): Candidates {
	const [margin = 0] = spacings;
	const first = Math.max(0, margin - slideReach);
	const last = Math.min(spareOf(course, index, spacings), margin + slideReach);
	return range(last - first + 1, first).map((other) => [...spacings].fill(other, 0, 1));
}

/** Starts a stretch of the route afresh, for when shaking finds nothing more. */
function scramble(course: Course, draft: Draft, random: Random): void {
	const {length} = draft.route;
	const stretch = range(Math.min(length, scrambledCaptions), random(length)).map(
		(index) => index % length,
	);
	for (const index of stretch) draft.place(index, randomLayout(course, index, random));
	draft.settle(stretch);
}

function shakeRound(
	course: Course,
	draft: Draft,
	pools: readonly Pool[],
	random: Random,
	budget: Budget,
): void {
	for (let left = shakesPerCaption * pools.length; left > 0 && budget.remaining() > 0; left--) {
		const [route, {shared}] = [[...draft.route], draft];
		draft.settle(shake(course, draft, random));
		draft.route.forEach((spacings, index) => {
			if (spacings !== route[index]) remember(pools[index]!, spacings);
		});
		if (draft.shared < shared) draft.adopt(route);
		budget.spend(2000 + 15 * pools.length);
	}
}

/** Never worse than `seed`. Stops when the budget is spent, or after `patience` idle rounds. */
export function improveRoute(course: Course, seed: Route, budget: Budget, patience: number): Route {
	const random = createRandom();
	const pools = seed.map((): Pool => new Map());
	const [draft, best] = [new Draft(course, seed, budget), new Draft(course, seed, budget)];
	best.settle(seed.keys());

	for (let idle = 0; idle < patience && budget.remaining() > 0;) {
		const sharedBefore = best.shared;
		draft.adopt(best.route);
		if (idle > 0) scramble(course, draft, random);
		shakeRound(course, draft, pools, random, budget);
		if (draft.shared >= best.shared) best.adopt(draft.route);

		const candidates = pools.map((pool, index) => [
			...slides(course, index, best.route[index]!),
			draft.route[index]!,
			...pool.values(),
		]);
		const {route} = findBestRoute({course, candidates, budget}, best.shared);
		if (route) {
			best.adopt(route);
			best.settle(seed.keys());
		}

		idle = best.shared > sharedBefore ? 0 : idle + 1;
	}

	return best.route;
}
