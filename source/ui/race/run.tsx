import type {RaceState} from '../../race/state.js';
import {print} from '../print.js';
import {runProgram} from '../run.js';
import {raceProgram} from './race.js';
import {RaceSaving} from './scoreboard.js';

/** Runs the race, and leaves its saving in the scrollback. */
export async function race(initial: RaceState): Promise<void> {
	print(<RaceSaving state={await runProgram(raceProgram, initial)} />, {columns: 120});
}
