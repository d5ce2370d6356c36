import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {InputError} from '../../../source/index.js';
import {planOf} from '../../../source/simulator/model/list.js';
import {proposalOf} from '../../../source/simulator/model/next-change.js';
import {comparisonOf} from '../../../source/simulator/model/showing.js';
import {edit} from '../../../source/simulator/model/state.js';
import {settingsIn} from '../../../source/simulator/modes/limits/settings.js';
import {reduce} from '../../../source/simulator/modes/reducer.js';
import {nextJobOf, sceneOf} from '../../../source/simulator/screen/scene.js';
import {
	bundledFont,
	flipsOf,
	onSetting,
	press,
	sampleState,
	textOfLines,
} from '../../support/fixtures.js';
import {listState, withPlans, withResult} from '../../support/lists.js';

const opened = sampleState();
const namesIn = (state) => settingsIn(onSetting(state, 'Letters')).listed.map(({name}) => name);

/** Each figure beside the list, with the spot that a click on it has. The mark of a smaller text is left out. */
function figuresIn(state) {
	const {above, bars} = sceneOf(state).panel;
	const cells = above
		.flat()
		.filter(([, , spot]) => spot?.target === 'cell')
		.map(([text, , spot]) => ({spot, text}));
	const values = (bars?.rows ?? [])
		.filter(({isCurrent, figure}) => !isCurrent && figure !== '')
		.map(({value, figure}) => ({spot: {target: 'value', row: value, column: 0}, text: figure}));
	return [...cells, ...values].map(({spot, text}) => ({
		spot,
		figure: text.replace(/[,*+]/g, '').trim(),
		isMarked: text.includes('*'),
	}));
}

function outcomeOf(state) {
	if (state.notice?.tone === 'bad' || proposalOf(state) instanceof InputError) return '×';
	return String(
		settingsIn(state).picked.name === 'Compare with'
			? comparisonOf(state).flips[1]
			: flipsOf(state),
	);
}

/** It reads the List tab of a simulator that knows no plan yet. */
function outcomeOfList(state) {
	if (state.notice?.tone === 'bad') return '×';
	const {name} = settingsIn(state).picked;
	const {panel, foot} = sceneOf(
		withPlans({...state, plans: new Map(), latestPlan: undefined, mode: {name: 'list'}}),
	);
	const leftOut = panel.table.rows.filter(({isLeftOut}) => isLeftOut).length;
	if (leftOut > 0) return `×${leftOut}`;

	const scope = state.document.planSettings.anyOrder ? 'In any order' : 'In all';
	const totals = new RegExp(`${scope}: (\\d+) flips against (\\d+)`);
	const [, ours, theirs] = totals.exec(textOfLines(foot));
	return name === 'Compare with' ? theirs : ours;
}

/** Gives the number of figures that it checked. */
function checkFigures(state, outcome) {
	const figures = figuresIn(state);
	for (const {spot, figure} of figures)
		expect(outcome(reduce(state, {type: 'key', key: {name: `press ${spot.target}`, spot}}))).toBe(
			figure,
		);

	for (const key of ['left', 'right']) {
		const stepped = press(state, key);
		const {minGap, maxGap} = stepped.document.lettering;
		const {current} = settingsIn(stepped).picked.values;
		const reached = figures.find(({spot}) =>
			spot.target === 'cell' ? spot.row === minGap && spot.column === maxGap : spot.row === current,
		);
		if (reached) expect(outcome(stepped)).toBe(reached.figure);
	}

	return figures.length;
}

const tall = {terminal: {columns: 100, rows: 50}};
const limitsKey = fc.constantFrom('down', 'down', 'down', 'up', 'left', 'right');

test('every figure equals the result of choosing it, by a click or by the arrows', () => {
	const start = fc.record({
		to: fc.constantFrom('NEERC', 'A MAP', 'ICE CAMP'),
		elastic: fc.boolean(),
		gaps: fc.constantFrom({}, {maxGap: 1, wordGap: 5}),
		pinning: fc.array(fc.constantFrom('right', '<', '>', 'w'), {maxLength: 3}),
	});
	const charted = new Set();
	let checked = 0;
	fc.assert(
		fc.property(
			start,
			fc.array(limitsKey, {maxLength: 24, size: 'max'}),
			({gaps, pinning, ...problem}, keys) => {
				const state = press(
					sampleState({...problem, ...gaps}, tall),
					'tab',
					...pinning,
					'tab',
					...keys,
				);
				const count = checkFigures(state, outcomeOf);
				checked += count;
				if (count > 0) charted.add(settingsIn(state).picked.name);
			},
		),
		{
			numRuns: 150,
			examples: [
				[
					{to: 'ICE CAMP', gaps: {}, pinning: []},
					[...Array(6).fill('down'), ...Array(5).fill('left')],
				],
			],
		},
	);
	expect(checked).toBeGreaterThan(600);
	expect([...charted]).toEqual(
		expect.arrayContaining(['Minimum gap', 'Letters', 'Width', 'Height', 'Font']),
	);
});

describe('with a list', () => {
	const free = withPlans(listState(['NEERC', 'A MAP', 'ICE CAMP'], sampleState({to: 'MAP'}, tall)));
	// The first row has a pin, which every figure must count.
	const list = withPlans(press(free, 'tab', 'tab', '<', '<', '<', 'enter'));
	const limiting = press(list, 'shift+tab');

	test('every exact figure equals the result of choosing it', () => {
		const names = settingsIn(limiting).listed.map(({name}) => name);
		const change = fc.tuple(fc.constantFrom(...names), fc.constantFrom('left', 'right'));
		let checked = 0;
		fc.assert(
			fc.property(fc.array(change, {minLength: 1, maxLength: 4}), (changes) => {
				const state = changes.reduce(
					(now, [name, key]) => (namesIn(now).includes(name) ? onSetting(now, name, key) : now),
					limiting,
				);
				checked += checkFigures(withPlans({...state, notice: undefined}), outcomeOfList);
			}),
			{numRuns: 70, examples: names.map((name) => [[[name, 'right']]])},
		);
		expect(checked).toBeGreaterThan(150);
	});

	test('estimates come first, outwards from the chosen value, and then the work ends', () => {
		const jobs = [];
		let state = limiting;
		expect(new Set(figuresIn(state).map(({figure}) => figure))).toEqual(new Set(['…']));
		for (let job = nextJobOf(state); job; job = nextJobOf(state)) {
			const {
				settings: {effort},
				lettering: {minGap, maxGap},
			} = job.list;
			if (effort === 0.001 && jobs.at(-1)[0] < effort)
				for (const {figure} of figuresIn(state)) expect(figure).toMatch(/^[~×]\d+$/);
			jobs.push([effort, Math.abs(minGap - 1) + Math.abs(maxGap - 2)]);
			state = withResult(state, job);
		}

		expect(jobs).toEqual(jobs.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]));
		for (const {figure} of figuresIn(state)) expect(figure).toMatch(/^×?\d+$/);
		expect(textOfLines(sceneOf(state).panel.below)).toMatch(/×1: 1 caption cannot fit/);
		expect(planOf(press(state, 'down', 'right'))).toBeDefined();
		expect(nextJobOf(press(limiting, 'tab'))).toBeUndefined();
	});

	test('typing goes back to the one change, and the new rows are there only with a list', () => {
		expect(settingsIn(limiting).picked.name).toBe('Minimum gap');
		expect(namesIn(limiting).filter((name) => !namesIn(opened).includes(name))).toEqual([
			'Repeat',
			'Order',
			'Long captions',
			'Seconds each',
			'Hours a day',
			'Signs',
		]);
		const single = press(limiting, 'escape', 'A', 'tab', 'tab');
		expect(checkFigures(single, outcomeOf)).toBeGreaterThan(10);
		expect(nextJobOf(single)).toBeUndefined();
	});

	test('a number can be typed, and the year follows it', () => {
		const typed = onSetting(limiting, 'Signs', ...'3009', 'backspace');
		expect(sceneOf(typed).panel.settings.at(-1).value).toBe('300_');
		expect(textOfLines(sceneOf(press(typed, 'enter')).foot)).toContain('(300 signs, 10 s each');
		expect(press(typed, 'escape').document).toBe(limiting.document);
		expect(onSetting(limiting, 'Hours a day', ...'25', 'enter').notice.text).toBe(
			'Hours a day goes from 1 to 24.',
		);
	});

	test('spare rows show the list', () => {
		expect(sceneOf(limiting).table.rows.map(({text}) => text)).toEqual([
			'NEERC',
			'A MAP',
			'ICE CAMP',
		]);
	});
});

describe('a smaller text is marked, and is not coloured as a gain', () => {
	const fonts = ['7-row', 'small'].map(bundledFont);
	const roomy = sampleState(
		{columns: 36, rows: 7, from: {text: '', spacings: []}, to: 'Harbour'},
		{...tall, hasFixedHeight: true},
	);
	const single = edit(roomy, {lettering: {...roomy.document.lettering, fonts}});

	test.each([
		['one change', onSetting(single, 'Minimum gap')],
		['a list', withPlans(onSetting(listState(['Hi', 'Harbour'], single), 'Minimum gap'))],
	])('for %s', (_, state) => {
		const cells = figuresIn(state).filter(({figure}) => !figure.startsWith('×'));
		expect(cells.map(({isMarked}) => isMarked)).toEqual(cells.map(({spot}) => spot.row >= 2));
		const {above, below} = sceneOf(state).panel;
		expect(
			new Set(
				above
					.flat()
					.filter(([text]) => text.includes('*'))
					.map(([, tone]) => tone),
			),
		).toEqual(new Set(['faint']));
		expect(textOfLines(below)).toContain('* smaller text');
		const smaller = withPlans(press(state, 'right'));
		expect(textOfLines(sceneOf(smaller).panel.above)).toMatch(/\d\+/);
		expect(textOfLines(sceneOf(smaller).panel.below)).toContain('+ larger text');
	});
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
