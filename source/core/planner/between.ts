// Solves one caption exactly between its neighbours. The search spends most of its time here.
import {
	accumulate,
	addGains,
	bestShift,
	chooseMargin,
	emptyTable,
	startsFrom,
	type Table,
} from '../solver/best-layout.js';
import {Budget} from './budget.js';
import {place, type Caption, type Placed} from './route.js';
import {pairGains} from './shapes.js';

/** Adds what each glyph of a caption gains at each shift beside a layout. Gives the work done. */
export function addNeighbour(
	table: Table,
	{shapes, leeway: {starts, shifts}}: Caption,
	neighbour: Placed,
): number {
	const {shapes: others, starts: otherStarts} = neighbour;
	let work = 0;
	let nearest = 0;
	for (let glyph = 0; glyph < shapes.length; glyph++) {
		const shape = shapes[glyph]!;
		const row = glyph * shifts;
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

function scoresBetween(caption: Caption, neighbours: readonly Placed[], budget: Budget): Table {
	const {leeway, glyphs, sign} = caption;
	const table = emptyTable(leeway);
	for (const neighbour of neighbours) budget.spend(addNeighbour(table, caption, neighbour));

	const changes = neighbours.filter((neighbour) => !neighbour.caption.isEnd).length;
	if (sign.stuckGains) addGains(table, leeway, glyphs, sign.stuckGains[changes]!);
	accumulate(leeway, table);
	budget.spend(400 + 2 * glyphs.length * leeway.shifts);
	return table;
}

export function isFixed({leeway}: Caption): boolean {
	return leeway.shifts === 1;
}

/** One of the best layouts beside these neighbours. Ties are many, and drawing lots lets a search wander among them. */
export function bestBetween(placed: Placed, neighbours: readonly Placed[], budget: Budget): Placed {
	const {caption} = placed;
	if (isFixed(caption)) return placed;
	const {
		leeway,
		sign: {random},
	} = caption;
	const scores = scoresBetween(caption, neighbours, budget);
	return place(
		caption,
		startsFrom(leeway, scores, bestShift(leeway, scores, 0, 0, leeway.shifts, random), random),
	);
}

/** The one of them that the solver's tie rule picks, which takes longer. */
export function tidiestBetween(placed: Placed, neighbours: readonly Placed[]): Placed {
	const {caption} = placed;
	if (isFixed(caption)) return placed;
	const scores = scoresBetween(caption, neighbours, new Budget(Infinity));
	return place(caption, startsFrom(caption.leeway, scores, chooseMargin(caption.leeway, scores)));
}
