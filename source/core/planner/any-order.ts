// Plans a list whose captions come in any order. A caption's best layout is then the solver's, with every other
// caption as a neighbour. The search solves each caption in turn until none can improve. It starts from each
// ordinary sign and from a plan in the listed order, and then again and again from a variation of the best plan.
import type {Sign} from '../dots/sign.js';
import type {TypesetPlaylist} from '../layout/playlist.js';
import {ordinaryRun} from '../savings/ordinary.js';
import {keepingPins} from '../solver/solve.js';
import {alignments} from '../typesetting/alignment.js';
import {anyBest, bestBetween, isFixed, tidiest, type Chooser} from './between.js';
import {Budget, reportingBudget} from './budget.js';
import {randomPlacement} from './candidates.js';
import {DotValues} from './dot-values.js';
import {centred} from './finish.js';
import {improveLayouts} from './improve-layouts.js';
import {place, withLines, type PlacedLine} from './placed.js';
import {cheapest, routeMaker, type Found, type Route} from './route.js';
import {allowanceOf, type PlanOptions} from './stages.js';

/** Ties are broken at random, so a round can gain after one that did not. */
const idleRounds = 2;
/** The share of the work that the search from one starting point may take, and that of the plan in order. */
const seedShare = 1 / 4;
const triesPerEffort = 400;

/** A layout for each caption, with its lines counted in the values of the dots. */
class Layouts {
	readonly lines: PlacedLine[][];
	/** The flips of the changes between all pairs of captions, and the wrong dots. */
	flips = 0;
	wrong = 0;
	private readonly values: DotValues;

	constructor(
		sign: Sign,
		private readonly seed: Route,
	) {
		this.values = new DotValues(sign, seed.length - 1);
		this.lines = seed.map(({lines}) => [...lines]);
		for (const line of this.lines.flat()) this.count(line);
	}

	get route(): Route {
		return this.seed.map(({caption}, index) => place(caption, [...this.lines[index]!]));
	}

	/** Solves each line again. `choose` picks one of its best layouts from the table of gains. */
	solveEach(choose: Chooser, budget: Budget): void {
		for (const lines of this.lines) {
			for (const [index, old] of lines.entries()) {
				if (isFixed(old.line)) continue;
				const oldFlips = this.uncount(old);
				const solved = choose(old.line, this.values.gainsOf(old.line, budget));
				// The gains may have been rounded, so the exact figures decide.
				const isWorse = (solved.wrong - old.wrong || this.values.costOf(solved) - oldFlips) > 0;
				lines[index] = this.count(isWorse ? old : solved);
			}
		}
	}

	private count(line: PlacedLine): PlacedLine {
		this.flips += this.values.add(line);
		this.wrong += line.wrong;
		return line;
	}

	private uncount(line: PlacedLine): number {
		const flips = this.values.remove(line);
		this.flips -= flips;
		this.wrong -= line.wrong;
		return flips;
	}
}

type Cost = Pick<Layouts, 'wrong' | 'flips'>;

/** Negative if the first is better. */
const compare = (one: Cost, other: Cost): number =>
	one.wrong - other.wrong || one.flips - other.flips;

/** It always makes one round, so that even the least effort avoids the stuck dots. */
function settle(layouts: Layouts, budget: Budget): Layouts {
	let idle = 0;
	do {
		const {wrong, flips} = layouts;
		layouts.solveEach(anyBest, budget);
		idle = compare(layouts, {wrong, flips}) < 0 ? 0 : idle + 1;
	} while (idle < idleRounds && !budget.isSpent);

	return layouts;
}

/**
 * Captions that share words hold each other in place, so none can move alone. This lays out one caption at random,
 * and then some or all of the others beside that one.
 */
function gathered(route: Route, budget: Budget): Route {
	const {random} = route[0]!.caption.workspace;
	const chosen = route[random(route.length)]!;
	const line = random(Math.max(1, chosen.lines.length));
	const leader = withLines(chosen, (old) =>
		old === chosen.lines[line] ? randomPlacement(old) : old,
	);
	const share = 1 + random(4);
	return route.map((placed) => {
		if (placed === chosen) return leader;
		return random(4) < share ? bestBetween(placed, [leader], budget) : placed;
	});
}

/** Of the layouts that cost the same, those that look best. */
function finished(sign: Sign, best: Layouts): Route {
	best.solveEach(tidiest, new Budget(Infinity));
	const moved = new Layouts(sign, centred(best.route));
	return (compare(moved, best) <= 0 ? moved : best).route;
}

/** For a list that loops. Without pins, it is never worse than the ordinary sign. Only a plan of no flips is proved optimal. */
export function planAnyOrder(
	list: TypesetPlaylist,
	{effort = 1, seed, onProgress}: PlanOptions,
): Found {
	const {sign} = list;
	const routeOf = routeMaker(list, seed);
	const {unit, patience} = allowanceOf(list, effort);
	const budget = reportingBudget(unit, onProgress);
	const seeds = alignments.map((fallback) =>
		routeOf(ordinaryRun(list, fallback).layouts.map((layout) => keepingPins(sign, layout))),
	);
	const inOrder = improveLayouts(cheapest(seeds), budget.share(unit * seedShare), patience).route;
	let best = [...seeds, inOrder]
		.map((route) => settle(new Layouts(sign, route), budget.share(unit * seedShare)))
		.reduce((one, other) => (compare(other, one) < 0 ? other : one));

	for (let idle = 0; idle < effort * triesPerEffort && best.flips > 0 && !budget.isSpent; idle++) {
		const tried = new Layouts(sign, gathered(best.route, budget));
		const gain = -compare(settle(tried, budget), best);
		if (gain >= 0) best = tried;
		if (gain > 0) idle = 0;
	}

	return {route: finished(sign, best), isOptimal: best.flips === 0 && !sign.stuck};
}
