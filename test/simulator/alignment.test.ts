import fc from 'fast-check';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {formatSpacings} from '../../source/core/layout/arrangement.js';
import {typeset} from '../../source/core/typesetting/typeset.js';
import {solve} from '../../source/index.js';
import {setupOf} from '../../source/library/arguments.js';
import {flipsByAlignment} from '../../source/simulator/limits/other-limits.js';
import {allowsPins} from '../../source/simulator/pins.js';
import {proposalOf} from '../../source/simulator/proposal.js';
import {shownOf} from '../../source/simulator/shown.js';
import {smallProblem} from '../support/arbitraries.js';
import {everyLayout} from '../support/brute-force.js';
import {captionOnScreen} from '../support/command.js';
import {press, sample, sampleState} from '../support/fixtures.js';

const spacings = (state) => formatSpacings(proposalOf(state).to);
const flips = (state) => proposalOf(state).count.flips;
const limiting = press(sampleState(), 'shift+tab');
const adjustingAfter = (...keys) => press(limiting, ...keys, 'shift+tab');

test('one key steps through the four alignments, whose flips are known beforehand', () => {
	const states = ['', 'a', 'aa', 'aaa', 'aaaa'].map((keys) => press(limiting, ...keys));
	const solved = ['free', 'left', 'centre', 'right', 'free'].map(
		(align) => solve({...sample, align}).flips,
	);
	expect(states.map(flips)).toEqual(solved);
	for (const state of states) expect(flipsByAlignment(state)).toEqual(solved.slice(0, 4));
});

test('two keys change the drift, which free lines do not have', () => {
	expect(flips(press(limiting, ...'aadddddddddD'))).toBe(61);
	expect(press(limiting, ...'aD').notice.text).toContain('the drift is from 0');
	expect(press(limiting, 'd').notice.text).toContain('free lines have no drift');
});

test('one key steps through the rows, and moves the present caption too, at no cost', () => {
	const tall = press(sampleState({rows: 9}, {hasFixedHeight: true}), 'shift+tab');
	const states = ['', 'v', 'vv', 'vvv'].map((keys) => press(tall, ...keys));
	expect(states.map((state) => shownOf(state).caption.lines[0].top)).toEqual([2, 4, 0, 2]);
	expect(states.map(flips)).toEqual([61, 61, 61, 61]);
	expect(press(limiting, 'v').notice.text).toContain('the font fills all rows');
});

test.each([
	['a', '>', 'starts 1 column too far right for left-aligned text with a drift of 0'],
	['aa', 'l', 'starts 8 columns too far left for centred text with a drift of 4'],
	['aaa', '<', 'ends 1 column too far left for right-aligned'],
])('after %s in Limits, %s in Adjust is refused: %s', (keys, key, reason) => {
	const before = adjustingAfter(...keys);
	expect(press(before, key).notice.text).toContain(reason);
	expect(spacings(press(before, key))).toBe(spacings(before));
});

test('a right-aligned line grows to the left', () => {
	expect(spacings(press(adjustingAfter(...'aaa'), 'r', 'right', 'up'))).toBe('23 2 1 1 1');
});

test('a pin goes when the alignment forbids it, and stays when it does not', () => {
	const pinned = press(sampleState(), 'tab', 'p', 'right', 'p', 'tab', 'a');
	expect(pinned.notice.text).toContain('pin on the left margin');
	expect([...pinned.adjustment.pinned]).toEqual([1]);
	expect(spacings(pinned)).toMatch(/^0 2 /);
});

test('pins are allowed just if some legal layout keeps them', () => {
	fc.assert(
		fc.property(
			smallProblem,
			fc.uniqueArray(fc.tuple(fc.nat(3), fc.nat(5)), {selector: ([index]) => index, maxLength: 2}),
			({sign, problem}, chosen) => {
				const layouts = everyLayout(sign, problem.to);
				fc.pre(layouts.length > 0 && problem.to !== '');
				const pins = chosen.filter(([index]) => index < problem.to.length);
				const setup = setupOf(problem);
				const [line] = typeset(setup.sign, setup.lettering, problem.to).lines;
				expect(
					allowsPins(line, new Map(pins.map(([index, gap]) => [index, {gap, isWide: false}]))),
				).toBe(
					layouts.some((layout) => pins.every(([index, gap]) => layout.spacings[index] === gap)),
				);
			},
		),
	);
});

test('the command left on exit keeps the alignment, the drift, the rows and the energy', async () => {
	const session = captionOnScreen(['--height', '9', '--to', 'Hi', '--flip-energy', '2'], {
		columns: 200,
	});
	await session.waitFor(' quit');
	session.write('\t\taadv');
	await session.waitFor(/\[centre \d+].*drift 5 · bottom/);
	session.write(keys.ctrl('c'));
	await session.exited;
	expect(session.text()).toMatch(/--align centre --drift 5 --valign bottom .*--flip-energy 2/);
});
