import {countLit, countShared, type Bitmap} from './bitmap.js';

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
