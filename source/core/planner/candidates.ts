import type {Bitmap} from '../bitmap.js';
import {spareColumns, type Rules} from '../layout.js';
import {sum} from '../numbers.js';

/** Layouts of one caption to choose from. Neighbours that start alike are scored together. */
export type Candidates = readonly (readonly number[])[];

/** Counts a caption's legal layouts, in floating point since there can be very many. */
export function countLayouts(
	glyphs: readonly Bitmap[],
	{columns, minGap, maxGap}: Rules,
	cap: number,
): number {
	if (glyphs.length === 0) return 1;

	// The ways to reach each shift; see best-layout.ts.
	let ways = new Float64Array(spareColumns(glyphs, columns, minGap) + 1).fill(1);
	for (let index = 1; index < glyphs.length && maxGap > minGap && sum(ways) <= cap; index++) {
		const previous = ways;
		let inReach = 0;
		ways = previous.map(
			(count, shift) => (inReach += count - (previous[shift - (maxGap - minGap) - 1] ?? 0)),
		);
	}

	return sum(ways) > cap ? Infinity : sum(ways);
}

export function allLayouts(
	glyphs: readonly Bitmap[],
	{columns, minGap, maxGap}: Rules,
): Candidates {
	const layouts: number[][] = [];
	const spacings: number[] = [];
	const extend = (index: number, spare: number): void => {
		if (index === glyphs.length) {
			layouts.push([...spacings]);
			return;
		}

		const [least, mostExtra] =
			index === 0 ? [0, spare] : [minGap, Math.min(spare, maxGap - minGap)];
		for (let extra = 0; extra <= mostExtra; extra++) {
			spacings[index] = least + extra;
			extend(index + 1, spare - extra);
		}
	};

	extend(0, spareColumns(glyphs, columns, minGap));
	return layouts;
}
