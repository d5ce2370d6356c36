import {largest} from '../base/numbers.js';
import {forEachLit, without} from '../dots/bitmap.js';
import {changesOf, type SignRun} from '../layout/playlist.js';

export interface Wear {
	/** Each dot's flips, row after row. */
	readonly counts: Uint32Array;
	/** The flips of the dot that flips the most. */
	readonly busiest: number;
}

/** The wear of one lap. */
export function wearOf({list, layouts}: SignRun): Wear {
	const {rows, columns} = list.sign;
	const counts = new Uint32Array(rows * columns);
	for (const [before, {dots: after}] of changesOf(list, layouts)) {
		for (const dots of [without(before, after), without(after, before)])
			forEachLit(dots, (row, column) => counts[row * columns + column]!++);
	}

	return {counts, busiest: largest(counts)};
}
