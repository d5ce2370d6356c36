import {describe, expect, test} from 'vitest';
import {blankLayout} from '../../../source/core/layout/layout.js';
import {setupOf} from '../../../source/library/arguments.js';
import {curveFor, pickedLetter} from '../../../source/simulator/modes/adjust/moves.js';
import {proposalOf} from '../../../source/simulator/model/next-change.js';
import {createDocument} from '../../../source/simulator/model/document.js';
import {createState} from '../../../source/simulator/model/state.js';
import {bundledFont, display, onSetting, press, sampleState} from '../../support/fixtures.js';

const spacings = (state) => proposalOf(state).to.spacings;

describe('on a sign with two lines', () => {
	const fonts = ['tall', 'small'].map(bundledFont);
	const open = (more = {}) => {
		const setup = setupOf({
			font: fonts,
			columns: 40,
			rows: 14,
			lines: 2,
			minGap: 1,
			maxGap: 2,
			...more,
		});
		const document = createDocument({
			listSettings: {loop: true},
			planSettings: {},
			...setup,
			hasFixedHeight: true,
			from: blankLayout,
			to: '',
		});
		return createState(document, {
			...display,
			bundled: {models: []},
			fontChoices: [setup.lettering.fonts],
		});
	};
	const linesOf = (state) =>
		proposalOf(state).to.caption.lines.map(({text, fontName}) => `${text} in ${fontName}`);

	test('the font and the lines change as the caption grows, and a break can be typed', () => {
		expect(
			['Open', 'Open at 9', 'Open today at 9', 'A\\nB'].map((text) =>
				linesOf(press(open(), ...text)),
			),
		).toEqual([
			['Open in tall'],
			['Open at 9 in small'],
			['Open in small', 'today at 9 in small'],
			['A in small', 'B in small'],
		]);
		expect(linesOf(press(open(), 'A', 'alt+enter', 'B'))).toEqual(['A in small', 'B in small']);
	});

	test('Adjust reaches every line, and solves each around its own pins', () => {
		const adjusting = press(open({zones: [{width: 10}, {left: 12}]}), ...'7|AB\\nCD', 'tab');
		expect(spacings(adjusting)).toEqual([2, 10, 1, 10, 1]);
		expect(spacings(press(adjusting, '>', 'right', '<', '<', 'end', 'up'))).toEqual([
			3, 8, 1, 10, 2,
		]);
		const lower = press(adjusting, 'end', 'left');
		expect(curveFor(lower, pickedLetter(lower))).toMatchObject({
			firstColumn: 12,
			flips: {length: 22},
		});
	});

	test('the number of lines goes as far as the rows allow', () => {
		const limiting = onSetting(press(open(), ...'Open today at 9'), 'Lines');
		expect(['left', 'right'].map((key) => press(limiting, key).document.lettering.lines)).toEqual([
			1, 2,
		]);
		expect(proposalOf(press(limiting, 'left')).reason).toContain('allow 2 lines');
		expect(linesOf(press(limiting, 'left', 'ctrl+o'))).toHaveLength(2);
		expect(onSetting(sampleState(), 'Lines', 'right').document.sign.rows).toBe(11);
	});

	test('a width that would leave a zone outside the sign is refused', () => {
		const state = onSetting(open({zones: [{width: 10}, {left: 32}]}), 'Width', 'shift+left');
		expect(state.document.sign.columns).toBe(40);
		expect(state.notice.text).toContain('Zone 2');
	});
});
