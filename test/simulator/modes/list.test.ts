import fc from 'fast-check';
import {expect, test} from 'vitest';
import {withFlags} from '../../../source/commands/command-line/options.js';
import {openSimulator} from '../../../source/commands/simulate/opening.js';
import {grouped} from '../../../source/core/base/text.js';
import {takeListAgain} from '../../../source/simulator/actions/open-list.js';
import {takePlan} from '../../../source/simulator/actions/take-plan.js';
import {hasSaving} from '../../../source/simulator/model/claims.js';
import {listText} from '../../../source/simulator/model/list-change.js';
import {captionsOf, pickedRow, planOf} from '../../../source/simulator/model/list.js';
import {showingOf} from '../../../source/simulator/model/showing.js';
import {nextJobOf, sceneOf} from '../../../source/simulator/screen/scene.js';
import {formatWattHours} from '../../../source/ui/energy.js';
import {captionJson} from '../../support/command.js';
import {display, onSetting, press, sampleState, textOfLines} from '../../support/fixtures.js';
import {listState, withPlans, withResult} from '../../support/lists.js';

const three = withPlans(listState(['NEERC', 'MAP', 'ICE']));
const messageOf = (state) => textOfLines(sceneOf(state).panel.message).replaceAll('\n', ' ');
const lapOf = (state) => textOfLines(sceneOf(state).foot);

async function opened(flags) {
	const roomy = {...display, terminal: {columns: 200, rows: 60}};
	return (
		await openSimulator(undefined, withFlags({}, {effort: 0.001, ...flags}), roomy)
	).stateOn();
}

test.each([
	[['down', 'enter', 'S', 'backspace', 'I', 'enter'], ['NEERC', 'MAPI', 'ICE'], 1],
	[[...'ACM', 'enter'], ['NEERC', 'ACM', 'MAP', 'ICE'], 1],
	[['end', 'delete'], ['NEERC', 'MAP'], 1],
	[['enter', 'ctrl+u', 'enter'], ['MAP', 'ICE'], 0],
	[['>'], ['MAP', 'NEERC', 'ICE'], 1],
	[['end', '<'], ['NEERC', 'ICE', 'MAP'], 1],
])('%j gives %j with row %i picked, in one step to undo', (keys, captions, row) => {
	const edited = press(three, ...keys);
	expect([captionsOf(edited), pickedRow(edited)]).toEqual([captions, row]);
	expect(planOf(edited).isDraft).toBe(true);
	expect(planOf(press(edited, 'ctrl+x'))).toBe(planOf(three));
});

test.each([
	[['<']],
	[['A', 'backspace', 'enter']],
	[['enter', 'enter']],
	[['enter', 'A', 'escape']],
])('%j changes nothing', (keys) => {
	expect(press(three, ...keys)).toMatchObject({
		document: three.document,
		past: [],
		mode: {name: 'list'},
	});
});

test('a row that is being typed survives Tab and undo', () => {
	expect(captionsOf(press(three, 'q', 'tab', 'ctrl+x', '/', 'enter'))[1]).toBe('q/');
});

test.each([
	[
		['ACM', 'NEERC', 'MAP', 'ICE'],
		['ACM', 'NEERC', 'MAPS', 'ICE'],
	],
	[
		['ICE', 'NEERC'],
		['ICE', 'NEERC', 'MAPS'],
	],
])('an edit follows its row when the file becomes %j', (captions, expected) => {
	const typing = press(three, 'down', 'enter', 'S');
	const read = takeListAgain(typing, {path: 'list.txt', captions, notices: []});
	expect(captionsOf(press(read, 'enter'))).toEqual(expected);
});

test('a caption far over the limit keeps its row, and only its start is drawn', () => {
	const huge = 'A'.repeat(100_000);
	const state = withPlans(listState([huge, 'MAP']));
	const [{text, isLeftOut}] = sceneOf(state).panel.table.rows;
	expect([text.length < 1000, isLeftOut]).toEqual([true, true]);
	const refused = press(state, 'enter');
	expect([refused.notice.text, captionsOf(refused)[0]]).toEqual([
		'That row is too long to edit here.',
		huge,
	]);
});

test('the pick follows its row through undo', () => {
	expect(listText(press(three, '>', '>', 'ctrl+x'))).toBe('NEERC');
});

test('the list is the captions flipped so far, until it is edited', () => {
	const flipped = press(sampleState(), 'enter', ...'MAP', 'enter');
	expect(nextJobOf(flipped)).toBeUndefined();
	expect(nextJobOf(press(flipped, 'shift+tab')).list.texts).toEqual(['NEERC', 'MAP']);
	expect(captionsOf(press(flipped, 'shift+tab', 'delete', 'escape', ...'ICE', 'enter'))).toEqual([
		'MAP',
	]);
});

test('the wear map accounts for every flip of the lap', () => {
	const {wear, ordinaryWear, flips, ordinaryFlips} = planOf(three);
	const total = ({counts}) => counts.reduce((a, b) => a + b);
	expect([total(wear), total(ordinaryWear.left)]).toEqual([flips, ordinaryFlips.left]);
});

test('no letter or digit is a command: each starts a new row', () => {
	for (const first of 'adqtwhZ7é') {
		const added = press(three, first, ...' good', 'enter');
		expect([captionsOf(added), added.hasQuit]).toEqual([
			['NEERC', `${first} good`, 'MAP', 'ICE'],
			undefined,
		]);
	}

	expect(captionsOf(press(three, 'backspace'))).toEqual(['MAP', 'ICE']);
});

test('opening a list chooses the ordinary sign once, and keeps it when another becomes cheaper', async () => {
	const state = withPlans(listState(['Gate 4', 'Gate 12 open'], await opened({width: 84})));
	expect(lapOf(state)).toMatch(/than a left-aligned sign\nSaved in a year/);
	const edited = withPlans(press(state, 'down', 'enter', 'ctrl+u', ...'To Gate 4', 'enter'));
	expect(planOf(edited).cheapest).toBe('right');
	expect(lapOf(edited)).toMatch(/fewer than a left-aligned sign\nSaved in a year/);
});

test.each([
	[{width: 40}, ['Gate 4', 'Harbour Station', 'Old Town Hall'], 'widen to 69'],
	[
		{width: 40, font: [{name: '5x5', path: '5x5'}]},
		['GATE', 'Σ Harbour'],
		/use 7-row and widen to \d+/,
	],
	[
		{width: 40, protocol: 'pbm'},
		['Gate 4', 'Harbour Station at the end of the line'],
		'split long captions into pages',
	],
])(
	'with %j, the refused captions of %j stay in their rows, and Ctrl+O will %s',
	async (flags, texts, words) => {
		const state = withPlans(listState(texts, await opened(flags)));
		const {rows} = sceneOf(state).panel.table;
		expect(rows.map(({isLeftOut}) => isLeftOut)).toEqual(texts.map((_, row) => row > 0));
		expect(rows[1].note[0]).toMatch(/^× (does not fit, by|the font has no)/);
		expect(lapOf(state)).toContain(`${texts.length - 1} left out`);
		expect(messageOf(state)).toMatch(words);
		expect(planOf(withPlans(press(state, 'ctrl+o'))).leftOut).toEqual([]);
	},
);

test('a row says when it takes several pages, and only the title names its font', async () => {
	const font = ['7-row', 'small'].map((name) => ({name, path: name}));
	const state = listState(
		['Gate 4', 'Harbour Pier', 'Harbour Pier and the Old Town'],
		await opened({width: 48, font, wrap: true}),
	);
	expect(sceneOf(state).panel.table.rows.map(({note}) => note?.[0])).toEqual([
		undefined,
		undefined,
		expect.stringMatching(/^\d pages$/),
	]);
	expect(sceneOf(press(state, 'down')).title.caption.lines[0].fontName).toBe('small');
});

test('a sign that the user has not chosen grows for the whole list, and typing does not shrink it', async () => {
	const state = withPlans(listState(['Hi', '日', 'Thank you for visiting'], await opened({})));
	expect([state.document.lettering.lines, planOf(state).leftOut]).toEqual([2, [1]]);
	expect(press(state, 'escape', 'A').document.sign).toEqual(state.document.sign);
});

test('a plan that fails gives a message, loses nothing, and is tried again on Space', () => {
	const pending = listState(['NEERC', 'MAP']);
	const failed = takePlan(pending, nextJobOf(pending).key, {failure: 'out of memory'});
	expect([messageOf(failed), nextJobOf(failed)]).toEqual([
		'The list could not be planned: out of memory.',
		undefined,
	]);
	expect(planOf(withPlans(press(failed, ' '))).order).toEqual([0, 1]);
});

test('every figure equals that of "caption plan", whatever is edited and whenever the results arrive', async () => {
	const setting = fc.tuple(
		fc.constantFrom(
			'Maximum gap',
			'Minimum gap',
			'Letters',
			'Alignment',
			'Font',
			'Width',
			'Compare with',
		),
		fc.constantFrom('left', 'right'),
	);
	const keys = fc.constantFrom(
		['down'],
		['delete'],
		['>'],
		['ctrl+x'],
		['ctrl+x'],
		['ctrl+y'],
		[...'ZOO', 'enter'],
		['enter', '7', 'enter'],
	);
	const action = fc.oneof(fc.record({keys}), fc.record({setting}), fc.record({arrival: fc.nat()}));
	const flags = fc.record({loop: fc.boolean(), reorder: fc.boolean()});
	let checked = 0;
	await fc.assert(
		fc.asyncProperty(
			flags,
			fc.array(action, {minLength: 3, maxLength: 12}),
			async ({loop, reorder}, actions) => {
				let state = listState(
					['GATE 4', 'OPEN', 'PIER 12', 'QUAY'],
					await opened({width: 90, loop, reorder}),
				);
				const underWay = [];
				for (const {keys, setting, arrival} of actions) {
					underWay.push(...[nextJobOf(state)].filter(Boolean));
					if (keys) state = press(state, ...keys);
					else if (arrival !== undefined)
						state = underWay.splice(arrival % (underWay.length || 1), 1).reduce(withResult, state);
					else if (setting[0] !== 'Compare with' || !state.document.lettering.align)
						state = {...onSetting(state, ...setting), mode: {name: 'list'}};
				}

				// Any figure that is shown as exact must be right already. Older results then arrive last.
				const isExact = planOf(state) && !planOf(state).isDraft;
				state = underWay.reduce(withResult, isExact ? state : withPlans(state));
				fc.pre(planOf(state)?.leftOut.length === 0 && hasSaving(state, planOf(state)));
				const {sign, lettering, compareWith} = state.document;
				const given = {
					width: sign.columns,
					font: lettering.fonts[0].name,
					'min-gap': lettering.minGap,
					'max-gap': lettering.maxGap,
					'word-gap': lettering.wordGap,
					align: lettering.align,
					effort: 0.001,
					dwell: 10,
				};
				const words = [
					...Object.entries(given).flatMap(([name, value]) =>
						value === undefined ? [] : [`--${name}=${value}`],
					),
					...Object.entries({loop, reorder, elastic: lettering.elastic}).flatMap(([name, isOn]) =>
						isOn ? [`--${name}`] : [],
					),
				];
				const plan = await captionJson(['plan', '-', ...words], {
					input: captionsOf(state).join('\n'),
				});
				const {table} = sceneOf(state).panel;
				const isFree = (lettering.align ?? 'free') === 'free';
				const theirs = isFree ? plan.baselines[compareWith] : plan.ordinary.flips;
				expect(table.rows.map(({text, flips}) => [text, flips[0]])).toEqual(
					plan.steps.map(({text, flips}) => [text, flips]),
				);
				expect(table.rows.reduce((total, {flips}) => total + flips[1], 0)).toBe(theirs);
				expect(lapOf(state)).toContain(
					`In all: ${grouped(plan.flips)} flips against ${grouped(theirs)}`,
				);
				expect(showingOf(state).layout.spacings).toEqual(plan.steps[table.view.picked].spacings);
				expect(lapOf(state).includes('takes only')).toBe(
					plan.bestFixed.flips < Math.min(plan.flips, theirs),
				);
				// Each caption stays for 10 s, and a flip takes 6.7 mJ.
				const lapsInYear = (365 * 24 * 60 * 60) / (10 * plan.steps.length);
				const wattHours =
					theirs === plan.ordinary.flips
						? plan.savedPerYear.wattHours
						: ((theirs - plan.flips) * lapsInYear * 0.0067) / 3600;
				expect(lapOf(state)).toContain(`flips, ${formatWattHours(wattHours)}`);
				checked++;
			},
		),
		{numRuns: 40},
	);
	expect(checked).toBe(40);
});
