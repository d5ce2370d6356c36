import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {checkLayout} from '../../../source/core/layout/checks.js';
import {curveBars, curveLabels} from '../../../source/simulator/modes/adjust/curve.js';
import {curveFor, pickedLetter} from '../../../source/simulator/modes/adjust/moves.js';
import {proposalOf} from '../../../source/simulator/model/next-change.js';
import {shownOf} from '../../../source/simulator/model/current-sign.js';
import {
	flipsOf,
	onSetting,
	press,
	sampleState,
	spacingsOf,
	textOfLines,
} from '../../support/fixtures.js';

const adjust = (problem) => press(sampleState(problem), 'tab');
const adjusting = adjust();
const third = press(adjusting, 'right', 'right');
const columnOf = (state) => pickedLetter(state).box.left;
const times = (count, key) => Array(count).fill(key);

describe('in the sample', () => {
	test.each([
		[[], 33, 61],
		[['<'], 32, 69],
		[['>'], 34, 97],
		[times(13, 'shift+left'), 20, 93],
	])('after %j the third letter is at column %i, for %i flips', (keys, column, flips) => {
		const moved = press(third, ...keys);
		expect([columnOf(moved), flipsOf(moved)]).toEqual([column, flips]);
	});

	test('it can stand from 12 to 36, and then an edge stops it', () => {
		const [left, right] = ['<', '>'].map((key) => press(third, ...times(30, key)));
		expect([columnOf(left), columnOf(right)]).toEqual([12, 36]);
		expect([left.notice.text, right.notice.text]).toEqual([
			'The line has reached its left edge.',
			'The line has reached its right edge.',
		]);
	});

	test('with the first letter pinned at 12 the best is 95, and Enter flips to that', () => {
		const pinned = press(adjusting, ...times(7, '<'));
		expect(flipsOf(pinned)).toBe(95);
		expect(press(pinned, 'enter').document.present.totals.flips).toBe(95);
	});
});

test('the arrows skip spaces', () => {
	const spaced = adjust({to: ' A  C'.trim()});
	expect(
		[[], ['right'], ['right', 'right'], ['end', 'left']].map(
			(keys) => pickedLetter(press(spaced, ...keys)).index,
		),
	).toEqual([0, 3, 3, 0]);
});

test.each([
	[{}, [' ', 'right', '>'], 'The pin on "N" stops it: the gaps between them cannot be wider.'],
	[{}, [' ', 'right', '<', '<'], 'The pin on "N" stops it: the minimum gap is 1.'],
	[{}, ['end', ' ', 'left', '>'], 'The pin on "C" stops it: the minimum gap is 1.'],
	[{}, ['right', 'up'], 'The maximum gap is 2.'],
	[{}, ['end', 'down'], 'The minimum gap is 1.'],
	[{align: 'left'}, ['>'], 'The line is kept left, with a drift of 0.'],
	[{align: 'centre'}, times(9, '<'), 'The line is kept centred, with a drift of 4.'],
	[{}, ['o'], 'No letter is pinned.'],
	[{}, ['w'], 'Letters are not elastic. Choose that under Letters, in Limits.'],
	[{elastic: true}, ['w'], '"N" has no wide form.'],
	[{elastic: true}, ['right', ...times(9, '>'), 'w'], 'The line has reached its right edge.'],
	[{to: '\u200B'}, ['>'], 'There is no letter to move.'],
])('with %j, the last of %j stops: %s', (problem, keys, reason) => {
	const before = press(adjust(problem), ...keys.slice(0, -1));
	const after = press(before, keys.at(-1));
	expect(after.notice.text).toBe(reason);
	expect([after.document.pins, after.past]).toEqual([before.document.pins, before.past]);
});

test('changing a gap pins both of its glyphs, and a space is freed with the letter after it', () => {
	const narrowed = press(third, 'down');
	expect(spacingsOf(narrowed)).toMatch(/^\d+ \d 1 /);
	expect(narrowed.document.pins.map(({glyph, column}) => [glyph, column])).toEqual([
		[1, 26],
		[2, 32],
	]);
	expect(spacingsOf(press(narrowed, 'o'))).toBe('19 2 2 1 1');

	const spaced = press(adjust({to: 'A C', maxGap: 9}), 'right', 'up');
	expect([spaced.document.pins.length, press(spaced, ' ').document.pins]).toEqual([2, undefined]);
});

test('w pins the form of a letter, and a change of its gap keeps that of the one before', () => {
	const wide = press(adjust({elastic: true}), 'right', 'w');
	expect(proposalOf(wide).to.widened).toContain(1);
	expect(proposalOf(press(wide, 'w')).to.widened ?? []).not.toContain(1);
	expect(
		press(adjust({elastic: true}), 'right', 'right', 'down').document.pins.find(
			({glyph}) => glyph === 1,
		).isWide,
	).toBe(false);
});

test("whatever is pressed, the layout is legal and its count is the curve's value at the letter", () => {
	const problem = fc.record({
		to: fc.constantFrom('NEERC', 'A MAP'),
		elastic: fc.boolean(),
		align: fc.constantFrom('free', 'left', 'centre', 'right'),
		maxGap: fc.integer({min: 1, max: 4}),
	});
	const key = fc.constantFrom('left', 'right', 'right', 'up', 'down', '<', '>', ' ', 'w', 'ctrl+x');
	fc.assert(
		fc.property(problem, fc.array(key, {maxLength: 25, size: 'max'}), (rules, keys) => {
			const state = press(adjust(rules), ...keys);
			checkLayout(proposalOf(state).to);
			const {firstColumn, flips} = curveFor(state, pickedLetter(state));
			expect(flips[columnOf(state) - firstColumn]).toBe(flipsOf(state));
		}),
	);
});

describe('pins', () => {
	const pinned = press(third, '<');

	test.each(['Minimum gap', 'Maximum gap', 'Word gap', 'Letters', 'Width', 'Compare with'])(
		'last through a change of %s',
		(name) => {
			const changed = onSetting(pinned, name, 'right');
			expect(changed.document.pins).toEqual(pinned.document.pins);
			expect(changed.notice).toBeUndefined();
		},
	);

	test('that a setting rules out are named, and undo brings them back with the setting', () => {
		const aligned = onSetting(press(pinned, 'home', ' '), 'Maximum gap', 'left');
		expect(aligned.notice.text).toMatch(/^The pin on "E" is no longer allowed/);
		expect(aligned.document.pins.map(({glyph}) => glyph)).toEqual([0]);
		expect(press(aligned, 'ctrl+x').document).toMatchObject({
			pins: {length: 2},
			lettering: {maxGap: 2},
		});
	});

	test('are undone one step at a time, and come back with a flip that is undone', () => {
		const moved = press(pinned, '<');
		expect(
			[[], ['ctrl+x'], times(2, 'ctrl+x'), ['ctrl+x', 'ctrl+y']].map((keys) =>
				columnOf(press(moved, ...keys)),
			),
		).toEqual([31, 32, 33, 31]);
		const undone = press(pinned, 'enter', 'ctrl+x');
		expect([shownOf(undone).caption.text, spacingsOf(undone)]).toEqual([
			'ACM ICPC',
			spacingsOf(pinned),
		]);
	});

	test('are forgotten when the caption is edited', () => {
		const edited = press(pinned, 'escape', 'backspace');
		expect(edited.document.pins).toBeUndefined();
		expect(press(edited, 'ctrl+x').notice.text).toMatch(/nothing to undo/);
	});
});

describe('the curve', () => {
	const view = {top: 0, left: 0, rows: 1, columns: 40, size: 'half'};
	const curve = {firstColumn: 2, flips: [20, 15, 10, 20], isBest: [false, false, true, false]};

	test('stands under its columns, with a line from the letter to its bar', () => {
		expect(textOfLines(curveBars(curve, 4, view, 2))).toBe('  █▁│█\n  ██▂█');
		expect(textOfLines(curveBars(curve, 4, {...view, left: 3, size: 'big'}, 1))).toBe('▅▅▁▁██');
	});

	test.each([
		[2, 0, '    ▴fewest 10 ▴most 20'],
		[12, 0, '     fewest 10▴▴most 20'.replace('▴▴', '▴ ▴')],
		[2, 9, '←fewest 10 ←most 20'],
		[50, 0, `${' '.repeat(30)}fewest 10→ most 20→`],
	])(
		'from column %i, seen from %i, names its lowest and highest value',
		(firstColumn, left, text) => {
			expect(
				textOfLines([curveLabels({...curve, firstColumn}, firstColumn + 2, {...view, left})]),
			).toBe(text);
		},
	);
});
