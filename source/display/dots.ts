// Dots to terminal cells. A cell is about twice as tall as it is wide.
import type {Box} from '../core/bitmap.js';
import {memoizePairs} from '../core/memoize.js';
import {looks, type Look, type Picture} from './looks.js';
import {panel, type Colour} from './palette.js';

/**
 * `big`: two cells a dot. `half`: two dots a cell, one above the other. `narrow`: one cell a dot,
 * for when there is no colour, since half a cell can then show only lit or unlit.
 */
export type DotSize = 'big' | 'half' | 'narrow';

/** The dots on show, and their size. */
export interface View extends Box {
	readonly size: DotSize;
}

export function cellsPerDot(size: DotSize): number {
	return size === 'big' ? 2 : 1;
}

export function linesFor(rows: number, size: DotSize): number {
	return size === 'half' ? Math.ceil(rows / 2) : rows;
}

/** The size at which a picture with more than two looks can be read. */
export function detailSize(size: DotSize, hasColour: boolean): DotSize {
	return size === 'half' && !hasColour ? 'narrow' : size;
}

/** One character of the terminal. */
export interface Cell {
	readonly text: string;
	readonly ink?: Colour;
	readonly paper?: Colour;
}

/** Each kind of cell is made once, so that the screen can tell an unchanged one at a glance. */
const cellTable = memoizePairs<Look, Cell[]>;

function cellsOf(text: string, ink?: Colour, paper?: Colour): Cell[] {
	return Array.from(text, (character) => ({text: character, ink, paper}));
}

/** Wherever it can, a cell is lit ink on dark paper, so that a row needs few changes of colour. */
const colourHalves = cellTable((top, bottom) => {
	const cell = (text: string, ink: Look, paper: Look = looks.unlit): Cell[] =>
		cellsOf(text, ink.colour, paper.colour);
	if (top === bottom) return top === looks.unlit ? cell(' ', looks.lit) : cell('█', top);
	return top === looks.unlit ? cell('▄', bottom) : cell('▀', top, bottom);
});

const plainHalves = cellTable((top, bottom) => {
	const moving = [top, bottom].find((look) => look !== looks.lit && look !== looks.unlit);
	return cellsOf(
		moving?.mark ?? ' ▄▀█'[(top === looks.lit ? 2 : 0) + (bottom === looks.lit ? 1 : 0)]!,
	);
});

/** Unlit big dots alternate between two shades, so that each can be seen. */
const alternate: Look = {...looks.unlit, colour: panel.darkAlternate};
const colourBig = cellTable(({colour, shape}, ground) =>
	cellsOf(shape, colour, shape === '██' ? colour : ground.colour),
);
const plainBig = cellTable((look) => cellsOf(look === looks.unlit ? '. ' : look.mark.repeat(2)));
const plainNarrow = cellTable(({mark}) => cellsOf(mark));

export function dotCells(
	picture: Picture,
	{top, left, rows, columns, size}: View,
	hasColour: boolean,
): Cell[][] {
	const halves = hasColour ? colourHalves : plainHalves;
	const wholes = size === 'narrow' ? plainNarrow : hasColour ? colourBig : plainBig;
	const lines: Cell[][] = [];
	for (let row = top; row < top + rows; row += size === 'half' ? 2 : 1) {
		const cells: Cell[] = [];
		for (let column = left; column < left + columns; column++) {
			const look = picture(row, column);
			cells.push(
				...(size === 'half'
					? halves(look, row + 1 < top + rows ? picture(row + 1, column) : looks.unlit)
					: wholes(look, (row + column) % 2 === 0 ? looks.unlit : alternate)),
			);
		}

		lines.push(cells);
	}

	return lines;
}
