import {expect, test} from 'vitest';
import {fromRows} from '../../source/core/bitmap.js';
import {dotLines} from '../../source/display/dots.js';
import {clip, plainText, span} from '../../source/display/line.js';
import {changePicture, stillPicture} from '../../source/display/looks.js';
import {createPainter} from '../../source/display/painter.js';

const view = (size, rows) => ({top: 0, left: 0, rows, columns: 4, size});
const change = changePicture(fromRows(['..**']), fromRows(['.*.*']));

test.each([true, false])('with colour %s, half blocks hold two rows', (hasColour) => {
	const picture = stillPicture(fromRows(['.*.*', '..**', '*...']));
	expect(dotLines(picture, view('half', 3), hasColour).map(plainText)).toEqual([' ▀▄█', '▀   ']);
});

test('without colour, unlit, on, off and staying dots differ in shape', () => {
	expect(dotLines(change, view('narrow', 1), false).map(plainText)).toEqual([' ▒-█']);
	expect(dotLines(change, view('big', 1), false).map(plainText)).toEqual(['. ▒▒--██']);
});

test.each([
	[1, /\[9\dm|\[3\dm/],
	[2, /\[38;5;/],
	[3, /\[38;2;/],
])('at colour level %i they differ in colour', (level, code) => {
	const [[, ...cells]] = dotLines(change, view('half', 1), true);
	const painted = cells.map((cell) => createPainter(level)([cell]));
	expect(new Set(painted).size).toBe(3);
	for (const cell of painted) expect(cell).toMatch(code);
});

test('text is measured and cut by terminal columns, and its control codes are spelled out', () => {
	expect(plainText(clip([span('日本語です')], 6))).toBe('日本…');
	expect(span('a\u001B[2J\u009B\u202E').text).toBe('a<U+001B>[2J<U+009B><U+202E>');
});
