/** Remembers a pure function's latest result, for as long as its arguments stay the same. */
export function memoize<Inputs extends unknown[], Result>(
	compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
	let latest: {inputs: Inputs; result: Result} | undefined;
	return (...inputs) => {
		if (!latest?.inputs.every((input, index) => input === inputs[index])) {
			latest = {inputs, result: compute(...inputs)};
		}

		return latest.result;
	};
}

/** Remembers a pure function's result for every pair of objects, for as long as they live. */
export function memoizePairs<Input extends object, Result>(
	compute: (first: Input, second: Input) => Result,
): (first: Input, second: Input) => Result {
	const results = new WeakMap<Input, WeakMap<Input, Result>>();
	return (first, second) => {
		let row = results.get(first);
		if (!row) {
			row = new WeakMap();
			results.set(first, row);
		}

		if (!row.has(second)) row.set(second, compute(first, second));
		return row.get(second)!;
	};
}

/** Remembers a value for each object and key, for as long as the object lives. */
export function createCache<Value>(): (
	owner: object,
	key: string | number,
	create: () => Value,
) => Value {
	const caches = new WeakMap<object, Map<string | number, Value>>();
	return (owner, key, create) => {
		let cache = caches.get(owner);
		if (!cache) {
			cache = new Map();
			caches.set(owner, cache);
		}

		if (!cache.has(key)) cache.set(key, create());
		return cache.get(key)!;
	};
}
