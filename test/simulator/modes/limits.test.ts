import {expect, test} from 'vitest';
import {solve} from '../../../source/index.js';
import {shownOf} from '../../../source/simulator/model/current-sign.js';
import {comparisonOf} from '../../../source/simulator/model/showing.js';
import {settingsIn} from '../../../source/simulator/modes/limits/settings.js';
import {sceneOf} from '../../../source/simulator/screen/scene.js';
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
	expect(namesIn(opened)).toEqual([
		...usual,
		'Model',
		'Width',
		'Height',
		'Lines',
		'Font',
		'Compare with',
	]);
	expect(
		namesIn(sampleState({align: 'left', rows: 7}, {link: 'connected', hasFixedHeight: true})),
	).toEqual([...usual, 'Drift', 'Model', 'Width', 'Height', 'Font', 'Vertical position']);
});

test('Compare with chooses the ordinary sign', () => {
	const left = onSetting(opened, 'Compare with', 'left');
	expect(comparisonOf(left)).toMatchObject({
		ordinary: {name: 'a left-aligned sign'},
		flips: [61, 107],
	});
});

test('the rows move the present caption too, at no cost, and undo restores them', () => {
	const high = sampleState({rows: 9}, {hasFixedHeight: true});
	const states = [0, 1, 2, 3].map((count) =>
		onSetting(high, 'Vertical position', ...Array(count).fill('right')),
	);
	expect(states.map((state) => shownOf(state).caption.lines[0].top)).toEqual([2, 4, 0, 2]);
	expect(states.map(flipsOf)).toEqual([61, 61, 61, 61]);

	const later = onSetting(press(states[1], 'enter'), 'Vertical position', 'right');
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

test.each([
	[{}, 'Minimum gap', 'right', 'left'],
	[{maxGap: 1, wordGap: 5}, 'Minimum gap', 'right', 'left'],
	[{minGap: 1, maxGap: 6, wordGap: 2}, 'Minimum gap', 'right', 'left'],
	[{minGap: 5, maxGap: 6}, 'Maximum gap', 'left', 'right'],
])(
	'with %j, going along %s and back leaves the other limits as they were',
	(rules, name, there, back) => {
		const state = sampleState(rules);
		const browsed = onSetting(state, name, ...Array(5).fill(there), ...Array(5).fill(back));
		expect(browsed.document.lettering).toEqual(state.document.lettering);
	},
);

test.each(namesIn(opened))('undo takes back a change of %s, and redo makes it again', (name) => {
	const valuesIn = (state) => sceneOf(state).panel.settings;
	const before = onSetting({...opened, terminal: {columns: 100, rows: 50}}, name);
	const changed = press(before, 'right');
	expect(valuesIn(changed)).not.toEqual(valuesIn(before));
	expect(valuesIn(press(changed, 'ctrl+x'))).toEqual(valuesIn(before));
	expect(comparisonOf(press(changed, 'ctrl+x'))).toEqual(comparisonOf(before));
	expect(valuesIn(press(changed, 'ctrl+x', 'ctrl+y'))).toEqual(valuesIn(changed));
});
