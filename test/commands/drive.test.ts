import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {cli, keys} from '../../scripts/terminal-session.js';
import {caption, captionJson, driveChanges, folderWith, inTerminal} from '../support/command.js';
import {driveHere, eventually, hanoverPictures, pictureOf, startDrive} from '../support/signs.js';
import {needs} from '../support/system.js';

test('piped, it prints a line a change; a bad line gets one message, and an empty one clears', async () => {
	expect(await caption(['drive', '-'], {input: 'I\n日\u001B\n\n'})).toEqual({
		status: 0,
		stdout: '11 flips (11 on, 0 off), spacings 40: I\n11 flips (0 on, 11 off): (cleared)\n',
		stderr: expect.stringMatching(/^standard input:2: "日<U\+001B>": the font has no [^\n]*\n$/),
	});
});

test('frames on standard output send the JSON to standard error', async () => {
	const {stdout, stderr} = await caption([
		'drive',
		'--protocol',
		'hanover',
		'--port',
		'-',
		'--json',
		'--to',
		'Hi',
		'--layout',
		'right',
	]);
	expect(JSON.parse(stderr)).toEqual({
		text: 'Hi',
		spacings: [77, 1],
		lines: [{text: 'Hi', font: '7-row', top: 0, left: 0, width: 84, spacings: [77, 1]}],
		flips: 23,
		turnedOn: 23,
		turnedOff: 0,
	});
	expect(hanoverPictures(Buffer.from(stdout))).toEqual([pictureOf(JSON.parse(stderr))]);
});

test('long captions become pages, here and with --wrap', async () => {
	const cwd = folderWith({list: 'Not in service\n'});
	const pages = [{text: 'Not in'}, {text: 'service'}];
	expect(await driveChanges(['--to', 'Not in service', '--width', '35'])).toMatchObject(pages);
	const {steps} = await captionJson(['plan', 'list', '--wrap', '--width', '35'], {cwd});
	expect(steps).toMatchObject(pages);
	expect(await driveChanges(['list', '--width', '35'], {cwd})).toEqual(steps);
});

test('--latest skips to the newest line that can be shown', async () => {
	const run = driveHere(['-', '--latest', '--dwell', '5']);
	run.stdin.write('1\n');
	await eventually(() => expect(run.texts()).toEqual(['1']));
	run.stdin.write('2\n3\n日\n');
	expect(await run.finish()).toBe(0);
	expect(run.texts()).toEqual(['1', '3']);
});

test('a playlist that loops without a pause still ends on a signal', async () => {
	needs('signals');
	const run = startDrive(['shop', '--loop', '--dwell', '0', '--effort', '0.01']);
	await eventually(() => expect(run.texts()[8]).toBe('Apples €2,49'));
	run.child.kill('SIGINT');
	expect(await run.exited).toBe(130);
});

test('the test pattern lights all, clears all, and numbers each controller', async () => {
	const {stdout} = await caption([
		'drive',
		'--test-pattern',
		'--dwell',
		'0',
		'--protocol',
		'hanover',
		'--port',
		'-',
		'--width',
		'14',
		'--addresses',
		'12 7',
	]);
	const [lit, , dark, , ...numbered] = hanoverPictures(Buffer.from(stdout));
	expect(lit.join('')).toEqual('*'.repeat(49));
	expect(dark.join('')).toEqual('.'.repeat(49));
	expect(numbered).toEqual([
		['****...', '.......', '.*..***', '**....*', '.*..***', '.*..*..', '***.***'],
		['****...', '.......', '***....', '..*....', '..*....', '..*....', '..*....'],
	]);
});

describe('the state file', () => {
	const stored = {
		version: 1,
		text: 'I',
		spacings: [0],
		dots: pictureOf({text: 'I', spacings: [0]}),
	};
	const drive = async (state, ...flags) => {
		const cwd = folderWith({state: typeof state === 'string' ? state : JSON.stringify(state)});
		const {stdout, stderr} = await caption(
			['drive', '--to', 'I', '--state', 'state', '--json', ...flags],
			{cwd},
		);
		return {...JSON.parse(stdout), stderr, saved: JSON.parse(readFileSync(join(cwd, 'state')))};
	};

	test('is the start, unless --from is', async () => {
		expect(await drive(stored)).toMatchObject({flips: 0, stderr: '', saved: stored});
		expect(await drive(stored, '--from', 'I')).toMatchObject({flips: 0, spacings: [40]});
	});

	test.each([
		['{"version": 1, "do', 'the JSON is damaged'],
		['{\n\t"version": 1,\n\t"text": "Ga\0\0\0', 'starting from a blank sign'],
		['', 'starting from a blank sign'],
		['\0'.repeat(700), 'starting from a blank sign'],
		[{...stored, dots: ['*']}, 'its dots are 1 x 1, but the sign is 84 x 7'],
		[{...stored, dots: ['*', 'x']}, 'expected rows of'],
		[{...stored, version: 2}, 'needs a newer flip-caption'],
	])('costs only a notice when it is bad (%#)', async (state, notice) => {
		expect(await drive(state)).toMatchObject({
			flips: 11,
			stderr: expect.stringContaining(notice),
			saved: {spacings: [40]},
		});
	});

	test.each([
		'Buy milk\n',
		'{"version": 1, "width": 28}',
		'{"version": 1, "wid',
		'{"text": "Hi"}',
		'[1]',
	])('is left alone when it holds %j', async (state) => {
		const cwd = folderWith({state});
		for (const flags of [[], ['--from', 'Hi']]) {
			const {status, stderr} = await caption(
				['drive', '-', '--dwell', '0', '--state', 'state', ...flags],
				{cwd, input: 'One\nTwo\n'},
			);
			expect([status, stderr.match(/not a state file/g).length]).toEqual([0, 1]);
			expect(readFileSync(join(cwd, 'state'), 'utf8')).toBe(state);
		}
	});

	test('is left alone when it cannot be read', async () => {
		const damagedGzip = Buffer.from([0x1f, 0x8b, 8, 0, 1, 2, 3]);
		const cwd = folderWith({state: damagedGzip});
		const {status} = await caption(['drive', '--to', 'Hi', '--state', 'state'], {cwd});
		expect([status, readFileSync(join(cwd, 'state'))]).toEqual([0, damagedGzip]);
	});

	test('costs only a notice when it cannot be written', async () => {
		const {status, stdout, stderr} = await caption(['drive', '-', '--state', 'file/state'], {
			cwd: folderWith({file: ''}),
			input: 'I\nI\n',
		});
		expect(status).toBe(0);
		expect(stdout).toContain('\n0 flips');
		expect(stderr.match(/will not know/g).length).toBe(1);
	});
});

describe('a sign file', () => {
	test('serves every command, with paths relative to it, under the flags', async () => {
		const sign = join(
			folderWith({
				'f.txt': 'A *',
				sign: '{"font": "f.txt", "width": 9, "protocol": "pbm", "dwell": 0}',
			}),
			'sign',
		);
		expect((await captionJson(['solve', '--sign', sign, '--to', 'A'])).spacings).toEqual([4]);
		expect(
			(await captionJson(['plan', '-', '--sign', sign, '--width', '21'], {input: 'A'})).steps[0]
				.spacings,
		).toEqual([10]);
		expect((await captionJson(['font', '--sign', sign])).height).toBe(1);
	});

	test.each([
		['alfazeta-28x14', 67],
		['hanover-96x16', 392],
	])('%s is bundled', async (name, length) => {
		expect(
			(
				await caption(['drive', '--sign', name, '--to', '12:45', '--port', '-'], {
					encoding: 'buffer',
				})
			).stdout,
		).toHaveLength(length);
	});

	test.each([
		['{\n"min-gap": 1}', 'sign:2: unknown key "min-gap"; did you mean "minGap"?'],
		['{"width": 0}', 'sign:1: the number of columns is 0'],
		['{"protocol": "x"}', 'sign:1: "protocol" needs alfazeta, hanover or pbm'],
		['{"upsideDown": "yes"}', 'needs true or false'],
		['{"port": "tcp://sign"}', 'sign:1: expected a serial device, tcp://HOST:PORT'],
		['{"width": 1,\n}', 'sign:2: the JSON is damaged'],
		['{\n"width": 1,\n"font": bold}', 'sign:3: the JSON is damaged: unexpected "b"'],
		['{"version": 2}', 'needs a newer flip-caption'],
	])('%j is refused', async (sign, message) => {
		expect(
			await caption(['solve', '--to', 'A', '--sign', 'sign'], {cwd: folderWith({sign})}),
		).toMatchObject({status: 1, stderr: expect.stringContaining(message)});
	});
});

test.each([
	[[], 2, 'drive needs one thing to show'],
	[['--clock', '--to', 'A'], 2, 'drive needs one thing to show'],
	[['--clock', '--latest'], 2, '--latest is for lines'],
	[['--clock', '--port', '-'], 2, '--port needs --protocol'],
	[
		['--clock', '--port', '-', '--protocol', 'alfazeta', '--width', '30'],
		1,
		'cannot make a sign of 30 x 7',
	],
	[['--clock', '--port', 'file', '--protocol', 'pbm'], 1, 'file: this is not a serial port'],
])('drive %j exits %i: %s', async (args, status, message) => {
	expect(await caption(['drive', ...args], {cwd: folderWith({file: ''})})).toEqual({
		status,
		stdout: '',
		stderr: expect.stringContaining(message),
	});
});

test('in a terminal it leaves only the latest 20 faults behind, in order', async () => {
	const script = `yes 日 | head -25 | "$0" "$1" drive -`;
	const session = inTerminal(['-c', script, process.execPath, cli], {
		file: 'sh',
		columns: 100,
		rows: 50,
	});
	await session.exited;
	expect(
		session
			.text()
			.match(/(?<=standard input:)\d+/g)
			.map(Number),
	).toEqual(Array.from({length: 20}, (_, index) => index + 6));
});

test('in a terminal it animates a feed, and leaves the sign, the saving and any faults behind', async () => {
	const script = `(printf 'Gate 4\\n日\\nGate 12\\n'; read -r _ </dev/tty) | "$0" "$1" drive - --speed 4`;
	const session = inTerminal(['-c', script, process.execPath, cli], {file: 'sh'});
	await session.waitFor(/Drive[^]*█[^]*In 2 changes[^]*standard input:2/);
	session.write(keys.enter);
	expect(await session.exited).toBe(0);
	expect(session.terminal.buffer.active.type).toBe('normal');
	expect(session.text()).toMatch(/standard input:2[^]*█[^]*2 changes/);
});

test('a playlist may be JSON, and one that looks like a table gets a message', async () => {
	const cwd = folderWith({'list.JSON': '["A", {"text": "B"}]', stops: 'id,name\n1,Quay'});
	expect((await driveChanges(['list.JSON'], {cwd})).map(({text}) => text)).toEqual(['A', 'B']);
	expect((await caption(['drive', 'stops', '--dwell', '0'], {cwd})).stderr).toMatch(
		/^stops: this looks like a table.*--fields/,
	);
});
