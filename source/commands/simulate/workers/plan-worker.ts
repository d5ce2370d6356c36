// The thread that plans the simulator's lists, so that the screen never waits.
import {parentPort, workerData} from 'node:worker_threads';
// Node aborts the process if a thread is ended while `require` loads an ES module. Typesetting requires this
// package, so it is imported here first.
import 'linebreak';
import {attempt, InputError} from '../../../core/base/errors.js';
import type {Font} from '../../../core/fonts/font.js';
import {planList} from '../../../simulator/model/plan-list.js';
import {withoutFlagAdvice} from '../../../simulator/model/state.js';
import {
	withFonts,
	type JobMessage,
	type PlannerData,
	type WorkerMessage,
} from './worker-messages.js';

/** A quick plan reports no progress, and a slow one not so often that drawing it would delay a key. */
const progressMilliseconds = 250;

class Dropped extends Error {}

const {wantedId} = workerData as PlannerData;
const fonts = new Map<number, Font>();

function send(message: WorkerMessage): void {
	parentPort!.postMessage(message);
}

function run({id, newFonts, list}: JobMessage): void {
	for (const [number, font] of newFonts) fonts.set(number, font);
	const lettering = withFonts(list.lettering, (number) => fonts.get(number)!);
	let reportedAt = performance.now();
	const onProgress = (fraction: number): void => {
		if (Atomics.load(wantedId, 0) !== id) throw new Dropped();
		if (performance.now() - reportedAt < progressMilliseconds) return;
		reportedAt = performance.now();
		send({id, fraction});
	};

	const plan = attempt(() => planList({...list, lettering}, onProgress));
	send({
		id,
		outcome: plan instanceof InputError ? {failure: withoutFlagAdvice(plan).reason} : plan,
	});
}

parentPort!.on('message', (job: JobMessage) => {
	try {
		run(job);
	} catch (error) {
		if (!(error instanceof Dropped)) throw error;
	}
});
