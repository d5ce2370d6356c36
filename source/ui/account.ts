// The running comparison of the simulator and of `drive`: our sign against an ordinary sign of its own.
import {asShown, flipsOn, type Sign} from '../core/dots/sign.js';
import {draw, ordinaryLayout, type DrawnLayout} from '../core/layout/layout.js';
import {cheapestSign, joinRuns, ordinarySigns, type Ordinary} from '../core/savings/ordinary.js';
import {alignments} from '../core/typesetting/alignment.js';

/** The flips of our sign, and of the ordinary sign with each fallback, over the same changes. */
export interface Costs {
	readonly flips: number;
	readonly ordinarySigns: readonly Ordinary[];
}

export interface Account extends Costs {
	readonly changes: number;
	/** Whether every sign still shows the same dots, because the first caption came with its spacings. */
	readonly hasSameDots: boolean;
}

export function openAccount(hasSameDots: boolean): Account {
	return {changes: 0, flips: 0, ordinarySigns: [], hasSameDots};
}

/** What one more change costs. Each sign makes it from its own dots. */
export function costsOf(
	{hasSameDots}: Account,
	sign: Sign,
	before: DrawnLayout,
	after: DrawnLayout,
): Costs {
	return {
		flips: flipsOn(sign, before.dots, after.dots).flips,
		ordinarySigns: alignments.map((fallback, index) => {
			const own = hasSameDots ? before : draw(sign, ordinaryLayout(before.caption, fallback));
			return ordinarySigns({sign, captions: [after.caption], start: asShown(own.dots, sign.stuck)})[
				index
			]!;
		}),
	};
}

export function record(
	account: Account,
	sign: Sign,
	before: DrawnLayout,
	after: DrawnLayout,
): Account {
	const {changes, flips, ordinarySigns: signs} = account;
	const added = costsOf(account, sign, before, after);
	return {
		changes: changes + 1,
		flips: flips + added.flips,
		ordinarySigns: added.ordinarySigns.map((run, index) =>
			signs[index] ? joinRuns(signs[index], run) : run,
		),
		hasSameDots: false,
	};
}

/** The part of some costs that belongs to the one ordinary sign on the screen: the cheapest in the account. */
export function ordinaryIn({ordinarySigns: signs}: Costs, account: Account): Ordinary {
	const {fallback} = cheapestSign(account.ordinarySigns);
	return signs.find((each) => each.fallback === fallback)!;
}
