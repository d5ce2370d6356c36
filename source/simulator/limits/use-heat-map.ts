import {useEffect, useReducer} from 'react';
import type {HeatMapProps} from '../../ui/components/heat-map.js';
import type {Sweep} from './other-limits.js';

type Cells = Map<string, number | null>;

/** In milliseconds: solving before a frame; then when to go on, in what slices, and how often to show. */
const slices = {beforeFrame: 5, startAfter: 10, betweenKeys: 1, showEvery: 100};
const solved = new WeakMap<Sweep, Cells>();

const keyOf = (minGap: number, maxGap: number): string => `${minGap}-${maxGap}`;

/** Solves cells until time is up, and says whether all are done. */
function solveFor(
	milliseconds: number,
	sweep: Sweep,
	cells: Cells,
	minGaps: readonly number[],
	maxGaps: readonly number[],
): boolean {
	const deadline = performance.now() + milliseconds;
	for (const minGap of minGaps) {
		for (const maxGap of maxGaps) {
			if (maxGap < minGap || cells.has(keyOf(minGap, maxGap))) continue;
			if (performance.now() >= deadline) return false;
			cells.set(keyOf(minGap, maxGap), sweep.solve(minGap, maxGap));
		}
	}

	return true;
}

/** Fills a heat map in short slices, so that it never holds up a key. A small one is whole at once. */
export function useHeatMap(
	sweep: Sweep,
	minGaps: readonly number[],
	maxGaps: readonly number[],
): HeatMapProps['flipsAt'] {
	const [, show] = useReducer((count: number) => count + 1, 0);
	const cells = solved.get(sweep) ?? (new Map() as Cells);
	solved.set(sweep, cells);
	const isWhole = solveFor(sweep.isQuick ? slices.beforeFrame : 0, sweep, cells, minGaps, maxGaps);

	useEffect(() => {
		if (isWhole) return;
		const showBy = performance.now() + slices.showEvery;
		const work = (): void => {
			if (
				solveFor(slices.betweenKeys, sweep, cells, minGaps, maxGaps) ||
				performance.now() > showBy
			)
				show();
			else timer = setTimeout(work);
		};

		// The terminal first gets a moment to draw the key's own frame.
		let timer = setTimeout(work, slices.startAfter);
		return () => {
			clearTimeout(timer);
		};
	});

	return (minGap, maxGap) => cells.get(keyOf(minGap, maxGap));
}
