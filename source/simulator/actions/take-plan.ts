// What becomes of the state when the worker has news.
import {alignmentOf} from '../../core/typesetting/alignment.js';
import {forgetPlayed} from '../model/current-sign.js';
import {heldPlanOf, planOf} from '../model/list.js';
import type {PlanOutcome} from '../model/plan-list.js';
import {edit, type State} from '../model/state.js';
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

/** On leaving a row, the list is planned again around its pins. */
function releasePlan(state: State): State {
	return state.heldPlan && !heldPlanOf(state) ? {...state, heldPlan: undefined} : state;
}

/** Does what was waiting for a plan. It follows every change of the state, since undo can bring back a known plan. */
export function catchUpWithPlan(changed: State): State {
	const state = releasePlan(forgetPlayed(changed));
	const plan = state.document.compareWith === undefined ? planOf(state) : undefined;
	if (!plan?.pageCount) return keepPlaying(state);
	const chosen = keepSavedStatus(state, edit(state, {compareWith: plan.cheapest}));
	return keepPlaying({...chosen, explainsRival: !alignmentOf(state.document.lettering)});
}
