import {InputError} from '../core/base/errors.js';
import {grouped} from '../core/base/text.js';
import {blankBitmap, type Bitmap, type Size} from '../core/dots/bitmap.js';
import type {Port} from './links/port.js';
import type {Addresses} from './protocols/addresses.js';
import type {Wiring} from './protocols/controllers.js';
import type {Protocol} from './protocols/protocols.js';

/** A sign's port, and how its frames are made and paced. */
export interface Connection {
	readonly port: Port;
	readonly baud: number;
	readonly addresses: Addresses | undefined;
	readonly encode: (dots: Bitmap) => Uint8Array;
	/** The time from one frame to the next, at least, in milliseconds. */
	readonly interval: number;
	/** How long the controller needs after the port is opened, in milliseconds. */
	readonly startTime: number;
}

/** A start bit, 8 bits and a stop bit. */
const bitsPerByte = 10;
const homeMadeBaud = 115_200;
const largestDatagram = 65_507;

/** @throws InputError if the protocol, the addresses or the port cannot carry a sign of this size. */
export function planConnection(
	sign: Size,
	port: Port,
	protocol: Protocol,
	wiring: Wiring,
	givenBaud?: number,
): Connection {
	const addresses = wiring.addresses ?? protocol.defaultAddresses(sign);
	const encode = (dots: Bitmap): Uint8Array => protocol.encode(dots, {...wiring, addresses});
	const {length} = encode(blankBitmap(sign.rows, sign.columns));
	if (port.kind === 'udp' && length > largestDatagram) {
		throw new InputError(`a frame of ${grouped(length)} bytes is too large for UDP; use TCP`);
	}

	// Standard output has no wire, unless it is told of one.
	const isSign = port.kind !== 'output';
	const baud =
		givenBaud ??
		(isSign ? protocol.baud : undefined) ??
		(port.kind === 'serial' ? homeMadeBaud : Infinity);
	const interval = Math.max(
		(length * bitsPerByte * 1000) / baud,
		isSign ? (protocol.leastInterval ?? 0) : 0,
	);
	const startTime = port.kind === 'serial' ? (protocol.serialStartTime ?? 0) : 0;
	return {port, baud, addresses, encode, interval, startTime};
}
