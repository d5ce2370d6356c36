// Solves one caption exactly between its neighbours, a line at a time. The search spends most of its time here.
import {overlaps, type Box} from '../dots/bitmap.js';
import {
	accumulate,
	addGains,
	bestShift,
	chooseMargin,
	startsFrom,
	tableSize,
	type Table,
} from '../solver/best-layout.js';
import {Budget} from './budget.js';
import {placeLine, withLines, type Placed, type PlacedLine, type PlannedLine} from './placed.js';
import {pairGains} from './shapes.js';

/**
 * Adds what each glyph of a line gains at each shift beside another line, to the table that starts at
 * `offset`. Gives the work done.
 */
export function addNeighbour(
	table: Table,
	offset: number,
	{box, shapes, leeway: {starts, shifts}}: PlannedLine,
	neighbour: PlacedLine,
): number {
	if (!overlaps(box, neighbour.line.box)) return 0;

	const {shapes: others, starts: otherStarts} = neighbour;
	let work = 0;
	let nearest = 0;
	for (let glyph = 0; glyph < shapes.length; glyph++) {
		const shape = shapes[glyph]!;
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

function scoresBetween(line: PlannedLine, neighbours: readonly Placed[], budget: Budget): Table {
	const {
		leeway,
		glyphs,
		workspace: {emptyTable, stuckGains},
	} = line;
	const table = emptyTable(tableSize(leeway));
	let work = 400 + 2 * glyphs.length * leeway.shifts;
	for (const {lines} of neighbours)
		for (const other of lines) work += addNeighbour(table, 0, line, other);

	if (stuckGains) {
		const changes = neighbours.filter((neighbour) => !neighbour.caption.isEnd).length;
		addGains(table, leeway, glyphs, stuckGains[changes]!);
	}

	accumulate(leeway, table);
	budget.spend(work);
	return table;
}

export function isFixed({leeway}: PlannedLine): boolean {
	return leeway.shifts === 1;
}

function bestLineBetween(
	line: PlannedLine,
	neighbours: readonly Placed[],
	budget: Budget,
): PlacedLine {
	const {
		leeway,
		workspace: {random},
	} = line;
	const scores = scoresBetween(line, neighbours, budget);
	const margin = bestShift(leeway, scores, 0, 0, leeway.shifts, random);
	return placeLine(line, startsFrom(leeway, scores, margin, random));
}

/**
 * One of the best layouts beside these neighbours, with only the lines in `region` free to move.
 * Ties are common, and choosing among them at random lets a search leave a plateau.
 */
export function bestBetween(
	placed: Placed,
	neighbours: readonly Placed[],
	budget: Budget,
	region?: Box,
): Placed {
	return withLines(
		placed,
		(old) => (isFixed(old.line) ? old : bestLineBetween(old.line, neighbours, budget)),
		region,
	);
}

/** The best layout that the solver's tie rule picks, which takes longer to find. */
export function tidiestBetween(placed: Placed, neighbours: readonly Placed[]): Placed {
	return withLines(placed, (old) => {
		const {line} = old;
		if (isFixed(line)) return old;
		const scores = scoresBetween(line, neighbours, new Budget(Infinity));
		return placeLine(line, startsFrom(line.leeway, scores, chooseMargin(line.leeway, scores)));
	});
}
