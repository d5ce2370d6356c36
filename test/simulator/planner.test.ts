// The real worker thread, behind the planner.

import {expect, onTestFinished, test} from 'vitest';
import {Planner} from '../../source/commands/simulate/workers/planner.js';
import {planOf} from '../../source/simulator/model/list.js';
import {reduce} from '../../source/simulator/modes/reducer.js';
import {createStore} from '../../source/ui/program/store.js';
import {listState} from '../support/lists.js';
import {eventually} from '../support/signs.js';

test('the result of a job that was dropped is not taken for that of the next', async () => {
	const store = createStore(reduce, listState(['NEERC', 'MAP']));
	const planner = new Planner(store);
	onTestFinished(() => planner.stop());
	const planned = () => eventually(() => expect(planOf(store.current())).toBeDefined());
	planner.update();
	await planned();

	// While this thread is busy, the worker finishes the first job, and its result waits in the queue.
	store.update((state) => listState(['ACM', 'ICE', 'MAP'], state));
	planner.update();
	Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
	store.update((state) => listState(['ICE'], state));
	planner.update();
	await planned();
	expect(planOf(store.current()).order).toEqual([0]);
});
