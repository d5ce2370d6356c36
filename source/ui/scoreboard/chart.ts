// Both running totals as areas. What both signs flipped is yellow, and the band between them is the saving or the loss.
import {range} from '../../core/base/numbers.js';
import type {Size} from '../../core/dots/bitmap.js';
import type {Claim, Pair} from '../claim.js';
import {looks, type Picture} from '../dots/looks.js';

/** The chart has room for this many changes at first, and its room doubles whenever it is full. */
const leastChanges = 4;

export interface Chart {
	readonly picture: Picture;
	/** The first column after the areas, and the rows at which our total and the other end. */
	readonly end: number;
	readonly endRows: Pair;
}

/** The totals after any number of changes, on straight lines between the samples. */
function totalsAlong({samples, changes, flips, rival}: Claim): (count: number) => Pair {
	const points = [
		{changes: 0, flips: [0, 0] as Pair},
		...samples().map((each) => ({
			changes: each.changes,
			flips: [each.flips, each.ordinaryFlips[rival.alignment]] as Pair,
		})),
		{changes, flips},
	];
	return (count) => {
		const index = points.findIndex((point) => point.changes >= count);
		const [from, to] = [points[index - 1]!, points[index]!];
		const share = (count - from.changes) / (to.changes - from.changes);
		const between = (sign: 0 | 1): number =>
			from.flips[sign] + share * (to.flips[sign] - from.flips[sign]);
		return [between(0), between(1)];
	};
}

/** A chart that `isGrowing` leaves room for the changes to come. */
export function chartOf(claim: Claim, {rows, columns}: Size, isGrowing: boolean): Chart {
	const {changes, flips} = claim;
	const room = isGrowing ? Math.max(leastChanges, 2 ** Math.ceil(Math.log2(changes))) : changes;
	const end = Math.ceil((columns * changes) / room);
	// Under half of the height, the two totals would be too close to tell apart.
	const most = Math.max(1, ...flips) * Math.min(2, room / changes);
	const totalsAt = totalsAlong(claim);
	const tops = range(end, 1).map((column) =>
		totalsAt(changes * (column / end)).map((total) => rows - Math.ceil((rows * total) / most)),
	);

	const picture: Picture = (row, column) => {
		const [ours = rows, theirs = rows] = tops[column] ?? [];
		if (row >= ours) return row >= theirs ? looks.lit : looks.lost;
		return row >= theirs ? looks.saved : looks.unlit;
	};

	const [ours, theirs] = tops.at(-1)!;
	return {picture, end, endRows: [ours!, theirs!]};
}
