// How the host changes the simulator's state.
import {setTimeout as sleep} from 'node:timers/promises';
import {InputError} from '../../core/base/errors.js';
import {catchUpWithPlan} from '../../simulator/actions/take-plan.js';
import {
	withOutcome,
	withoutFlagAdvice,
	type Outcome,
	type State,
} from '../../simulator/model/state.js';
import {Refusal} from '../../ui/program/program.js';
import type {Store} from '../../ui/program/store.js';

export type Update = (state: State) => Outcome;

/** Long enough for a message to reach the screen, before a slow file holds up the program. */
const frameMilliseconds = 20;

/** A message of the update takes the place of the last one. */
export function apply(store: Store<State>, update: Update): void {
	store.update((state) =>
		catchUpWithPlan(withOutcome(state, update({...state, notice: undefined}))),
	);
}

/** Does some slow work, and then applies its update. A fault in a file becomes a message, which `ending` follows. */
export async function applyLater(
	store: Store<State>,
	work: () => Promise<Update>,
	ending = '',
): Promise<void> {
	await sleep(frameMilliseconds);
	try {
		apply(store, await work());
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		apply(store, () => new Refusal(`${withoutFlagAdvice(error.faults[0]!.message)}.${ending}`));
	}
}
