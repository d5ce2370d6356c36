import {sum} from '../base/numbers.js';
import {countShared, wordsPerColumn, type Bitmap} from '../dots/bitmap.js';
import kernelBytes from './overlap.wat';
import {instantiate} from './webassembly.js';

/** Some dots of a sign, and what a glyph gains for each of them that it covers. */
export type Layer = readonly [dots: Bitmap, weight: number];

/** What a glyph gains from layers of one size, for each column at which it can start. */
type Tabulate = (layers: readonly Layer[], glyph: Bitmap) => Int32Array;

interface Kernel {
	readonly memory: {readonly buffer: ArrayBuffer; grow: (pages: number) => number};
	readonly addOverlaps: (
		sign: number,
		columnBytes: number,
		weight: number,
		glyph: number,
		glyphBytes: number,
		table: number,
		tableEnd: number,
	) => void;
}

const wordsPerPage = 65_536 / 4;

export const tabulatePlainly: Tabulate = (layers, glyph) =>
	new Int32Array(layers[0]![0].columns - glyph.columns + 1).map((_, column) =>
		sum(layers.map(([dots, weight]) => weight * countShared(glyph, dots, column))),
	);

/** The same, several times as fast. The kernel's memory holds, in words: `| glyph | 0 | sign | table |`. */
function tabulateWith({memory, addOverlaps}: Kernel): Tabulate {
	let words = new Int32Array(memory.buffer);
	return (layers, glyph) => {
		const [{rows, columns, words: signWords}] = layers[0]!;
		const signStart = glyph.words.length + 1;
		const start = signStart + signWords.length;
		const end = start + columns - glyph.columns + 1;

		if (end > words.length) {
			memory.grow(Math.ceil((end - words.length) / wordsPerPage));
			words = new Int32Array(memory.buffer);
		}

		words.set(glyph.words);
		words[glyph.words.length] = 0;
		words.fill(0, start, end);
		for (const [dots, weight] of layers) {
			words.set(dots.words, signStart);
			addOverlaps(
				signStart * 4,
				wordsPerColumn(rows) * 4,
				weight,
				0,
				glyph.words.byteLength,
				start * 4,
				end * 4,
			);
		}

		return words.slice(start, end);
	};
}

const kernel = instantiate(kernelBytes) as Kernel | undefined;
export const tabulate = kernel ? tabulateWith(kernel) : tabulatePlainly;
