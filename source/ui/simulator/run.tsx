import process from 'node:process';
import {formatStuck} from '../../formats/stuck.js';
import {createStore} from '../../interaction/store.js';
import {reduce} from '../../simulator/reducer.js';
import type {State} from '../../simulator/state.js';
import {Styled} from '../components/styled.js';
import {Totals} from '../components/totals.js';
import {runFollowed, type Follower} from '../follow.js';
import {print} from '../print.js';
import {simulatorProgram} from './simulator.js';

export interface SimulatorHost {
	readonly follower?: Follower<State>;
	/** Does what a state requests, and gives the state after it. */
	readonly perform: (state: State) => State;
	/** The command that leads back to a state. */
	readonly reopen: (state: State) => string;
}

/** Runs the simulator, and leaves its totals in the scrollback with a command that reopens it. */
export async function simulate(
	initial: State,
	{follower, perform, reopen}: SimulatorHost,
): Promise<void> {
	const store = createStore(reduce, initial);
	store.subscribe(() => {
		if (store.current().request) store.update((state) => ({...perform(state), request: undefined}));
	});
	const state = await runFollowed(simulatorProgram, store, follower);

	// These are left to the terminal to wrap, so that they can be copied.
	const {marked, saved, present, flipEnergy} = state;
	if (marked && marked !== saved?.stuck)
		process.stdout.write(
			`Stuck dots that were not saved, for a --stuck file:\n${formatStuck(marked)}`,
		);
	print(
		<>
			<Totals account={present.account} flipEnergy={flipEnergy} />
			<Styled as="faint">To reopen this sign:</Styled>
		</>,
	);
	process.stdout.write(`  ${reopen(state)}\n`);
}
