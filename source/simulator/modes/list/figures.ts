// What the whole list costs, in words.

import {counted, grouped} from '../../../core/base/text.js';
import {hoursPerDay, projectFlips, toWattHours, usualDwell} from '../../../core/savings/energy.js';
import {savingWordings, type Pair} from '../../../ui/comparison.js';
import {formatRoughly, formatWattHours} from '../../../ui/energy.js';
import {firstThatFits, separator, type Piece, type Pieces} from '../../../ui/pieces.js';
import {ordinaryInView} from '../../model/current-sign.js';
import type {ListSettings} from '../../model/document.js';
import {ordinaryAlignment, rowsOf} from '../../model/list.js';
import type {ListPlan} from '../../model/plan-list.js';
import type {State} from '../../model/state.js';

export function describePlanning(state: State): string {
	return `Planning ${counted(rowsOf(state).length, 'caption')}…`;
}

export function lapFlips(state: State, plan: ListPlan): Pair {
	return [plan.flips, plan.ordinaryFlips[ordinaryAlignment(state)]];
}

/** A list that repeats one page never flips a dot, so there is nothing to compare. */
export function hasSaving({document}: State, {pageCount}: ListPlan): boolean {
	return pageCount > (document.listSettings.loop ? 1 : 0);
}

/** Such as "In all: 568 flips, 9% fewer than a centred sign, 4% than left-aligned". */
export function lapLine(
	state: State,
	plan: ListPlan,
	width: number,
	{isEstimate = false} = {},
): Pieces {
	if (plan.pageCount === 0) return [['No caption of the list can be shown.', 'bad']];
	const {length} = plan.leftOut;
	const leftOut: Pieces = length > 0 ? [separator, [`${grouped(length)} left out`, 'bad']] : [];
	if (!hasSaving(state, plan))
		return [['A saving needs two captions to change between.', 'faint'], ...leftOut];

	const total: Pieces = [
		['In all: ', 'plain'],
		[`${isEstimate ? 'about ' : ''}${counted(plan.flips, 'flip')}`, 'accent'],
		[', ', 'plain'],
	];
	const savings = savingWordings(lapFlips(state, plan), ordinaryInView(state), plan.bestFixed);
	return firstThatFits(
		savings.map((saving) => [...total, ...saving, ...leftOut]),
		width,
	);
}

/** A dwell of 0 means no rest on a real sign, which gives no year. */
export function dwellOf({dwell}: ListSettings): number {
	return dwell === undefined || dwell === 0 ? usualDwell : dwell;
}

/** Against the sign that `caption plan` and the report compare with, whichever is in view. It is negative for a loss. */
export function savedInYear({document}: State, plan: ListPlan): {flips: number; wattHours: number} {
	const {listSettings, flipEnergy} = document;
	const saved = plan.ordinaryFlips[plan.cheapest] - plan.flips;
	const {year} = projectFlips(saved, plan.pageCount, dwellOf(listSettings), listSettings);
	return {flips: year, wattHours: toWattHours(year, flipEnergy)};
}

/** Such as "Saved in a year: 88 million flips, 164 Wh (1 sign, 10 s each, 24 h a day)". */
export function yearLine(state: State, plan: ListPlan, width: number): Pieces {
	if (!hasSaving(state, plan)) return [];
	const {listSettings} = state.document;
	const {signs = 1, hours = hoursPerDay} = listSettings;
	const {flips, wattHours} = savedInYear(state, plan);
	const energy = formatWattHours(Math.abs(wattHours));
	const start = `${flips < 0 ? 'Lost' : 'Saved'} in a year:`;
	const long: Piece = [`${start} ${formatRoughly(Math.abs(flips))} flips, ${energy}`, 'plain'];
	const short: Piece = [`${start} ${energy}`, 'plain'];
	const basis: Piece = [
		` (${counted(signs, 'sign')}, ${dwellOf(listSettings)} s each, ${hours} h a day)`,
		'faint',
	];
	return firstThatFits([[long, basis], [short, basis], [long], [short]], width);
}
