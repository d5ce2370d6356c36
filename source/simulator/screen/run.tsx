import process from 'node:process';
import {InputError} from '../../core/base/errors.js';
import {printable} from '../../core/base/text.js';
import {formatStuck} from '../../formats/stuck.js';
import {reduceRace} from '../../race/reducer.js';
import {raceProgram} from '../../race/screen/race.js';
import {areInSamePause, type RaceState} from '../../race/state.js';
import {Totals} from '../../ui/components/figures.js';
import {Styled} from '../../ui/components/styled.js';
import {print} from '../../ui/print.js';
import {runProgram} from '../../ui/program/run.js';
import {createStore, type Store, type StoreListener} from '../../ui/program/store.js';
import {terminalSize} from '../../ui/terminal/capabilities.js';
import {comparisonOf} from '../model/next-change.js';
import {handleRequest, type RequestHandlers} from '../model/requests.js';
import {showFault, type State} from '../model/state.js';
import {reduce} from '../modes/reducer.js';
import {simulatorProgram} from './simulator.js';

export interface SimulatorHost {
	readonly follower?: StoreListener<State>;
	/** Each does what a state requests, and updates the store with the outcome. */
	readonly handlersFor: (store: Store<State>) => RequestHandlers;
	/** Reads font files again as they change, until the signal aborts. */
	readonly watch: (store: Store<State>, signal: AbortSignal) => void;
	readonly raceOf: (state: State) => RaceState | InputError;
	/** The command that leads back to a state. */
	readonly reopen: (state: State) => string;
}

/** Until it quits, or asks for a race. */
async function runOnce(
	initial: State,
	{follower, handlersFor, watch}: SimulatorHost,
): Promise<State> {
	const store = createStore(reduce, initial);
	const handlers = handlersFor(store);
	store.subscribe(() => {
		const {request, hasQuit} = store.current();
		if (!request || hasQuit) return;
		store.update((state) => ({...state, request: undefined}));
		handleRequest(handlers, request);
	});
	follower?.(store);
	const running = new AbortController();
	watch(store, running.signal);
	try {
		return await runProgram(simulatorProgram, store);
	} finally {
		running.abort();
	}
}

/** What would otherwise be lost. It is left to the terminal to wrap, so that it can be copied. */
function leftovers({document: {stuckDots, queue}, savedStuckDots}: State): string[] {
	return [
		...(stuckDots && stuckDots !== savedStuckDots?.stuck
			? ['Stuck dots that were not saved, for a --stuck file:', formatStuck(stuckDots).trimEnd()]
			: []),
		...(queue.length > 0 ? ['Captions that were still queued:', ...queue.map(printable)] : []),
	];
}

/** Runs the simulator, and leaves its totals in the scrollback with a command that reopens it. */
export async function simulate(initial: State, host: SimulatorHost): Promise<void> {
	let state = await runOnce(initial, host);
	while (state.request?.kind === 'race') {
		state = {...state, request: undefined, hasQuit: false};
		const race = host.raceOf(state);
		if (race instanceof InputError) {
			state = showFault(state, `No race: ${race.faults[0]!.reason}.`);
		} else {
			const store = createStore(reduceRace, {...race, canReturn: true}, areInSamePause);
			const {hasReturned} = await runProgram(raceProgram, store);
			if (!hasReturned) break;
		}

		state = await runOnce({...state, terminal: terminalSize()}, host);
	}

	for (const line of leftovers(state)) process.stdout.write(`${line}\n`);
	print(
		<>
			<Totals comparison={comparisonOf(state)} sign={state.document.sign} />
			<Styled as="faint">To reopen this sign:</Styled>
		</>,
	);
	process.stdout.write(`  ${host.reopen(state)}\n`);
}
