// The search for playlists with too many layouts to try them all. Each round improves the route with a
// beam search and then with group moves. That alone soon stops gaining, since the present layouts have been
// fitted to each other and new ones have not. So the beam charges a *handicap* for keeping a layout, which
// grows for as long as the layout stays. The route may get worse on the way, and the best one is kept.
import {sum} from '../base/numbers.js';
import {cellCount} from '../solver/table.js';
import {searchBeam} from './beam-search.js';
import type {Budget} from './budget.js';
import {randomPlacement} from './candidates.js';
import {withGroupMoves} from './group-move.js';
import {withLines, type Placed} from './placed.js';
import {costOf, meanFlips, type Route} from './route.js';
import {settled} from './settle.js';

/** As shares of an average change. These figures, and those of the beam's width, come from trials. */
const handicap = {base: 0.005, perRound: 0.0025};
/** Once the rounds stop gaining, some start from a random layout of one caption. Short lists get stuck without that. */
const jolts = {afterIdleRounds: 16, every: 4};

/** A larger budget is split between a wider beam and more rounds. */
function beamWidth(route: Route, budget: Budget): number {
	const size = sum(route.flatMap(({lines}) => lines.map(({line}) => 500 + cellCount(line.leeway))));
	return Math.min(2 * route.length, Math.ceil(0.15 * Math.sqrt(budget.remaining / size)));
}

/** The share of a caption's glyphs that stand at the same column in both layouts. */
function likeness(one: Placed, other: Placed): number {
	let [same, all] = [0, 0];
	for (let line = 0; line < one.lines.length; line++) {
		const [{starts}, {starts: others}] = [one.lines[line]!, other.lines[line]!];
		for (let glyph = 0; glyph < starts.length; glyph++) if (starts[glyph] === others[glyph]) same++;
		all += starts.length;
	}

	return same === 0 ? 0 : same / all;
}

/** Never worse than `seed`. Stops when the budget is spent, or after `patience` rounds without a gain. */
export function improveRoute(seed: Route, budget: Budget, patience: number): Route {
	const {random} = seed[0]!.caption.workspace;
	const width = beamWidth(seed, budget);
	let route = settled(seed, budget);
	let [best, least] = [route, costOf(route)];
	// For about how many rounds each layout has stayed.
	let ages = route.map(() => 0);

	for (let round = 0, idle = 0; idle < patience && !budget.isSpent; round++, idle++) {
		const first = random(route.length);
		const isJolted = idle >= jolts.afterIdleRounds && idle % jolts.every === 0;
		const before = isJolted ? route.with(first, withLines(route[first]!, randomPlacement)) : route;
		const unit = meanFlips(before);
		const handicaps = ages.map((age) => unit * (handicap.base + handicap.perRound * age));
		const beam = {
			first,
			direction: round % 2 === 0 ? 1 : -1,
			width,
			handicapOf: (placed: Placed, position: number): number =>
				handicaps[position]! * likeness(placed, before[position]!),
		};
		route = withGroupMoves(searchBeam(before, beam, budget), budget);
		ages = ages.map((age, position) => (age + 1) * likeness(route[position]!, before[position]!));
		const cost = costOf(route);
		if (cost < least) [best, least, idle] = [route, cost, 0];
	}

	return best;
}
