// One pass of dynamic programming along a route (the Viterbi algorithm): for each candidate layout of
// each caption, the least cost of the way to it.
import {smallest} from '../base/numbers.js';
import {emptyTable, type Leeway, type Table} from '../solver/best-layout.js';
import {addNeighbour} from './between.js';
import type {Budget} from './budget.js';
import type {Candidates} from './candidates.js';
import {costAlone, type Caption, type Route} from './route.js';

/** The outcome at one caption, by candidate. A cost of Infinity rules one out. */
export interface Reached {
	readonly candidates: Candidates;
	readonly costs: Float64Array;
	/** The candidate before it on the cheapest way there. */
	readonly cameFrom?: Int32Array;
}

/**
 * Candidates as a tree with a node for each placed glyph, so that a start common to many is added
 * up once. Node 0 is the root. `cells` index the caption's table.
 */
interface Tree {
	readonly parents: Int32Array;
	readonly cells: Int32Array;
	readonly leaves: Int32Array;
}

function growTree({starts: packedStarts, shifts}: Leeway, candidates: Candidates): Tree {
	const [parents, cells, branch] = [[0], [0], [0]];
	const leaves = Int32Array.from(candidates, ({starts}, index) => {
		const previous = index > 0 ? candidates[index - 1]!.starts : [];
		let glyph = 0;
		while (glyph < previous.length && starts[glyph] === previous[glyph]) glyph++;
		for (; glyph < starts.length; glyph++) {
			cells.push(glyph * shifts + starts[glyph]! - packedStarts[glyph]!);
			branch[glyph + 1] = parents.push(branch[glyph]!) - 1;
		}

		return branch[starts.length]!;
	});
	return {parents: Int32Array.from(parents), cells: Int32Array.from(cells), leaves};
}

function addUp({parents, cells}: Tree, table: Table, gains: Int32Array): void {
	for (let node = 1; node < parents.length; node++)
		gains[node] = gains[parents[node]!]! + table[cells[node]!]!;
}

function keepCheaper(
	{leaves}: Tree,
	gains: Int32Array,
	cost: number,
	from: number,
	{costs, cameFrom}: Required<Reached>,
): void {
	for (let index = 0; index < leaves.length; index++) {
		const total = cost - gains[leaves[index]!]!;
		if (total < costs[index]!) {
			costs[index] = total;
			cameFrom[index] = from;
		}
	}
}

/** About the work of scoring this many candidates of a caption against one layout. */
export function scoringWork({leeway: {starts, shifts}}: Caption, count: number): number {
	return 300 + 3 * starts.length * shifts + 3 * count;
}

function advance(
	last: Reached,
	candidates: Candidates,
	budget: Budget,
	beam: number,
): Reached | undefined {
	const {caption} = candidates[0]!;
	const tree = growTree(caption.leeway, candidates);
	const gains = new Int32Array(tree.parents.length);
	const next = {
		candidates,
		costs: new Float64Array(candidates.length).fill(Infinity),
		cameFrom: new Int32Array(candidates.length),
	};
	budget.spend(2000 + 30 * gains.length);

	const dearest = smallest(last.costs) + beam;
	for (const [from, neighbour] of last.candidates.entries()) {
		const cost = last.costs[from]!;
		if (cost === Infinity || cost > dearest) continue;
		if (budget.isSpent) return undefined;

		const table = emptyTable(caption.leeway);
		budget.spend(200 + addNeighbour(table, caption, neighbour) + 1.5 * gains.length);
		addUp(tree, table, gains);
		keepCheaper(tree, gains, cost + costAlone(neighbour, caption), from, next);
	}

	candidates.forEach(
		(placed, index) => (next.costs[index]! += costAlone(placed, last.candidates[0]!.caption)),
	);
	return next;
}

/**
 * Carries costs from `first` through the candidates of each caption, going on only from those within
 * `beam` of the cheapest. Gives up if the budget runs out.
 */
export function runPass(
	first: Reached,
	captions: readonly Candidates[],
	budget: Budget,
	beam = Infinity,
): Reached[] | undefined {
	const reached: Reached[] = [];
	for (const candidates of captions) {
		const next = advance(reached.at(-1) ?? first, candidates, budget, beam);
		if (!next) return undefined;
		reached.push(next);
	}

	return reached;
}

/** The cheapest way to a candidate of the last caption, and the candidate before the pass that it began at. */
export function wayTo(
	reached: readonly Reached[],
	candidate: number,
): {route: Route; origin: number} {
	let origin = candidate;
	const backwards = reached.toReversed().map(({candidates, cameFrom}) => {
		const placed = candidates[origin]!;
		origin = cameFrom![origin]!;
		return placed;
	});
	return {route: backwards.reverse(), origin};
}
