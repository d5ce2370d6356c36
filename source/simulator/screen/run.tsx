import type {ReactElement} from 'react';
import {explainLoss} from '../../ui/claim.js';
import {Totals} from '../../ui/components/figures.js';
import {Styled} from '../../ui/components/styled.js';
import {print} from '../../ui/print.js';
import {runProgram} from '../../ui/program/run.js';
import {createStore, type Store} from '../../ui/program/store.js';
import {areInSamePause} from '../actions/play-list.js';
import {claimOfChanges, claimOfPlan, claimOfPlaying} from '../model/claims.js';
import {planOf} from '../model/list.js';
import {modeOfSigns, type State} from '../model/state.js';
import {isHelpOpen} from '../modes/help.js';
import {reduce} from '../modes/reducer.js';
import {simulatorProgram} from './simulator.js';

export interface SimulatorHost {
	/** Connects the store to the world: its requests, its jobs, its files and a real sign. That lasts until the signal aborts. */
	readonly connect: (store: Store<State>, signal: AbortSignal) => void;
}

/** The claim of what was done last: playing, a list, or changes in Type. */
function Summary({state}: {readonly state: State}): ReactElement {
	const {sign, rows} = state.document;
	const ofChanges = claimOfChanges(state);
	const ofPlan = rows && claimOfPlan(state, planOf(state));
	const ofList = (state.player.isPlaying ? claimOfPlaying(state) : undefined) ?? ofPlan;
	const claim = modeOfSigns(state) === 'type' ? (ofChanges ?? ofList) : (ofList ?? ofChanges);
	if (claim)
		return (
			<Totals claim={claim} note={claim === ofChanges ? explainLoss(claim, sign) : undefined} />
		);
	return <Styled>No changes made.</Styled>;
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
