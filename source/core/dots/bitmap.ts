import {InputError} from '../base/errors.js';
import {range, sum} from '../base/numbers.js';

/**
 * A grid of dots: a sign or a glyph. Dots are packed column after column, 32 rows to a word, with
 * the top row in the lowest bit. For 40 rows:
 *
 *     words: | column 0, rows 0-31 | column 0, rows 32-39 | column 1, rows 0-31 | ...
 *
 * So a glyph and the part of the sign under it are two unbroken runs of words, at any height.
 */
export interface Bitmap {
	readonly rows: number;
	readonly columns: number;
	readonly words: Uint32Array;
}

export interface Size {
	readonly rows: number;
	readonly columns: number;
}

export interface Box extends Size {
	readonly top: number;
	readonly left: number;
}

export function overlaps(first: Box, second: Box): boolean {
	return (
		first.top < second.top + second.rows &&
		second.top < first.top + first.rows &&
		first.left < second.left + second.columns &&
		second.left < first.left + first.columns
	);
}

export function wholeBox({rows, columns}: Size): Box {
	return {top: 0, left: 0, rows, columns};
}

export function wordsPerColumn(rows: number): number {
	return (rows + 31) >>> 5;
}

export function blankBitmap(rows: number, columns: number): Bitmap {
	return {rows, columns, words: new Uint32Array(wordsPerColumn(rows) * columns)};
}

export function createBitmap(
	rows: number,
	columns: number,
	isLitAt: (row: number, column: number) => boolean,
): Bitmap {
	const bitmap = blankBitmap(rows, columns);
	const stride = wordsPerColumn(rows);
	for (let column = 0; column < columns; column++) {
		for (let row = 0; row < rows; row++) {
			if (isLitAt(row, column)) bitmap.words[column * stride + (row >>> 5)]! |= 1 << row;
		}
	}

	return bitmap;
}

/** Dots outside the bitmap are unlit. */
export function isLit({rows, columns, words}: Bitmap, row: number, column: number): boolean {
	if (row < 0 || row >= rows || column < 0 || column >= columns) return false;
	return ((words[column * wordsPerColumn(rows) + (row >>> 5)]! >>> row) & 1) === 1;
}

export function forEachLit(bitmap: Bitmap, visit: (row: number, column: number) => void): void {
	const stride = wordsPerColumn(bitmap.rows);
	bitmap.words.forEach((word, index) => {
		for (let rest = word; rest !== 0; rest &= rest - 1) {
			visit((index % stride) * 32 + 31 - Math.clz32(rest & -rest), Math.floor(index / stride));
		}
	});
}

function countBits(word: number): number {
	const pairs = word - ((word >>> 1) & 0x55555555);
	const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
	return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Counts the lit dots in columns `first` up to, but not including, `end`. */
export function countLit(bitmap: Bitmap, first = 0, end = bitmap.columns): number {
	const stride = wordsPerColumn(bitmap.rows);
	let count = 0;
	for (let index = first * stride; index < end * stride; index++) {
		count += countBits(bitmap.words[index]!);
	}

	return count;
}

/** Counts the dots lit in both of two bitmaps of one height, with the first laid on at `column`. */
export function countShared({rows, words}: Bitmap, other: Bitmap, column = 0): number {
	const start = column * wordsPerColumn(rows);
	let count = 0;
	for (let index = 0; index < words.length; index++) {
		count += countBits(words[index]! & other.words[start + index]!);
	}

	return count;
}

/** The dots of `bitmap` that are not lit in `other`, when laid on that at `column`. */
export function without(bitmap: Bitmap, other: Bitmap, column = 0): Bitmap {
	const start = column * wordsPerColumn(bitmap.rows);
	const words = new Uint32Array(bitmap.words.length);
	for (let index = 0; index < words.length; index++) {
		words[index] = bitmap.words[index]! & ~other.words[start + index]!;
	}

	return {rows: bitmap.rows, columns: bitmap.columns, words};
}

/** Lights the dots of `glyph` in `target`, which has the same height, from `column` on. */
export function stamp(target: Bitmap, {rows, words}: Bitmap, column: number): void {
	const start = column * wordsPerColumn(rows);
	for (let index = 0; index < words.length; index++) target.words[start + index]! |= words[index]!;
}

/** The columns that bitmaps take in a row, `gap` apart. */
export function rowWidth(bitmaps: readonly Size[], gap: number): number {
	return sum(bitmaps.map(({columns}) => columns)) + gap * Math.max(0, bitmaps.length - 1);
}

/** Bitmaps of one height in a row, one column apart. */
export function sideBySide(rows: number, bitmaps: readonly Bitmap[]): Bitmap {
	const row = blankBitmap(rows, rowWidth(bitmaps, 1));
	let column = 0;
	for (const bitmap of bitmaps) {
		stamp(row, bitmap, column);
		column += bitmap.columns + 1;
	}

	return row;
}

/** The smallest box around every lit dot of the bitmaps laid on top of each other, if any is lit. */
export function inkBox(bitmaps: Iterable<Bitmap>): Box | undefined {
	let top = Infinity;
	let left = Infinity;
	let bottom = -1;
	let right = -1;
	for (const bitmap of bitmaps) {
		forEachLit(bitmap, (row, column) => {
			top = Math.min(top, row);
			left = Math.min(left, column);
			bottom = Math.max(bottom, row);
			right = Math.max(right, column);
		});
	}

	return bottom < 0 ? undefined : {top, left, rows: bottom - top + 1, columns: right - left + 1};
}

/** The part of `bitmap` inside `box`. A box that reaches outside adds unlit dots. */
export function crop(bitmap: Bitmap, {top, left, rows, columns}: Box): Bitmap {
	return createBitmap(rows, columns, (row, column) => isLit(bitmap, top + row, left + column));
}

/**
 * Reads rows of `*` (lit) and `.` (unlit).
 *
 * @throws InputError if they differ in length, or hold anything else.
 */
export function fromRows(rows: readonly string[]): Bitmap {
	if (
		rows.length === 0 ||
		rows.some((row) => row.length !== rows[0]!.length || /[^.*]/.test(row))
	) {
		throw new InputError('expected rows of "." and "*", all of one length');
	}
	return createBitmap(rows.length, rows[0]!.length, (row, column) => rows[row]![column] === '*');
}

export function toRows(bitmap: Bitmap): string[] {
	const columns = range(bitmap.columns);
	return range(bitmap.rows).map((row) =>
		columns.map((column) => (isLit(bitmap, row, column) ? '*' : '.')).join(''),
	);
}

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
