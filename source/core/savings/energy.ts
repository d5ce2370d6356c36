import {InputError} from '../base/errors.js';
import type {Plan} from '../planner/plan.js';

/** Millijoules a flip. An upper figure: docs/energy.md gives its source and its limits. */
export const defaultFlipEnergy = 6.7;

export function toJoules(flips: number, flipEnergy: number): number {
	// Rounding drops the noise of binary fractions, such as 0.40870000000000006.
	return Number(((flips * flipEnergy) / 1000).toPrecision(12));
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

function checkPositive(name: string, value: number): void {
	if (!(value > 0 && value < Infinity)) throw new InputError(`${name} must be a number above 0`);
}

/**
 * What a plan saves in a year against the ordinary sign, at `dwell` seconds a caption.
 *
 * @throws InputError unless the time and the energy are above 0.
 */
export function yearlySaving(
	{
		flips,
		steps,
		bestFixed,
		ordinary = bestFixed,
	}: Pick<Plan, 'flips' | 'steps' | 'bestFixed'> & Partial<Pick<Plan, 'ordinary'>>,
	dwell: number,
	flipEnergy = defaultFlipEnergy,
): {flips: number; wattHours: number} {
	checkPositive('dwell', dwell);
	checkPositive('flipEnergy', flipEnergy);
	if (steps.length === 0) throw new InputError('the plan has no steps');
	const {year} = projectFlips(ordinary.flips - flips, steps.length, dwell);
	return {flips: year, wattHours: Number((toJoules(year, flipEnergy) / 3600).toPrecision(6))};
}
