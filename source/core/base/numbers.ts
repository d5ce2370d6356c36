export function sum(values: Iterable<number>): number {
	let total = 0;
	for (const value of values) total += value;
	return total;
}

export function clamp(value: number, min: number, max: number): number {
	return Math.max(min, Math.min(max, value));
}

/** `count` consecutive whole numbers. */
export function range(count: number, first = 0): number[] {
	const numbers: number[] = [];
	for (let index = 0; index < count; index++) numbers.push(first + index);
	return numbers;
}

/** The largest of any number of values; spreading them into Math.max would overflow the stack. */
export function largest(values: Iterable<number>): number {
	let result = -Infinity;
	for (const value of values) if (value > result) result = value;
	return result;
}

export function smallest(values: Iterable<number>): number {
	let result = Infinity;
	for (const value of values) if (value < result) result = value;
	return result;
}

/** The highest number from 0 to `most` that passes a test, or -1. All below one that passes must pass too. */
export function highestThat(most: number, passes: (value: number) => boolean): number {
	let low = -1;
	let high = most;
	while (low < high) {
		const middle = Math.ceil((low + high) / 2);
		if (passes(middle)) low = middle;
		else high = middle - 1;
	}

	return low;
}
