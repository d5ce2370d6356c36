// The built command against the real ser2net, which must be installed, with a pseudo-terminal behind it.

import {once} from 'node:events';

import {connect, createServer} from 'node:net';

import {setTimeout as sleep} from 'node:timers/promises';
import {expect, onTestFinished, test} from 'vitest';
import {folderWith} from '../support/command.js';
import {startConverter} from '../support/converter.js';
import {eventually, pictureOf, startDrive} from '../support/signs.js';

async function freePort() {
	const server = createServer().listen(0, '127.0.0.1');
	await once(server, 'listening');
	const {port} = server.address();
	await once(server.close(), 'close');
	return port;
}

async function onLoopback() {
	const converter = await startConverter('127.0.0.1', await freePort());
	return {...converter, flags: [...converter.flags, '--baud', '115200']};
}

async function show(run, text) {
	run.stdin.write(`${text}\n`);
	await eventually(() => expect(run.texts().at(-1)).toBe(text));
}

async function expectArrived(converter, changes) {
	await eventually(() =>
		expect(converter.pictures()).toEqual(changes.map((change) => pictureOf(change))),
	);
}

test('a feed with pauses of every length loses no frame, and says nothing of its link', async () => {
	const converter = await onLoopback();
	const run = startDrive([...converter.flags, '-']);
	for (const pause of [0, 300, 950, 1000, 1020, 1100, 4000]) {
		await sleep(pause);
		await show(run, `After ${pause}`);
	}

	run.stdin.end();
	expect(await run.exited).toBe(0);
	expect(run.stderr).not.toContain('link');
	await expectArrived(converter, run.changes());
});

test('a single caption gets through beside a feed, even just after a frame', async () => {
	const converter = await onLoopback();
	const home = folderWith();
	const feed = startDrive([...converter.flags, '-'], {home});
	await show(feed, 'One');
	const single = startDrive([...converter.flags, '--to', 'Two'], {home});
	expect(await single.exited).toBe(0);
	await show(feed, 'Three');
	expect(feed.stderr + single.stderr).not.toContain('link');
	await expectArrived(converter, feed.changes().toSpliced(1, 0, ...single.changes()));
});

test.each([
	[2000, []],
	[6000, ['the link is lost', 'the link is back']],
])(
	'a port that another program holds for %i ms gives the messages %j',
	async (milliseconds, messages) => {
		const converter = await onLoopback();
		const holder = connect(converter.number, '127.0.0.1');
		await once(holder, 'connect');
		const run = startDrive([...converter.flags, '-']);
		run.stdin.end('One\nTwo\n');
		await sleep(milliseconds);
		expect(run.texts()).toEqual([]);
		holder.end();
		expect(await run.exited).toBe(0);
		expect(run.stderr.match(/the link is \w+/g) ?? []).toEqual(messages);
		await expectArrived(converter, run.changes());
	},
);

test('a converter that restarts loses no frame', async () => {
	const converter = await onLoopback();
	const run = startDrive([...converter.flags, '-']);
	await show(run, 'One');
	await converter.stop();
	await converter.start();
	await show(run, 'Two');
	expect(run.stderr).not.toContain('link');

	await converter.stop();
	run.stdin.end('Three\nFour\n');
	await eventually(() => expect(run.stderr).toContain('the link is lost'));
	await converter.start();
	expect(await run.exited).toBe(0);
	expect(run.texts()).toEqual(['One', 'Two', 'Three', 'Four']);
	await expectArrived(converter, run.changes());
});

test("an unplugged adapter is reported in the converter's own words", async () => {
	const converter = await onLoopback();
	await converter.unplug();
	const run = startDrive([...converter.flags, '--to', 'One']);
	expect(await run.exited).toBe(1);
	expect(run.stderr).toContain('saying "Device open failure');
	expect(run.texts()).toEqual([]);
});

test('a converter that denies our address after a short stall does not count as reached', async () => {
	const converter = await startConverter(
		'127.0.0.1',
		await freePort(),
		[],
		"remaddr: '127.0.0.2,0'",
	);
	converter.signal('SIGSTOP');
	const run = startDrive([...converter.flags, '--baud', '115200', '--to', 'One']);
	await sleep(1500);
	converter.signal('SIGCONT');
	expect(await run.exited).toBe(1);
	expect([run.texts(), run.stderr]).toEqual([
		[],
		expect.stringContaining('denied due to your net address'),
	]);
});

test('a rotator that has no free port after a short stall does not count as reached', async () => {
	const inner = await freePort();
	const number = await freePort();
	const converter = await startConverter(
		'127.0.0.1',
		number,
		[],
		'',
		(yaml) =>
			`${yaml.replace(`,${number}`, `,${inner}`)}rotator: &any\n  accepter: tcp,127.0.0.1,${number}\n  connections: [sign]\n`,
	);
	const holder = connect(number, '127.0.0.1');
	onTestFinished(() => void holder.destroy());
	holder.write('held');
	await eventually(() => expect(String(converter.bytes())).toBe('held'));
	converter.signal('SIGSTOP');
	const run = startDrive([...converter.flags, '--baud', '115200', '--to', 'One']);
	await sleep(1500);
	converter.signal('SIGCONT');
	expect(await run.exited).toBe(1);
	expect([run.texts(), run.stderr]).toEqual([[], expect.stringContaining('No free port found')]);
});
