// The simulator's list, with the worker's part done in this thread.
import {withList} from '../../source/simulator/actions/open-list.js';
import {takePlan} from '../../source/simulator/actions/take-plan.js';
import {planList} from '../../source/simulator/model/plan-list.js';
import {nextJobOf} from '../../source/simulator/screen/scene.js';
import {sampleState} from './fixtures.js';

export const listState = (captions, state = sampleState({to: ''})) =>
	withList(state, {path: 'list.txt', captions, notices: []});

export const withResult = (state, {key, list}) => takePlan(state, key, planList(list));

/** Lets the plans arrive that the screen waits for. */
export function withPlans(state, most = Infinity) {
	const job = most > 0 ? nextJobOf(state) : undefined;
	return job ? withPlans(withResult(state, job), most - 1) : state;
}
