// What the whole list costs, in words.
import {counted, grouped} from '../../../core/base/text.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {claimLines, type Claim} from '../../../ui/claim.js';
import {separator, type Pieces} from '../../../ui/pieces.js';
import {claimOfPlan} from '../../model/claims.js';
import {keyOfPlan, rowsOf} from '../../model/list.js';
import type {ListPlan} from '../../model/plan-list.js';
import type {State} from '../../model/state.js';

export function describePlanning(state: State): string {
	const {progress} = state;
	const share =
		progress?.key === keyOfPlan(state) ? ` ${Math.round(100 * progress.fraction)}%` : '';
	return `Planning ${counted(rowsOf(state).length, 'caption')}…${share}`;
}

/** The lines of a claim about the list, or else why its plan gives none. */
export function listClaimLines(plan: ListPlan, claim: Claim | undefined, size: Size): Pieces[] {
	if (claim) return claimLines(claim, size);
	if (plan.pageCount === 0) return [[['No caption of the list can be shown.', 'bad']]];
	const {length} = plan.leftOut;
	const leftOut: Pieces = length > 0 ? [separator, [`${grouped(length)} left out`, 'bad']] : [];
	return [[['A saving needs two captions to change between.', 'faint'], ...leftOut]];
}

/** Such as "In all: 568 flips against 792, 28% fewer than a right-aligned sign". A second line gets the year. */
export function lapLines(state: State, plan: ListPlan, size: Size): Pieces[] {
	return listClaimLines(plan, claimOfPlan(state, plan), size);
}
