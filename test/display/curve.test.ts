import {expect, test} from 'vitest';
import {curveLines} from '../../source/display/curve.js';
import {plainText} from '../../source/display/line.js';

const view = {top: 0, left: 0, rows: 1, columns: 12, size: 'half'};
const flips = Int32Array.of(25, 25, 25, 25, 25, 25, 25, 17, 13, 10);

test.each([
	[40, [' ███████  ▾ best flips by start column', ' ████████▄▁ 10 at 9']],
	[14, [' ███████  ▾ ', ' ████████▄▁ ']],
])('in %i columns, the curve keeps every bar before its note', (width, lines) => {
	expect(curveLines(flips, 9, view, width, 2).map(plainText)).toEqual(lines);
});
