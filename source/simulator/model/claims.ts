// What the simulator claims: for the changes made in Type, for the list's plan, and for the list as it plays.
// Each is remembered, so that a claim is the same object for as long as it holds.
import {grouped} from '../../core/base/text.js';
import {claimOfTotals, type Claim, type YearBasis} from '../../ui/claim.js';
import {
	addFlips,
	emptyTotals,
	ordinarySignOf,
	type FlipTotals,
	type OrdinarySign,
	type Sample,
} from '../../ui/totals.js';
import type {ListSettings} from './document.js';
import {planOf} from './list.js';
import type {ListPlan, PlannedPage} from './plan-list.js';
import type {State} from './state.js';

function basisOf(listSettings: ListSettings, flipEnergy: number): YearBasis {
	return {...listSettings, flipEnergy};
}

function termsOf({caches, document}: State): [rival: OrdinarySign, basis: YearBasis] {
	const {lettering, compareWith, listSettings, flipEnergy} = document;
	return [
		caches.of(ordinarySignOf)(lettering, compareWith),
		caches.of(basisOf)(listSettings, flipEnergy),
	];
}

export function claimOfChanges(state: State): Claim | undefined {
	return state.caches.of(claimOfTotals, 2)('In', state.document.present.totals, ...termsOf(state));
}

export function claimOfPlaying(state: State): Claim | undefined {
	const totals = state.show?.totals;
	if (!totals) return undefined;
	// A list that repeats one page has nothing to compare until a guest comes.
	const plan = planOf(state);
	if (totals.flips === 0 && plan && !hasSaving(state, plan)) return undefined;
	return state.caches.of(claimOfTotals, 2)('Played', totals, ...termsOf(state));
}

function samplesOf({order, rows}: ListPlan): readonly Sample[] {
	const addPage = (totals: FlipTotals, {flips, ordinaryFlips}: PlannedPage): FlipTotals =>
		addFlips(totals, flips, (alignment) => ordinaryFlips[alignment]);
	return order.flatMap((row) => rows[row]!).reduce(addPage, emptyTotals(false)).samples;
}

function lapClaim(plan: ListPlan, rival: OrdinarySign, basis: YearBasis): Claim {
	const {length} = plan.leftOut;
	return {
		changes: plan.pageCount,
		rival,
		basis,
		samples: () => samplesOf(plan),
		isEstimate: plan.isDraft,
		scope: plan.litCounts ? 'In any order' : 'In all',
		flips: [plan.flips, plan.ordinaryFlips[rival.alignment]],
		cheapest: plan.bestFixed,
		warning: length > 0 ? `${grouped(length)} left out` : undefined,
	};
}

/** A list that repeats one page never flips a dot, so there is nothing to compare. */
export function hasSaving({document}: State, {pageCount}: ListPlan): boolean {
	return pageCount > (document.listSettings.loop ? 1 : 0);
}

export function claimOfPlan(state: State, plan: ListPlan | undefined): Claim | undefined {
	if (!plan || !hasSaving(state, plan)) return undefined;
	return state.caches.of(lapClaim)(plan, ...termsOf(state));
}

/** A list that plays counts the changes so far. A paused one shows its lap. */
export function claimOfList(state: State): Claim | undefined {
	return (
		(state.player.isPlaying ? claimOfPlaying(state) : undefined) ??
		claimOfPlan(state, planOf(state))
	);
}
