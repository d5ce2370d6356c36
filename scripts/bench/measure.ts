export interface Result {
	what: string;
	measured: string;
	/** Some figures are only reported. */
	target?: string;
	isMet?: boolean;
}

export function percentile(values: number[], share: number): number {
	return values.toSorted((a, b) => a - b)[
		Math.min(values.length - 1, Math.floor(values.length * share))
	];
}

/** The median of each measurement. They take turns, so that a busy spell slows them all alike. */
export async function medians(
	rounds: number,
	...measurements: (() => number | Promise<number>)[]
): Promise<number[]> {
	const samples = measurements.map((): number[] => []);
	const warmUp = Math.ceil(rounds / 5);
	for (let round = -warmUp; round < rounds; round++) {
		for (const [index, measure] of measurements.entries()) {
			const value = await measure();
			if (round >= 0) samples[index].push(value);
		}
	}

	return samples.map((values) => percentile(values, 0.5));
}

export function timed(action: () => unknown): () => number {
	return () => {
		const start = performance.now();
		action();
		return performance.now() - start;
	};
}

export function milliseconds(value: number): string {
	return `${Number(value.toPrecision(3))} ms`;
}

export function ratioResult(
	what: string,
	ours: number,
	other: number,
	otherName: string,
	most: number,
): Result {
	return {
		what,
		measured: `${(ours / other).toFixed(2)} x (${milliseconds(ours)} / ${milliseconds(other)})`,
		target: `${most} x ${otherName}`,
		isMet: ours / other <= most,
	};
}
