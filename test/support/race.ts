import {plan} from '../../source/core/planner/plan.js';
import {raceOf} from '../../source/race/setup.js';
import {createRace} from '../../source/race/state.js';
import {display, sample} from './fixtures.js';

export function sampleRace(isLoop, setup = {}) {
	const playlist = {...sample, captions: ['NEERC', 'MAP', 'ACM ICPC'], loop: isLoop};
	const result = plan(playlist);
	return {
		state: createRace({...display, ...raceOf(playlist, result), fontLabel: 'sample', ...setup}),
		result,
	};
}
