// A good plain solver, to measure against: columns packed in 32-bit words, one popcount a word over
// the whole sign for each distinct letter, and a monotonic queue. It takes up to 32 rows and glyphs
// of one width, and breaks ties any way it likes.

export interface PackedProblem {
	columns: number;
	glyphWidth: number;
	minGap: number;
	maxGap: number;
	/** A word for each column of each glyph. */
	glyphs: Map<string, Int32Array>;
	from: string;
	fromSpacings: readonly number[];
	to: string;
}

function popcount(word: number): number {
	const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
	const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
	return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function overlapTable(sign: Int32Array, glyph: Int32Array): Int32Array {
	const table = new Int32Array(sign.length - glyph.length + 1);
	for (let start = 0; start < table.length; start++) {
		let shared = 0;
		for (let column = 0; column < glyph.length; column++)
			shared = (shared + popcount(sign[start + column] & glyph[column])) | 0;
		table[start] = shared;
	}

	return table;
}

/** Fills `next` with the best score at each column, or -1, given the previous letter's. */
function advance(
	best: Int32Array,
	table: Int32Array,
	near: number,
	far: number,
	next: Int32Array,
	cameFrom: Int32Array,
	queue: Int32Array,
): void {
	let head = 0;
	let tail = 0;
	for (let start = 0; start < table.length; start++) {
		const entering = start - near;
		if (entering >= 0 && best[entering] >= 0) {
			while (tail > head && best[queue[tail - 1]] <= best[entering]) tail--;
			queue[tail++] = entering;
		}

		if (tail > head && queue[head] < start - far) head++;
		next[start] = tail > head ? best[queue[head]] + table[start] : -1;
		cameFrom[start] = queue[head];
	}
}

export function solvePlainly(problem: PackedProblem): {spacings: number[]; flips: number} {
	const {columns, glyphWidth, minGap, maxGap, glyphs, from, fromSpacings, to} = problem;
	const sign = new Int32Array(columns);
	let column = 0;
	for (const [index, letter] of [...from].entries()) {
		column += fromSpacings[index];
		sign.set(glyphs.get(letter)!, column);
		column += glyphWidth;
	}

	const tables = new Map(
		[...new Set(to)].map((letter) => [letter, overlapTable(sign, glyphs.get(letter)!)]),
	);
	let best = tables.get(to[0])!.slice();
	let next = new Int32Array(best.length);
	const {length} = best;
	const queue = new Int32Array(length);
	const cameFrom = new Int32Array(length * to.length);
	for (let index = 1; index < to.length; index++) {
		advance(
			best,
			tables.get(to[index])!,
			glyphWidth + minGap,
			glyphWidth + maxGap,
			next,
			cameFrom.subarray(index * length),
			queue,
		);
		[best, next] = [next, best];
	}

	let start = 0;
	for (let other = 1; other < length; other++) if (best[other] > best[start]) start = other;
	let flips = -2 * best[start];
	for (const word of sign) flips += popcount(word);
	for (const letter of to) for (const word of glyphs.get(letter)!) flips += popcount(word);

	const spacings: number[] = [];
	for (let index = to.length - 1; index > 0; index--) {
		const previous = cameFrom[index * length + start];
		spacings[index] = start - previous - glyphWidth;
		start = previous;
	}

	spacings[0] = start;
	return {spacings, flips};
}
