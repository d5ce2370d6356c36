// How the host changes the simulator's state.
import {setTimeout as sleep} from 'node:timers/promises';
import {InputError} from '../../core/base/errors.js';
import {catchUpWithPlan} from '../../simulator/actions/take-plan.js';
import {Refusal} from '../../simulator/model/bindings.js';
import {
	withOutcome,
	withoutFlagAdvice,
	type Outcome,
	type State,
} from '../../simulator/model/state.js';
import type {Store} from '../../ui/program/store.js';

export type Update = (state: State) => Outcome;

/** Long enough for a message to reach the screen, before a slow file holds up the program. */
export const frameMilliseconds = 20;

/** A message of the update takes the place of the last one. */
export function apply(store: Store<State>, update: Update): void {
	store.update((state) =>
		catchUpWithPlan(withOutcome(state, update({...state, notice: undefined}))),
	);
}

/** For an update that the user did not ask for. The last message stays, unless the update has one of its own. */
export function applyQuietly(store: Store<State>, update: Update): void {
	const {notice} = store.current();
	apply(store, (state) => {
		const outcome = update(state);
		return outcome instanceof Refusal || outcome.notice ? outcome : {...outcome, notice};
	});
}

export function describeFault({faults}: InputError): string {
	return `${withoutFlagAdvice(faults[0]!).message}.`;
}

/** Does some slow work, and then applies its update. A fault in a file becomes a message. */
export async function applyLater(store: Store<State>, work: () => Promise<Update>): Promise<void> {
	await sleep(frameMilliseconds);
	try {
		apply(store, await work());
	} catch (error) {
		if (!(error instanceof InputError)) throw error;
		apply(store, () => new Refusal(describeFault(error)));
	}
}
