import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {formatStuck} from '../../../source/formats/stuck.js';
import {solve} from '../../../source/index.js';
import {historyLength} from '../../../source/simulator/actions/undo.js';
import {textOf} from '../../../source/simulator/model/prompt.js';
import {proposalOf} from '../../../source/simulator/model/next-change.js';
import {reduce} from '../../../source/simulator/modes/reducer.js';
import {shownOf} from '../../../source/simulator/model/current-sign.js';
import {viewOf} from '../../../source/simulator/geometry/scroll.js';
import {edit} from '../../../source/simulator/model/state.js';
import {draw, flipsBetween} from '../../support/brute-force.js';
import {
	drawingsOf,
	flipsOf as flips,
	onSetting,
	press,
	sample,
	sampleFonts,
	sampleState,
} from '../../support/fixtures.js';

const wait = (state, milliseconds) => reduce(state, {type: 'tick', milliseconds});
const shownLayout = (state) => ({
	text: shownOf(state).caption.text,
	spacings: shownOf(state).spacings,
});
const spacings = (state) => proposalOf(state).to.spacings;

describe('typing', () => {
	test.each([
		[['left', 'left', 'X'], 'ACM ICXPC'],
		[['home', 'delete', 'end', 'backspace'], 'CM ICP'],
		[['ctrl+a', 'right', 'ctrl+k', 'ctrl+e', '?'], 'A?'],
		[['ctrl+w'], 'ACM '],
		[['ctrl+left', 'ctrl+u'], 'ICPC'],
		[['o', '\u0308', 'backspace'], 'ACM ICPC'],
		[['ctrl+u', 'N', 'up'], 'ACM ICPC'],
		[['A', 'escape'], ''],
		[['A', 'escape', 'up'], 'ACM ICPCA'],
		[['end', '/', '?', ' ', 'q'], 'ACM ICPC/? q'],
		[['escape', '/', '/', 'A'], '/A'],
		[['escape', '/', '?', 'A'], '?A'],
		[['ctrl+u', 'N', 'ctrl+p', 'ctrl+b', 'ctrl+b', 'ctrl+f', 'X', 'ctrl+n', 'up'], 'ACM ICPXC'],
		[['ctrl+u', 'N', 'up', 'up', 'down'], 'N'],
	])('%j leaves %j', (keys, text) => {
		expect(textOf(press(sampleState({to: 'ACM ICPC'}), ...keys).document.prompt)).toBe(text);
	});

	test('Enter makes the caption current, and a key typed during the flip ends it, and is kept', () => {
		const state = press(wait(press(sampleState(), 'enter'), 50), ...'A C');
		expect(shownLayout(state)).toEqual({text: 'NEERC', spacings: [19, 2, 2, 1, 1]});
		expect(textOf(state.document.prompt)).toBe('A C');
		expect(state.playback.position).toBe(state.playback.end);
	});

	test('Enter keeps a caption that cannot be shown', () => {
		const state = press(sampleState(), 'X', 'enter');
		expect(textOf(state.document.prompt)).toBe('NEERCX');
		expect(shownLayout(state).text).toBe('ACM ICPC');
	});

	test('an empty caption clears the sign only when asked twice', () => {
		const empty = sampleState({to: ''});
		expect(shownLayout(press(empty, 'enter', 'escape', 'enter')).text).toBe('ACM ICPC');
		const cleared = press(empty, 'enter', 'enter');
		expect(shownLayout(cleared).text).toBe('');
		expect(cleared.document.present.totals.flips).toBe(75);
	});

	test('a paste too long to hold is refused, and the prompt is kept', () => {
		const state = reduce(sampleState(), {
			type: 'key',
			key: {name: 'paste', text: 'A'.repeat(5000)},
		});
		expect(textOf(state.document.prompt)).toBe('NEERC');
		expect(state.notice.tone).toBe('bad');
	});
});

describe('the animation', () => {
	const playing = press(sampleState(), 'enter');
	const {end} = playing.playback;

	test.each([
		[[], 6],
		[[' '], 0],
		[[' ', ' '], 6],
		[['right', 'right', 'right', 'left'], 2],
		[[...'/speed 2', 'enter'], 12],
		[[...'/speed .5', 'enter'], 3],
		[['escape', 'left'], end - 1],
		[['escape'], end],
		[['escape', ...[...'bfpnsr'].map((letter) => `ctrl+${letter}`)], end],
		[['ctrl+f', 'ctrl+s', 'ctrl+s'], 6],
		[['escape', ' '], 6],
	])('after %j and 100 ms is at frame %i', (keys, frame) => {
		expect(wait(press(playing, ...keys), 100).playback.position).toBe(frame);
	});

	test('can be turned off', () => {
		expect(press(sampleState({}, {isAnimated: false}), 'enter').playback.position).toBe(end);
	});
});

describe('the totals', () => {
	test('equal those of signs that kept each alignment all along', () => {
		const sign = {...sample, glyphs: drawingsOf(sample.font)};
		const word = fc.string({unit: fc.constantFrom(...'ACEIMNPR'), minLength: 1, maxLength: 8});
		fc.assert(
			fc.property(fc.array(word, {minLength: 1, maxLength: 5}), (words) => {
				let state = sampleState({to: ''});
				let [ours, left, centred, right] = Array(4).fill(
					draw(sign, sample.from.text, sample.from.spacings),
				);
				const expected = {flips: 0, ordinaryFlips: {left: 0, centred: 0, right: 0}};
				for (const text of words) {
					state = press(state, ...text, 'enter');
					const from = (margin) => draw(sign, text, [margin, ...Array(text.length - 1).fill(1)]);
					const next = [
						draw(sign, text, shownLayout(state).spacings),
						from(0),
						from((54 - 6 * text.length) >> 1),
						from(54 - 6 * text.length),
					];
					expected.flips += flipsBetween(ours, next[0]);
					expected.ordinaryFlips.left += flipsBetween(left, next[1]);
					expected.ordinaryFlips.centred += flipsBetween(centred, next[2]);
					expected.ordinaryFlips.right += flipsBetween(right, next[3]);
					[ours, left, centred, right] = next;
				}

				expect(state.document.present.totals).toMatchObject({...expected, changes: words.length});
			}),
			{numRuns: 60},
		);
	});

	test('undo and redo restore them with the sign, and keep typed text', () => {
		const first = press(sampleState(), 'enter');
		const second = press(onSetting(first, 'Font', 'right'), 'escape', ...'MAP', 'enter');
		const undone = press(second, 'A', 'ctrl+x');
		expect(undone.document.present.totals).toEqual(first.document.present.totals);
		expect(shownLayout(undone).text).toBe('NEERC');
		expect(textOf(undone.document.prompt)).toBe('A');
		expect(press(undone, 'ctrl+x').document.lettering.fonts).toBe(sampleFonts);
		expect(shownLayout(press(undone, 'ctrl+x', 'ctrl+x'))).toEqual(sample.from);
		expect(press(undone, 'ctrl+x', 'ctrl+y', 'ctrl+y').document.present).toBe(
			second.document.present,
		);
	});

	test('cover more changes than the history keeps', () => {
		let state = sampleState({to: ''});
		for (let change = 0; change < historyLength + 5; change++)
			state = press(state, 'AC'[change % 2], 'enter');
		expect(state.past.length).toEqual(historyLength);
		expect(state.earlier.length).toEqual(historyLength);
		expect(state.document.present.totals.changes).toEqual(historyLength + 5);
	});
});

test('a wide sign follows the caption, and scrolls to both ends', () => {
	const state = sampleState({columns: 300, from: {text: 'NEERC', spacings: [200, 1, 1, 1, 1]}});
	expect(viewOf(state).left).toBeGreaterThanOrEqual(229 - 76);
	expect(viewOf(state).left).toBeLessThanOrEqual(200);
	expect(viewOf(press(state, ...Array(9).fill('pageup'))).left).toBe(0);
	expect(viewOf(press(state, ...Array(9).fill('pagedown'))).left).toBe(300 - 76);
});

test('a marked dot is laid out around, and outlives a change of size', () => {
	const marked = press(
		sampleState(),
		...'/stuck',
		'enter',
		' ',
		'right',
		' ',
		' ',
		'right',
		' ',
		' ',
		' ',
		'escape',
	);
	expect(formatStuck(marked.document.sign.stuck).split('\n')[2]).toBe(
		`${'.'.repeat(26)}o*${'.'.repeat(25)}`,
	);
	expect(spacings(marked)).toEqual(solve({...sample, stuck: marked.document.sign.stuck}).spacings);
	expect(spacings(marked)).not.toEqual([19, 2, 2, 1, 1]);
	expect(onSetting(marked, 'Width', 'right').document.sign.stuck).toBeUndefined();
	expect(onSetting(marked, 'Width', 'right', 'left').document.sign.stuck).toBe(
		marked.document.sign.stuck,
	);
});

describe('after a flip', () => {
	const flipped = press(sampleState(), 'enter', 'escape');

	test('Adjust and Limits explore the change just made', () => {
		expect(flips(press(flipped, 'tab'))).toBe(61);
		expect(flips(onSetting(flipped, 'Maximum gap', 'right'))).toBe(59);
	});

	test('before it, Adjust moves the letters that are on the sign', () => {
		expect(flips(press(sampleState({to: ''}), 'tab'))).toBe(0);
	});

	test('Enter makes it again that way, and counts it once', () => {
		const again = press(flipped, 'tab', ...Array(7).fill('<'), 'enter', 'escape');
		expect(again.document.present.totals).toMatchObject({changes: 1, flips: 95});
		expect(shownLayout(again).spacings[0]).toBe(12);
		expect(flips(press(again, 'tab'))).toBe(95);
		expect(press(again, 'ctrl+x').document.present).toBe(flipped.document.present);
	});
});

test.each([
	[{to: 'NEERCNEERC'}, {}, {sign: {columns: 59}}],
	[{to: 'NEERCNEERC'}, {link: 'connected'}, {sign: {columns: 53}, lettering: {minGap: 0}}],
	[{to: 'HELLO'}, {}, {sign: {rows: 7}}],
])('one key mends %j with %j', (problem, setup, rules) => {
	const mended = press(sampleState(problem, setup), 'ctrl+o');
	expect(mended.document).toMatchObject(rules);
	expect(proposalOf(mended).to.caption.text).toEqual(problem.to);
});

test('on a narrower sign, the caption slides left and keeps its gaps', () => {
	const state = sampleState({from: {text: 'MAP', spacings: [30, 2, 3]}, to: ''});
	const {spacings} = shownOf(edit(state, {sign: {...state.document.sign, columns: 40}}));
	expect(spacings).toEqual([20, 2, 3]);
});
