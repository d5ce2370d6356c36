import fc from 'fast-check';
import {expect, test} from 'vitest';
import {createBitmap} from '../../source/core/dots/bitmap.js';
import {encodeAlfaZeta, encodeHanover, encodePbm, fromRows} from '../../source/index.js';
import {drawing} from '../support/arbitraries.js';
import {hanoverPictures} from '../support/signs.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const corner = (rows, columns) => createBitmap(rows, columns, (row, column) => row + column === 0);

test('one AlfaZeta controller shows its dots at once', () => {
	expect(hex(encodeAlfaZeta(corner(7, 28)))).toBe(`80830101${'00'.repeat(27)}8f`);
	expect(hex(encodeAlfaZeta(corner(7, 7), {addresses: [[255]], upsideDown: true}))).toBe(
		`8087ff${'00'.repeat(6)}408f`,
	);
});

test('several keep their dots and show them together, if their width allows', () => {
	expect(hex(encodeAlfaZeta(corner(14, 14), {addresses: [[9], [4]]}))).toBe(
		`80930901${'00'.repeat(13)}8f809304${'00'.repeat(14)}8f80828f`,
	);
	expect(hex(encodeAlfaZeta(corner(7, 14), {addresses: [[1, 2]]}))).toBe(
		`80870101${'00'.repeat(6)}8f808702${'00'.repeat(7)}8f`,
	);
});

test('a Hanover frame sums to 0, and holds the picture', () => {
	fc.assert(
		fc.property(
			fc.constantFrom(7, 16, 19, 40).chain((rows) => drawing(rows, 5)),
			fc.nat(15),
			(rows, address) => {
				const frame = Buffer.from(encodeHanover(fromRows(rows), {addresses: [[address]]}));
				const total =
					frame.subarray(1, -2).reduce((a, b) => a + b) + Number.parseInt(frame.subarray(-2), 16);
				expect(total % 256).toBe(0);
				expect(Number.parseInt(frame.subarray(2, 3), 16)).toEqual(address);
				expect(hanoverPictures(frame, rows.length)).toEqual([rows]);
			},
		),
	);
});

test('a PBM picture pads each row', () => {
	expect(Buffer.from(encodePbm(fromRows(['*.......*', '.*.......']))).toString('latin1')).toBe(
		'P4\n9 2\n\x80\x80\x40\x00',
	);
});

test.each([
	[encodeAlfaZeta, 8, 28, undefined, 'cannot make a sign of 28 x 8'],
	[encodeAlfaZeta, 14, 28, [[1]], 'give each 28 x 14'],
	[encodeAlfaZeta, 7, 56, [[1, 64]], 'run from 0 to 63'],
	[encodeAlfaZeta, 7, 56, [[255, 1]], 'run from 0 to 63'],
	[encodeAlfaZeta, 7, 56, [[1, 1]], 'given twice'],
	[encodeAlfaZeta, 14, 56, [[1, 2], [3]], 'the same number'],
	[encodeHanover, 7, 85, [[1, 2]], 'cannot share 85 x 7'],
	[encodeHanover, 7, 84, [[16]], 'run from 0 to 15'],
	[encodePbm, 7, 84, [[1]], 'no addresses'],
])('what cannot be carried is refused (%#)', (encode, rows, columns, addresses, message) => {
	expect(() => encode(corner(rows, columns), {addresses})).toThrow(message);
});
