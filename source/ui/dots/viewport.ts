// Chooses how much of a sign to show, and at what size.
import {clamp, highestThat} from '../../core/base/numbers.js';
import type {Size} from '../../core/dots/bitmap.js';
import {cellsFor, linesFor, type DotSize, type View} from './cells.js';

/** A view that has yet to be scrolled. */
export interface Viewport extends Size {
	readonly size: DotSize;
}

/** The frame takes a column on each side. */
export const frameColumns = 2;

/** The lines that a frame takes with so many signs in it, one under another. */
export function boxLines(rows: number, size: DotSize, panes: number): number {
	return panes * (linesFor(rows, size) + 1) + 1;
}

export function fitsWhole(sign: Size, space: Size, size: DotSize, panes: number): boolean {
	return (
		boxWidth({...sign, size}) <= space.columns && boxLines(sign.rows, size, panes) <= space.rows
	);
}

/** As much of the sign as the space shows in small dots. */
export function cutToSpace(sign: Size, space: Size, size: DotSize, panes: number): Viewport {
	const rows = highestThat(sign.rows, (count) => boxLines(count, size, panes) <= space.rows);
	return {
		rows: Math.max(1, rows),
		columns: Math.min(sign.columns, space.columns - frameColumns),
		size,
	};
}

/** Big dots if the whole sign fits with them, and otherwise small ones. */
export function fitViewport(sign: Size, space: Size, small: DotSize, panes: number): Viewport {
	return fitsWhole(sign, space, 'big', panes)
		? {rows: sign.rows, columns: sign.columns, size: 'big'}
		: cutToSpace(sign, space, small, panes);
}

/** For a picture of only lit and unlit dots: four to a cell, if that saves scrolling sideways. */
export function squeezed(viewport: Viewport, sign: Size): Viewport {
	const helps =
		viewport.size === 'half' &&
		viewport.columns < sign.columns &&
		sign.columns <= 2 * viewport.columns;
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
