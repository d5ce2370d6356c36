// A network converter passes the same bytes on to its own serial wire. Each frame has a connection of its
// own: connect, write, wait, close our side, and wait for the other side to close. Only that last step
// shows that the frame arrived, since a write succeeds even while the network is down.
import {once} from 'node:events';
import {connect, isIP, type Socket} from 'node:net';
import {stripVTControlCharacters} from 'node:util';
import {sleep, untilAborted} from '../waiting.js';
import {LinkError, paced, within, type Link} from './link.js';
import type {NetworkAddress} from './port.js';

const milliseconds = {
	/** For the answer to a connection, and for the answer to its close. */
	answer: 4000,
	/** The least time that a converter gets to refuse a frame. */
	trial: 100,
	/** How long a frame that is turned away is tried again, and how often. */
	patience: 3000,
	retry: 200,
};
const mostQuoted = 80;
/** What ser2net says as it refuses. On a busy computer that can come after the trial, and look like the answer to our close. */
const refusingWords = /already in use|open failure/i;

/** Receivers that take frames but never close their side. They are kept here, so that a new link to one need not find that out again. */
const neverClosing = new WeakSet<NetworkAddress>();

interface Call {
	readonly socket: Socket;
	/** The time in which a refusal would arrive. */
	readonly trialTime: number;
	/** Settles when the other side has ended the connection, and says whether it closed it rather than reset it. */
	readonly ended: Promise<boolean>;
	/** The start of what the other side has sent. */
	readonly said: () => string;
}

function refusalOf({said}: Call): LinkError {
	const words = stripVTControlCharacters(said())
		.replace(/[^!-~]+/g, ' ')
		.trim();
	return new LinkError(
		`the converter closed the connection${words ? `, saying "${words}"` : '; it may be in use'}`,
		{isBusy: true},
	);
}

async function dial(address: NetworkAddress, signal: AbortSignal): Promise<Call> {
	const socket = connect({...address, noDelay: true}).setEncoding('latin1');
	const ended = new Promise<boolean>((resolve) => {
		socket.on('end', () => {
			resolve(true);
		});
		socket.on('error', () => {
			resolve(false);
		});
	});
	let said = '';
	socket.on('data', (text: string) => (said = (said + text).slice(0, mostQuoted)));

	try {
		const connected = once(socket, 'connect');
		// A slow look-up of the name says nothing about the converter.
		if (!isIP(address.host))
			await untilAborted(Promise.race([once(socket, 'lookup'), connected]), signal);
		const start = performance.now();
		await within(milliseconds.answer, connected, signal);
		return {
			socket,
			trialTime: Math.max(milliseconds.trial, 2 * (performance.now() - start)),
			ended,
			said: () => said,
		};
	} catch (error) {
		socket.destroy();
		throw error;
	}
}

/**
 * Closes our side, and gives the answer if one comes in time. An unanswered socket is kept, so that the system
 * goes on repeating the close. A reset is sent only once, and losing it would leave the converter busy for hours.
 */
async function hangUp({socket, ended}: Call, time: number): Promise<boolean | undefined> {
	socket.end().unref();
	return (await sleep(time, undefined, ended)) as boolean | undefined;
}

export function openTcp(address: NetworkAddress, notify: (message: string) => void): Link {
	const closing = new AbortController();

	/** Tries one more connection. A lost link fails to connect, a converter closes, and a receiver that never closes stays open. */
	const isNeverClosing = async (): Promise<boolean> => {
		const probe = await dial(address, closing.signal).catch(() => undefined);
		return probe !== undefined && (await hangUp(probe, 10 * probe.trialTime)) === undefined;
	};

	const sendOnce = async (bytes: Uint8Array, time: number): Promise<void> => {
		const call = await dial(address, closing.signal);
		call.socket.write(bytes);
		await paced(undefined, Math.max(time, call.trialTime));
		if (call.socket.readableEnded || call.socket.destroyed) throw refusalOf(call);

		const isClosed = await hangUp(call, neverClosing.has(address) ? 0 : milliseconds.answer);
		if (isClosed === false || refusingWords.test(call.said())) throw refusalOf(call);
		if (isClosed) return;

		if (!neverClosing.has(address)) {
			if (!(await isNeverClosing()))
				throw new LinkError('the frame was not confirmed; check the cable and the converter', {
					lateArrival: call.ended,
				});
			neverClosing.add(address);
			notify(
				'the receiver never closes its side of a connection, so its frames cannot be confirmed',
			);
		}

		call.socket.setTimeout(milliseconds.answer, () => call.socket.destroy());
	};

	return {
		async send(bytes, time) {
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
			return Promise.resolve();
		},
	};
}
