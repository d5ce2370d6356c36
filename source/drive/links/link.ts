import {deferred} from '../deferred.js';

/** An open connection to a sign. Signs never answer, so bytes only go out. */
export interface Link {
	readonly send: (bytes: Uint8Array) => Promise<void>;
	/** Checks before a frame that the other end is still there. Says whether it made a new connection. */
	readonly verify?: () => Promise<boolean>;
	/** After a loss, bytes that are still on their way are dropped, so that they cannot arrive late. */
	readonly close: (isLost: boolean) => Promise<void>;
}

/** Told when an open link fails, even while nothing is being sent. */
export type OnLost = (error: Error) => void;

/** Why a link cannot be opened or used, and what to do about it. */
export class LinkError extends Error {
	constructor(
		message: string,
		readonly isBusy = false,
	) {
		super(message);
	}
}

/** Settles when the stream has passed the bytes on. */
export function written(stream: NodeJS.WritableStream, bytes: Uint8Array | string): Promise<void> {
	return new Promise((resolve, reject) => {
		stream.write(bytes, (error) => {
			if (error) reject(error);
			else resolve();
		});
	});
}

/** Waits for `work`, but fails after a time, or as soon as `signal` aborts. */
export function within<T>(
	milliseconds: number,
	work: Promise<T>,
	signal?: AbortSignal,
): Promise<T> {
	const {promise, resolve, reject} = deferred<T>();
	const abort = (): void => {
		reject(signal?.reason as Error);
	};

	const timer = Number.isFinite(milliseconds)
		? setTimeout(
				reject,
				milliseconds,
				new LinkError(
					`no answer in ${Math.round(milliseconds / 1000)} s; check the cable or the address`,
				),
			)
		: undefined;
	if (signal?.aborted) abort();
	signal?.addEventListener('abort', abort);
	work.then(resolve, reject);
	return promise.finally(() => {
		clearTimeout(timer);
		signal?.removeEventListener('abort', abort);
	});
}
