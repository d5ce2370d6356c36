import {print} from '../../ui/print.js';
import {runProgram} from '../../ui/program/run.js';
import {createStore, type StoreListener} from '../../ui/program/store.js';
import {reduceRace} from '../reducer.js';
import {isOneRest, type RaceState} from '../state.js';
import {raceProgram} from './race.js';
import {RaceSaving} from './scoreboard.js';

/** Runs the race, and leaves its saving in the scrollback. */
export async function race(initial: RaceState, follower?: StoreListener<RaceState>): Promise<void> {
	const store = createStore(reduceRace, initial, isOneRest);
	follower?.(store);
	print(<RaceSaving state={await runProgram(raceProgram, store)} />, {columns: 120});
}
