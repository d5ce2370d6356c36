// One pass of dynamic programming along a playlist (the Viterbi algorithm): for each candidate
// layout of each caption, the most dots that can be shared on the way to it.
import type {Bitmap} from '../bitmap.js';
import {drawGlyphs, glyphStarts} from '../layout.js';
import {overlapsWith} from '../overlap.js';
import type {Budget} from './budget.js';
import type {Candidates} from './candidates.js';
import {tableWork, type Course} from './course.js';

export interface Search {
	readonly course: Course;
	readonly candidates: readonly Candidates[];
	readonly budget: Budget;
}

/** The outcome at one caption, by candidate. */
export interface Stop {
	readonly caption: number;
	readonly scores: Float64Array;
	/** The candidate before it on the best way there. */
	readonly cameFrom: Int32Array;
}

/** Where a pass sets out from: some signs, each with a head start. -Infinity rules one out. */
export interface Origin {
	readonly scores: Float64Array;
	readonly draw: (index: number) => Bitmap;
}

/**
 * Candidates as a tree with a node for each placed glyph, so that a start common to many is added
 * up once. Node 0 is the root. `entries` index the caption's overlap tables laid end to end.
 */
interface Tree {
	readonly parents: Int32Array;
	readonly entries: Int32Array;
	readonly leaves: Int32Array;
}

function growTree(
	glyphs: readonly Bitmap[],
	tableStarts: readonly number[],
	candidates: Candidates,
): Tree {
	const [parents, entries, branch] = [[0], [0], [0]];
	const leaves = Int32Array.from(candidates, (spacings, index) => {
		const previous = candidates[index - 1];
		const fork = spacings.findIndex((spacing, position) => spacing !== previous?.[position]);
		const starts = glyphStarts(glyphs, spacings);
		for (let position = fork; fork !== -1 && position < glyphs.length; position++) {
			entries.push(tableStarts[position]! + starts[position]!);
			branch[position + 1] = parents.push(branch[position]!) - 1;
		}

		return branch[glyphs.length]!;
	});
	return {parents: Int32Array.from(parents), entries: Int32Array.from(entries), leaves};
}

function addUp({parents, entries}: Tree, tables: Uint16Array, totals: Int32Array): void {
	for (let node = 1; node < parents.length; node++) {
		totals[node] = totals[parents[node]!]! + tables[entries[node]!]!;
	}
}

function keepBetter(
	{leaves}: Tree,
	totals: Int32Array,
	score: number,
	origin: number,
	{scores, cameFrom}: Stop,
): void {
	for (let index = 0; index < leaves.length; index++) {
		const total = score + totals[leaves[index]!]!;
		if (total > scores[index]!) {
			scores[index] = total;
			cameFrom[index] = origin;
		}
	}
}

/** The work of scoring a tree of candidates against one sign. */
export function scoringWork({rules, captions}: Course, caption: number, nodes: number): number {
	return 2000 + tableWork(rules, captions[caption]!) + 3 * nodes;
}

function step(
	{course, candidates, budget}: Search,
	origin: Origin,
	caption: number,
): Stop | undefined {
	const [glyphs, layouts, {columns}] = [
		course.captions[caption]!,
		candidates[caption]!,
		course.rules,
	];
	const distinct = [...new Set(glyphs)];
	const tree = growTree(
		glyphs,
		glyphs.map((glyph) => distinct.indexOf(glyph) * columns),
		layouts,
	);
	const tables = new Uint16Array(distinct.length * columns);
	const totals = new Int32Array(tree.parents.length);
	const work = scoringWork(course, caption, totals.length);
	const stop = {
		caption,
		scores: new Float64Array(layouts.length).fill(-Infinity),
		cameFrom: new Int32Array(layouts.length),
	};

	for (const [from, score] of origin.scores.entries()) {
		if (score === -Infinity) continue;
		if (budget.remaining() <= 0) return undefined;

		const overlaps = overlapsWith(origin.draw(from));
		for (const [index, glyph] of distinct.entries()) tables.set(overlaps(glyph), index * columns);
		addUp(tree, tables, totals);
		keepBetter(tree, totals, score, from, stop);
		budget.spend(work);
	}

	return stop;
}

export function originAt(
	{course, candidates}: Search,
	caption: number,
	scores: Float64Array,
): Origin {
	return {
		scores,
		draw: (index) =>
			drawGlyphs(course.rules, course.captions[caption]!, candidates[caption]![index]!),
	};
}

/** Carries scores through the captions in `order`. Gives up if the budget runs out. */
export function runPass(
	search: Search,
	origin: Origin,
	order: readonly number[],
): Stop[] | undefined {
	const stops: Stop[] = [];
	for (const caption of order) {
		const last = stops.at(-1);
		const stop = step(search, last ? originAt(search, last.caption, last.scores) : origin, caption);
		if (!stop) return undefined;
		stops.push(stop);
	}

	return stops;
}
