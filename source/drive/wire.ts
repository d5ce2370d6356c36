// One connection to a sign: from connecting until it is lost or closed.
import process from 'node:process';
import {setImmediate as nextTurn} from 'node:timers/promises';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {Connection} from './connection.js';
import {within, written, type Link, type OnLost} from './links/link.js';
import type {Port} from './links/port.js';
import {openSerial} from './links/serial.js';
import {openTcp} from './links/tcp.js';
import {openUdp} from './links/udp.js';
import {sleep} from './waiting.js';

const stallMilliseconds = 10_000;
const closeMilliseconds = 1000;
/** A refusal comes only after the first bytes, over UDP or from a converter that is in use. */
const trialMilliseconds = 100;

export interface Wire {
	/** Settles when the frame has had its time on the wire. */
	readonly transmit: (dots: Bitmap) => Promise<void>;
	readonly close: () => Promise<void>;
}

/** After a stall, timers fire before sockets are looked at. One more turn lets a refusal be heard. */
async function listenFor(milliseconds: number): Promise<void> {
	await sleep(milliseconds);
	await nextTurn();
}

async function openLink(port: Port, baud: number, onLost: OnLost): Promise<Link> {
	if (port.kind === 'tcp') return openTcp(port.address, onLost);
	if (port.kind === 'udp') return openUdp(port.address, onLost);
	if (port.kind === 'serial') return openSerial(port.name, baud, onLost);
	return {send: (bytes) => written(process.stdout, bytes), close: () => Promise.resolve()};
}

export async function openWire(
	{port, baud, encode, interval, startTime}: Connection,
	onLost: OnLost,
): Promise<Wire> {
	const lost = new AbortController();
	const link = await openLink(port, baud, (error) => {
		if (lost.signal.aborted) return;
		lost.abort(error);
		onLost(error);
	});
	// A pipe may pause for as long as its reader likes.
	const limit = port.kind === 'output' ? Infinity : interval + stallMilliseconds;
	let isOnTrial = 'address' in port;
	let isSending = false;
	let closing: Promise<void> | undefined;
	if (startTime > 0) await sleep(startTime);

	return {
		async transmit(dots) {
			isSending = true;
			const isNew = link.verify?.() ?? Promise.resolve(false);
			await within(limit, isNew, lost.signal);
			if (await isNew) isOnTrial = true;
			const wait = Math.ceil(Math.max(interval, isOnTrial ? trialMilliseconds : 0));
			await within(
				limit,
				Promise.all([link.send(encode(dots)), wait > 0 && listenFor(wait)]),
				lost.signal,
			);
			isOnTrial = false;
			isSending = false;
		},
		close() {
			// A frame that was begun and never finished means that the link has failed. It may fail to close, too.
			const isLost = lost.signal.aborted || isSending;
			lost.abort();
			closing ??= within(closeMilliseconds, link.close(isLost)).catch(() => undefined);
			return closing;
		},
	};
}
