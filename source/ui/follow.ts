import type {Shown} from '../formats/state.js';
import type {AnyState, Store} from '../interaction/store.js';
import type {Driver} from '../signs/driver.js';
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
	store: Store<State>,
	follower?: Follower<State>,
): Promise<State> {
	if (!follower) return runProgram(program, store);

	const {driver, shownAt} = follower;
	const showLink = (): void => {
		store.update((state) => ({
			...state,
			link: driver.trouble === undefined ? 'connected' : 'lost',
		}));
	};

	driver.events = {onLink: showLink};
	showLink();

	let sent: Shown | undefined;
	const follow = (): void => {
		const shown = shownAt(store.current());
		if (!shown || shown === sent) return;
		sent = shown;
		void driver.show(() => shown);
	};

	store.subscribe(follow);
	follow();
	return runProgram(program, store);
}
