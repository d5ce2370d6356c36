// The groups of Limits, the sign's model and height, and the account of a year.

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {keys} from '../../../scripts/terminal-session.js';
import {withFlags} from '../../../source/commands/command-line/options.js';
import {openSimulator} from '../../../source/commands/simulate/opening.js';
import {rowsOf} from '../../../source/simulator/model/list.js';
import {settingsFingerprint} from '../../../source/simulator/model/unsaved.js';
import {settingsIn} from '../../../source/simulator/modes/limits/settings.js';
import {reduce} from '../../../source/simulator/modes/reducer.js';
import {sceneOf} from '../../../source/simulator/screen/scene.js';
import {formatRoughly} from '../../../source/ui/energy.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	folderWith,
	senderTo,
} from '../../support/command.js';
import {display, onSetting, press, sampleState, textOfLines} from '../../support/fixtures.js';
import {listState, withPlans} from '../../support/lists.js';

async function opened(flags, terminal = {columns: 80, rows: 24}) {
	const state = (
		await openSimulator(undefined, withFlags({}, {effort: 0.001, ...flags}), {...display, terminal})
	).stateOn();
	return withPlans(listState(['12|Harbour', '7|Airport', '31|Zoo'], state));
}

const limiting = (state) => press(state, 'shift+tab');
const sizeOf = ({document: {sign}}) => [sign.columns, sign.rows];
const besideOf = (state) => textOfLines(sceneOf(withPlans(state)).panel.above);
const everySetting = (state) => settingsIn(state).listed.map(({name}) => onSetting(state, name));

test.each([
	[{}],
	[{height: 16, lines: 2, align: 'centre'}],
	[{width: 140, height: 19, lines: 2, align: 'left'}],
])(
	'with %j at 80x24, every group shows all its settings, and the picked one says what it means',
	async (flags) => {
		for (const state of everySetting(limiting(await opened(flags)))) {
			const {listed, picked} = settingsIn(state);
			const {panel, foot} = sceneOf(state);
			expect(panel.settings.map(({name}) => name)).toEqual(
				listed.filter(({group}) => group === picked.group).map(({name}) => name),
			);
			expect(textOfLines(foot)).toContain(picked.meaning);
		}
	},
);

test('at 48x14 each setting can be reached, and a click on a group picks its first', async () => {
	const small = limiting(await opened({width: 90}, {columns: 48, rows: 14}));
	for (const state of everySetting(small))
		expect(sceneOf(state).panel.settings.map(({name}) => name)).toContain(
			settingsIn(state).picked.name,
		);
	const firsts = sceneOf(small).panel.groups.map(
		([, , spot]) =>
			settingsIn(reduce(small, {type: 'key', key: {name: 'press group', spot}})).picked.name,
	);
	expect(firsts).toEqual(['Minimum gap', 'Model', 'Compare with', 'Seconds each']);
});

test("Model goes through the bundled signs, and going back restores the user's own", async () => {
	const own = onSetting(await opened({width: 70, maxGap: 4}), 'Model');
	const round = [1, 2, 3, 4].map((count) => press(own, ...Array(count).fill('right')));
	expect(round.map(sizeOf)).toEqual([
		[28, 14],
		[112, 16],
		[96, 16],
		[70, 7],
	]);
	expect(settingsFingerprint(round[3])).toBe(settingsFingerprint(own));
	expect(besideOf(round[1])).toMatch(
		/70 × 7, your own\n.*\n\[112 × 16, with a zone for the route\]/,
	);
	const changed = onSetting(round[1], 'Width', 'right');
	expect(sizeOf(onSetting(changed, 'Model', 'left', 'right'))).toEqual([113, 16]);
});

test.each(['Height', 'Model', 'Width'])(
	'a change of %s is one step, keeps the pins, and is refused for a real sign',
	async (name) => {
		const pinned = withPlans(press(await opened({width: 70}), 'tab', 'tab', ' ', 'enter'));
		const changed = onSetting(pinned, name, 'right');
		expect(sizeOf(changed)).not.toEqual([70, 7]);
		expect(rowsOf(changed)).toBe(rowsOf(pinned));
		expect(press(changed, 'ctrl+x').document).toBe(pinned.document);
		const real = onSetting({...pinned, link: 'connected'}, name, 'right');
		expect([real.document, real.notice.text]).toEqual([
			pinned.document,
			'The real sign is 70 × 7, and that cannot change.',
		]);
	},
);

test('a real sign keeps its wiring, even if a model has its size', async () => {
	const state = {...(await opened({width: 28, height: 14})), link: 'connected'};
	expect(onSetting(state, 'Model', 'right').document).toBe(state.document);
});

test('a chart appears only where it helps to choose', async () => {
	const state = await opened({width: 90, height: 9});
	const hasBars = (name) => sceneOf(withPlans(onSetting(state, name))).panel.bars !== undefined;
	expect(['Width', 'Vertical position', 'Signs', 'Seconds each', 'Font'].map(hasBars)).toEqual([
		false,
		false,
		false,
		false,
		true,
	]);
});

test('one flipped caption is not called a lap without a saving', () => {
	const listed = withPlans(press(sampleState(), 'enter', 'shift+tab'));
	for (const state of [listed, press(listed, ' ')]) {
		const {panel, foot} = sceneOf(state);
		expect([textOfLines(foot), panel.table.rows[0].flips]).toEqual([
			'A saving needs two captions to change between.',
			undefined,
		]);
	}
});

test('with a list open, Type points to it', async () => {
	expect(textOfLines(sceneOf(press(await opened({}), 'escape')).panel.lines)).toContain(
		'Your list is in the List tab.',
	);
});

test('a bus front of 140 x 19 can be set up and saved, and the screen, plan and the report give one year', async () => {
	const cwd = folderWith();
	const session = captionOnScreen(['routes', '--effort', '0.01', '--width', '90'], {
		cwd,
		columns: 100,
		rows: 40,
	});
	const send = senderTo(session);
	const {down, right, enter, end, tab} = keys;
	await session.waitFor(' quit');
	await send(`${tab.repeat(3)}${down.repeat(5)}${right}${right}`, '‹ bus-front ›');
	await send(
		`${down}140${enter}${down}19${enter}${end}300${enter}`,
		/140 × 19[^]*Energy saved[^]*In all: \d[^]*\(300 signs/,
	);
	const [, energy, idle, flips] =
		/Energy saved +(\S+ kWh)[^]*Controllers use +(\S+ MWh)[^]*In all: ([\d,]+) flips/.exec(
			session.text(),
		);
	await send('/save\r', 'Saved your work');
	await send('/save r.html\r', 'Saved r.html');
	await session.close();

	const plan = await captionJson(['plan', '--sign', 'sign.json'], {cwd});
	expect([
		plan.flips.toLocaleString('en'),
		plan.steps[0].lines.map(({left}) => left),
		idle,
	]).toEqual([flips, [0, 26], '2.52 MWh']);
	expect((await caption(['plan', '--sign', 'sign.json'], {cwd})).stdout).toContain(
		`flips, or ${energy}`,
	);
	expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toMatch(
		new RegExp(`>${energy}<[^]*>2,520 kWh<`),
	);
});

test('the year is against the sign in view, with the flips of plan', async () => {
	const state = await opened({width: 90});
	const {flips, baselines} = await captionJson(
		['plan', '-', '--width', '90', '--loop', '--effort', '0.001'],
		{
			input: rowsOf(state)
				.map(({text}) => text)
				.join('\n'),
		},
	);
	// A lap is three captions of 10 s each.
	const lapsInYear = (365 * 24 * 60 * 60) / 30;
	const rivals = [1, 2, 3].map((count) => {
		const listed = press(onSetting(state, 'Compare with', ...Array(count).fill('right')), 'tab');
		const {compareWith} = listed.document;
		const saved = formatRoughly((baselines[compareWith] - flips) * lapsInYear);
		expect(textOfLines(sceneOf(listed).foot)).toContain(`Saved in a year: ${saved} flips`);
		return compareWith;
	});
	expect(new Set(rivals).size).toBe(3);
});
