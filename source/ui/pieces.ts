// Styled text as plain data, so that a pure function can say what a screen shows.
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';
import {createCache} from '../core/base/memoize.js';
import {sum} from '../core/base/numbers.js';
import {printable} from '../core/base/text.js';
import {cellsOf, type Cell, type Position} from './dots/cells.js';
import {styles, type Style, type Tone} from './palette.js';
import type {Spot} from './program/program.js';

/** With a spot, the piece can be clicked. */
export type Piece = readonly [text: string, tone: Tone | Style, spot?: Spot];

/** One line of text. */
export type Pieces = readonly Piece[];

export const pinMark = '◆';

export const separator: Piece = [' · ', 'faint'];

export function widthOf(pieces: Pieces): number {
	return sum(pieces.map(([text]) => stringWidth(text)));
}

/** The spot of the piece at this cell of some lines. */
export function spotIn(lines: readonly Pieces[], {top, left}: Position): Spot | undefined {
	let end = 0;
	for (const [text, , spot] of lines[top] ?? []) {
		end += stringWidth(text);
		if (left < end) return spot;
	}

	return undefined;
}

/** The first of some wordings that fits, or else the last. */
export function firstThatFits(wordings: readonly Pieces[], width: number): Pieces {
	return wordings.find((wording) => widthOf(wording) <= width) ?? wordings.at(-1)!;
}

/** A text as lines of one tone. */
export function paragraphOf(text: string, tone: Tone, width: number): Pieces[] {
	return wrapped(text, width).map((line) => [[line, tone]]);
}

/** The lines of a text. Ink's own wrapping can start one with a space, and does not tell how many. */
export function wrapped(text: string, width: number): string[] {
	return wrapAnsi(printable(text), width, {hard: true}).split('\n');
}

const cellsByStyle = createCache<Cell[]>();

/** A line of short pieces that come again and again, such as the blocks of a chart. Each character must be one cell wide. */
export function piecesAsCells(pieces: Pieces): Cell[] {
	return pieces.flatMap(([text, tone]) => {
		const style: Style = typeof tone === 'string' ? styles[tone] : tone;
		return cellsByStyle(style, text, () => cellsOf(text, style.ink, style.paper));
	});
}
