import type {Shown} from '../formats/state.js';
import {createStore, type AnyState} from '../interaction/store.js';
import {Driver} from '../signs/driver.js';
import {warn} from '../terminal/notices.js';
import type {Program} from './program.js';
import {runProgram} from './run.js';

/** A real sign, and what it should show at each state of a program. */
export interface Follower<State> {
	readonly driver: Driver;
	/** The same object for as long as the picture stays. Unset until there is something to send. */
	readonly shownAt: (state: State) => Shown | undefined;
}

/** Runs a program, with a real sign following it if there is one. */
export async function runFollowed<State extends AnyState>(
	program: Program<State>,
	initial: State,
	follower?: Follower<State>,
): Promise<State> {
	const store = createStore(program.reduce, follower ? {...initial, link: 'connected'} : initial);
	if (!follower) return runProgram(program, store);

	const {driver, shownAt} = follower;
	let lastReason = '';
	driver.events = {
		onLink(reason) {
			lastReason = reason ?? '';
			store.update((state) => ({...state, link: reason === undefined ? 'connected' : 'lost'}));
		},
	};

	let sent: Shown | undefined;
	const follow = (): void => {
		const shown = shownAt(store.current());
		if (!shown || shown === sent) return;
		sent = shown;
		void driver.show(() => shown);
	};

	store.subscribe(follow);
	follow();
	try {
		return await runProgram(program, store);
	} finally {
		await driver.close();
		if (driver.isBehind) warn(`The last caption did not reach the sign: ${lastReason}.`);
	}
}
