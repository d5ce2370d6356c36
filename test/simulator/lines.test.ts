import {describe, expect, test} from 'vitest';
import {blankLayout} from '../../source/core/layout/layout.js';
import {setupOf} from '../../source/library/arguments.js';
import {curveOf} from '../../source/simulator/pins.js';
import {proposalOf} from '../../source/simulator/proposal.js';
import {createState} from '../../source/simulator/state.js';
import {bundledFont, display, press, sampleState} from '../support/fixtures.js';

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
		return createState({
			...display,
			...setup,
			fontChoices: [setup.lettering.fonts],
			hasFixedHeight: true,
			from: blankLayout,
			to: '',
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
		const adjusting = press(open({zones: [{width: 10}, {left: 12}]}), ...'7|AB\\nCD', 'tab', 'l');
		expect(spacings(press(adjusting, '>', 'n', '>', '>', 'end', 'up'))).toEqual([1, 2, 1, 0, 2]);
		const pinned = press(adjusting, 'n', 'n', 'p', 's');
		expect(spacings(pinned)).toEqual([2, 10, 1, 0, 1]);
		expect(curveOf(pinned.sign, proposalOf(pinned), pinned.adjustment).flips).toHaveLength(22);
		expect(press(adjusting, 'r', '>').notice.text).toContain('right edge');
	});

	test('a key sets the number of lines, as far as the rows allow', () => {
		const limiting = press(open(), ...'Open today at 9', 'shift+tab');
		expect(
			[['l'], ['l', 'l'], ['L', 'L']].map((keys) => press(limiting, ...keys).lettering.lines),
		).toEqual([1, 2, 2]);
		expect(proposalOf(press(limiting, 'l')).reason).toContain('allow 2 lines');
		expect(linesOf(press(limiting, 'l', 'ctrl+o'))).toHaveLength(2);
		expect(press(sampleState(), 'shift+tab', 'l').sign.rows).toBe(11);
		expect(press(sampleState({}, {hasFixedHeight: true}), 'shift+tab', 'l').notice.text).toContain(
			'do not fit in 5 rows',
		);
	});

	test('a width that would leave a zone outside the sign is refused', () => {
		const state = press(open({zones: [{width: 10}, {left: 32}]}), 'shift+tab', '[');
		expect(state.sign.columns).toBe(40);
		expect(state.notice.text).toContain('zone 2');
	});
});
