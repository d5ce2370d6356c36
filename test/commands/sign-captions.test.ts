// The captions and the simulator's part of a sign file.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {limits} from '../../source/core/base/limits.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	driveChanges,
	folderWith,
	senderTo,
} from '../support/command.js';
import {eventually, fakeSigns, startDrive} from '../support/signs.js';

const work = {width: 40, effort: 0.01, loop: true, captions: ['One', 'Two']};
const withWork = (keys) => ({
	cwd: folderWith({'work.json': JSON.stringify({...work, ...keys}, null, 1), 'other.txt': 'Six'}),
});
const sign = ['--sign', 'work.json'];
const textsOf = (steps) => steps.map(({text}) => text);

test('plan, play and drive take the captions only when they are given nothing else', async () => {
	const options = withWork({loop: false});
	const planned = async (...args) =>
		textsOf((await captionJson(['plan', ...sign, ...args], options)).steps);
	expect(await planned()).toEqual(['One', 'Two']);
	expect(await planned('other.txt')).toEqual(['Six']);
	expect(textsOf(await driveChanges(sign, options))).toEqual(['One', 'Two']);
	await captionOnScreen(['play', ...sign], options).waitFor(/1 +One[^]*2 +Two/);
});

test("a sign file's loop does not get in the way of one caption, a feed or --from", async () => {
	const options = {...withWork(), input: 'Fed\n'};
	expect(textsOf(await driveChanges([...sign, '--to', 'Hi'], options))).toEqual(['Hi']);
	expect(textsOf(await driveChanges([...sign, '-'], options))).toEqual(['Fed']);
	for (const command of [['plan'], ['sweep', '--to', 'B'], ['solve', '--to', 'B']])
		expect((await caption([...command, ...sign, '--from', 'A'], options)).stderr).toBe('');
});

test('drive reads edited captions again after a lap, and keeps them if the file is damaged', async () => {
	const {cwd} = withWork();
	const run = startDrive([...sign, '--dwell', '0.02'], {home: cwd});
	await eventually(() => expect(run.stdout).toMatch(/Two[^]*One/));
	writeFileSync(join(cwd, 'work.json'), JSON.stringify({...work, captions: ['Six', 'Ten']}));
	await eventually(() => expect(run.stdout).toMatch(/Ten[^]*Six/));
	writeFileSync(join(cwd, 'work.json'), '{"captions": [7]}');
	await eventually(() => expect(run.stderr).toContain('work.json'));
	run.stdout = '';
	await eventually(() => expect(run.stdout).toMatch(/Ten[^]*Six/));
});

test.each([
	[{captions: 'One'}, /work.json:5.*captions/],
	[{captions: ['One', 7]}, /work.json:.*(caption 2|captions\[1\]|item 2)/],
	[{captions: ['One', 'No 日本']}, /work.json: row 2/],
	[{simulator: []}, /work.json:9.*simulator/],
	[{simulator: {pins: [{glyph: -1, column: 0}]}}, /work.json:9.*simulator\.pins.*glyph/],
	[{simulator: {shown: {text: 7}}}, /work.json:9.*simulator\.shown\.text/],
	[{stuck: ['..', '.?']}, /work.json.*stuck/],
])('%j is refused with its place', async (keys, place) => {
	const {status, stderr} = await caption(['plan', ...sign], withWork(keys));
	expect([status, stderr]).toEqual([1, expect.stringMatching(place)]);
});

test('a sign file holds the largest list', async () => {
	const longest = 'é'.repeat(limits.characters.max);
	const options = withWork({captions: Array(limits.captions.max).fill(longest)});
	expect(await driveChanges([...sign, '--to', 'Hi'], options)).toHaveLength(1);
});

test('the bundled work goes on where it was left', async () => {
	await captionOnScreen(['examples/market.json']).waitFor(/In all: [^]*12 signs/);
});

describe('saved work in the place of a playlist', () => {
	const pinned = {captions: ['One', {text: 'Two', pins: [{glyph: 0, column: 3}]}], loop: false};

	test.each([
		[['plan', '--json'], []],
		[['drive', '--json', '--dwell', '0'], []],
		[
			['sweep', '--json', '--up-to', '1', '--playlist'],
			['--sign', 'work.json'],
		],
	])('%j takes it as it takes --sign', async (command, more) => {
		const options = withWork(pinned);
		const named = await caption([...command, 'work.json'], options);
		const flagged = await caption(
			[...command, ...(more.length > 0 ? ['work.json'] : []), ...sign],
			options,
		);
		expect([named.status, named]).toEqual([0, flagged]);
		expect(named.stdout).not.toBe(
			(await caption([...command, 'work.json', '--font', 'small'], options)).stdout,
		);
	});

	test('in the place of a problem it is named for what it is', async () => {
		expect((await caption(['sweep', 'work.json'], withWork())).stderr).toMatch(
			/is a sign file.*--playlist/,
		);
	});

	test('play shows its captions, with their pins', async () => {
		await captionOnScreen(['play', 'work.json'], withWork(pinned)).waitFor(
			/work.json .*40 × 7[^]*2 +Two +◆/,
		);
	});

	test('its captions and pins go onto another sign', async () => {
		const options = withWork(pinned);
		const other = ['work.json', '--sign', 'hanover-96x16'];
		const {steps} = await captionJson(['plan', ...other], options);
		expect([textsOf(steps), steps[1].spacings[0], steps[1].lines[0].width]).toEqual([
			['One', 'Two'],
			3,
			96,
		]);
		await captionOnScreen(['play', ...other], options).waitFor(/96 × 16[^]*2 +Two +◆/);
	});

	test('with --fields it is plain JSON, and from a stream only its captions count', async () => {
		const options = withWork();
		const widthOf = ({stdout}) => JSON.parse(stdout).steps[0].lines[0].width;
		expect(
			widthOf(await caption(['plan', 'work.json', '--fields', 'captions', '--json'], options)),
		).toBe(84);
		const piped = await caption(['plan', '-', '--json'], {input: JSON.stringify(work)});
		expect([widthOf(piped), piped.stderr]).toEqual([
			84,
			expect.stringContaining('give it with --sign'),
		]);
	});

	test('drive opens no port that only the file names, and play asks', async () => {
		const receiver = await fakeSigns.tcp();
		const options = withWork({protocol: 'pbm', port: receiver.port});
		const {status, stderr} = await caption(['drive', 'work.json'], options);
		expect([status, stderr]).toEqual([
			2,
			expect.stringContaining('caption drive --sign work.json'),
		]);
		const session = captionOnScreen(['play', 'work.json'], options);
		await session.waitFor('Send to that sign?');
		await senderTo(session)('n\n', /› +2 +Two/);
		expect(receiver.bytes()).toHaveLength(0);
	});

	test('a damaged one is refused, but a list whose key a sign file has too is still a list', async () => {
		const damaged = await caption(
			['plan', 'work.json'],
			withWork({width: 'wide', simulator: {typed: 'Hi'}}),
		);
		expect([damaged.status, damaged.stderr]).toEqual([
			1,
			expect.stringMatching(/work.json:2: "width"/),
		]);
		const list = await caption(['plan', 'l.json', '--json'], {
			cwd: folderWith({'l.json': '{"captions": [{"text": "Open", "id": 4}]}'}),
		});
		expect([textsOf(JSON.parse(list.stdout).steps), list.stderr]).toEqual([
			['Open'],
			expect.stringContaining('no sign file'),
		]);
	});
});

test("a protocol without addresses drops those of the sign file, but not the user's own", async () => {
	const args = [
		'drive',
		'--sign',
		'hanover-96x16',
		'--to',
		'Hi',
		'--protocol',
		'pbm',
		'--port',
		'-',
	];
	expect(await caption(args)).toMatchObject({
		status: 0,
		stdout: expect.stringMatching(/^P4\n96 16\n/),
	});
	expect((await caption([...args, '--addresses', '1'])).stderr).toContain('has no addresses');
});
