// A binary portable bitmap, for home-made controllers. A lit dot is 1.
//
//     "P4\n" | "COLUMNS ROWS\n" | rows from the top, each padded to whole bytes, the left dot in bit 7
import {InputError} from '../../core/base/errors.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import {packRows} from '../../core/dots/packed-rows.js';
import {dotsOf, type Wiring} from './controllers.js';

/** @throws InputError if given addresses. */
export function encodePbm(dots: Bitmap, {addresses, upsideDown}: Wiring = {}): Uint8Array {
	if (addresses) throw new InputError('a PBM picture has no addresses; leave them out');

	const {rows, columns} = dots;
	const header = new TextEncoder().encode(`P4\n${columns} ${rows}\n`);
	const packed = packRows(dotsOf(dots, {top: 0, left: 0, rows, columns}, upsideDown));
	const picture = new Uint8Array(header.length + packed.length);
	picture.set(header);
	picture.set(packed, header.length);
	return picture;
}
