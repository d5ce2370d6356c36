// If neighbouring captions share a word, moving its letters in only one of them always
// adds flips. A *group move* shifts any set of glyphs, in any of the captions, by one column together.
// Each glyph either moves or stays, so the best set is a minimum cut.

import {CutGraph} from '../base/minimum-cut.js';
import {overlaps} from '../dots/bitmap.js';
import {glyphsAsDrawn} from '../typesetting/caption.js';
import type {Budget} from './budget.js';
import {slackOf} from './candidates.js';
import {place, placeLine, type PlacedLine} from './placed.js';
import {costOf, type Route} from './route.js';
import {pairGains} from './shapes.js';

type Direction = -1 | 1;

/** A line, and the node of its first glyph. */
interface Nodes {
	readonly placed: PlacedLine;
	readonly first: number;
}

/** Keeps a line inside its box, and its gaps within their limits. */
function addLimits(graph: CutGraph, {placed, first}: Nodes, direction: Direction): void {
	const {starts, widened, line} = placed;
	const [leftSlack, rightSlack] = slackOf(placed);
	if ((direction < 0 ? leftSlack : rightSlack) === 0)
		graph.addCost(direction < 0 ? first : first + starts.length - 1, Infinity);

	const shiftOf = (glyph: number): number => starts[glyph]! - line.leeway.starts[glyph]!;
	for (let glyph = 1; glyph < starts.length; glyph++) {
		const extra = shiftOf(glyph) - shiftOf(glyph - 1) - Number(widened.includes(glyph - 1));
		const narrowing = extra === 0 ? Infinity : 0;
		const widening = extra === line.leeway.reaches[glyph] ? Infinity : 0;
		const [left, right] = [first + glyph - 1, first + glyph];
		if (direction > 0) graph.addPair(left, right, narrowing, widening);
		else graph.addPair(left, right, widening, narrowing);
	}
}

function addStuckDots(graph: CutGraph, {placed, first}: Nodes, direction: Direction): void {
	const gainsOf = placed.line.workspace.stuckGains?.[2];
	if (!gainsOf) return;

	for (const [index, glyph] of glyphsAsDrawn(placed.line, placed.widened).entries()) {
		const [gains, start] = [gainsOf(glyph), placed.starts[index]!];
		graph.addCost(first + index, gains[start]! - (gains[start + direction] ?? 0));
	}
}

function gainAt(gains: Int32Array, step: number): number {
	return step >= 0 && step < gains.length ? gains[step]! : 0;
}

/** Adds what two glyphs of neighbouring captions lose if only one of them moves, for all that touch. */
function addNeighbours(graph: CutGraph, one: Nodes, other: Nodes, direction: Direction): void {
	const {shapes, starts, line} = one.placed;
	const {shapes: others, starts: otherStarts} = other.placed;
	let nearest = 0;
	for (let glyph = 0; glyph < shapes.length; glyph++) {
		const [shape, start] = [shapes[glyph]!, starts[glyph]!];
		const end = start + shape.columns;
		while (nearest < others.length && otherStarts[nearest]! + others[nearest]!.columns < start)
			nearest++;

		for (let under = nearest; under < others.length && otherStarts[under]! <= end; under++) {
			const gains = pairGains(shape, others[under]!);
			const step = end - 1 - otherStarts[under]!;
			const loss = gainAt(gains, step) - gainAt(gains, step + direction);
			const otherLoss = gainAt(gains, step) - gainAt(gains, step - direction);
			// A cut cannot express two losses whose sum is negative. `addPair` raises one, chosen here at random.
			if (loss + otherLoss < 0 && line.workspace.random(2) === 0)
				graph.addPair(other.first + under, one.first + glyph, otherLoss, loss);
			else graph.addPair(one.first + glyph, other.first + under, loss, otherLoss);
		}
	}
}

function groupMove(route: Route, direction: Direction, budget: Budget): Route {
	let count = 0;
	const captions = route.map(({lines}) =>
		lines.map((placed) => ({
			placed,
			first: (count += placed.starts.length) - placed.starts.length,
		})),
	);
	const graph = new CutGraph(count);
	for (const [position, lines] of captions.entries()) {
		for (const nodes of lines) {
			addLimits(graph, nodes, direction);
			addStuckDots(graph, nodes, direction);
			for (const other of captions.at(position - 1)!) {
				if (overlaps(nodes.placed.line.box, other.placed.line.box))
					addNeighbours(graph, nodes, other, direction);
			}
		}
	}

	budget.spend(2000 + 400 * count);
	const isMoved = graph.solve();
	return captions.map((lines, position) =>
		place(
			route[position]!.caption,
			lines.map(({placed: {line, starts, widened}, first}) =>
				placeLine(
					line,
					starts.map((start, glyph) => (isMoved[first + glyph] ? start + direction : start)),
					widened,
				),
			),
		),
	);
}

/** Makes group moves to the left and to the right, until neither gains. Never worse than `seed`. */
export function withGroupMoves(seed: Route, budget: Budget): Route {
	let [route, cost] = [seed, costOf(seed)];
	let direction: Direction = seed[0]!.caption.workspace.random(2) === 0 ? -1 : 1;
	for (let idle = 0; idle < 2 && !budget.isSpent; direction = direction < 0 ? 1 : -1) {
		const moved = groupMove(route, direction, budget);
		const movedCost = costOf(moved);
		idle = movedCost < cost ? 1 : idle + 1;
		// The graph only estimates the flips of a glyph that lies on stuck dots.
		if (movedCost <= cost) [route, cost] = [moved, movedCost];
	}

	return route;
}
