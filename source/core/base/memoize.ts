/** Remembers a pure function's results for the `count` lists of arguments that were used last. */
export function memoize<Inputs extends unknown[], Result>(
	compute: (...inputs: Inputs) => Result,
	count = 1,
): (...inputs: Inputs) => Result {
	let recent: {inputs: Inputs; result: Result}[] = [];
	return (...inputs) => {
		const known = recent.find((entry) =>
			entry.inputs.every((input, index) => input === inputs[index]),
		);
		const entry = known ?? {inputs, result: compute(...inputs)};
		if (entry !== recent[0])
			recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, count);
		return entry.result;
	};
}

/** Remembers a value for each object and key, for as long as the object lives. */
export function createCache<Value>(): (
	owner: object,
	key: string | number | object,
	create: () => Value,
) => Value {
	const caches = new WeakMap<object, Map<string | number | object, Value>>();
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
