import {countLit, countShared, type Bitmap} from './bitmap.js';
import type {StuckDots} from './sign.js';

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

/** The flips of clearing the sign and then drawing. Dots that are stuck lit do neither. */
export function redrawFlips(before: Bitmap, after: Bitmap, stuck: StuckDots | undefined): number {
	return countLit(before) + countLit(after) - (stuck ? 2 * countLit(stuck.lit) : 0);
}
