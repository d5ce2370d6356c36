// A network converter passes the same bytes on to its own serial wire.
//
// A write only reaches our own kernel, and Node cannot ask whether the other end has acknowledged it.
// A converter that loses its power would go unnoticed for a quarter of an hour. Making a connection
// does need an answer, so one that is a few seconds old is replaced before the next frame.
import {once} from 'node:events';
import {connect, type Socket} from 'node:net';
import {LinkError, reasonOf, within, written, type Link, type OnLost} from './link.js';
import type {NetworkAddress} from './port.js';

export const connectMilliseconds = 4000;
/** How long an answer from the converter is trusted. */
export const trustMilliseconds = 3000;
/** Many converters take one connection at a time, so the old one gets a moment to close. */
const partingMilliseconds = 50;
/** Probes find a converter that has lost its power, while nothing is being sent. */
const keepAliveInitialDelay = 10_000;

export async function dial(address: NetworkAddress): Promise<Socket> {
	const socket = connect({...address, noDelay: true, keepAlive: true, keepAliveInitialDelay});
	await within(connectMilliseconds, once(socket, 'connect')).catch((error: unknown) => {
		socket.destroy();
		throw error;
	});
	return socket;
}

/** Closes a socket, and has the kernel drop what it could not yet deliver. */
function abandon(socket: Socket): void {
	// A socket that is in the middle of closing its own side cannot be reset.
	if (socket.destroyed || (socket.writableEnded && !socket.writableFinished)) socket.destroy();
	else socket.resetAndDestroy();
}

export async function openTcp(address: NetworkAddress, onLost: OnLost): Promise<Link> {
	let isClosed = false;
	const watch = (watched: Socket): Socket => {
		const fail = (error: Error): void => {
			// One that we are replacing is expected to end.
			if (!retired.has(watched)) onLost(error);
		};

		return watched
			.on('error', fail)
			.on('end', () => {
				fail(new LinkError(reasonOf({code: 'ECONNRESET'})));
			})
			.resume();
	};

	const retired = new WeakSet<Socket>();
	let socket = watch(await dial(address));
	let answered = performance.now();
	return {
		send: (bytes) => written(socket, bytes),
		async verify() {
			if (performance.now() - answered < trustMilliseconds) return false;

			retired.add(socket);
			await within(partingMilliseconds, once(socket.end(), 'close')).catch(() => undefined);
			abandon(socket);
			socket = watch(await dial(address));
			answered = performance.now();
			if (isClosed) socket.destroy();
			return true;
		},
		close(isLost) {
			isClosed = true;
			if (isLost) abandon(socket);
			else socket.destroy();
			return Promise.resolve();
		},
	};
}
