// One pass of dynamic programming along a route (the Viterbi algorithm): for each candidate layout of
// each caption, the least cost of the way to it. Only proofs use it, so no candidate has wide letters.

import {cellCount, type Table} from '../solver/table.js';
import {addNeighbour} from './between.js';
import type {Budget} from './budget.js';
import type {Candidates} from './candidates.js';
import {costAlone, type PlannedCaption} from './placed.js';
import type {Route} from './route.js';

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

/** Where each line's table starts in one table for the whole caption. The last entry is its size. */
function tableOffsets({lines}: PlannedCaption): number[] {
	const offsets = [0];
	for (const {leeway} of lines) offsets.push(offsets.at(-1)! + cellCount(leeway));
	return offsets;
}

function growTree(offsets: readonly number[], candidates: Candidates): Tree {
	const parents = [0];
	const cells = [0];
	// The nodes of the candidate before, from the root.
	const branch = [0];
	const leaves = Int32Array.from(candidates, ({lines}) => {
		let depth = 0;
		for (const [index, {line, starts}] of lines.entries()) {
			const {leeway} = line;
			for (let glyph = 0; glyph < starts.length; glyph++) {
				const cell =
					offsets[index]! + glyph * leeway.shifts + starts[glyph]! - leeway.starts[glyph]!;
				const parent = branch[depth]!;
				depth++;
				const known = branch[depth];
				if (known !== undefined && parents[known] === parent && cells[known] === cell) continue;
				cells.push(cell);
				branch[depth] = parents.push(parent) - 1;
			}
		}

		return branch[depth]!;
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
export function scoringWork(caption: PlannedCaption, count: number): number {
	return 300 + 3 * tableOffsets(caption).at(-1)! + 3 * count;
}

function advance(last: Reached, candidates: Candidates, budget: Budget): Reached | undefined {
	const {caption} = candidates[0]!;
	const offsets = tableOffsets(caption);
	const tree = growTree(offsets, candidates);
	const gains = new Int32Array(tree.parents.length);
	const next = {
		candidates,
		costs: new Float64Array(candidates.length).fill(Infinity),
		cameFrom: new Int32Array(candidates.length),
	};
	budget.spend(2000 + 30 * gains.length);

	for (const [from, neighbour] of last.candidates.entries()) {
		const cost = last.costs[from]!;
		if (cost === Infinity) continue;
		if (budget.isSpent) return undefined;

		const table = caption.workspace.emptyTable(offsets.at(-1)!);
		let work = 200 + 1.5 * gains.length;
		for (const other of neighbour.lines) {
			for (let line = 0; line < caption.lines.length; line++)
				work += addNeighbour(table, offsets[line]!, caption.lines[line]!, other);
		}

		budget.spend(work);
		addUp(tree, table, gains);
		keepCheaper(tree, gains, cost + costAlone(neighbour, caption), from, next);
	}

	candidates.forEach(
		(placed, index) => (next.costs[index]! += costAlone(placed, last.candidates[0]!.caption)),
	);
	return next;
}

/** Carries costs from `first` through the candidates of each caption. Gives up if the budget runs out. */
export function runPass(
	first: Reached,
	captions: readonly Candidates[],
	budget: Budget,
): Reached[] | undefined {
	const reached: Reached[] = [];
	for (const candidates of captions) {
		const next = advance(reached.at(-1) ?? first, candidates, budget);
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
