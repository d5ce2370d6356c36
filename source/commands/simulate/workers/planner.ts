// Keeps a worker thread busy with the plan that the screen needs next. The thread starts at the first list.
import type {Worker} from 'node:worker_threads';
import type {Font} from '../../../core/fonts/font.js';
import {fontsOf} from '../../../core/typesetting/lettering.js';
import {takePlan} from '../../../simulator/actions/take-plan.js';
import type {ListToPlan, PlanOutcome} from '../../../simulator/model/plan-list.js';
import type {State} from '../../../simulator/model/state.js';
import {nextJobOf} from '../../../simulator/screen/scene.js';
import type {Store} from '../../../ui/program/store.js';
import {startWorker} from './start-worker.js';
import {
	withFontNumbers,
	type JobMessage,
	type PlannerData,
	type WorkerMessage,
} from './worker-messages.js';

/** One thread, and the fonts that it has been sent. */
interface Thread {
	readonly worker: Worker;
	readonly fontNumbers: Map<Font, number>;
}

export class Planner {
	private thread: Thread | undefined;
	private running: {readonly id: number; readonly key: string} | undefined;
	private lastId = 0;
	private readonly wantedId = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

	constructor(private readonly store: Store<State>) {}

	/** Starts the job that is needed now, and drops any other. */
	update(): void {
		const job = nextJobOf(this.store.sampled());
		if (job?.key === this.running?.key) return;
		const id = ++this.lastId;
		Atomics.store(this.wantedId, 0, id);
		this.running = job && {id, key: job.key};
		try {
			if (job) this.send(id, job.list);
		} catch (error) {
			// The system may refuse to start a thread.
			this.fail(error as Error);
		}
	}

	/** It does not wait for the plan that is being made. */
	stop(): void {
		this.running = undefined;
		void this.thread?.worker.terminate();
	}

	private send(id: number, list: ListToPlan): void {
		this.thread ??= this.startThread();
		const {worker, fontNumbers} = this.thread;
		const newFonts = new Map<number, Font>();
		for (const font of fontsOf(list.lettering).filter((each) => !fontNumbers.has(each))) {
			newFonts.set(fontNumbers.size, font);
			fontNumbers.set(font, fontNumbers.size);
		}

		const lettering = withFontNumbers(list.lettering, (font) => fontNumbers.get(font)!);
		worker.postMessage({id, newFonts, list: {...list, lettering}} satisfies JobMessage);
	}

	private startThread(): Thread {
		const worker = startWorker('plan-worker', {wantedId: this.wantedId} satisfies PlannerData);
		let cause = new Error('its thread stopped');
		worker.on('message', (message: WorkerMessage) => {
			this.receive(message);
		});
		worker.on('error', (error) => (cause = error));
		worker.on('exit', () => {
			this.fail(cause);
		});
		return {worker, fontNumbers: new Map()};
	}

	private receive(message: WorkerMessage): void {
		if (message.id !== this.running?.id) return;
		const {key} = this.running;
		if ('outcome' in message) this.finish(message.outcome);
		else this.store.update((state) => ({...state, progress: {key, fraction: message.fraction}}));
	}

	/** The next job gets a new thread. */
	private fail({message}: Error): void {
		this.thread = undefined;
		this.finish({failure: message});
	}

	private finish(outcome: PlanOutcome): void {
		const {running} = this;
		this.running = undefined;
		if (running) this.store.update((state) => takePlan(state, running.key, outcome));
	}
}
