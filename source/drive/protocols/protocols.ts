import type {Bitmap, Size} from '../../core/dots/bitmap.js';
import type {Addresses} from './addresses.js';
import {alfaZetaAddresses, encodeAlfaZeta} from './alfazeta.js';
import type {Wiring} from './controllers.js';
import {encodeHanover, hanoverAddresses} from './hanover.js';
import {encodePbm} from './pbm.js';

export interface Protocol {
	readonly encode: (dots: Bitmap, wiring: Wiring) => Uint8Array;
	readonly defaultAddresses: (sign: Size) => Addresses | undefined;
	/** The usual speed of its wire, if it has one. */
	readonly baud?: number;
	/** The least time between frames that its discs can follow, in milliseconds. */
	readonly leastInterval?: number;
	/** How long it needs after its serial port is opened, in milliseconds. */
	readonly serialStartTime?: number;
}

export const protocols = {
	alfazeta: {
		encode: encodeAlfaZeta,
		defaultAddresses: alfaZetaAddresses,
		baud: 57_600,
		leastInterval: 1000 / 15,
	},
	hanover: {encode: encodeHanover, defaultAddresses: () => hanoverAddresses, baud: 4800},
	// Opening the port resets an Arduino, which then spends a second or two in its boot loader.
	pbm: {encode: encodePbm, defaultAddresses: () => undefined, serialStartTime: 2500},
} satisfies Record<string, Protocol>;
