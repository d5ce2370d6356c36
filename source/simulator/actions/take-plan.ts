// What becomes of the state when the worker has news.
import {alignmentOf} from '../../core/typesetting/alignment.js';
import type {Caches} from '../model/caches.js';
import {forgetPlayed} from '../model/current-sign.js';
import type {Document} from '../model/document.js';
import {draftFrom} from '../model/draft.js';
import {hasSameSettings, heldPlanOf, keyOfPlan, outcomeOfPlan, planOf} from '../model/list.js';
import type {ListPlan, PlanOutcome} from '../model/plan-list.js';
import {edit, type LatestPlan, type State} from '../model/state.js';
import {keepSavedStatus} from '../model/unsaved.js';
import {keepPlaying} from './play-list.js';

/** This must be more than Limits has in view, or those plans would push each other out. */
const plansKept = 150;

export function takePlan(state: State, key: string, outcome: PlanOutcome): State {
	const plans = new Map([...state.plans, [key, outcome] as const].slice(-plansKept));
	return catchUpWithPlan({...state, plans, progress: undefined});
}

export function forgetFailures(state: State): State {
	return {...state, plans: new Map([...state.plans].filter(([, outcome]) => 'rows' in outcome))};
}

/** On leaving a row, the other rows no longer hold still. */
function releasePlan(state: State): State {
	return state.heldPlan && !heldPlanOf(state) ? {...state, heldPlan: undefined} : state;
}

/** Notes the plan that is on the screen. If there is none, it makes a draft from the last one where it can. */
function withDraft(state: State): State {
	const {latestPlan: latest, document, caches} = state;
	if (state.plans.size === 0) return state;
	const known = planOf(state);
	if (known === latest?.plan && known) return state;

	const old = latest && {caches, document: latest.document};
	const canRedraft =
		old?.document.workId === document.workId &&
		!outcomeOfPlan(state) &&
		hasSameSettings(old, state);
	const plan = canRedraft ? caches.of(draftOnce)(caches, latest!, document) : known;
	return plan ? {...state, latestPlan: {key: keyOfPlan(state), plan, document}} : state;
}

/** A list that has changed too much for a draft is not tried again at each tick. */
function draftOnce(caches: Caches, latest: LatestPlan, document: Document): ListPlan | undefined {
	return draftFrom({caches, document: latest.document}, latest.plan, {caches, document});
}

/** Does what was waiting for a plan. It follows every change of the state, since undo can bring back a known plan. */
export function catchUpWithPlan(changed: State): State {
	const state = withDraft(releasePlan(forgetPlayed(changed)));
	const plan = state.document.compareWith === undefined ? planOf(state) : undefined;
	if (!plan?.pageCount) return keepPlaying(state);
	const chosen = keepSavedStatus(state, edit(state, {compareWith: plan.cheapest}));
	return keepPlaying({...chosen, explainsRival: !alignmentOf(state.document.lettering)});
}
