// A beam search round a route. It lays out one caption after another, each in a few ways that suit the
// caption before, and carries only the cheapest paths on to the next. A layout chosen like that ignores
// the caption after it, so it is solved again once that one is known. A path may also join the given
// route at any caption, so the search keeps whichever stretches of that it cannot beat.
import {bestBetween, goodAfter} from './between.js';
import type {Budget} from './budget.js';
import {costBetween, type Placed} from './placed.js';
import {stepped, type Route} from './route.js';

export interface Beam {
	/** The place of the caption where the search starts and ends. It keeps its layout. */
	readonly first: number;
	/** 1 to go forwards, or -1 to go backwards. */
	readonly direction: number;
	/** How many paths it carries, besides the one along the given route. */
	readonly width: number;
}

/** Layouts for the captions so far, from the last one back. */
interface Path {
	readonly placed: Placed;
	readonly position: number;
	readonly cost: number;
	readonly before: Path | undefined;
}

/** How many layouts are tried after each path, at different margins. */
const marginsTried = 3;

function cheapestPaths(paths: Path[], count?: number): Path[] {
	return paths.sort((a, b) => a.cost - b.cost).slice(0, count);
}

/** A hash is enough to tell layouts apart: two that share one cost the search only a path. */
function hashOf({lines}: Placed): number {
	let hash = 0;
	for (const {starts, widened} of lines) {
		for (const value of starts) hash = Math.imul(hash ^ value, 0x01000193) >> 1;
		for (const value of widened) hash = Math.imul(hash ^ value, 0x01000193) >> 1;
	}

	return hash;
}

class BeamSearch {
	constructor(
		private readonly route: Route,
		private readonly beam: Beam,
		private readonly budget: Budget,
	) {}

	run(): Route {
		const {route, beam, budget} = this;
		let paths: Path[] = [
			{placed: route[beam.first]!, position: beam.first, cost: 0, before: undefined},
		];
		for (let step = 1; step < route.length && !budget.isSpent; step++) paths = this.advance(paths);

		const last = route[this.after(paths[0]!.position)]!;
		const ended = paths.map((path) => this.revised(this.extended(path, last)));
		const result = [...route];
		for (let path = cheapestPaths(ended)[0]; path; path = path.before)
			result[path.position] = path.placed;
		return result;
	}

	private after(position: number): number {
		return stepped(this.route, position, this.beam.direction);
	}

	private extended(before: Path, placed: Placed): Path {
		const position = this.after(before.position);
		return {placed, position, cost: before.cost + costBetween(before.placed, placed), before};
	}

	/** Solves the last but one layout of a path again, and those before it for as long as that gains. */
	private revised(path: Path): Path {
		const {placed, before: middle} = path;
		if (!middle?.before) return path;

		const solved = bestBetween(middle.placed, [middle.before.placed, placed], this.budget);
		const better = this.extended(this.extended(middle.before, solved), placed);
		if (better.cost < path.cost) return this.extended(this.revised(better.before!), placed);
		return better.cost > path.cost ? path : better;
	}

	/** The cheapest paths that go on with a layout which suits the one before it. */
	private freePaths(paths: Path[], position: number): Path[] {
		const {route, beam, budget} = this;
		const count = Math.max(marginsTried, Math.ceil(beam.width / paths.length));
		const longer = paths.flatMap((path) =>
			goodAfter(route[position]!, path.placed, count, budget).map((placed) =>
				this.extended(path, placed),
			),
		);
		return cheapestPaths(longer, beam.width).map((path) => {
			const better = this.revised(path);
			if (better.cost >= path.cost) return better;
			const before = better.before!;
			return this.extended(before, bestBetween(path.placed, [before.placed], budget));
		});
	}

	/** Two paths that join the given route at this caption, and one that is ready to join it at the next. */
	private joiningPaths(paths: Path[], position: number): Path[] {
		const {route, budget} = this;
		const placed = route[position]!;
		const next = route[this.after(position)]!;
		const leader = paths[0]!;
		budget.spend(500 * paths.length);
		const joining = paths.map((path) => this.extended(path, placed));
		const ready = this.extended(leader, bestBetween(placed, [leader.placed, next], budget));
		return [...cheapestPaths(joining, 2), ready].map((path) => this.revised(path));
	}

	/** Carries the paths on by one caption. They stay sorted by cost, and no two end in the same layout. */
	private advance(paths: Path[]): Path[] {
		const position = this.after(paths[0]!.position);
		const longer = [...this.freePaths(paths, position), ...this.joiningPaths(paths, position)];
		const onRoute = hashOf(this.route[position]!);
		const seen = new Set<number>();
		return cheapestPaths(longer).filter(({placed}) => {
			const hash = hashOf(placed);
			if (seen.has(hash)) return false;
			seen.add(hash);
			return seen.size <= this.beam.width || hash === onRoute;
		});
	}
}

/**
 * The result is never worse than `route`. If the budget runs out, the captions that
 * were not reached keep their layouts.
 */
export function searchBeam(route: Route, beam: Beam, budget: Budget): Route {
	return new BeamSearch(route, beam, budget).run();
}
