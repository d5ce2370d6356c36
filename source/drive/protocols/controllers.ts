// A sign is driven by one controller, or by a grid of them that share its dots equally.
import {InputError} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {range} from '../../core/base/numbers.js';
import {
	createBitmap,
	crop,
	isLit,
	wordsPerColumn,
	type Bitmap,
	type Box,
	type Size,
} from '../../core/dots/bitmap.js';
import type {Addresses} from './addresses.js';

export interface Wiring {
	readonly addresses?: Addresses;
	/** Whether each controller's dots are turned half round. */
	readonly upsideDown?: boolean;
}

export interface Controller extends Box {
	readonly address: number;
}

/** The part of the sign that each controller drives, in reading order. */
export function controllersOf(sign: Size, addresses: Addresses): Controller[] {
	const across = addresses[0]?.length ?? 0;
	const down = addresses.length;
	if (across === 0 || addresses.some(({length}) => length !== across)) {
		throw new InputError('every row of addresses must have the same number of controllers');
	}

	checkLimit('addresses', across * down);
	const repeated = addresses.flat().find((address, index, all) => all.indexOf(address) !== index);
	if (repeated !== undefined) throw new InputError(`the address ${repeated} is given twice`);
	if (sign.columns % across !== 0 || sign.rows % down !== 0) {
		throw new InputError(
			`${across} x ${down} controllers cannot share ${sign.columns} x ${sign.rows} dots equally; check the width, the height and the addresses`,
		);
	}

	const rows = sign.rows / down;
	const columns = sign.columns / across;
	return addresses.flatMap((row, y) =>
		row.map((address, x) => ({address, top: y * rows, left: x * columns, rows, columns})),
	);
}

export function checkAddress({address}: Controller, protocol: string, highest: number): void {
	if (!Number.isInteger(address) || address < 0 || address > highest) {
		throw new InputError(`${protocol} addresses run from 0 to ${highest}, but one is ${address}`);
	}
}

/** The dots of one controller, the way up that it is mounted. */
export function dotsOf(dots: Bitmap, {top, left, rows, columns}: Box, upsideDown = false): Bitmap {
	if (!upsideDown) return crop(dots, {top, left, rows, columns});
	return createBitmap(rows, columns, (row, column) =>
		isLit(dots, top + rows - 1 - row, left + columns - 1 - column),
	);
}

/** Columns from the left, each padded below to whole bytes: the top byte first, with bit 0 on top. */
export function columnBytes({rows, columns, words}: Bitmap): number[] {
	const bytes = range(Math.ceil(rows / 8));
	return range(columns).flatMap((column) =>
		bytes.map(
			(byte) => (words[column * wordsPerColumn(rows) + (byte >> 2)]! >>> (8 * byte)) & 0xff,
		),
	);
}
