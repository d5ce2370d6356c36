/** Math.max for 32-bit integers, without a branch for the processor to mispredict. */
export function larger(a: number, b: number): number {
	const difference = (a - b) | 0;
	return (a - (difference & (difference >> 31))) | 0;
}

/**
 * Sets `result[i]` to the largest of `values[i..i + reach]`, at a cost that does not depend on `reach`
 * (the method of van Herk, Gil and Werman). Cut the values into blocks as long as a window: each
 * window is then the tail of one block and the head of the next.
 */
export function windowMaximum(values: Int32Array, reach: number, result: Int32Array): void {
	for (let end = values.length; end > 0; end -= reach + 1) {
		const start = end - reach - 1;

		let tail = values[end - 1]!;
		for (let index = end - 1; index >= start && index >= 0; index--) {
			tail = larger(tail, values[index]!);
			result[index] = tail;
		}

		if (end === values.length) continue;

		let head = values[end]!;
		for (let index = start + 1; index < end; index++) {
			head = larger(head, values[index + reach]!);
			if (index >= 0) result[index] = larger(result[index]!, head);
		}
	}
}
