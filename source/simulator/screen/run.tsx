import process from 'node:process';
import type {ReactElement} from 'react';
import {formatStuck} from '../../formats/stuck.js';
import {Totals} from '../../ui/components/figures.js';
import {Styled, WrappedLines} from '../../ui/components/styled.js';
import type {Pieces} from '../../ui/pieces.js';
import {print} from '../../ui/print.js';
import {runProgram} from '../../ui/program/run.js';
import {createStore, type Store} from '../../ui/program/store.js';
import {areInSamePause} from '../actions/play-list.js';
import {planOf} from '../model/list.js';
import {comparisonOf} from '../model/next-change.js';
import type {State} from '../model/state.js';
import {cheaperLines, lapLine, yearLine} from '../modes/list/figures.js';
import {reduce} from '../modes/reducer.js';
import {simulatorProgram} from './simulator.js';

export interface SimulatorHost {
	/** Connects the store to the world: its requests, its jobs, its files and a real sign. That lasts until the signal aborts. */
	readonly connect: (store: Store<State>, signal: AbortSignal) => void;
	/** The command that leads back to a state. */
	readonly reopen: (state: State) => string;
}

/** What would otherwise be lost. It is left to the terminal to wrap, so that it can be copied. */
function leftovers({document: {stuckDots}, savedStuckDots}: State): string[] {
	return stuckDots && stuckDots !== savedStuckDots?.stuck
		? ['Stuck dots that were not saved, for a --stuck file:', formatStuck(stuckDots).trimEnd()]
		: [];
}

function listSummary(state: State): Pieces[] {
	const plan = state.document.captions && planOf(state);
	if (!plan?.pageCount) return [];
	return [
		lapLine(state, plan, Infinity),
		...cheaperLines(state, plan, Infinity),
		yearLine(state, plan, Infinity),
	];
}

function Summary({state}: {readonly state: State}): ReactElement {
	const {sign, captions, present} = state.document;
	return (
		<>
			{(!captions || present.totals.changes > 0) && (
				<Totals comparison={comparisonOf(state)} sign={sign} />
			)}
			<WrappedLines lines={listSummary(state)} />
			<Styled as="faint">To reopen this sign:</Styled>
		</>
	);
}

/** Runs the simulator, and leaves its totals in the scrollback with a command that reopens it. */
export async function simulate(initial: State, host: SimulatorHost): Promise<void> {
	const store = createStore(reduce, initial, areInSamePause);
	const running = new AbortController();
	host.connect(store, running.signal);
	const state = await runProgram(simulatorProgram, store).finally(() => {
		running.abort();
	});

	for (const line of leftovers(state)) process.stdout.write(`${line}\n`);
	print(<Summary state={state} />);
	process.stdout.write(`  ${host.reopen(state)}\n`);
}
