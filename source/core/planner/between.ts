// Solves one caption exactly between its neighbours, a line at a time. The search spends most of its time here.
import {overlaps} from '../dots/bitmap.js';
import {chargeExtraDots, preferPlainForms} from '../solver/elastic.js';
import type {Leeway} from '../solver/leeway.js';
import {accumulate} from '../solver/solve-line.js';
import {addGains, cellCount, tableSize, wideOffset, type Table} from '../solver/table.js';
import {bestShift, chooseMargin, placementFrom} from '../solver/ties.js';
import {Budget} from './budget.js';
import {
	place,
	placeLine,
	withLines,
	type Placed,
	type PlacedLine,
	type PlannedLine,
} from './placed.js';
import {pairGains, type Shape} from './shapes.js';

/** Adds what each of these shapes gains at each shift beside another line. Gives the work done. */
function addShapes(
	table: Table,
	offset: number,
	shapes: readonly (Shape | undefined)[],
	{starts, shifts}: Leeway,
	neighbour: PlacedLine,
): number {
	const {shapes: others, starts: otherStarts} = neighbour;
	let work = 0;
	let nearest = 0;
	for (let glyph = 0; glyph < shapes.length; glyph++) {
		const shape = shapes[glyph];
		if (!shape) continue;

		const row = offset + glyph * shifts;
		const start = starts[glyph]!;
		while (nearest < others.length && otherStarts[nearest]! + others[nearest]!.columns <= start)
			nearest++;

		for (let other = nearest; other < others.length && shape.lit > 0; other++) {
			// The cell of the shift at which the two first meet.
			const meeting = row + otherStarts[other]! - start - shape.columns + 1;
			if (meeting >= row + shifts) break;
			if (others[other]!.lit === 0) continue;

			const gains = pairGains(shape, others[other]!);
			const end = Math.min(gains.length, row + shifts - meeting);
			for (let step = Math.max(0, row - meeting); step < end; step++) {
				table[meeting + step] = (table[meeting + step]! + gains[step]!) | 0;
			}

			work += 10 + gains.length;
		}
	}

	return work;
}

/**
 * Adds what each glyph of a line gains at each shift beside another line, to the table that starts at
 * `offset`. Gives the work done.
 */
export function addNeighbour(
	table: Table,
	offset: number,
	line: PlannedLine,
	neighbour: PlacedLine,
): number {
	const {box, shapes, wideShapes, leeway} = line;
	if (!overlaps(box, neighbour.line.box)) return 0;
	const work = addShapes(table, offset, shapes, leeway, neighbour);
	return wideShapes
		? work + addShapes(table, offset + wideOffset(leeway), wideShapes, leeway, neighbour)
		: work;
}

function gainsBetween(line: PlannedLine, neighbours: readonly Placed[], budget: Budget): Table {
	const {leeway} = line;
	const {emptyTable, stuckGains} = line.workspace;
	const table = emptyTable(tableSize(leeway));
	let work = 400 + 2 * cellCount(leeway);
	let changes = 0;
	for (const {lines, caption} of neighbours) {
		if (!caption.isEnd) changes++;
		for (const other of lines) work += addNeighbour(table, 0, line, other);
	}

	if (stuckGains) addGains(table, leeway, line, stuckGains[changes]!);
	chargeExtraDots(table, leeway, line.extraDots, changes);
	budget.spend(work);
	return table;
}

export function isFixed({leeway}: PlannedLine): boolean {
	return leeway.shifts === 1;
}

/** Picks one of a line's best layouts from its table of gains, which it uses up. */
export type Chooser = (line: PlannedLine, gains: Table) => PlacedLine;

/** Any of them, at random. */
export const anyBest: Chooser = (line, scores) => {
	const {leeway} = line;
	const {random} = line.workspace;
	accumulate(leeway, scores);
	const margin = bestShift(leeway, scores, 0, 0, leeway.mostFirstShift, random);
	const {starts, widened} = placementFrom(leeway, scores, margin, random);
	return placeLine(line, starts, widened);
};

/** The one that the solver's tie rule picks, which takes longer to find. */
export const tidiest: Chooser = (line, scores) => {
	const {leeway} = line;
	preferPlainForms(leeway, scores);
	accumulate(leeway, scores);
	const {starts, widened} = placementFrom(leeway, scores, chooseMargin(leeway, scores));
	return placeLine(line, starts, widened);
};

/**
 * One of the best layouts beside these neighbours. Ties are common, and choosing among them
 * at random lets a search leave a plateau.
 */
export function bestBetween(placed: Placed, neighbours: readonly Placed[], budget: Budget): Placed {
	return withLines(placed, (old) =>
		isFixed(old.line) ? old : anyBest(old.line, gainsBetween(old.line, neighbours, budget)),
	);
}

/** The margins that score more than those beside them, the best first. */
function peakMargins({mostFirstShift}: Leeway, scores: Table): number[] {
	const peaks: number[] = [];
	for (let margin = 0; margin <= mostFirstShift; margin++) {
		const score = scores[margin]!;
		if (margin > 0 && scores[margin - 1]! > score) continue;
		if (margin === mostFirstShift || scores[margin + 1]! < score) peaks.push(margin);
	}

	return peaks.sort((a, b) => scores[b]! - scores[a]!);
}

/** For each line of a layout, its best placements after another caption at up to `count` different margins. */
export function goodAfter(placed: Placed, before: Placed, count: number, budget: Budget): Placed[] {
	const layouts: Placed[] = [];
	for (const [index, {line}] of placed.lines.entries()) {
		if (isFixed(line)) continue;

		const {leeway, workspace} = line;
		const scores = gainsBetween(line, [before], budget);
		accumulate(leeway, scores);
		for (const margin of peakMargins(leeway, scores).slice(0, count)) {
			const {starts, widened} = placementFrom(leeway, scores, margin, workspace.random);
			layouts.push(
				place(placed.caption, placed.lines.with(index, placeLine(line, starts, widened))),
			);
			budget.spend(600);
		}
	}

	return layouts.length > 0 ? layouts : [placed];
}

export function tidiestBetween(placed: Placed, neighbours: readonly Placed[]): Placed {
	const budget = new Budget(Infinity);
	return withLines(placed, (old) =>
		isFixed(old.line) ? old : tidiest(old.line, gainsBetween(old.line, neighbours, budget)),
	);
}
