// Improves the layouts of captions in a given order, by one beam search after another.
import {sum} from '../base/numbers.js';
import {cellCount} from '../solver/table.js';
import {searchBeam} from './beam-search.js';
import type {Budget} from './budget.js';
import {randomPlacement} from './candidates.js';
import {withLines} from './placed.js';
import {costOf, type Found, type Route} from './route.js';
import {settled} from './settle.js';
import {inStretches} from './stretches.js';

const stretchLength = 50;

/** No change can take fewer flips than the difference in lit dots, unless stuck dots or wide letters change that. */
function isUnbeatable(route: Route): boolean {
	const least = route.map((placed, index) => {
		const before = route.at(index - 1)!;
		return placed.caption.isEnd || before.caption.isEnd ? 0 : Math.abs(placed.lit - before.lit);
	});
	const isLitFixed =
		!route[0]!.caption.workspace.stuck &&
		route.every(({lines}) => lines.every(({line}) => !line.wideShapes));
	return costOf(route) === (isLitFixed ? sum(least) : 0);
}

/** Once the rounds stop gaining, some start from a random layout of one caption. Short lists get stuck without that. */
const jolts = {afterIdleRounds: 16, every: 4};

/** A larger budget is split between a wider beam and more rounds. The factor comes from trials. */
function beamWidth(route: Route, budget: Budget): number {
	const size = sum(route.flatMap(({lines}) => lines.map(({line}) => 500 + cellCount(line.leeway))));
	return Math.min(2 * route.length, Math.ceil(0.15 * Math.sqrt(budget.remaining / size)));
}

/** Never worse than `seed`. Stops when the budget is spent, or after `patience` rounds without a gain. */
export function improveRoute(seed: Route, budget: Budget, patience: number): Route {
	const {random} = seed[0]!.caption.workspace;
	const width = beamWidth(seed, budget);
	let route = settled(seed, budget);
	let best = route;
	let least = costOf(route);
	for (let round = 0, idle = 0; idle < patience && !budget.isSpent; round++, idle++) {
		const first = random(route.length);
		const isJolted = idle >= jolts.afterIdleRounds && idle % jolts.every === 0;
		if (isJolted) route = route.with(first, withLines(route[first]!, randomPlacement));
		route = searchBeam(route, {first, direction: round % 2 === 0 ? 1 : -1, width}, budget);

		const cost = costOf(route);
		if (cost >= least) continue;
		best = route;
		least = cost;
		idle = 0;
	}

	return best;
}

/** Never worse than `seed`. `patience` is how many rounds may pass without a gain. */
export function improveLayouts(seed: Route, budget: Budget, patience: number): Found {
	if (isUnbeatable(seed)) return {route: seed, isOptimal: true};

	const route = inStretches(seed, stretchLength, budget, (stretch, share) =>
		improveRoute(stretch, share, patience),
	);
	return {route, isOptimal: isUnbeatable(route)};
}
