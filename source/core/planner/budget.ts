/**
 * Bounds a search by work counted, never by the clock, so that a plan is the same on any machine.
 * Each kind of step is weighted so that a unit takes very roughly a nanosecond.
 */
export class Budget {
	private spent = 0;

	constructor(
		private readonly total: number,
		private readonly onSpend?: (work: number) => void,
	) {}

	get remaining(): number {
		return this.total - this.spent;
	}

	get isSpent(): boolean {
		return this.spent >= this.total;
	}

	spend(work: number): void {
		this.spent += work;
		this.onSpend?.(work);
	}

	/** A smaller budget whose spending also comes out of this one. */
	share(work: number): Budget {
		return new Budget(Math.min(work, this.remaining), (spent) => {
			this.spend(spent);
		});
	}
}

/** A budget that reports each whole per cent spent. */
export function reportingBudget(total: number, onProgress?: (fraction: number) => void): Budget {
	let spent = 0;
	let reported = 0;
	return new Budget(total, (work) => {
		spent += work;
		const percent = Math.min(100, Math.floor((spent / total) * 100));
		if (percent <= reported) return;
		reported = percent;
		onProgress?.(percent / 100);
	});
}
