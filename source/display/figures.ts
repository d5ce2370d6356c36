// Flips, savings and energy as words, for the screen, the reports and the GIF.
import {grouped} from '../core/base/text.js';
import type {FlipCount} from '../core/dots/flips.js';
import {baselineNames, type Baselines} from '../core/savings/baselines.js';
import {toJoules} from '../core/savings/energy.js';

/** "(27 on, 34 off)" */
export function describeTurns({turnedOn, turnedOff}: FlipCount): string {
	return `(${grouped(turnedOn)} on, ${grouped(turnedOff)} off)`;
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

export function formatWattHours(wattHours: number): string {
	const rounded = Number(wattHours.toPrecision(3));
	return rounded >= 1000 ? `${grouped(rounded / 1000)} kWh` : `${rounded} Wh`;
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

/** Flips by name. The first is ours, and is compared with each of the others. */
export type Tally = readonly (readonly [name: string, flips: number])[];

export function tallyOf(name: string, flips: number, baselines: Baselines): Tally {
	return [
		[name, flips],
		...baselineNames.map((baseline) => [baseline, baselines[baseline]] as const),
	];
}
