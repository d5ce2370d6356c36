// What a lap of the list costs, in words.
import {counted, grouped} from '../../../core/base/text.js';
import {hoursPerDay, projectFlips, toWattHours, usualDwell} from '../../../core/savings/energy.js';
import {against, cheaperLine, type Pair} from '../../../ui/comparison.js';
import {formatRoughly, formatWattHours} from '../../../ui/energy.js';
import {describeSaving} from '../../../ui/figures.js';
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

/** Such as "A lap: 568 flips, 28% fewer than a right-aligned sign". */
export function lapLine(
	state: State,
	plan: ListPlan,
	width: number,
	{isEstimate = false} = {},
): Pieces {
	if (plan.pageCount === 0) return [['No caption of the list can be shown.', 'bad']];

	const flips = lapFlips(state, plan);
	const total: Pieces = [
		[state.document.listSettings.loop ? 'A lap: ' : 'In all: ', 'plain'],
		[`${isEstimate ? 'about ' : ''}${counted(plan.flips, 'flip')}`, 'accent'],
		[', ', 'plain'],
	];
	const saving = against(describeSaving(...flips), flips, ordinaryInView(state).name, '');
	const {length} = plan.leftOut;
	const leftOut: Pieces = length > 0 ? [separator, [`${grouped(length)} left out`, 'bad']] : [];
	return firstThatFits(
		[
			[...total, saving, ...leftOut],
			[...total, [describeSaving(...flips), saving[1]], ...leftOut],
		],
		width,
	);
}

/** One line, if a sign with another alignment is cheaper than the one in view. */
export function cheaperLines(state: State, plan: ListPlan, width: number): Pieces[] {
	const [ours, theirs] = lapFlips(state, plan);
	return plan.bestFixed.flips < theirs ? [cheaperLine(ours, plan.bestFixed, width)] : [];
}

/** A dwell of 0 means no rest on a real sign, which gives no year. */
export function dwellOf({dwell}: ListSettings): number {
	return dwell === undefined || dwell === 0 ? usualDwell : dwell;
}

/** Negative for a loss. */
export function savedInYear(state: State, plan: ListPlan): {flips: number; wattHours: number} {
	const {listSettings} = state.document;
	const [ours, theirs] = lapFlips(state, plan);
	const {year} = projectFlips(theirs - ours, plan.pageCount, dwellOf(listSettings), listSettings);
	return {flips: year, wattHours: toWattHours(year, state.document.flipEnergy)};
}

/** Such as "A year: 88 million flips and 164 Wh saved (1 sign, 10 s each, 24 h a day)". */
export function yearLine(state: State, plan: ListPlan, width: number): Pieces {
	const {listSettings} = state.document;
	const {signs = 1, hours = hoursPerDay} = listSettings;
	const {flips, wattHours} = savedInYear(state, plan);
	const energy = formatWattHours(Math.abs(wattHours));
	const outcome = flips < 0 ? 'lost' : 'saved';
	const long: Piece = [
		`A year: ${formatRoughly(Math.abs(flips))} flips and ${energy} ${outcome}`,
		'plain',
	];
	const short: Piece = [`A year: ${energy} ${outcome}`, 'plain'];
	const basis: Piece = [
		` (${counted(signs, 'sign')}, ${dwellOf(listSettings)} s each, ${hours} h a day)`,
		'faint',
	];
	return firstThatFits([[long, basis], [short, basis], [long], [short]], width);
}
