import {createBitmap} from '../../core/dots/bitmap.js';
import {wrongDotsOf, type Sign} from '../../core/dots/sign.js';
import type {DrawnLayout} from '../../core/layout/layout.js';
import type {Addresses} from '../protocols/addresses.js';
import {controllersOf, type Controller} from '../protocols/controllers.js';

/** Small enough for two to fit the narrowest controller, of 7 x 7 dots. */
const digits = [
	'*** .*. *** *** *.* *** *** *** *** ***',
	'*.* **. ..* ..* *.* *.. *.. ..* *.* *.*',
	'*.* .*. *** *** *** *** *** ..* *** ***',
	'*.* .*. *.. ..* ..* ..* *.* ..* *.* ..*',
	'*** *** *** *** ..* *** *** ..* *** ***',
];
const pitch = 4;
const digitsTop = 2;

/** A bar along the left half of its top edge, its address under that, and its last dot. */
function isMarked({address, rows, columns}: Controller, row: number, column: number): boolean {
	if (row === 0) return column < columns / 2;
	if (row === rows - 1 && column === columns - 1 && columns > 3 * pitch) return true;

	const digit = String(address)[Math.floor(column / pitch)];
	return (
		digit !== undefined &&
		digits[row - digitsTop]?.[Number(digit) * pitch + (column % pitch)] === '*'
	);
}

/** All lit, all dark, then each controller's address and which way is up. */
export function testPattern(sign: Sign, addresses: Addresses = [[1]]): DrawnLayout[] {
	const controllers = controllersOf(sign, addresses);
	const {rows, columns} = controllers[0]!;
	// These are the dots that the sign is asked for, also where they are stuck.
	const picture = (
		text: string,
		isLitAt: (row: number, column: number) => boolean,
	): DrawnLayout => {
		const dots = createBitmap(sign.rows, sign.columns, isLitAt);
		return {caption: {text, lines: []}, spacings: [], dots, ...wrongDotsOf(sign, dots)};
	};

	return [
		picture('(all lit)', () => true),
		picture('(all dark)', () => false),
		picture(`(addresses ${addresses.map((row) => row.join(' ')).join('/')})`, (row, column) => {
			const index = Math.floor(row / rows) * addresses[0]!.length + Math.floor(column / columns);
			return isMarked(controllers[index]!, row % rows, column % columns);
		}),
	];
}
