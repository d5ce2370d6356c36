import {expect, test} from 'vitest';
import {toText} from '../../source/ui/print.js';
import {Curve} from '../../source/ui/simulator/curve.js';

const view = {top: 0, left: 0, rows: 1, columns: 12, size: 'half'};
const flips = Int32Array.of(25, 25, 25, 25, 25, 25, 25, 17, 13, 10);

test.each([
	[40, ' ███████  ▾ best flips by start column\n ████████▄▁ 10 at 9\n'],
	[14, ' ███████  ▾\n ████████▄▁\n'],
])('in %i columns, the curve keeps every bar before its note', (width, text) => {
	expect(
		toText(<Curve flipsByMargin={flips} margin={9} view={view} width={width} height={2} />),
	).toBe(text);
});
