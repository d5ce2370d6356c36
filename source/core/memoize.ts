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
