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
