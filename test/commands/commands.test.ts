import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import omggif from 'omggif';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {caption, captionJson, captionOnScreen, folderWith} from '../support/command.js';
import {sampleText} from '../support/fixtures.js';
import {needs} from '../support/system.js';

const answer = {status: 0, stdout: '19 2 2 1 1\n', stderr: ''};

describe('solve', () => {
	test('reads a file, standard input, the bundled sample or flags', async () => {
		expect(await caption(['solve', 'examples/sample.in'])).toEqual(answer);
		expect(await caption(['solve', '-'], {input: sampleText})).toEqual(answer);
		expect(await caption(['solve', 'sample'], {cwd: folderWith()})).toEqual(answer);
		expect(
			await caption([
				'solve',
				'--font=5x5',
				'--width',
				'53',
				'--from',
				'ACM ICPC',
				'--from-spacings',
				'3 1 1 1 1 1 1 1',
				'--to',
				'NEERC',
			]),
		).toEqual(answer);
	});

	test('with no file reads caption.in and writes caption.out', async () => {
		const cwd = folderWith({'caption.in': sampleText});
		expect(await caption(['solve'], {cwd})).toEqual({...answer, stdout: ''});
		expect(readFileSync(join(cwd, 'caption.out'), 'utf8')).toBe(answer.stdout);
	});

	test('gives JSON with the baselines and the energy', async () => {
		expect(await captionJson(['solve', 'sample', '--flip-energy', '2', '--show'])).toEqual({
			text: 'NEERC',
			lines: [
				{text: 'NEERC', font: 'sample', top: 0, left: 0, width: 53, spacings: [19, 2, 2, 1, 1]},
			],
			spacings: [19, 2, 2, 1, 1],
			flips: 61,
			turnedOn: 27,
			turnedOff: 34,
			joules: 0.122,
			baselines: {centred: 115, left: 107, right: 115, redraw: 143},
			bestFixed: {alignment: 'left', flips: 107},
			ordinary: {flips: 107},
		});
	});

	test('lets flags override the file, even where the file has no answer', async () => {
		expect((await captionJson(['solve', 'sample', '--max-gap', '3'])).flips).toBe(59);
		expect((await captionJson(['solve', 'sample', '--height', '40'])).flips).toBe(61);
		expect(
			await caption(['solve', '-', '--to', 'NEERC'], {input: sampleText.replace('NEERC', 'XYZ')}),
		).toEqual(answer);
	});

	test.each(['-5°C', '"Hi"', "'", '007', 'true', ''])('takes %j as a caption', async (text) => {
		expect((await captionJson(['solve', '--to', text])).spacings).toHaveLength(text.length);
		expect((await captionJson(['solve', `--to=${text}`])).spacings).toHaveLength(text.length);
	});
});

test.each([
	['19 2 2 1 1', 0, 'Optimal: 61 flips'],
	[
		'0 1 1 1 1',
		1,
		'standard input:1: legal, but not optimal: 107 flips, 46 more than the best (61)',
	],
	['19 3 2 1 1', 1, 'gap 1 ("N" to "E") is 3, above the maximum gap of 2'],
	['19 2 2 0 1', 1, 'below the minimum gap of 1'],
	['30 1 1 1 1', 1, 'runs 6 columns off the right edge'],
	['19 2 2 1', 1, 'expected 5 spacings'],
])('check judges %s', async (input, exitCode, verdict) => {
	const {status, stdout, stderr} = await caption(['check', 'sample', '-'], {input});
	expect(status).toEqual(exitCode);
	expect(exitCode === 0 ? stdout : stderr).toContain(verdict);
	expect(await captionJson(['check', 'sample', '-'], {input})).toMatchObject({
		optimal: exitCode === 0,
		fewestFlips: 61,
	});
});

test("sweep gives the sample's map", async () => {
	const known = [
		[1, 1, 69],
		[1, 2, 61],
		[1, 3, 59],
		[0, 6, 47],
		[8, 8, null],
	];
	expect((await captionJson(['sweep', 'sample', '--up-to', '8'])).cells).toEqual(
		expect.arrayContaining(known.map(([minGap, maxGap, flips]) => ({minGap, maxGap, flips}))),
	);
	expect((await captionJson(['sweep', 'sample'])).cells).toHaveLength(28);
});

test('font lists, shows and converts', async () => {
	const cwd = folderWith();
	expect((await caption(['font'])).stdout).toMatch(/7-row \(the default\)[^]*5x5[^]*bold/);
	expect((await caption(['font', '5x5'])).stdout).toMatch(
		/█[^]*5 rows, \d+ glyphs, 5 columns wide\nCovers ASCII 69 of 95/,
	);
	await caption(['font', 'bold', '--height', '16', '-o', 'mine.txt'], {cwd});
	expect(await captionJson(['font', 'mine.txt'], {cwd})).toEqual({
		...(await captionJson(['font', 'bold', '--height', '16'])),
		height: 16,
	});
	expect(await caption(['font', 'bold', '--height', '12'])).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('needs 14 rows'),
	});
});

describe('plan', () => {
	test('projects a day and a year', async () => {
		const {flips, perDay, perYear, steps} = await captionJson(
			['plan', '-', '--loop', '--dwell', '10'],
			{
				input: 'Hi\nHo\n',
			},
		);
		expect(steps.length).toBe(2);
		expect(perDay.flips).toEqual(flips * 4320);
		expect(perYear.flips).toEqual(flips * 4320 * 365);
	});

	test('shows progress on a terminal, and wipes it before the report', async () => {
		// Quick work shows no progress, so each look at the clock is a second later.
		let now = 0;
		const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now++);
		onTestFinished(() => clock.mockRestore());
		const session = captionOnScreen(['plan', 'shop', '--loop', '--effort', '0.05']);
		await session.exited;
		expect(session.output()).toMatch(/\rPlanning [█░]+ \d+%/);
		expect(session.lines()[0]).toMatch(/^# +Caption +Flips +Spacings$/);
	});

	test('names every caption that cannot be shown by its line', async () => {
		const cwd = folderWith({'list.txt': `Fine\n\n日\n${'W'.repeat(30)}\n`});
		const {status, stderr} = await caption(['plan', 'list.txt'], {cwd});
		expect(status).toBe(1);
		expect(stderr).toMatch(
			/^list.txt:3: "日": the font has no .*\nlist.txt:4: .* does not fit.*\n.*--width 239.*\n$/,
		);
	});
});

test.each([
	['solve', 'sample', sampleText],
	['plan', '-', 'ICPC\nNEERC'],
])('%s --gif ends on discs that show the last layout', async (command, file, input) => {
	const cwd = folderWith();
	const result = await captionJson(
		[command, file, '--font', '5x5', '--width', '53', '--gif', 'out.gif'],
		{cwd, input},
	);
	const gif = new omggif.GifReader(readFileSync(join(cwd, 'out.gif')));
	const pixels = Buffer.alloc(gif.width * gif.height * 4);
	for (let frame = 0; frame < gif.numFrames(); frame++) gif.decodeAndBlitFrameRGBA(frame, pixels);

	// The upper sign's discs are 14 pixels apart, from 16 across and 38 down.
	const isLit = (x, y) => pixels.readUIntBE((y * gif.width + x) * 4, 3) === 0xffcc33;
	const topRow = Array.from({length: 53}, (_, column) =>
		isLit(23 + column * 14, 45) ? '*' : '.',
	).join('');
	const spacings = result.spacings ?? result.steps[1].spacings;
	expect(topRow).toBe(
		['*...*', '*****', '*****', '****.', '.****']
			.map((dots, index) => '.'.repeat(spacings[index]) + dots)
			.join('')
			.padEnd(53, '.'),
	);
	expect(isLit(16 + spacings[0] * 14, 38)).toBe(false);
	expect(gif.numFrames()).toBeGreaterThan(15);
});

test('a closed pipe ends the command quietly', () => {
	needs('POSIX shell');
	const script = `set -o pipefail; "$0" "$1" sweep sample --up-to 110 --json 2>&3 | head -c 6`;
	expect(
		execFileSync('bash', ['--norc', '-c', `{ ${script}; } 3>&1`, process.execPath, cli], {
			encoding: 'utf8',
			env: {PATH: process.env.PATH},
		}),
	).toBe('{"cell');
});

test('piped under a locale that is not UTF-8, a report draws in ASCII but keeps its captions', async () => {
	const {stdout} = await caption(['plan', '-'], {input: 'Malmö', env: {LANG: 'C'}});
	expect(stdout.match(/[^\0-\x7F]/g)).toEqual(['ö']);
});

test.each([21_000, 50_000])(
	'a plan from a start works on 128 rows of %i columns',
	async (width) => {
		const plan = (...flags) =>
			captionJson(['plan', '-', '--from', 'Hi', '--effort', '0.01', ...flags], {input: 'Ho\nHi'});
		expect((await plan('--width', `${width}`, '--height', '128')).flips).toBe((await plan()).flips);
	},
);
