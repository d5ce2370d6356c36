import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import {offerOfTable} from '../../source/formats/tables/fields.js';
import {offerFields} from '../../source/simulator/actions/open-list.js';
import {showsList} from '../../source/simulator/model/list-change.js';
import {planOf} from '../../source/simulator/model/list.js';
import {showingOf} from '../../source/simulator/model/showing.js';
import {keyGroups} from '../../source/simulator/modes/reducer.js';
import {simulatorProgram} from '../../source/simulator/screen/simulator.js';
import {toText} from '../../source/ui/print.js';
import {Shell} from '../../source/ui/program/shell.js';
import {press, sampleState} from '../support/fixtures.js';
import {listState, withPlans} from '../support/lists.js';

function screenOf(state) {
	const app = (
		<Shell
			program={simulatorProgram}
			store={{subscribe: () => () => {}, current: () => state, sampled: () => state}}
			onKey={() => {}}
		/>
	);
	return toText(app, {columns: state.terminal.columns}).slice(0, -1).split('\n');
}

const zoned = sampleState(
	{
		columns: 34,
		lines: 2,
		zones: [{width: 8}, {left: 10}],
		from: {text: '', spacings: []},
		to: 'A|MAP\\nICE',
	},
	{hasFixedHeight: true},
);
const terminals = fc.oneof(
	fc.constantFrom({columns: 80, rows: 24}, {columns: 48, rows: 14}),
	fc.record({columns: fc.integer({min: 48, max: 220}), rows: fc.integer({min: 14, max: 60})}),
);

const rows = ['NEERC', 'MAP', 'ICE CAMP ICE CAMP', '日', 'ACM', 'PIE', 'RAMP', 'NICE'];
const table = offerOfTable('Name,A long heading of a field,Price\nMAP,ICE,1\nPIE,CAMP,2');

const captions = [
	...[50, 53, 400].map((columns) => sampleState({columns})),
	zoned,
	press(sampleState(), 'tab', '<', 'right'),
];
const lists = [
	listState(rows),
	listState(['A|MAP', 'C|ICE'], zoned),
	offerFields(sampleState(), {...table, source: {path: 'a.csv'}}),
];

const saving = /[\d%] (fewer|more)|[Tt]he same|as many dots as|needs two captions/;

// The runs come in batches, each with a seed of its own, so that none nears the time limit on a busy computer.
const batches = (name, starts, count) =>
	Array.from({length: count}, (_, index) => [name, index + 1, starts]);

test.each([...batches('one caption', captions, 5), ...batches('a list', lists, 2)])(
	'whatever keys are pressed on %s, the screen fits the terminal and shows the saving and how to leave (seed %i)',
	(_, seed, starts) => {
		const names = keyGroups.flatMap(({bindings}) =>
			bindings.flatMap((binding) => Object.keys(binding.keys)),
		);
		const key = fc.oneof(
			fc.constantFrom(
				...names.filter((name) => !/^(ctrl\+[cd]|q|drag|release)$|^press|^wheel/.test(name)),
			),
			fc.constantFrom('tab', 'shift+tab', 'enter', 'down', 's', 'A', '日'),
		);
		fc.assert(
			fc.property(
				fc.constantFrom(...starts),
				terminals,
				fc.boolean(),
				fc.array(key, {maxLength: 40, size: 'max'}),
				(start, terminal, hasColour, pressed) => {
					const state = withPlans(press({...start, terminal, hasColour}, ...pressed), 2);
					const lines = screenOf(state);
					expect(lines.length).toBeLessThanOrEqual(terminal.rows);
					expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThan(
						terminal.columns,
					);
					expect(lines.join('\n')).toMatch(/ quit|go back/);
					if (state.helpPage !== undefined) return;
					expect(lines[0]).toMatch(/Limits.*List/);
					expect(lines[terminal.rows - 2]).toMatch(/Spacings|· [\d,]+ flip/);
					expect(
						lines
							.at(-1)
							.trim()
							.split(/ {2}| · /).length,
					).toBeLessThanOrEqual(7);
					const hasSaving = showsList(state) ? planOf(state)?.pageCount : showingOf(state).change;
					if (hasSaving && !['menu', 'fields', 'row'].includes(state.mode.name))
						expect(lines.join('\n')).toMatch(saving);
				},
			),
			{numRuns: 100, seed},
		);
	},
);

test('in no mode and at no size is a remedy cut', () => {
	fc.assert(
		fc.property(terminals, fc.constantFrom('type', 'adjust', 'limits'), (terminal, name) => {
			const state = {...sampleState({to: 'NEERCNEERC'}), terminal, mode: {name, picked: 0}};
			expect(screenOf(state).join(' ').replace(/ +/g, ' ')).toContain(
				'or widen the sign to 59. Press Ctrl+O to widen to 59.',
			);
		}),
		{numRuns: 100},
	);
});

const screenAfter = (state, ...keys) => screenOf(press(state, ...keys)).join('\n');

test('at 80x24 Adjust gives the saving once, however long the spacings are', () => {
	for (const to of ['MAP', 'NEERC'.repeat(8)])
		expect(
			screenAfter(sampleState({columns: 400, to}), 'tab').match(/ than a centred sign/g),
		).toHaveLength(1);
});
