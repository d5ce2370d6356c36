// Dots to terminal cells. A cell is about twice as tall as it is wide.

import {createCache} from '../../core/base/memoize.js';
import {sum} from '../../core/base/numbers.js';
import type {Box} from '../../core/dots/bitmap.js';
import {panel, type Colour} from '../palette.js';
import {looks, type Dot, type Look, type Picture} from './looks.js';

/** A place in the terminal, in cells. */
export interface Position {
	readonly top: number;
	readonly left: number;
}

/**
 * - `big`: two cells a dot, which makes a square.
 * - `half`: two dots a cell, one above the other.
 * - `narrow`: one cell a dot, for a terminal without half blocks. It also serves a marked picture without
 *   colour, since half a cell can then show only lit or unlit.
 * - `quarter`: four dots a cell, all of one colour, for a sign that would not fit otherwise.
 */
export type DotSize = 'big' | 'half' | 'narrow' | 'quarter';

/** The dots on show, and their size. */
export interface View extends Box {
	readonly size: DotSize;
}

/** One character of the terminal. */
export interface Cell {
	readonly text: string;
	readonly ink?: Colour;
	readonly paper?: Colour;
}

export function cellsPerDot(size: DotSize): number {
	return {big: 2, half: 1, narrow: 1, quarter: 0.5}[size];
}

export function cellsFor(columns: number, size: DotSize): number {
	return Math.ceil(columns * cellsPerDot(size));
}

function rowsPerLine(size: DotSize): number {
	return size === 'half' || size === 'quarter' ? 2 : 1;
}

export function linesFor(rows: number, size: DotSize): number {
	return Math.ceil(rows / rowsPerLine(size));
}

/** The dot at a cell, which is counted from the top left of the view. */
export function dotAt(view: View, {top, left}: Position): Dot {
	return {
		row: view.top + top * rowsPerLine(view.size),
		column: view.left + Math.floor(left / cellsPerDot(view.size)),
	};
}

/** What a terminal can draw. */
export interface Abilities {
	readonly hasColour: boolean;
	readonly hasHalfBlocks: boolean;
}

/** The size of dots that are not big. A picture is marked if it has more looks than lit and unlit. */
export function smallSize({hasColour, hasHalfBlocks}: Abilities, isMarked: boolean): DotSize {
	return hasHalfBlocks && (hasColour || !isMarked) ? 'half' : 'narrow';
}

// Each kind of cell is made once, so that the screen can tell an unchanged one at a glance.
const cellsByLook = createCache<Cell[]>();
const knownHalves = {colour: createCache<Cell[]>(), plain: createCache<Cell[]>()};

export function cellsOf(text: string, ink?: Colour, paper?: Colour): Cell[] {
	return Array.from(text, (character) => ({text: character, ink, paper}));
}

/** Wherever it can, a cell is lit ink on dark paper, so that a row needs few changes of colour. */
function colourHalves(top: Look, bottom: Look): Cell[] {
	const cell = (text: string, ink: Look, paper: Look = looks.unlit): Cell[] =>
		cellsOf(text, ink.colour, paper.colour);
	if (top === bottom) return top === looks.unlit ? cell(' ', looks.lit) : cell('█', top);
	return top === looks.unlit ? cell('▄', bottom) : cell('▀', top, bottom);
}

function plainHalves(top: Look, bottom: Look): Cell[] {
	const moving = [top, bottom].find((look) => look !== looks.lit && look !== looks.unlit);
	return cellsOf(
		moving?.mark ?? ' ▄▀█'[(top === looks.lit ? 2 : 0) + (bottom === looks.lit ? 1 : 0)]!,
	);
}

/** By the dots that are lit: top left 1, top right 2, bottom left 4, bottom right 8. */
const quadrants = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';

const plainQuarters = cellsOf(quadrants);

function quarterCell(four: readonly Look[], hasColour: boolean): Cell {
	const isInked = (look: Look): boolean => look !== looks.unlit && look !== looks.stuckDark;
	const ink = four.find((look) => isInked(look) && look !== looks.lit) ?? looks.lit;
	const index = sum(four.map((look, place) => Number(isInked(look)) << place));
	const cells = hasColour
		? cellsByLook(ink, 'quarter', () => cellsOf(quadrants, ink.colour, panel.dark))
		: plainQuarters;
	return cells[index]!;
}

/** The cells of one dot that shares them with no other. */
function wholeDot(look: Look, size: DotSize, hasColour: boolean): Cell[] {
	const fill = hasColour && look !== looks.unlit ? '█' : look.mark;
	const text = size === 'big' ? (look.shape ?? fill.repeat(2)) : fill;
	if (!hasColour) return cellsOf(text);
	return cellsOf(text, look === looks.unlit ? panel.disc : look.colour, panel.dark);
}

export function dotCells(
	picture: Picture,
	{top, left, rows, columns, size}: View,
	hasColour: boolean,
): Cell[][] {
	const at = (row: number, column: number): Look =>
		row < top + rows && column < left + columns ? picture(row, column) : looks.unlit;
	const halves = (upper: Look, lower: Look): Cell[] =>
		hasColour
			? knownHalves.colour(upper, lower, () => colourHalves(upper, lower))
			: knownHalves.plain(upper, lower, () => plainHalves(upper, lower));
	const kind = `${size} ${String(hasColour)}`;
	const whole = (look: Look): Cell[] =>
		cellsByLook(look, kind, () => wholeDot(look, size, hasColour));
	const lines: Cell[][] = [];
	for (let row = top; row < top + rows; row += rowsPerLine(size)) {
		const cells: Cell[] = [];
		for (let column = left; column < left + columns; column += size === 'quarter' ? 2 : 1) {
			const look = picture(row, column);
			if (size === 'quarter')
				cells.push(
					quarterCell(
						[look, at(row, column + 1), at(row + 1, column), at(row + 1, column + 1)],
						hasColour,
					),
				);
			else cells.push(...(size === 'half' ? halves(look, at(row + 1, column)) : whole(look)));
		}

		lines.push(cells);
	}

	return lines;
}
