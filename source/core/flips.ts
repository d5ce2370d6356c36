import {countLit, countShared, type Bitmap} from './bitmap.js';
import {sum} from './numbers.js';
import {grouped} from './text.js';

export interface FlipCount {
	readonly flips: number;
	readonly turnedOn: number;
	readonly turnedOff: number;
}

export function flipCount(turnedOn: number, turnedOff: number): FlipCount {
	return {flips: turnedOn + turnedOff, turnedOn, turnedOff};
}

export function countFlips(before: Bitmap, after: Bitmap): FlipCount {
	const shared = countShared(before, after);
	return flipCount(countLit(after) - shared, countLit(before) - shared);
}

/** The flips of clearing the sign and drawing the glyphs. Each shared dot saves two of them. */
export function redrawFlips(before: Bitmap, glyphs: readonly Bitmap[]): number {
	return countLit(before) + sum(glyphs.map((glyph) => countLit(glyph)));
}

/** "(27 on, 34 off)" */
export function describeTurns({turnedOn, turnedOff}: FlipCount): string {
	return `(${grouped(turnedOn)} on, ${grouped(turnedOff)} off)`;
}
