import chalk from 'chalk';
import {expect, test} from 'vitest';
import {fromRows} from '../../source/core/dots/bitmap.js';
import {dotCells} from '../../source/ui/dots/cells.js';
import {looks, markedPicture, stillPicture} from '../../source/ui/dots/looks.js';
import {createPainter} from '../../source/ui/dots/painter.js';

const view = (size, rows) => ({top: 0, left: 0, rows, columns: 4, size});
const plainText = (cells) => cells.map(({text}) => text).join('');
const change = (row, column) =>
	[looks.unlit, looks.turnsOn, looks.turnsOff, looks.lit][row === 0 ? column : 0];

test.each([true, false])('with colour %s, half blocks hold two rows', (hasColour) => {
	const picture = stillPicture(fromRows(['.*.*', '..**', '*...']));
	expect(dotCells(picture, view('half', 3), hasColour).map(plainText)).toEqual([' ▀▄█', '▀   ']);
});

test('without colour, unlit, changing and staying dots differ in shape', () => {
	expect(dotCells(change, view('narrow', 1), false).map(plainText)).toEqual([' ▒▒█']);
	expect(dotCells(change, view('big', 1), false).map(plainText)).toEqual(['· ▒▒▒▒██']);
});

test('big dots are solid blocks on a dotted ground', () => {
	expect(dotCells(change, view('big', 1), true).map(plainText)).toEqual(['· ██████']);
});

test('a marked picture holds the dots of one caption only', () => {
	const picture = markedPicture(fromRows(['..**']), fromRows(['.*.*']), looks.turnsOff);
	expect([0, 1, 2, 3].map((column) => picture(0, column))).toEqual([
		looks.unlit,
		looks.unlit,
		looks.turnsOff,
		looks.lit,
	]);
});

test.each([
	[1, /\[9\dm|\[3\dm/],
	[2, /\[38;5;/],
	[3, /\[38;2;/],
])('at colour level %i they differ in colour', (level, code) => {
	const [[, ...cells]] = dotCells(change, view('half', 1), true);
	chalk.level = level;
	const painted = cells.map((cell) => createPainter()([cell]));
	expect(new Set(painted).size).toBe(3);
	for (const cell of painted) expect(cell).toMatch(code);
});

test('quarter blocks hold two rows of two dots', () => {
	const picture = stillPicture(fromRows(['*.**', '.**.', '...*']));
	expect(dotCells(picture, view('quarter', 3), true).map(plainText)).toEqual(['▚▛', ' ▝']);
});
