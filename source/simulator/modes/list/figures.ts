// What a lap of the list costs, in words.
import {counted, grouped} from '../../../core/base/text.js';
import {projectFlips, toJoules} from '../../../core/savings/energy.js';
import {against, cheaperLine, type Pair} from '../../../ui/comparison.js';
import {formatRoughly, formatWattHours} from '../../../ui/energy.js';
import {describeSaving} from '../../../ui/figures.js';
import {firstThatFits, separator, type Piece, type Pieces} from '../../../ui/pieces.js';
import {ordinaryInView} from '../../model/current-sign.js';
import {ordinaryAlignment} from '../../model/list.js';
import type {ListPlan} from '../../model/plan-list.js';
import type {State} from '../../model/state.js';

/** The seconds on each caption for the figures of a year, unless the user has given some. */
export const usualDwell = 10;

export function lapFlips(state: State, plan: ListPlan): Pair {
	return [plan.flips, plan.ordinaryFlips[ordinaryAlignment(state)]];
}

/** Such as "A lap: 568 flips, 28% fewer than a right-aligned sign". */
export function lapLine(state: State, plan: ListPlan, width: number): Pieces {
	if (plan.pageCount === 0) return [['No caption of the list can be shown.', 'bad']];

	const flips = lapFlips(state, plan);
	const total: Pieces = [
		[state.document.listSettings.loop ? 'A lap: ' : 'In all: ', 'plain'],
		[counted(plan.flips, 'flip'), 'accent'],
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

/** Such as "A year: 88 million flips and 164 Wh saved (1 sign, 10 s each, 24 h a day)". */
export function yearLine(state: State, plan: ListPlan, width: number): Pieces {
	const dwell = state.document.listSettings.dwell || usualDwell;
	const [ours, theirs] = lapFlips(state, plan);
	const {year} = projectFlips(Math.abs(theirs - ours), plan.pageCount, dwell);
	const energy = formatWattHours(toJoules(year, state.flipEnergy) / 3600);
	const outcome = ours > theirs ? 'lost' : 'saved';
	const long: Piece = [`A year: ${formatRoughly(year)} flips and ${energy} ${outcome}`, 'plain'];
	const short: Piece = [`A year: ${energy} ${outcome}`, 'plain'];
	const basis: Piece = [` (1 sign, ${dwell} s each, 24 h a day)`, 'faint'];
	return firstThatFits([[long, basis], [short, basis], [long], [short]], width);
}
