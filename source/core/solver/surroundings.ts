// What one caption is laid out against, while the rest of its list holds still.
import {range, sum} from '../base/numbers.js';
import {countFlips, createBitmap, forEachLit, type Bitmap} from '../dots/bitmap.js';
import {countStuck, type Sign} from '../dots/sign.js';
import {flipsToEach} from '../savings/counting.js';
import {scorerBeside, scorerBesideRepeated, type Scorer} from './gains.js';

export interface Surroundings {
	readonly scorer: Scorer;
	/** The flips that depend on this caption, if it has these dots. In any order that is a mean, and is not rounded. */
	readonly flipsOf: (dots: Bitmap) => number;
}

/** In a listed order, those are the captions before and after it. */
export function besideEach(sign: Sign, neighbours: readonly Bitmap[]): Surroundings {
	return {
		scorer: scorerBeside(sign, neighbours),
		flipsOf: (dots) => sum(neighbours.map((other) => countFlips(other, dots).flips)),
	};
}

/** Keeps the solver's scores within 32 bits. */
const mostWeight = 2 ** 24;

/** In any order, those are all the others. `litCounts` is for the whole list, in which this caption has the dots `own`. */
export function amongOthers(
	sign: Sign,
	litCounts: Uint32Array,
	captions: number,
	own: Bitmap,
): Surroundings {
	const {rows, columns, stuck} = sign;
	const others = captions - 1;
	const counts = litCounts.slice();
	forEachLit(own, (row, column) => counts[row * columns + column]!--);
	const allLit = sum(counts);

	// A very long list stands in the solver as a shorter one, with each dot lit in about the same share of it.
	const weightOfEach = rows * columns * Math.max(1, stuck ? countStuck(stuck) : 0);
	const changes = Math.min(others, Math.max(2, Math.floor(mostWeight / weightOfEach)));
	const countAt = (row: number, column: number): number =>
		Math.round((counts[row * columns + column]! * changes) / others);
	// The solver takes pictures, so each binary digit of the counts becomes one.
	const digits = range(changes.toString(2).length).map(
		(digit) =>
			[
				createBitmap(rows, columns, (row, column) => ((countAt(row, column) >> digit) & 1) === 1),
				2 ** digit,
			] as const,
	);
	const scorer = scorerBesideRepeated(sign, digits, changes);
	return {
		scorer: {
			...scorer,
			flipsOf(caption) {
				const flipsBesideAll = scorer.flipsOf(caption);
				return (score) => Math.round((2 * flipsBesideAll(score)) / changes);
			},
		},
		flipsOf: (dots) => (2 * flipsToEach(dots, counts, others, allLit)) / others,
	};
}
