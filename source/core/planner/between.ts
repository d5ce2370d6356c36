// Solves one caption exactly between its neighbours, a line at a time. The search spends most of its time here.
import {overlaps, type Box} from '../dots/bitmap.js';
import {bestShift, chooseMargin, placementFrom} from '../solver/best-layout.js';
import {
	accumulate,
	addGains,
	cellCount,
	chargeExtraDots,
	preferPlainForms,
	tableSize,
	wideOffset,
	type Leeway,
	type Table,
} from '../solver/table.js';
import {Budget} from './budget.js';
import {placeLine, withLines, type Placed, type PlacedLine, type PlannedLine} from './placed.js';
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
	{box, shapes, wideShapes, leeway}: PlannedLine,
	neighbour: PlacedLine,
): number {
	if (!overlaps(box, neighbour.line.box)) return 0;
	const work = addShapes(table, offset, shapes, leeway, neighbour);
	return wideShapes
		? work + addShapes(table, offset + wideOffset(leeway), wideShapes, leeway, neighbour)
		: work;
}

function gainsBetween(line: PlannedLine, neighbours: readonly Placed[], budget: Budget): Table {
	const {
		leeway,
		workspace: {emptyTable, stuckGains},
	} = line;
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

/** The same line, with only the shifts that lie within `reach` of where its glyphs stand now. */
function near({line, starts}: PlacedLine, reach: number): PlannedLine {
	const {leeway} = line;
	const first = Math.max(0, starts[0]! - leeway.starts[0]! - reach);
	const end = Math.min(leeway.shifts, starts.at(-1)! - leeway.starts.at(-1)! + 2 + reach);
	if (end - first === leeway.shifts) return line;
	return {
		...line,
		leeway: {...leeway, starts: leeway.starts.map((start) => start + first), shifts: end - first},
	};
}

function bestLineBetween(
	old: PlacedLine,
	neighbours: readonly Placed[],
	budget: Budget,
	reach: number,
): PlacedLine {
	const line = near(old, reach);
	// Making the narrower line is work too.
	if (line !== old.line) budget.spend(500);
	const {
		leeway,
		workspace: {random},
	} = line;
	const scores = gainsBetween(line, neighbours, budget);
	accumulate(leeway, scores);
	const margin = bestShift(leeway, scores, 0, 0, leeway.shifts, random);
	const {starts, widened} = placementFrom(leeway, scores, margin, random);
	return placeLine(old.line, starts, widened);
}

/**
 * One of the best layouts beside these neighbours, with only the lines in `region` free to move, and
 * those by about `reach` columns at most.
 * Ties are common, and choosing among them at random lets a search leave a plateau.
 */
export function bestBetween(
	placed: Placed,
	neighbours: readonly Placed[],
	budget: Budget,
	{region, reach = Infinity}: {readonly region?: Box; readonly reach?: number} = {},
): Placed {
	return withLines(
		placed,
		(old) => (isFixed(old.line) ? old : bestLineBetween(old, neighbours, budget, reach)),
		region,
	);
}

/** The best layout that the solver's tie rule picks, which takes longer to find. */
export function tidiestBetween(placed: Placed, neighbours: readonly Placed[]): Placed {
	return withLines(placed, (old) => {
		const {line} = old;
		if (isFixed(line)) return old;
		const {leeway} = line;
		const scores = gainsBetween(line, neighbours, new Budget(Infinity));
		preferPlainForms(leeway, scores);
		accumulate(leeway, scores);
		const {starts, widened} = placementFrom(leeway, scores, chooseMargin(leeway, scores));
		return placeLine(line, starts, widened);
	});
}
