import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {caption, captionJson, captionOnScreen, folderWith} from '../support/command.js';
import {pictureOf} from '../support/signs.js';

const stuck = [
	'.'.repeat(53),
	`${'.'.repeat(19)}o${'.'.repeat(32)}*`,
	...Array(3).fill('.'.repeat(53)),
].join('\n');

test('the headline is against the best fixed alignment, with the saving a year', async () => {
	const args = ['plan', 'shop', '--loop', '--dwell', '10'];
	expect(await captionJson(args)).toMatchObject({
		flips: 568,
		baselines: {centred: 1216, left: 1062, right: 792},
		bestFixed: {alignment: 'right', flips: 792},
		savedPerYear: {flips: 88_300_800, wattHours: 164.338},
	});
	expect((await caption(args)).stdout).toMatch(
		/568 flips a lap, 28% fewer than right[^]*against right-aligned: about 88 million flips, or 164 Wh\nBusiest dot: \d/,
	);
});

test('the busiest dot is counted dot by dot', async () => {
	const {steps, busiestDot} = await captionJson(['plan', 'bus', '--loop', '--effort', '0.1']);
	const pictures = steps.map((step) => pictureOf(step).join(''));
	const counts = [...pictures[0]].map(
		(_, dot) => pictures.filter((each, index) => each[dot] !== pictures.at(index - 1)[dot]).length,
	);
	expect(busiestDot.planned).toBe(Math.max(...counts));
});

test('--even moves only whole words', async () => {
	const {spacings} = await captionJson([
		'solve',
		'--from',
		'Closed',
		'--to',
		'Open today',
		'--even',
	]);
	expect(spacings.slice(1).toSpliced(4, 1)).toEqual(Array(8).fill(1));
	const check = async (input) =>
		(await caption(['check', 'sample', '-', '--to', 'A C', '--even'], {input})).stderr;
	expect(await check('0 1 6')).toContain('above the word gap of 5');
	expect(await check('0 2 1')).toContain('above the maximum gap of 1');
});

test('--reorder reports what the order and the layouts each give, and keeps pages together or refuses', async () => {
	expect((await caption(['plan', 'bus', '--loop', '--reorder', '--effort', '0.1'])).stdout).toMatch(
		/Layouts alone +\d+ flips.*\nOrder alone, [\w-]+ +\d+ flips.*\nBoth +\d+ flips/,
	);
	expect((await caption(['plan', 'bus', '--reorder', '--wrap', '--width', '50'])).stderr).toContain(
		'which reordering would part',
	);
});

test('--stuck serves solve, check, plan and drive', async () => {
	const cwd = folderWith({stuck, list: 'NEERC\n'});
	const solved = await captionJson(['solve', 'sample', '--stuck', 'stuck'], {cwd});
	// No layout of this caption reaches the lit dot at the edge.
	expect(solved.wrongDots).toBe(1);
	expect(
		(await caption(['check', 'sample', '-', '--stuck', 'stuck'], {cwd, input: '19 2 2 1 1'}))
			.stderr,
	).toContain('2 wrong dots, where "caption solve" has 1');
	const sign = ['--stuck', 'stuck', '--font', '5x5', '--width', '53'];
	const {steps, wrongDots} = await captionJson(['plan', 'list', ...sign], {cwd});
	expect(await captionJson(['drive', '--to', 'NEERC', ...sign], {cwd})).toEqual(steps[0]);
	expect(wrongDots).toBe(1);
});

test.each([
	['..x', 'stuck:1: expected only "." (working)'],
	['...\n..', 'stuck:2: expected 3 dots'],
	['...', 'stuck: the stuck dots are for 3 x 1, but the sign is 53 x 5; check --width'],
])('the stuck dots %j are refused', async (text, message) => {
	expect(
		(await caption(['solve', 'sample', '--stuck', 'stuck'], {cwd: folderWith({stuck: text})}))
			.stderr,
	).toContain(message);
});

test('sweep maps a playlist, even one that fits only at some gaps', async () => {
	const {cells} = await captionJson(
		['sweep', '--playlist', '-', '--loop', '--up-to', '1', '--width', '10'],
		{input: 'AB\nBA'},
	);
	expect(cells.map(({flips}) => flips === null)).toEqual([false, false, true]);
});

test('stuck dots marked in the simulator are saved to a new file', async () => {
	const folder = folderWith({'stuck.txt': 'precious'});
	const session = captionOnScreen(['sample'], {cwd: folder});
	await session.waitFor('› NEERC');
	session.write('/stuck\r');
	await session.waitFor('is working');
	session.write(' s');
	await session.waitFor('Saved 1 stuck dot to stuck-2.txt');
	expect(readFileSync(join(folder, 'stuck-2.txt'), 'utf8').indexOf('o')).toBe(2 * 54 + 26);
	expect(readFileSync(join(folder, 'stuck.txt'), 'utf8')).toBe('precious');
});

test.each([
	[[], ['J']],
	[
		['--dwell', '10'],
		['Wh', 'kWh'],
	],
])('a report with %j gives all energy in %s', async (flags, expected) => {
	const {stdout} = await caption(['plan', 'bus', '--effort', '0.01', ...flags]);
	const units = stdout.replace('mJ a flip', '').match(/(?<=\d )\w?(J|Wh)\b/g);
	expect(new Set(units)).toEqual(new Set(expected));
});

test.each([
	[['--to', 'Harbour'], ''],
	[['--playlist', '-', '--effort', '0.01'], 'Hi\nHarbour\n'],
])('sweep with %j marks the cells in which the text is smaller', async (flags, input) => {
	const args = ['sweep', ...flags, '--font', '7-row,small', '--width', '36', '--up-to', '2'];
	const {cells} = await captionJson(args, {input});
	expect(cells.map(({smallerText}) => smallerText)).toEqual([...Array(5).fill(undefined), true]);
	expect((await caption(args, {input})).stdout).toMatch(
		new RegExp(` ${cells[5].flips}\\*\\n\\* Some text falls`),
	);
});
