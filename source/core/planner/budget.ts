/**
 * Bounds a search by work counted, never by the clock, so that a plan is the same on any machine.
 * Each kind of step is weighted so that a unit takes very roughly a nanosecond.
 */
export interface Budget {
	readonly remaining: () => number;
	readonly spend: (work: number) => void;
	/** A smaller budget whose spending also comes out of this one. */
	readonly share: (work: number) => Budget;
}

export function createBudget(
	total: number,
	onSpend?: (work: number, spent: number) => void,
): Budget {
	let spent = 0;
	const spend = (work: number): void => {
		spent += work;
		onSpend?.(work, spent);
	};

	return {remaining: () => total - spent, spend, share: (work) => createBudget(work, spend)};
}

/** A budget that reports each whole per cent spent. */
export function reportingBudget(total: number, onProgress?: (fraction: number) => void): Budget {
	let reported = 0;
	return createBudget(total, (_, spent) => {
		const percent = Math.min(100, Math.floor((spent / total) * 100));
		if (percent <= reported) return;
		reported = percent;
		onProgress?.(percent / 100);
	});
}
