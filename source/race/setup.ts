import {withWrittenBreaks} from '../core/base/text.js';
import type {PlanResult} from '../core/planner/plan.js';
import {aligned, oneAtATime, type TypesetPlaylist} from '../core/planner/playlist.js';
import {baselineLane, createLane, fixedLanes} from './lane.js';
import type {RaceSetup} from './state.js';

export function raceOf(
	list: TypesetPlaylist,
	{plan, layouts}: PlanResult,
): Pick<RaceSetup, 'sign' | 'plan' | 'captions' | 'isLoop' | 'planned' | 'baselines'> {
	const ours = {name: 'Planned', layouts, isReordered: plan.bestFixedReordered !== undefined};
	return {
		sign: list.sign,
		plan,
		captions: plan.steps.map(({text}) => withWrittenBreaks(text)),
		isLoop: list.start === undefined,
		planned: createLane(ours.name, list, layouts),
		baselines: [
			...fixedLanes(list, ours),
			baselineLane('Redraw', list, aligned(list, 'centred'), ours, true),
			baselineLane('One at a time', list, oneAtATime(list), ours),
		],
	};
}
