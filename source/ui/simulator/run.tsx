import process from 'node:process';
import type {State} from '../../simulator/state.js';
import {Styled} from '../components/styled.js';
import {Totals} from '../components/totals.js';
import {runFollowed, type Follower} from '../follow.js';
import {print} from '../print.js';
import {simulatorProgram} from './simulator.js';

/** Runs the simulator, and leaves its totals in the scrollback with a command that reopens it. */
export async function simulate(
	initial: State,
	reopen: (state: State) => string,
	follower?: Follower<State>,
): Promise<void> {
	const state = await runFollowed(simulatorProgram, initial, follower);
	print(
		<>
			<Totals account={state.present.account} flipEnergy={state.flipEnergy} />
			<Styled as="faint">To reopen this sign:</Styled>
		</>,
	);
	// Left to the terminal to wrap, so that it can be copied as one line.
	process.stdout.write(`  ${reopen(state)}\n`);
}
