import {courseOf, plan} from '../../source/core/planner/plan.js';
import {alignedRoute} from '../../source/core/planner/policies.js';
import {createLane} from '../../source/display/lane.js';
import {createRace} from '../../source/race/state.js';
import {display, sample} from './fixtures.js';

export function sampleRace(isLoop, setup = {}) {
	const playlist = {...sample, captions: ['NEERC', 'MAP', 'ACM ICPC'], loop: isLoop};
	const [course, result] = [courseOf(playlist), plan(playlist)];
	const centred = alignedRoute(course, 'centred');
	const state = createRace({
		...display,
		rules: course.rules,
		fontLabel: 'sample',
		captions: playlist.captions,
		isLoop,
		planned: createLane(
			'Planned',
			course,
			result.steps.map(({spacings}) => spacings),
		),
		baselines: [
			createLane('Centred', course, centred),
			createLane('Redraw', course, centred, true),
		],
		...setup,
	});
	return {state, result};
}
