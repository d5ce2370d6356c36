import {largest} from '../base/numbers.js';
import {forEachLit, without, type Bitmap} from '../dots/bitmap.js';
import {changesOf, type SignRun} from '../layout/playlist.js';

export interface Wear {
	/** Each dot's flips, row after row. */
	readonly counts: Uint32Array;
	/** The flips of the dot that flips the most. */
	readonly busiest: number;
}

export interface WearOptions {
	/** How many changes to count. They may run on through the laps of a loop. The default is one lap. */
	readonly steps?: number;
	/** For a sign that clears before it draws: its dots in between. */
	readonly cleared?: Bitmap;
}

export function wearOf(
	{list, layouts}: SignRun,
	{steps = layouts.length, cleared}: WearOptions = {},
): Wear {
	const {rows, columns} = list.sign;
	const counts = new Uint32Array(rows * columns);
	let step = 0;
	for (const [before, {dots: after}] of changesOf(list, layouts)) {
		if (step === steps) break;
		const laps = Math.ceil((steps - step) / layouts.length);
		for (const dots of [without(before, cleared ?? after), without(after, cleared ?? before)])
			forEachLit(dots, (row, column) => (counts[row * columns + column]! += laps));
		step++;
	}

	return {counts, busiest: largest(counts)};
}
