import {forEachLit, type Bitmap, type Size} from './bitmap.js';

export function bytesPerRow({columns}: Size): number {
	return Math.ceil(columns / 8);
}

/** Rows from the top, each padded to whole bytes. A lit dot is 1, and the leftmost is the highest bit. */
export function packRows(dots: Bitmap): Uint8Array {
	const rowBytes = bytesPerRow(dots);
	const bytes = new Uint8Array(dots.rows * rowBytes);
	forEachLit(dots, (row, column) => {
		bytes[row * rowBytes + (column >> 3)]! |= 0x80 >> (column & 7);
	});
	return bytes;
}
