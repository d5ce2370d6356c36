// Notices when a file changes. Polling also notices an editor that saves by replacing the file, and works on
// every file system.
import {setTimeout as sleep} from 'node:timers/promises';
import {deferred} from '../../../drive/waiting.js';
import {stampOf} from '../../../formats/files/read.js';

const pollMilliseconds = 250;

interface WatchedFile {
	readonly path: string;
	stamp: string;
	readonly onChange: () => Promise<void>;
}

export class FileWatcher {
	private readonly files = new Map<string, WatchedFile>();
	private readonly wake = deferred();

	/** It takes the place of any file with the same key. `stamp` must be from before the file was read. */
	add(key: string, file: WatchedFile): void {
		this.files.set(key, file);
		this.wake.resolve();
	}

	/** No timer runs for as long as there is no file to watch. */
	async run(signal: AbortSignal): Promise<void> {
		await this.wake.promise;
		while (!signal.aborted) {
			for (const file of this.files.values()) {
				const stamp = stampOf(file.path);
				if (stamp === file.stamp) continue;
				file.stamp = stamp;
				await file.onChange();
			}

			await sleep(pollMilliseconds, undefined, {ref: false});
		}
	}
}
