// Lines, lists of fonts and zones, on the built command.
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {bundled} from '../../source/formats/files/bundled.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	driveChanges,
	folderWith,
} from '../support/command.js';

async function shownBy(args, options) {
	const changes = await driveChanges(args, options);
	return changes.map(({lines}) => lines.map(({text}) => text));
}

test('the bundled signs show whole captions', async () => {
	expect(await shownBy(['--sign', 'hanover-96x16', '--to', '12 Central Station'])).toEqual([
		['12 Central Station'],
	]);
	expect(
		await shownBy(['--sign', 'alfazeta-28x14', '-'], {input: '€1249,99\nMeeting room'}),
	).toEqual([['€1249,99'], ['Meeting', 'room']]);
});

test('solve describes each line, and takes the same spacings back', async () => {
	const flags = ['--sign', 'bus-front', '--to', '7|Old\\nTown'];
	const {text, spacings, lines} = await captionJson(['solve', ...flags]);
	expect(text).toBe('7|Old\\nTown');
	expect(lines).toEqual([
		{text: '7', font: 'bold', top: 1, left: 0, width: 22, spacings: [7], widened: []},
		{text: 'Old', font: '7-row', top: 0, left: 26, width: 86, spacings: [36, 1, 1], widened: []},
		{
			text: 'Town',
			font: '7-row',
			top: 9,
			left: 26,
			width: 86,
			spacings: [32, 1, 1, 1],
			widened: [],
		},
	]);
	expect(
		await captionJson([
			'solve',
			...flags,
			'--from',
			text,
			'--from-spacings',
			spacings.with(1, 35).join(' '),
		]),
	).toMatchObject({flips: 0, spacings: spacings.with(1, 35)});
});

test('a sweep typesets the text for each pair of limits, as solve does', async () => {
	const flags = [
		'--font',
		'tall,small',
		'--lines',
		'2',
		'--width',
		'40',
		'--from',
		'I',
		'--to',
		'Open up',
	];
	const {cells} = await captionJson(['sweep', ...flags, '--up-to', '2']);
	const solved = await Promise.all(
		['0', '2'].map((gap) => captionJson(['solve', ...flags, '--min-gap', gap, '--max-gap', '2'])),
	);
	expect(solved.map(({lines}) => lines[0].font)).toEqual(['tall', 'small']);
	expect([cells[2].flips, cells[5].flips]).toEqual(solved.map(({flips}) => flips));
});

test('a font keeps the name that it was given, even with a comma in it', async () => {
	const cwd = folderWith({
		'a,b': 'A *',
		sign: '{"zones": [{"width": 5, "font": "a,b"}, {"left": 5, "font": ["a,b", "small"]}]}',
	});
	const fontsOf = async (args, options) =>
		(await captionJson(['solve', ...args], options)).lines.map(({font}) => font);
	expect(await fontsOf(['--font', 'a,b', '--to', 'A'], {cwd})).toEqual(['a,b']);
	expect(await fontsOf(['--sign', join(cwd, 'sign'), '--to', 'A|B'])).toEqual(['a,b', 'small']);
});

test('a table goes to the zones, and a plan with line breaks reads back the same', async () => {
	const cwd = folderWith({'in.csv': 'No,To\n12,"Harbour\nvia Market"\n7,Quay'});
	const flags = ['--sign', 'bus-front', '--effort', '0.01'];
	await caption(
		['plan', 'in.csv', '--fields', 'no,to', '-o', 'out.csv', '--gif', 'out.gif', ...flags],
		{
			cwd,
		},
	);
	expect(
		(await captionJson(['plan', 'out.csv', ...flags], {cwd})).steps.map(({text}) => text),
	).toEqual(['12|Harbour\nvia Market', '7|Quay']);
});

test.each([
	[
		['drive', '--sign', 'alfazeta-28x14', '--clock', '--font', 'bold'],
		'--clock: "00:00": the text does not fit, by 6 columns',
	],
	[
		['drive', '--sign', 'alfazeta-28x14', '--to', '123456789'],
		'it needs 34 columns, and there are 28; use a narrower font\n',
	],
	[
		['solve', '--sign', 'alfazeta-28x14', '--lines', '1', '--to', 'Meeting room'],
		'allow 2 lines or show it in pages',
	],
	[
		['plan', 'routes', '--sign', 'alfazeta-28x14', '--no-wrap'],
		'use a narrower font or more --lines, or --wrap',
	],
	[['plan', 'routes', '--sign', 'alfazeta-28x14', '--reorder'], 'use a narrower font'],
	[
		['solve', '--sign', 'bus-front', '--width', '26', '--to', 'A'],
		'bus-front: zone 2 (columns from 26',
	],
])('%j is refused, and never by asking for a wider sign', async (args, message) => {
	const {status, stdout, stderr} = await caption(args);
	expect(status).toBe(1);
	expect(stdout).toBe('');
	expect(stderr).toContain(message);
	expect(stderr).not.toMatch(/widen|--width/);
});

test.each([
	[
		'{"zones": [{"width": 9},\n{"lft": 2}]}',
		'sign:1: zone 2: unknown key "lft"; did you mean "left"?',
	],
	['{"zones": [{"width": 9}],\n"width": 0}', 'sign:2: the number of columns is 0'],
	['{"zones": [{"top": -1}]}', 'zone 1: "top" needs a whole number'],
	['{"zones": {}}', '"zones" needs a list of objects'],
	['{"font": []}', '"font" needs a name in quotes, or a list'],
])('the sign file %j is refused', async (sign, message) => {
	expect(
		await caption(['solve', '--to', 'A', '--sign', 'sign'], {cwd: folderWith({sign})}),
	).toMatchObject({status: 1, stderr: expect.stringContaining(message)});
});

test.each(Object.keys(bundled.sign))('play works on %s', async (sign) => {
	const session = captionOnScreen(['play', '--sign', sign, '--effort', '0.01', '--speed', '16']);
	await session.waitFor(/› 2 [^]*Played \d+ changes?: [\d,]+ flips/);
	session.write(keys.ctrl('c'));
	expect(await session.exited).toBe(0);
});

test.each([
	['', 2],
	['"maxGap": 3,', 3],
])(
	'a zone that is not even stays so under --even, with the limits of its file: %j',
	async (limit, widest) => {
		const cwd = folderWith({
			sign: `{${limit} "zones": [{"width": 30, "even": false}, {"left": 32}]}`,
		});
		const spacings = `0 ${widest + 1} 0 2`;
		const change = ['--from', 'll|ll', '--from-spacings', spacings, '--to', 'll|ll'];
		const gapsAfter = async (from) => {
			const {lines} = await captionJson(
				['solve', '--sign', 'sign', '--even', ...change.with(3, from)],
				{cwd},
			);
			return lines.map((line) => line.spacings[1]);
		};

		expect(await gapsAfter(`0 ${widest} 0 2`)).toEqual([widest, 1]);
		expect((await gapsAfter(spacings))[0]).toBeLessThanOrEqual(widest);
	},
);

test('a sign file finds its stuck dots beside it, and they may be written in capitals', async () => {
	const folder = folderWith({
		'sign.json': '{"width": 5, "font": "5x5", "stuck": "dots.txt"}',
		'dots.txt': 'OOOOO\n.....\n.....\n.....\n.....\n',
	});
	const {wrongDots} = await captionJson([
		'solve',
		'--sign',
		join(folder, 'sign.json'),
		'--to',
		'T',
	]);
	expect(wrongDots).toBe(5);
});
