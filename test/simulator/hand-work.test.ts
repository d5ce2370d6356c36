import {describe, expect, test} from 'vitest';
import {formatSpacings} from '../../source/core/layout/arrangement.js';
import {flipsByStyle} from '../../source/simulator/limits/other-limits.js';
import {curveOf} from '../../source/simulator/pins.js';
import {heldComparison, proposalOf} from '../../source/simulator/proposal.js';
import {shownOf} from '../../source/simulator/shown.js';
import {press, sampleState} from '../support/fixtures.js';

const spacings = (state) => formatSpacings(proposalOf(state).to);
const flips = (state) => proposalOf(state).count.flips;
const pins = (state) => [...state.adjustment.pinned];
const adjusting = press(sampleState(), 'tab');
/** The best layout is 19 2 2 1 1. This pins its third gap at 2, and solves the rest. */
const pinned = press(adjusting, 'right', 'right', 'right', 'up', 'p', 's');

describe('pins', () => {
	test.each([[['right', 'left']], [['up', 'down']], [['+', '-']], [['>', '<']], [['f', 'F']]])(
		'survive %j in Limits',
		(keys) => {
			const back = press(pinned, 'tab', ...keys);
			expect(pins(back)).toEqual([3]);
			expect(spacings(back)).toEqual(spacings(pinned));
			expect(back.notice).toBeUndefined();
		},
	);

	test('that a limit rules out are named, and undo brings them back with the limit', () => {
		const narrowed = press(pinned, 'tab', 'left');
		expect(narrowed.notice.text).toMatch(/pin on gap 3 \("E" to "R"\) is no longer allowed/);
		expect(pins(narrowed)).toEqual([]);
		const undone = press(narrowed, 'ctrl+x');
		expect(pins(undone)).toEqual([3]);
		expect(spacings(undone)).toEqual(spacings(pinned));
		expect(undone.lettering.maxGap).toBe(2);
	});

	test('go when the margin that they hold no longer fits', () => {
		const narrowed = press(adjusting, 'r', 'p', 'tab', '-');
		expect(narrowed.notice.text).toMatch(/pin on the left margin/);
	});

	test('are not needed for a warning that hand work was replaced', () => {
		const changed = press(adjusting, 'l', 'tab', 'right');
		expect(changed.notice.text).toMatch(/solved again. Ctrl\+X/);
		expect(spacings(press(changed, 'ctrl+x'))).toBe('0 1 1 1 1');
	});
});

describe('undo', () => {
	test('goes back one adjustment at a time, and redo forwards', () => {
		const moved = press(adjusting, '>', 'right', '>');
		const steps = [1, 2].map((count) => spacings(press(moved, ...Array(count).fill('ctrl+x'))));
		expect(steps).toEqual(['20 2 2 1 1', '19 2 2 1 1']);
		expect(spacings(press(moved, 'ctrl+x', 'ctrl+x', 'ctrl+y', 'ctrl+y'))).toBe('21 2 2 1 1');
	});

	test('of a flip gives back the hand work that led to it', () => {
		const undone = press(pinned, 'enter', 'ctrl+x');
		expect(shownOf(undone).caption.text).toEqual(shownOf(adjusting).caption.text);
		expect(spacings(undone)).toEqual(spacings(pinned));
		expect(pins(undone)).toEqual([3]);
		expect(shownOf(press(undone, 'ctrl+y')).caption.text).toBe('NEERC');
	});

	test('forgets the adjustments of a caption that has been edited', () => {
		expect(press(pinned, 'escape', 'backspace', 'ctrl+x').notice.text).toMatch(/nothing to undo/);
	});
});

describe('styles', () => {
	const limiting = press(adjusting, 'tab');

	test('one key steps through all three, whose flips are known beforehand', () => {
		const states = [[], ['e'], ['e', 'e'], ['e', 'e', 'e']].map((keys) => press(limiting, ...keys));
		expect(
			states.map(({lettering: {maxGap, wordGap, elastic}}) => [maxGap, wordGap, elastic]),
		).toEqual([
			[2, undefined, undefined],
			[1, 5, undefined],
			[1, 5, true],
			[2, undefined, undefined],
		]);
		for (const state of states) expect(flipsByStyle(state)).toEqual(states.slice(0, 3).map(flips));
	});

	test('the word gap has keys of its own, and ends with even lettering', () => {
		expect(press(limiting, 'e', '<', '<').lettering.wordGap).toBe(3);
		for (const key of ['right', 'up'])
			expect(press(limiting, 'e', key).lettering.wordGap).toBeUndefined();
		expect(press(limiting, '>', 'e', 'right').lettering.wordGap).toBe(3);
		expect(press(limiting, '<', '<').notice.text).toMatch(/minimum gap is 1/);
	});
});

describe('in Adjust', () => {
	const elastic = press(adjusting, 'tab', 'e', 'e', 'shift+tab');

	test('one key widens the picked letter, and a pin keeps it wide', () => {
		const wide = press(elastic, 'l', 'right', 'w');
		expect(spacings(wide)).toBe('0 1+ 1 1 1');
		expect(spacings(press(wide, 'w'))).toBe('0 1 1 1 1');
		const solved = press(wide, 'p', 's');
		expect(proposalOf(solved).to.widened).toContain(1);
		expect(Math.min(...curveOf(solved.sign, proposalOf(solved), solved.adjustment).flips)).toBe(
			flips(solved),
		);
		expect(formatSpacings(shownOf(press(wide, 'enter', 'tab', 'tab', '+')))).toBe('0 1+ 1 1 1');
	});

	test('a letter that cannot widen says why', () => {
		expect(press(adjusting, 'w').notice.text).toMatch(/not elastic/);
		expect(press(elastic, 'w').notice.text).toMatch(/"N" has no wide form/);
		expect(press(elastic, 'r', 'right', 'w').notice.text).toMatch(/right edge/);
	});

	test('a held layout is compared with the next, in Limits too, until it is let go', () => {
		const held = press(adjusting, 'h');
		expect(heldComparison(held)).toMatchObject({flips: 61, dotsApart: 0});
		const even = press(held, 'tab', 'e');
		expect(heldComparison(even).flips).toBe(61);
		expect(flips(even)).toBe(69);
		expect(heldComparison(even).dotsApart).toBeGreaterThanOrEqual(8);
		expect(heldComparison(press(held, 'h'))).toBeUndefined();
		expect(heldComparison(press(held, 'enter', 'tab'))).toBeUndefined();
	});
});
