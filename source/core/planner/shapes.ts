// The planner never draws a sign. What two layouts share is summed from what their glyphs share, and
// that is worked out once for each pair of glyphs.
import {blankBitmap, countLit, wordsPerColumn, type Bitmap} from '../dots/bitmap.js';
import {tabulate} from '../solver/overlap.js';

/** A glyph that knows what it gains over others. */
export interface Shape {
	readonly bitmap: Bitmap;
	readonly columns: number;
	readonly lit: number;
	readonly id: number;
	/** By the other's id. */
	readonly gainsOver: (Int32Array | undefined)[];
}

/** Gives the one shape for each picture. */
export type ShapeOf = (bitmap: Bitmap) => Shape;

export function createShapes(): ShapeOf {
	const known = new WeakMap<Bitmap, Shape>();
	const byDots = new Map<string, Shape>();
	return (bitmap) => {
		let shape = known.get(bitmap);
		if (shape) return shape;

		const key = bitmap.words.join();
		shape = byDots.get(key) ?? {
			bitmap,
			columns: bitmap.columns,
			lit: countLit(bitmap),
			id: byDots.size,
			gainsOver: [],
		};
		byDots.set(key, shape);
		known.set(bitmap, shape);
		return shape;
	};
}

function tabulatePair(shape: Shape, under: Shape): Int32Array {
	// A list starts from a shape as wide as the sign. Sliding the narrower one takes far less work.
	if (shape.columns > under.columns) return tabulatePair(under, shape).reverse();

	const margin = shape.columns - 1;
	const {rows, words} = under.bitmap;
	const padded = blankBitmap(rows, under.columns + 2 * margin);
	padded.words.set(words, margin * wordsPerColumn(rows));
	return tabulate([[padded, 2]], shape.bitmap);
}

/** What `shape` gains at each step of a slide across `under`. At step 0 its last column meets the other's first. */
export function pairGains(shape: Shape, under: Shape): Int32Array {
	shape.gainsOver[under.id] ??= tabulatePair(shape, under);
	return shape.gainsOver[under.id]!;
}
