import {setImmediate as nextTurn} from 'node:timers/promises';
import {sleep} from '../waiting.js';

/** Carries bytes to a sign. Signs never answer, so bytes only go out. */
export interface Link {
	/** Settles when the bytes have gone out and have had so many milliseconds on the wire. */
	readonly send: (bytes: Uint8Array, milliseconds: number) => Promise<void>;
	readonly close: () => Promise<void>;
}

/** Told when an open link fails, even while nothing is being sent. */
export type OnLost = (error: Error) => void;

/** Why a link cannot be opened or used, and what to do about it. */
export class LinkError extends Error {
	readonly isBusy: boolean;
	/** For a frame that went out unconfirmed, and may still get through. It settles with whether it did. */
	readonly lateArrival: Promise<boolean> | undefined;

	constructor(
		message: string,
		{isBusy = false, lateArrival}: Partial<Pick<LinkError, 'isBusy' | 'lateArrival'>> = {},
	) {
		super(message);
		this.isBusy = isBusy;
		this.lateArrival = lateArrival;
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

/** Waits for some bytes to be sent, and for their time on the wire. */
export async function paced(
	sending: Promise<unknown> | undefined,
	milliseconds: number,
): Promise<void> {
	await Promise.all([sending, milliseconds > 0 && sleep(milliseconds)]);
	// After a stall, timers fire before sockets are looked at. One more turn lets a refusal be heard.
	await nextTurn();
}

/** Waits for `work`, but fails after a time, or as soon as `signal` aborts. */
export async function within(
	milliseconds: number,
	work: Promise<unknown>,
	signal?: AbortSignal,
): Promise<void> {
	const isDone = await sleep(
		milliseconds,
		signal,
		work.then(() => true),
	);
	if (isDone) return;
	throw new LinkError(
		`no answer in ${Math.round(milliseconds / 1000)} s; check the cable or the address`,
	);
}

// What a failure of the network means for the owner of a sign.

const remedies: Partial<Record<string, string>> = {
	ECONNREFUSED: "nothing listens there; check the converter's address and port",
	ENOTFOUND: 'no such host; check its name',
	EAI_AGAIN: 'the host name cannot be looked up; check the network',
	EHOSTUNREACH: 'the host cannot be reached; check that it is on',
	ENETUNREACH: 'the network cannot be reached; check the connection',
	EACCES: 'permission denied; check the address and the firewall',
	ECONNRESET: 'the other end closed the connection',
	EPIPE: 'the other end closed the connection',
};

export function reasonOf(error: unknown): string {
	const {code = '', message} = error as NodeJS.ErrnoException;
	return remedies[code] ?? (message || code);
}
