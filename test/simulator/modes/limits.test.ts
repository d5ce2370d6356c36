import fc from 'fast-check';
import {expect, test} from 'vitest';
import {InputError, solve} from '../../../source/index.js';
import {settingsIn} from '../../../source/simulator/modes/limits/settings.js';
import {comparisonOf, proposalOf} from '../../../source/simulator/model/next-change.js';
import {reduce} from '../../../source/simulator/modes/reducer.js';
import {sceneOf} from '../../../source/simulator/screen/scene.js';
import {shownOf} from '../../../source/simulator/model/current-sign.js';
import {flipsOf, onSetting, press, sample, sampleState} from '../../support/fixtures.js';

const opened = sampleState();
const namesIn = (state) => settingsIn(onSetting(state, 'Letters')).listed.map(({name}) => name);

test.each([
	['Maximum gap', ['left'], {maxGap: 1}],
	['Maximum gap', ['shift+right'], {maxGap: 12}],
	['Minimum gap', ['right', 'right'], {minGap: 3, maxGap: 3}],
	['Letters', ['right'], {maxGap: 1, wordGap: 5}],
	['Letters', ['right', 'right'], {maxGap: 1, wordGap: 5, elastic: true}],
	['Letters', ['left'], {maxGap: 2, elastic: true}],
	['Alignment', ['right'], {align: 'left'}],
	['Alignment', ['left'], {align: 'right'}],
	['Alignment', ['right', 'right', 'down', 'shift+right'], {align: 'centre', drift: 14}],
])('%s after %j is %j, and is solved again', (name, keys, rules) => {
	const state = onSetting(opened, name, ...keys);
	expect(state.document.lettering).toMatchObject(rules);
	expect(flipsOf(state)).toBe(solve({...sample, ...rules}).flips);
});

test('free gaps come back as they were, after even letters', () => {
	expect(
		onSetting(sampleState({maxGap: 4, wordGap: 6}), 'Letters', 'right', 'left').document.lettering,
	).toMatchObject({maxGap: 4, wordGap: 6});
});

test('a word gap that equals the maximum gap follows it', () => {
	expect(onSetting(opened, 'Word gap', 'right').document.lettering.wordGap).toBe(3);
	expect(onSetting(opened, 'Word gap', 'right', 'left').document.lettering.wordGap).toBeUndefined();
});

test('a number stops at its limits, which is no step to undo', () => {
	const least = onSetting(opened, 'Minimum gap', 'shift+left', 'left');
	expect([least.document.lettering.minGap, least.past.length, least.notice.text]).toEqual([
		0,
		1,
		'Minimum gap goes from 0 to 1,000.',
	]);
});

test('settings that do not apply are left out', () => {
	const usual = ['Minimum gap', 'Maximum gap', 'Word gap', 'Letters', 'Alignment'];
	expect(namesIn(opened)).toEqual([...usual, 'Font', 'Lines', 'Width', 'Compare with']);
	expect(
		namesIn(sampleState({align: 'left', rows: 7}, {link: 'connected', hasFixedHeight: true})),
	).toEqual([...usual, 'Drift', 'Font', 'Rows']);
});

test('Compare with chooses the ordinary sign', () => {
	const left = onSetting(opened, 'Compare with', 'left');
	expect(comparisonOf(left)).toMatchObject({
		ordinary: {name: 'a left-aligned sign'},
		flips: [61, 107],
	});
});

test('the rows move the present caption too, at no cost, and undo restores them', () => {
	const tall = sampleState({rows: 9}, {hasFixedHeight: true});
	const states = [0, 1, 2, 3].map((count) =>
		onSetting(tall, 'Rows', ...Array(count).fill('right')),
	);
	expect(states.map((state) => shownOf(state).caption.lines[0].top)).toEqual([2, 4, 0, 2]);
	expect(states.map(flipsOf)).toEqual([61, 61, 61, 61]);

	const later = onSetting(press(states[1], 'enter'), 'Rows', 'right');
	expect(
		[0, 1, 2, 3].map(
			(count) => press(later, ...Array(count).fill('ctrl+x')).document.lettering.valign,
		),
	).toEqual(['top', 'bottom', 'bottom', undefined]);
});

test('a width or font that cannot show the caption does not lose it', () => {
	const narrow = onSetting(opened, 'Width', 'shift+left', 'shift+left');
	expect(shownOf(narrow).caption.text).toBe('');
	const back = onSetting(
		press(narrow, 'shift+right', 'shift+right'),
		'Font',
		'right',
		'right',
		'right',
	);
	expect(shownOf(back).spacings).toEqual(sample.from.spacings);
});

/** Each figure beside the list, with the spot that a click on it has. */
function figuresIn(state) {
	const {above, bars} = sceneOf(state).panel;
	const cells = above
		.flat()
		.filter(([, , spot]) => spot?.target === 'cell')
		.map(([text, , spot]) => ({spot, figure: text.trim()}));
	const values = (bars?.rows ?? [])
		.filter(({isCurrent}) => !isCurrent)
		.map(({value, figure}) => ({
			spot: {target: 'value', row: value, column: 0},
			figure: figure.replace(',', ''),
		}));
	return [...cells, ...values];
}

function outcomeOf(state) {
	if (state.notice?.tone === 'bad' || proposalOf(state) instanceof InputError) return '×';
	return String(
		settingsIn(state).picked.name === 'Compare with'
			? comparisonOf(state).flips[1]
			: flipsOf(state),
	);
}

test('every figure equals the result of choosing it, by a click or by the arrows', () => {
	const start = fc.record({
		to: fc.constantFrom('NEERC', 'A MAP', 'ICE CAMP'),
		elastic: fc.boolean(),
		gaps: fc.constantFrom({}, {maxGap: 1, wordGap: 5}),
		pinning: fc.array(fc.constantFrom('right', '<', '>', 'w'), {maxLength: 3}),
	});
	const key = fc.constantFrom('down', 'down', 'up', 'left', 'right');
	let checked = 0;
	fc.assert(
		fc.property(
			start,
			fc.array(key, {maxLength: 24, size: 'max'}),
			({gaps, pinning, ...problem}, keys) => {
				const state = press(
					sampleState({...problem, ...gaps}, {terminal: {columns: 100, rows: 50}}),
					'tab',
					...pinning,
					'tab',
					...keys,
				);
				const {name, values} = settingsIn(state).picked;
				for (const {spot, figure} of figuresIn(state)) {
					expect(
						outcomeOf(reduce(state, {type: 'key', key: {name: `press ${spot.target}`, spot}})),
					).toBe(figure);
					const {minGap, maxGap} = state.document.lettering;
					const inMap =
						name === 'Minimum gap'
							? spot.column === maxGap && spot.row - minGap
							: spot.row === minGap && spot.column - maxGap;
					const steps = spot.target === 'cell' ? inMap : spot.row - values.current;
					if (Math.abs(steps) === 1)
						expect(outcomeOf(press(state, steps > 0 ? 'right' : 'left'))).toBe(figure);
					checked++;
				}
			},
		),
		{numRuns: 150},
	);
	expect(checked).toBeGreaterThan(600);
});

test('the figures follow the pins, when Limits is entered again', () => {
	const usualCell = (state) =>
		figuresIn(state).find(({spot}) => spot.row === 1 && spot.column === 3).figure;
	const free = press(sampleState(), 'tab', 'tab');
	expect(usualCell(free)).toBe('59');
	const pinned = press(free, 'shift+tab', '<', '<', '<', 'tab');
	expect(usualCell(pinned)).toBe(outcomeOf(press(pinned, 'down', 'right')));
	expect(usualCell(pinned)).not.toBe('59');
});

test('with even, elastic letters, walking to a far cell of the heat map gives its figure too', () => {
	const state = onSetting(sampleState({maxGap: 1, wordGap: 5, elastic: true}), 'Maximum gap');
	const {figure} = figuresIn(state).find(({spot}) => spot.row === 2 && spot.column === 3);
	expect(outcomeOf(press(state, 'right', 'right', 'up', 'right'))).toBe(figure);
});

test('the figures are those of the caption that is typed now', () => {
	const figuresAfter = (state) => figuresIn(press(state, 'tab', 'tab'));
	const state = sampleState();
	const before = figuresAfter(state);
	const after = figuresAfter(press(state, 'ctrl+u', ...'MAP'));
	expect(after).toEqual(figuresAfter(sampleState({to: 'MAP'})));
	expect(after).not.toEqual(before);
});

test.each(namesIn(opened))('undo takes back a change of %s, and redo makes it again', (name) => {
	const valuesIn = (state) => sceneOf(state).panel.settings;
	const before = onSetting({...opened, terminal: {columns: 100, rows: 50}}, name);
	const changed = press(before, 'right');
	expect(valuesIn(changed)).not.toEqual(valuesIn(before));
	expect(valuesIn(press(changed, 'ctrl+x'))).toEqual(valuesIn(before));
	expect(comparisonOf(press(changed, 'ctrl+x'))).toEqual(comparisonOf(before));
	expect(valuesIn(press(changed, 'ctrl+x', 'ctrl+y'))).toEqual(valuesIn(changed));
});
