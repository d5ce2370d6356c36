// Hanover, as its owners have worked it out. All between STX and ETX is text in upper-case hexadecimal:
//
//     STX | 1 | address (1 digit) | count of bytes (2) | the columns' bytes (2 each) | ETX | checksum (2)
//
// The count wraps at 256. The checksum brings the sum of everything after STX to 0, modulo 256.
import {sum} from '../../core/base/numbers.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import type {Addresses} from './addresses.js';
import {checkAddress, columnBytes, controllersOf, dotsOf, type Wiring} from './controllers.js';

const startOfText = '\u0002';
const endOfText = '\u0003';

export const hanoverAddresses: Addresses = [[1]];

function hex(byte: number): string {
	return (byte & 0xff).toString(16).toUpperCase().padStart(2, '0');
}

/** @throws InputError if the protocol cannot carry these addresses. */
export function encodeHanover(
	dots: Bitmap,
	{addresses = hanoverAddresses, upsideDown}: Wiring = {},
): Uint8Array {
	const frames = controllersOf(dots, addresses).map((controller) => {
		checkAddress(controller, 'Hanover', 15);
		const bytes = columnBytes(dotsOf(dots, controller, upsideDown));
		const body =
			hex(0x10 + controller.address) + hex(bytes.length) + bytes.map(hex).join('') + endOfText;
		return startOfText + body + hex(-sum(new TextEncoder().encode(body)));
	});
	return new TextEncoder().encode(frames.join(''));
}
