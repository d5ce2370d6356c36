// What one simulator remembers between keys. Without it, a key on a large sign takes 26 to 49 ms.
import {memoize} from '../../core/base/memoize.js';

export class Caches {
	private readonly memoized = new Map<unknown, unknown>();

	/** A pure function, as one that remembers its last `count` results in this simulator. */
	of<Inputs extends unknown[], Result>(
		compute: (...inputs: Inputs) => Result,
		count = 1,
	): (...inputs: Inputs) => Result {
		if (!this.memoized.has(compute)) this.memoized.set(compute, memoize(compute, count));
		return this.memoized.get(compute) as typeof compute;
	}
}
