import {createStore} from '../../interaction/store.js';
import {reduceRace} from '../../race/reducer.js';
import {isOneRest, type RaceState} from '../../race/state.js';
import {runFollowed, type Follower} from '../follow.js';
import {print} from '../print.js';
import {raceProgram} from './race.js';
import {RaceSaving} from './scoreboard.js';

/** Runs the race, and leaves its saving in the scrollback. */
export async function race(initial: RaceState, follower?: Follower<RaceState>): Promise<void> {
	print(
		<RaceSaving
			state={await runFollowed(raceProgram, createStore(reduceRace, initial, isOneRest), follower)}
		/>,
		{columns: 120},
	);
}
