// A network converter passes the same bytes on to its own serial wire. Many take one connection at a
// time, so we hold one only while frames keep coming. It is always closed in the ordinary way: the
// system repeats a close until it arrives, while a lost reset would leave the converter busy for hours.
import {once} from 'node:events';
import {connect, type Socket} from 'node:net';
import {sleep, untilAborted} from '../waiting.js';
import {LinkError, paced, within, written, type Link, type OnLost} from './link.js';
import type {NetworkAddress} from './port.js';

const milliseconds = {
	connect: 4000,
	/** A converter that is in use accepts a connection, and closes it within this time. */
	trial: 250,
	/** How long a frame that is turned away is tried again, and how often. */
	patience: 3000,
	retry: 200,
	/** The quiet after which a connection is closed. */
	idle: 1000,
};

function hangUp(socket: Socket): void {
	socket.end().unref();
	// The other end may be gone, and never close its side.
	socket.setTimeout(milliseconds.connect, () => socket.destroy());
}

export function openTcp(address: NetworkAddress, onLost: OnLost): Link {
	let kept: Socket | undefined;
	let idleTimer: NodeJS.Timeout | undefined;
	const closing = new AbortController();

	const release = (): void => {
		clearTimeout(idleTimer);
		if (kept) hangUp(kept);
		kept = undefined;
	};

	const dial = async (): Promise<Socket> => {
		const socket = connect({...address, noDelay: true}).resume();
		socket.on('error', (error) => {
			// A reset after a frame means that the other end may not have read it.
			if (socket === kept) onLost(error);
		});
		await within(milliseconds.connect, once(socket, 'connect'), closing.signal).catch(
			(error: unknown) => {
				socket.destroy();
				throw error;
			},
		);
		return socket;
	};

	const sendOnce = async (bytes: Uint8Array, time: number): Promise<void> => {
		const old = kept?.writable ? kept : undefined;
		kept = undefined;
		const socket = old ?? (await dial());
		const sending = written(socket, bytes).catch(() => socket.destroy());
		await untilAborted(
			paced(sending, old ? time : Math.max(time, milliseconds.trial)),
			closing.signal,
		).catch((error: unknown) => {
			hangUp(socket);
			throw error;
		});
		if (!socket.writable)
			throw new LinkError('the converter closed the connection; it may be in use', true);

		kept = socket;
		idleTimer = setTimeout(release, milliseconds.idle);
	};

	return {
		async send(bytes, time) {
			clearTimeout(idleTimer);
			const deadline = performance.now() + milliseconds.patience + time;
			for (;;) {
				try {
					await sendOnce(bytes, time);
					return;
				} catch (error) {
					if (performance.now() > deadline) throw error;
					await sleep(milliseconds.retry, closing.signal);
				}
			}
		},
		close() {
			closing.abort();
			release();
			return Promise.resolve();
		},
	};
}
