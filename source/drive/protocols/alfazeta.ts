// AlfaZeta XY5, from the vendor's protocol sheet (October 2023). A frame for each controller of 7 rows:
//
//     80 | command | address | a byte for each column, from the left, with bit 0 on top | 8F
//
// The command tells the number of columns, and whether to show them now or keep them until 80 82 8F.
import {InputError} from '../../core/base/errors.js';
import {chunked} from '../../core/base/lists.js';
import {range} from '../../core/base/numbers.js';
import type {Bitmap, Size} from '../../core/dots/bitmap.js';
import type {Addresses} from './addresses.js';
import {checkAddress, columnBytes, controllersOf, dotsOf, type Wiring} from './controllers.js';

const start = 0x80;
const end = 0x8f;
const showKept = [start, 0x82, end];
const broadcast = 0xff;
const panel = {rows: 7, columns: 28};

const commandsByWidth = new Map<number, {show: number; keep?: number}>([
	[7, {show: 0x87}],
	[14, {show: 0x92, keep: 0x93}],
	[28, {show: 0x83, keep: 0x84}],
]);

/** Controllers of 28 x 7 dots, numbered from 1 in reading order. */
export function alfaZetaAddresses({rows, columns}: Size): Addresses {
	const across = columns / panel.columns;
	const down = rows / panel.rows;
	if (!Number.isInteger(across) || !Number.isInteger(down)) {
		throw new InputError(
			`AlfaZeta controllers of 28 x 7 dots cannot make a sign of ${columns} x ${rows}; set the width and the height, and the addresses for narrower controllers`,
		);
	}

	return chunked(range(across * down, 1), across);
}

/** @throws InputError if the protocol cannot carry this size or these addresses. */
export function encodeAlfaZeta(
	dots: Bitmap,
	{addresses = alfaZetaAddresses(dots), upsideDown}: Wiring = {},
): Uint8Array {
	const controllers = controllersOf(dots, addresses);
	const {rows, columns, address} = controllers[0]!;
	const commands = commandsByWidth.get(columns);
	if (!commands || rows !== panel.rows) {
		throw new InputError(
			`an AlfaZeta controller is 7, 14 or 28 dots wide and 7 high, but these addresses give each ${columns} x ${rows}`,
		);
	}

	// Several controllers keep their dots until all have them, so that they change together.
	const keep = controllers.length > 1 ? commands.keep : undefined;
	const frames = controllers.flatMap((controller) => {
		if (address !== broadcast || controllers.length > 1) checkAddress(controller, 'AlfaZeta', 63);
		return [
			start,
			keep ?? commands.show,
			controller.address,
			...columnBytes(dotsOf(dots, controller, upsideDown)),
			end,
		];
	});
	return Uint8Array.from(keep === undefined ? frames : [...frames, ...showKept]);
}
