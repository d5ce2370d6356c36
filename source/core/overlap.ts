import {wordsPerColumn, type Bitmap} from './bitmap.js';
import kernelBytes from './overlap.wat';

/** For a glyph, the dots that it shares with some signs when it starts at each column. */
export type Overlaps = (glyph: Bitmap) => Uint16Array;

interface Kernel {
	readonly memory: {readonly buffer: ArrayBuffer};
	readonly addOverlaps: (
		sign: number,
		columnBytes: number,
		glyph: number,
		glyphBytes: number,
		table: number,
		tableEnd: number,
	) => void;
}

const {memory, addOverlaps} = new WebAssembly.Instance(new WebAssembly.Module(kernelBytes))
	.exports as Kernel;
const words = new Uint32Array(memory.buffer);
const entries = new Uint16Array(memory.buffer);

/** The kernel's memory holds, in words: `| glyph | 0 | sign | table |`. */
function overlapTable(signs: readonly Bitmap[], glyph: Bitmap): Uint16Array {
	const {rows, columns, words: signWords} = signs[0]!;
	const signStart = glyph.words.length + 1;
	const tableStart = (signStart + signWords.length) * 2;
	const tableEnd = tableStart + columns - glyph.columns + 1;

	words.set(glyph.words);
	words[glyph.words.length] = 0;
	entries.fill(0, tableStart, tableEnd);
	for (const sign of signs) {
		words.set(sign.words, signStart);
		addOverlaps(
			signStart * 4,
			wordsPerColumn(rows) * 4,
			0,
			glyph.words.length * 4,
			tableStart * 2,
			tableEnd * 2,
		);
	}

	return entries.slice(tableStart, tableEnd);
}

/**
 * Overlaps with one sign, or with two of one size added up. Each glyph's table is made when first
 * asked for and then kept, so keep the result for as long as the signs stay the same.
 */
export function overlapsWith(...signs: readonly Bitmap[]): Overlaps {
	const tables = new Map<Bitmap, Uint16Array>();
	return (glyph) => {
		let table = tables.get(glyph);
		if (!table) tables.set(glyph, (table = overlapTable(signs, glyph)));
		return table;
	};
}
