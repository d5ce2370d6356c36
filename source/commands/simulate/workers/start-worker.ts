import {Worker} from 'node:worker_threads';
import {packagePath} from '../../../formats/files/bundled.js';

/**
 * Each thread reserves address space for its code. With V8's usual amount, a limit such as `ulimit -v` aborts
 * the whole process, which no handler can catch.
 */
const resourceLimits = {codeRangeSizeMb: 32};

export function startWorker(name: 'plan-worker' | 'export-worker', workerData: unknown): Worker {
	const path = packagePath(`dist/commands/simulate/workers/${name}.js`);
	// The notices of a command would spoil the screen, so a thread's standard error goes nowhere.
	return new Worker(path, {workerData, resourceLimits, stderr: true});
}
