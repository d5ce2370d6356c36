// What one simulator remembers between keys. Without it, a key on a large sign takes 26 to 49 ms.
import {memoize} from '../../core/base/memoize.js';

export class Caches {
	private readonly memoized = new Map<unknown, unknown>();
	private readonly ids = new WeakMap<object, number>();
	private lastId = 0;

	/** A pure function, as one that remembers its last `count` results in this simulator. */
	of<Inputs extends unknown[], Result>(
		compute: (...inputs: Inputs) => Result,
		count = 1,
	): (...inputs: Inputs) => Result {
		if (!this.memoized.has(compute)) this.memoized.set(compute, memoize(compute, count));
		return this.memoized.get(compute) as typeof compute;
	}

	/**
	 * A text that is the same for equal documents. It reads every field, so a new one cannot be forgotten.
	 * The document and its parts count by their values. What they hold, such as a list of fonts, counts by identity.
	 */
	keyOf(document: object): string {
		return JSON.stringify(this.describe(document, 2));
	}

	private describe(value: unknown, depth: number): unknown {
		if (typeof value !== 'object' || value === null) return value;

		if (depth === 0 || Array.isArray(value)) return `#${this.idOf(value)}`;
		return Object.entries(value)
			.filter(([, field]) => field !== undefined)
			.sort(([a], [b]) => (a < b ? -1 : 1))
			.map(([name, field]) => [name, this.describe(field, depth - 1)]);
	}

	private idOf(value: object): number {
		if (!this.ids.has(value)) this.ids.set(value, ++this.lastId);
		return this.ids.get(value)!;
	}
}
