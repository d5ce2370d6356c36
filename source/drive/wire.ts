// One link to a sign: from opening it until it is lost or closed.
import process from 'node:process';
import type {Bitmap} from '../core/dots/bitmap.js';
import type {Connection} from './connection.js';
import {paced, within, written, type Link, type OnLost} from './links/link.js';
import type {Port} from './links/port.js';
import {openSerial} from './links/serial.js';
import {openTcp} from './links/tcp.js';
import {openUdp} from './links/udp.js';
import {sleep} from './waiting.js';

const stallMilliseconds = 10_000;
const closeMilliseconds = 1000;

export interface Wire {
	/** Settles when the frame has had its time on the wire. */
	readonly transmit: (dots: Bitmap) => Promise<void>;
	readonly close: () => Promise<void>;
}

async function openLink(
	port: Port,
	baud: number,
	onLost: OnLost,
	notify: (message: string) => void,
): Promise<Link> {
	if (port.kind === 'tcp') return openTcp(port.address, notify);
	if (port.kind === 'udp') return openUdp(port.address, onLost);
	if (port.kind === 'serial') return openSerial(port.name, baud, onLost);
	return {
		send: (bytes, time) => paced(written(process.stdout, bytes), time),
		close: () => Promise.resolve(),
	};
}

export async function openWire(
	{port, baud, encode, interval, startTime}: Connection,
	onLost: OnLost,
	notify: (message: string) => void,
): Promise<Wire> {
	const lost = new AbortController();
	const lose = (error: Error): void => {
		if (lost.signal.aborted) return;
		lost.abort(error);
		onLost(error);
	};

	const link = await openLink(port, baud, lose, notify);
	// A pipe may pause for as long as its reader likes, and TCP has a limit for each of its steps.
	const limit =
		port.kind === 'output' || port.kind === 'tcp' ? Infinity : 2 * interval + stallMilliseconds;
	let closing: Promise<void> | undefined;
	if (startTime > 0) await sleep(startTime);

	return {
		transmit: (dots) => within(limit, link.send(encode(dots), interval), lost.signal),
		close() {
			lost.abort();
			// A link that has failed may fail to close, too.
			closing ??= within(closeMilliseconds, link.close()).catch(() => undefined);
			return closing;
		},
	};
}
