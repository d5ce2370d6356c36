import type {ReactElement} from 'react';
import {Totals} from '../../ui/components/figures.js';
import {WrappedLines} from '../../ui/components/styled.js';
import type {Pieces} from '../../ui/pieces.js';
import {print} from '../../ui/print.js';
import {runProgram} from '../../ui/program/run.js';
import {createStore, type Store} from '../../ui/program/store.js';
import {areInSamePause} from '../actions/play-list.js';
import {planOf} from '../model/list.js';
import {comparisonOf} from '../model/showing.js';
import type {State} from '../model/state.js';
import {lapLine, yearLine} from '../modes/list/figures.js';
import {isHelpOpen} from '../modes/help.js';
import {reduce} from '../modes/reducer.js';
import {simulatorProgram} from './simulator.js';

export interface SimulatorHost {
	/** Connects the store to the world: its requests, its jobs, its files and a real sign. That lasts until the signal aborts. */
	readonly connect: (store: Store<State>, signal: AbortSignal) => void;
}

function listSummary(state: State): Pieces[] {
	const plan = state.document.rows && planOf({...state, heldPlan: undefined});
	if (!plan?.pageCount) return [];
	return [lapLine(state, plan, Infinity), yearLine(state, plan, Infinity)];
}

function Summary({state}: {readonly state: State}): ReactElement {
	const {sign, rows, present} = state.document;
	return (
		<>
			{(!rows || present.totals.changes > 0) && (
				<Totals comparison={comparisonOf(state)} sign={sign} />
			)}
			<WrappedLines lines={listSummary(state)} />
		</>
	);
}

/** Runs the simulator, and leaves its totals in the scrollback. */
export async function simulate(initial: State, host: SimulatorHost): Promise<void> {
	const store = createStore(reduce, initial, {isAtRest: areInSamePause, isCovered: isHelpOpen});
	const running = new AbortController();
	host.connect(store, running.signal);
	const state = await runProgram(simulatorProgram, store).finally(() => {
		running.abort();
	});

	print(<Summary state={state} />);
}
