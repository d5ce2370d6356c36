import type {Plan} from './planner/plan.js';
import {grouped} from './text.js';

/** Millijoules a flip. An upper figure: docs/energy.md gives its source and its limits. */
export const defaultFlipEnergy = 6.7;

export function toJoules(flips: number, flipEnergy: number): number {
	// Rounding drops the noise of binary fractions, such as 0.40870000000000006.
	return Number(((flips * flipEnergy) / 1000).toPrecision(12));
}

const units = [
	['MJ', 1e6],
	['kJ', 1e3],
	['J', 1],
	['mJ', 1e-3],
	['µJ', 1e-6],
] as const;

/** The estimate to three figures, such as "409 mJ". */
export function formatEnergy(flips: number, flipEnergy: number): string {
	if (flips === 0) return '0 J';
	const joules = Number(toJoules(flips, flipEnergy).toPrecision(3));
	const [unit, size] = units.find(([, least]) => joules >= least) ?? units[4];
	const amount = joules / size;
	return `${amount >= 1000 ? grouped(Math.round(amount)) : amount.toPrecision(3)} ${unit}`;
}

interface Comparison {
	readonly outcome: 'fewer' | 'more' | 'same';
	/** Such as "47%". Against a baseline of no flips there is no per cent, so it is a count. */
	readonly amount: string;
}

/** Rounding never flatters: from one decimal place, a saving goes down and a loss goes up. */
function compareFlips(flips: number, baseline: number): Comparison {
	if (flips === baseline) return {outcome: 'same', amount: '0%'};
	if (baseline === 0) return {outcome: 'more', amount: grouped(flips)};

	const tenths = Math.round((Math.abs(baseline - flips) * 1000) / baseline);
	if (flips > baseline) {
		return {outcome: 'more', amount: `${grouped(Math.max(1, Math.ceil(tenths / 10)))}%`};
	}

	const percent = Math.min(Math.floor(tenths / 10), flips === 0 ? 100 : 99);
	return {outcome: 'fewer', amount: percent === 0 ? '<1%' : `${percent}%`};
}

/** "47% fewer than centred", or without a name, "47% fewer". */
export function describeSaving(flips: number, baseline: number, baselineName?: string): string {
	const {outcome, amount} = compareFlips(flips, baseline);
	const [words, link] = outcome === 'same' ? ['the same', 'as'] : [`${amount} ${outcome}`, 'than'];
	return baselineName === undefined ? words : `${words} ${link} ${baselineName}`;
}

const secondsPerDay = 24 * 60 * 60;

/** The flips of a sign that keeps up this rate around the clock. */
export function projectFlips(
	flips: number,
	captions: number,
	dwell: number,
): {day: number; year: number} {
	const day = (flips * secondsPerDay) / (captions * dwell);
	return {day: Math.round(day), year: Math.round(day * 365)};
}

/** What a plan saves in a year against the best fixed alignment, at `dwell` seconds a caption. */
export function yearlySaving(
	{flips, steps, bestFixed}: Pick<Plan, 'flips' | 'steps' | 'bestFixed'>,
	dwell: number,
	flipEnergy = defaultFlipEnergy,
): {flips: number; wattHours: number} {
	const {year} = projectFlips(bestFixed.flips - flips, steps.length, dwell);
	return {flips: year, wattHours: Number((toJoules(year, flipEnergy) / 3600).toPrecision(6))};
}

export function formatWattHours(wattHours: number): string {
	const rounded = Number(wattHours.toPrecision(3));
	return rounded >= 1000 ? `${grouped(rounded / 1000)} kWh` : `${rounded} Wh`;
}
