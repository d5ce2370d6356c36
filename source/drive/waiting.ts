// Every wait of the driver. They use the global timers, so that a test can advance the clock.
import {clamp} from '../core/base/numbers.js';

export interface Deferred<T> {
	readonly promise: Promise<T>;
	readonly resolve: (value: T) => void;
	readonly reject: (error: Error) => void;
}

/** Promise.withResolvers, which Node 20 lacks. */
export function deferred<T = void>(): Deferred<T> {
	let settle: Omit<Deferred<T>, 'promise'> | undefined;
	const promise = new Promise<T>((resolve, reject) => (settle = {resolve, reject}));
	return {promise, ...settle!};
}

/** Timers cannot wait much longer than this at once. */
const longestTimer = 2 ** 30;

/** Waits for `work`, but fails as soon as `signal` aborts. */
export function untilAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
	const {promise, resolve, reject} = deferred<T>();
	const abort = (): void => {
		reject(signal?.reason as Error);
	};

	if (signal?.aborted) abort();
	signal?.addEventListener('abort', abort);
	work.then(resolve, reject);
	return promise.finally(() => signal?.removeEventListener('abort', abort));
}

/** Waits for a time, or until `news` settles. It fails as soon as `signal` aborts. */
export function sleep(
	milliseconds: number,
	signal?: AbortSignal,
	news?: Promise<unknown>,
): Promise<unknown> {
	const {promise, resolve, reject} = deferred<unknown>();
	const timer = Number.isFinite(milliseconds)
		? setTimeout(resolve, clamp(Math.ceil(milliseconds), 0, longestTimer))
		: undefined;
	news?.then(resolve, reject);
	return untilAborted(promise, signal).finally(() => {
		clearTimeout(timer);
	});
}
