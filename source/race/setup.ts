import type {Plan} from '../core/planner/plan.js';
import {aligned, checkPlaylist, oneAtATime, type Playlist} from '../core/planner/playlist.js';
import {createLane, fixedLanes} from '../display/lane.js';
import type {RaceSetup} from './state.js';

/** A plan's race. Every sign shows the captions in the plan's order. */
export function raceOf(
	sign: Omit<Playlist, 'captions'>,
	plan: Plan,
): Pick<RaceSetup, 'rules' | 'plan' | 'captions' | 'isLoop' | 'planned' | 'baselines'> {
	const captions = plan.steps.map(({text}) => text);
	const list = checkPlaylist({...sign, captions});
	return {
		rules: list.rules,
		plan,
		captions,
		isLoop: sign.loop ?? false,
		planned: createLane(
			'Planned',
			list,
			plan.steps.map(({spacings}) => spacings),
		),
		baselines: [
			...fixedLanes(list),
			createLane('Redraw', list, aligned(list, 'centred'), true),
			createLane('One at a time', list, oneAtATime(list)),
		],
	};
}
