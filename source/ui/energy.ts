// Energy as words. The script of a report uses these too, so they import little.
import {clamp} from '../core/base/numbers.js';
import {grouped} from '../core/base/text.js';
import {toJoules} from '../core/savings/energy.js';

function toThreeFigures(amount: number): string {
	const [, exponent] = amount.toExponential(2).split('e');
	const decimals = amount === 0 ? 0 : clamp(2 - Number(exponent), 0, 20);
	const rounded = Number(amount.toPrecision(3));
	return decimals === 0 ? grouped(rounded) : rounded.toFixed(decimals);
}

/** The estimate, such as "0.409 J". The unit never changes, so that any two can be compared at a glance. */
export function formatEnergy(flips: number, flipEnergy: number): string {
	return `${toThreeFigures(toJoules(flips, flipEnergy))} J`;
}

/** For a day or a year. */
export function formatWattHours(wattHours: number): string {
	// The unit goes by the rounded amount, so that 999.7 Wh is 1.00 kWh.
	const size = Math.abs(Number(wattHours.toPrecision(3)));
	if (size >= 1e6) return `${toThreeFigures(wattHours / 1e6)} MWh`;
	return size >= 1e3 ? `${toThreeFigures(wattHours / 1e3)} kWh` : `${toThreeFigures(wattHours)} Wh`;
}

/** For a count that rests on a guess, such as "210 million". */
export function formatRoughly(count: number): string {
	const notation = Math.abs(count) < 1e6 ? 'standard' : 'compact';
	return count.toLocaleString('en', {
		notation,
		compactDisplay: 'long',
		maximumSignificantDigits: 2,
	});
}
