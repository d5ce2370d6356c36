// The built command, sending through real pseudo-terminals and loopback sockets.
import {existsSync, mkdirSync, readdirSync, readFileSync, renameSync} from 'node:fs';
import {basename, join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {flipsBetween} from '../support/brute-force.js';
import {captionJson, folderWith} from '../support/command.js';
import {
	driveHere,
	eventually,
	fakeSigns,
	hanoverPictures,
	pictureOf,
	startDrive,
} from '../support/signs.js';
import {needs} from '../support/system.js';

const quickly = ['--protocol', 'hanover', '--baud', '115200'];

/** Waits for the frame at both ends, since a cut would lose what is still on its way. */
async function feedShowingOne(sign, start = driveHere, options) {
	const run = start([...quickly, '--port', sign.port, '-'], options);
	run.stdin.write('One\n');
	await eventually(() => {
		expect(run.texts()).toEqual(['One']);
		expect(hanoverPictures(sign.bytes())).toHaveLength(1);
	});
	return run;
}

describe.each(['serial', 'tcp', 'udp'])('over %s', (kind) => {
	test('separate runs optimise against each other', async () => {
		const sign = await fakeSigns[kind]();
		const home = folderWith();
		const runs = [];
		for (const text of ['Gate 4', 'Gate 12']) {
			runs.push(driveHere([...quickly, '--port', sign.port, '--to', text], {home}));
			expect(await runs.at(-1).finish()).toBe(0);
		}

		const [first, second] = runs.map((run) => run.changes()[0]);
		expect(runs.map(({stderr}) => stderr)).toEqual([
			expect.stringMatching(/flip-caption\/.*no state yet; starting from a blank sign/),
			'',
		]);
		expect(
			await captionJson([
				'solve',
				'--from',
				'Gate 4',
				'--from-spacings',
				first.spacings.join(' '),
				'--to',
				'Gate 12',
			]),
		).toMatchObject({spacings: second.spacings, flips: second.flips});
		await eventually(() =>
			expect(hanoverPictures(sign.bytes())).toEqual([pictureOf(first), pictureOf(second)]),
		);
	});

	test('a feed outlives a cut link, says so once, and loses no line', async () => {
		const sign = await fakeSigns[kind]();
		const run = await feedShowingOne(sign);
		await sign.cut();
		run.stdin.write('Two\nThree\n');
		await run.skip(10, () => run.stderr.includes('the link is lost'));
		await eventually(() => expect(run.stderr).toContain('the link is lost'));
		await run.skip(2.2);
		await sign.mend();

		expect(await run.finish()).toBe(0);
		expect(run.texts()).toEqual(['One', 'Two', 'Three']);
		expect(run.stderr.match(/the link is \w+/g)).toEqual(['the link is lost', 'the link is back']);
		await eventually(() =>
			expect(hanoverPictures(sign.bytes())).toEqual(
				run.changes().map((change) => pictureOf(change)),
			),
		);
	});

	test('a single caption with no link exits 1, and remembers nothing', async () => {
		const sign = await fakeSigns[kind]();
		const home = folderWith();
		await sign.cut();
		const run = driveHere([...quickly, '--port', sign.port, '--to', 'Hi'], {home});
		expect(await run.finish()).toBe(1);
		expect(run.stdout).toBe('');
		expect(readdirSync(home)).toEqual([]);
		expect(run.stderr).toContain(
			`${sign.port}: ${kind === 'serial' ? 'no such port; plug' : 'nothing listens there; check'}`,
		);
	});

	test('runs at once send whole frames, each laid out against the one before', async () => {
		const sign = await fakeSigns[kind]();
		const home = folderWith();
		const runs = ['Oslo', 'Lima', 'Rome'].map((text) =>
			startDrive(['--protocol', 'hanover', '--port', sign.port, '--to', text], {home}),
		);
		expect(await Promise.all(runs.map(({exited}) => exited))).toEqual([0, 0, 0]);
		expect(readdirSync(join(home, 'states/flip-caption'))).toHaveLength(1);
		await eventually(() => expect(hanoverPictures(sign.bytes())).toHaveLength(3));
		const pictures = [pictureOf({text: '', spacings: []}), ...hanoverPictures(sign.bytes())];
		for (const [change] of runs.map((run) => run.changes())) {
			const place = pictures.findIndex((rows) => rows.join() === pictureOf(change).join());
			expect(change.flips).toBe(flipsBetween(pictures[place - 1], pictures[place]));
		}
	});
});

test('a serial link lost while idle gets the picture again', async () => {
	const sign = await fakeSigns.serial();
	const run = await feedShowingOne(sign);
	await sign.cut();
	await eventually(() => expect(run.stderr).toContain('the link is lost'));
	await sign.mend();
	await run.skip(1);
	await eventually(() =>
		expect(hanoverPictures(sign.bytes())).toEqual(Array(2).fill(pictureOf(run.changes()[0]))),
	);
	expect(run.texts()).toEqual(['One']);
});

test('the loss of a serial port is noticed, however late the system reads from it', async () => {
	const sign = await fakeSigns.serial();
	const run = await feedShowingOne(sign, startDrive, {
		nodeArgs: ['--import', new URL('../support/late-reads.js', import.meta.url).href],
	});
	await sign.cut();
	await eventually(() => expect(run.stderr).toContain('the link is lost'));
});

test('a serial port in use is named as busy', async () => {
	const sign = await fakeSigns.serial();
	const holder = startDrive([...quickly, '--port', sign.port, '--clock']);
	await eventually(() => expect(holder.texts()).toHaveLength(1));
	const run = driveHere([...quickly, '--port', sign.port, '--to', 'Hi']);
	expect(await run.finish()).toBe(1);
	expect(run.stderr).toContain('the port is busy; stop');
});

test('a signal lets the frame in flight finish, and sends no other', async () => {
	needs('signals');
	const sign = await fakeSigns.tcp();
	const home = folderWith();
	const run = startDrive(
		['--protocol', 'hanover', '--baud', '1200', '--port', sign.port, '--state', 'state.json', '-'],
		{home},
	);
	run.stdin.write('One\nTwo\n');
	await eventually(() => expect(sign.bytes().length).toBeGreaterThan(0));
	expect(readdirSync(home)).toEqual([]);
	run.child.kill('SIGTERM');
	expect(await run.exited).toBe(143);
	expect(run.texts()).toEqual(['One']);
	expect([JSON.parse(readFileSync(join(home, 'state.json'))).dots]).toEqual(
		hanoverPictures(sign.bytes()),
	);
});

test('a relative XDG_STATE_HOME is ignored, unless an earlier release left the state there', async () => {
	const sign = await fakeSigns.udp();
	const home = folderWith();
	const drive = async (text) => {
		const env = {XDG_STATE_HOME: '~/st', USERPROFILE: home, LOCALAPPDATA: home};
		const run = startDrive([...quickly, '--port', sign.port, '--to', text], {home, env});
		await run.exited;
		return run.changes()[0].flips;
	};

	await drive('Hi');
	const [path] = readdirSync(home, {recursive: true}).filter((each) => each.endsWith('.json'));
	expect([path.includes('flip-caption'), existsSync(join(home, '~'))]).toEqual([true, false]);

	const earlier = join(home, '~/st/flip-caption');
	mkdirSync(earlier, {recursive: true});
	renameSync(join(home, path), join(earlier, basename(path)));
	expect([await drive('Hi'), existsSync(join(home, path))]).toEqual([0, false]);
});
