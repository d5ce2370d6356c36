import {countShared, wordsPerColumn, type Bitmap} from './bitmap.js';
import {sum} from './numbers.js';
import kernelBytes from './overlap.wat';
import {instantiate} from './webassembly.js';

/** For a glyph, the dots that it shares with some signs when it starts at each column. */
export type Overlaps = (glyph: Bitmap) => Uint16Array;

type Tabulate = (signs: readonly Bitmap[], glyph: Bitmap) => Uint16Array;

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

export const tabulatePlainly: Tabulate = (signs, glyph) =>
	new Uint16Array(signs[0]!.columns - glyph.columns + 1).map((_, column) =>
		sum(signs.map((sign) => countShared(glyph, sign, column))),
	);

/** The same, several times as fast. The kernel's memory holds, in words: `| glyph | 0 | sign | table |`. */
function tabulateWith({memory, addOverlaps}: Kernel): Tabulate {
	const [words, entries] = [new Uint32Array(memory.buffer), new Uint16Array(memory.buffer)];
	return (signs, glyph) => {
		const {rows, columns, words: signWords} = signs[0]!;
		const signStart = glyph.words.length + 1;
		const start = (signStart + signWords.length) * 2;
		const end = start + columns - glyph.columns + 1;

		words.set(glyph.words);
		words[glyph.words.length] = 0;
		entries.fill(0, start, end);
		for (const sign of signs) {
			words.set(sign.words, signStart);
			addOverlaps(
				signStart * 4,
				wordsPerColumn(rows) * 4,
				0,
				glyph.words.byteLength,
				start * 2,
				end * 2,
			);
		}

		return entries.slice(start, end);
	};
}

const kernel = instantiate(kernelBytes) as Kernel | undefined;
export const tabulate = kernel ? tabulateWith(kernel) : tabulatePlainly;

/**
 * Overlaps with one sign, or with two of one size added up. Each glyph's table is made when first
 * asked for and then kept, so keep the result for as long as the signs stay the same.
 */
export function overlapsWith(...signs: readonly Bitmap[]): Overlaps {
	const tables = new Map<Bitmap, Uint16Array>();
	return (glyph) => {
		let table = tables.get(glyph);
		if (!table) tables.set(glyph, (table = tabulate(signs, glyph)));
		return table;
	};
}
