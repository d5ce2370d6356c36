// Chooses how much of a sign to show, and at what size.
import {clamp, sum} from '../../core/base/numbers.js';
import type {Size} from '../../core/dots/bitmap.js';
import {cellsFor, cellsPerDot, linesFor, type DotSize, type View} from './cells.js';

/** A view that has yet to be scrolled. */
export interface Viewport extends Size {
	readonly size: DotSize;
}

/** The frame takes a column on each side. */
export const frameColumns = 2;

/** The lines that a frame takes with panes of these sizes in it. */
export function boxLines(rows: number, sizes: readonly DotSize[]): number {
	return sum(sizes.map((size) => linesFor(rows, size) + 1)) + 1;
}

/**
 * Big dots if the whole sign fits with them, else half blocks, cut to the space if need be.
 * `paneSizes` gives the size of each pane when the view's own is the given one.
 */
export function fitViewport(
	sign: Size,
	space: Size,
	paneSizes: (size: DotSize) => DotSize[],
): Viewport {
	const inside = space.columns - frameColumns;
	if (
		sign.columns * cellsPerDot('big') <= inside &&
		boxLines(sign.rows, paneSizes('big')) <= space.rows
	) {
		return {...sign, size: 'big'};
	}

	let {rows} = sign;
	while (rows > 1 && boxLines(rows, paneSizes('half')) > space.rows) rows--;
	return {rows, columns: Math.min(sign.columns, inside), size: 'half'};
}

/** For a picture of only lit and unlit dots: four to a cell, if that saves scrolling sideways. */
export function squeezed(viewport: Viewport, sign: Size): Viewport {
	const helps = viewport.columns < sign.columns && sign.columns <= 2 * viewport.columns;
	return helps ? {rows: viewport.rows, columns: sign.columns, size: 'quarter'} : viewport;
}

export function scrollTo(viewport: Viewport, sign: Size, top: number, left: number): View {
	return {
		...viewport,
		top: clamp(top, 0, sign.rows - viewport.rows),
		left: clamp(left, 0, sign.columns - viewport.columns),
	};
}

/** A left edge that keeps `column` in sight. It moves by pages, so that dots mostly stand still. */
export function pageAround(column: number, {columns}: Viewport): number {
	const page = Math.ceil(columns * 0.6);
	return Math.floor(column / page) * page - Math.floor((columns - page) / 2);
}

export function boxWidth({columns, size}: Viewport): number {
	return cellsFor(columns, size) + frameColumns;
}
