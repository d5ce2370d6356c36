import fc from 'fast-check';
import stringWidth from 'string-width';
import {expect, test} from 'vitest';
import {raceKeys} from '../../source/race/reducer.js';
import {keyGroups} from '../../source/simulator/modes/reducer.js';
import {raceProgram} from '../../source/race/screen/race.js';
import {simulatorProgram} from '../../source/simulator/screen/simulator.js';
import {changeInFocus} from '../../source/simulator/model/next-change.js';
import {tabs} from '../../source/simulator/model/state.js';
import {toText} from '../../source/ui/print.js';
import {Shell} from '../../source/ui/program/shell.js';
import {press, pressWith, sampleState} from '../support/fixtures.js';
import {sampleRace} from '../support/race.js';

function screenOf(program, state) {
	const app = (
		<Shell
			program={program}
			store={{subscribe: () => () => {}, current: () => state, sampled: () => state}}
			onKey={() => {}}
		/>
	);
	return toText(app, {columns: state.terminal.columns}).slice(0, -1).split('\n');
}

const race = sampleRace(true).state;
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

test.each([
	[
		'simulator',
		simulatorProgram,
		fc.constantFrom(
			...[50, 53, 400].map((columns) => sampleState({columns})),
			zoned,
			press(sampleState(), 'tab', '<', 'right'),
		),
	],
	['race', raceProgram, fc.constant(race)],
])(
	'whatever keys are pressed, the %s fits the terminal and shows its saving and how to leave',
	(_, program, states) => {
		const names = (program === raceProgram ? raceKeys : keyGroups).flatMap(({bindings}) =>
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
				states,
				terminals,
				fc.boolean(),
				fc.array(key, {maxLength: 40, size: 'max'}),
				(start, terminal, hasColour, pressed) => {
					const state = pressWith(program.reduce)({...start, terminal, hasColour}, ...pressed);
					const lines = screenOf(program, state);
					expect(lines.length).toBeLessThanOrEqual(terminal.rows);
					expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThan(
						terminal.columns,
					);
					expect(lines.join('\n')).toMatch(/ quit|go back/);
					if (program === raceProgram || state.helpPage !== undefined) return;
					expect(lines[terminal.rows - 2]).toMatch(/Spacings|· [\d,]+ flip/);
					expect(
						lines
							.at(-1)
							.trim()
							.split(/ {2}| · /).length,
					).toBeLessThanOrEqual(7);
					if (changeInFocus(state) && state.mode.name !== 'menu')
						expect(lines.join('\n')).toMatch(/\d (fewer|more)|[Tt]he same/);
				},
			),
			{numRuns: 500},
		);
	},
);

test('in no mode and at no size is a remedy cut', () => {
	fc.assert(
		fc.property(terminals, fc.constantFrom(...tabs), (terminal, name) => {
			const state = {...sampleState({to: 'NEERCNEERC'}), terminal, mode: {name, picked: 0}};
			expect(screenOf(simulatorProgram, state).join(' ').replace(/ +/g, ' ')).toContain(
				'or widen the sign to 59. Press Ctrl+O to widen to 59.',
			);
		}),
		{numRuns: 100},
	);
});

const screenAfter = (state, ...keys) =>
	screenOf(simulatorProgram, press(state, ...keys)).join('\n');

test('at 80x24 Adjust gives the saving once, however long the spacings are', () => {
	for (const to of ['MAP', 'NEERC'.repeat(8)])
		expect(
			screenAfter(sampleState({columns: 400, to}), 'tab').match(/ than a centred sign/g),
		).toHaveLength(1);
});
