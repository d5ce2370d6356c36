/** Gives a whole number from 0 up to, but not including, `count`. */
export type Random = (count: number) => number;

/** Marsaglia's xorshift32. Kept here because plans must not change with a library's version. */
export function createRandom(seed = 0): Random {
	let state = 0x2545f491 ^ Math.imul(seed, 0x9e3779b9);
	return (count) => {
		state ^= state << 13;
		state ^= state >>> 17;
		state ^= state << 5;
		return Math.floor(((state >>> 0) / 2 ** 32) * count);
	};
}

/** The Fisher-Yates shuffle. */
export function shuffled<T>(items: readonly T[], random: Random): T[] {
	const order = [...items];
	for (let last = order.length - 1; last > 0; last--) {
		const other = random(last + 1);
		[order[last], order[other]] = [order[other]!, order[last]!];
	}

	return order;
}
