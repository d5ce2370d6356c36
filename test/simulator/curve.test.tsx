import {expect, test} from 'vitest';
import {Curve} from '../../source/simulator/adjust/curve.js';
import {toText} from '../../source/ui/print.js';

const view = {top: 0, left: 0, rows: 1, columns: 12, size: 'half'};
const flips = Int32Array.of(25, 25, 25, 25, 25, 25, 25, 17, 13, 10);

test.each([
	[40, ' ███████  ▾ flips at each margin\n ████████▄▁ best at margin 9\n'],
	[14, ' ███████  ▾\n ████████▄▁\n'],
])('in %i columns, the curve keeps every bar before its note', (width, text) => {
	expect(
		toText(
			<Curve
				curve={{firstMargin: 0, margins: 10, flips, best: new Set([9])}}
				margin={9}
				view={view}
				width={width}
				height={2}
			/>,
		),
	).toBe(text);
});

test("of equally good margins it names the layout's own", () => {
	const curve = {
		firstMargin: 0,
		margins: 4,
		flips: Int32Array.of(5, 5, 5, 8),
		best: new Set([0, 1, 2]),
	};
	const noteAt = (margin) => toText(<Curve {...{curve, margin, view}} width={50} height={2} />);
	expect(noteAt(1)).toMatch(/ best at margin 1\n$/);
	expect(noteAt(3)).toContain('best at margin 2  8 at margin 3');
});

test('margins that the alignment forbids have a dot for a bar', () => {
	const curve = {firstMargin: 3, margins: 8, flips: Int32Array.of(9, 5), best: new Set([4])};
	expect(toText(<Curve {...{curve, view}} margin={4} width={40} height={2} />)).toBe(
		'    █▾    flips at allowed margins\n ···█▁··· best at margin 4\n',
	);
});
