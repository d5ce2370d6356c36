import {InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import type {Plan} from '../planner/plan.js';

/** Millijoules a flip. An upper figure: docs/energy.md gives its source and its limits. */
export const defaultFlipEnergy = 6.7;

export function toJoules(flips: number, flipEnergy: number): number {
	// Rounding drops the noise of binary fractions, such as 0.40870000000000006.
	return Number(((flips * flipEnergy) / 1000).toPrecision(12));
}

/** The seconds on each caption that a year is worked out with, unless some are given. */
export const usualDwell = 10;
export const hoursPerDay = 24;

/** The signs that show a list. By default there is one, which runs around the clock. */
export interface Fleet {
	readonly signs?: number;
	/** In a day, during which the captions change. */
	readonly hours?: number;
}

/** The flips of signs that keep up this rate. */
export function projectFlips(
	flips: number,
	captions: number,
	dwell: number,
	{signs = 1, hours = hoursPerDay}: Fleet = {},
): {day: number; year: number} {
	const day = (flips * signs * hours * 60 * 60) / (captions * dwell);
	return {day: Math.round(day), year: Math.round(day * 365)};
}

export function toWattHours(flips: number, flipEnergy: number): number {
	return Number((toJoules(flips, flipEnergy) / 3600).toPrecision(6));
}

/** What one AlfaZeta panel's controller draws at rest. docs/energy.md gives the source. */
export const alfaZetaIdleWatts = 0.96;

/** What the controllers use in a year, if they stay on all day. */
export function idleWattHours(signs: number, watts = alfaZetaIdleWatts): number {
	return signs * watts * hoursPerDay * 365;
}

export function checkHours(hours: number): void {
	if (!(hours > 0 && hours <= hoursPerDay))
		throw new InputError(
			`the hours a day are ${hours}; they must be above 0 and at most ${hoursPerDay}`,
		);
}

function checkPositive(name: string, value: number): void {
	if (!(value > 0 && value < Infinity)) throw new InputError(`${name} must be a number above 0`);
}

/**
 * What a plan saves in a year against the ordinary sign, at `dwell` seconds a caption, in the order that it was made for.
 *
 * @throws InputError unless the time, the energy, the signs and the hours are above 0.
 */
export function yearlySaving(
	{
		flips,
		steps,
		bestFixed,
		ordinary = bestFixed,
		anyOrder,
		forAnyOrder,
	}: Pick<Plan, 'flips' | 'steps' | 'bestFixed' | 'anyOrder' | 'forAnyOrder'> &
		Partial<Pick<Plan, 'ordinary'>>,
	dwell: number,
	flipEnergy = defaultFlipEnergy,
	fleet: Fleet = {},
): {flips: number; wattHours: number} {
	checkPositive('dwell', dwell);
	checkPositive('flipEnergy', flipEnergy);
	checkLimit('signs', fleet.signs ?? 1);
	checkHours(fleet.hours ?? hoursPerDay);
	if (steps.length === 0) throw new InputError('the plan has no steps');
	const saved =
		forAnyOrder && anyOrder ? anyOrder.ordinaryFlips - anyOrder.flips : ordinary.flips - flips;
	const {year} = projectFlips(saved, steps.length, dwell, fleet);
	return {flips: year, wattHours: toWattHours(year, flipEnergy)};
}
