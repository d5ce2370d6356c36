// Notices when a file changes. Polling also notices an editor that saves by replacing the file, and works on
// every file system.
import {setTimeout as sleep} from 'node:timers/promises';
import {isDeepStrictEqual} from 'node:util';
import {InputError} from '../../../core/base/errors.js';
import {isSameContent, type Stamp} from '../../../core/base/stamp.js';
import {stampOf} from '../../../formats/files/stamp.js';
import {Refusal} from '../../../simulator/model/bindings.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {withStamps} from '../../../simulator/model/work-files.js';
import type {Store} from '../../../ui/program/store.js';
import {apply, applyQuietly, describeFault, frameMilliseconds} from '../updates.js';
import {watchedFilesOf, type WatchedFile} from './watched-files.js';

const pollMilliseconds = 250;

/** A change of a file that the document has not taken. */
interface Attempt {
	readonly stamp: Stamp;
	/** After a read that failed: when to try again, and how long that wait is. Each wait is twice the last. */
	readonly retry?: {readonly time: number; readonly wait: number};
}

export class FileWatcher {
	private attempts = new Map<string, Attempt>();
	private isWaiting = false;

	constructor(
		private readonly store: Store<State>,
		private readonly signal: AbortSignal,
	) {}

	/** No timer runs for as long as there is no file to watch. */
	update(): void {
		if (this.isWaiting || watchedFilesOf(this.store.current()).length === 0) return;
		this.isWaiting = true;
		void this.pollLater();
	}

	private async pollLater(): Promise<void> {
		await sleep(pollMilliseconds, undefined, {ref: false});
		if (this.signal.aborted) return;
		await this.poll();
		this.isWaiting = false;
		this.update();
	}

	async poll(): Promise<void> {
		const attempts = new Map<string, Attempt>();
		for (const file of watchedFilesOf(this.store.current())) {
			const {path} = file;
			const known = this.store.current().disk.get(path);
			const stamp = stampOf(path, known ?? file.stamp);
			if (!isSameContent(stamp, file.stamp)) {
				const key = file.key();
				const last = this.attempts.get(key);
				attempts.set(
					key,
					await this.follow(file, stamp, isSameContent(last?.stamp, stamp) ? last : undefined),
				);
			}

			// This comes last, so that work which has just followed its file never counts as lost.
			if (
				!isDeepStrictEqual(stamp, known ?? file.stamp) &&
				this.store.current().disk.get(path) === known
			)
				this.store.update((state) => withStamps(state, {path, stamp}));
		}

		this.attempts = attempts;
	}

	/** `last` is the attempt at this same change, if there was one. The user hears of a change only once. */
	private async follow(
		file: WatchedFile,
		stamp: Stamp,
		last: Attempt | undefined,
	): Promise<Attempt> {
		if (last && (!last.retry || performance.now() < last.retry.time)) return last;
		const {slowNotice, wordsAfterFault} = file;
		if (!last && slowNotice !== undefined) {
			apply(this.store, (state) => tell(state, slowNotice));
			await sleep(frameMilliseconds);
		}

		try {
			applyQuietly(this.store, await file.readAgain());
			return {stamp};
		} catch (error) {
			if (!(error instanceof InputError)) throw error;

			if (!last) apply(this.store, () => new Refusal(`${describeFault(error)} ${wordsAfterFault}`));
			const wait = 2 * (last?.retry?.wait ?? pollMilliseconds);
			return {stamp, retry: {time: performance.now() + wait, wait}};
		}
	}
}
