// The ways in which converters and home-made receivers end a connection.
import {once} from 'node:events';
import {existsSync} from 'node:fs';
import {createServer} from 'node:net';
import {join} from 'node:path';
import {describe, expect, onTestFinished, test, vi} from 'vitest';
import {parsePort} from '../../source/drive/links/port.js';
import {openTcp} from '../../source/drive/links/tcp.js';
import {folderWith} from '../support/command.js';
import {driveHere, eventually, hanoverPictures, pictureOf} from '../support/signs.js';

const quickly = ['--protocol', 'hanover', '--baud', '115200'];

async function listen(onConnection, options = {}) {
	const server = createServer(options, (socket) =>
		onConnection(socket.on('error', () => {}).resume()),
	);
	await once(server.listen(0, '127.0.0.1'), 'listening');
	onTestFinished(() => void server.close());
	return {server, port: `tcp://127.0.0.1:${server.address().port}`};
}

test('a converter that turns every connection away gets one message', async () => {
	let connections = 0;
	const {port} = await listen((socket) => {
		connections++;
		socket.end();
	});
	const run = driveHere([...quickly, '--port', port, '-']);
	run.stdin.write('One\n');
	// Time is not skipped here, since a refusal must arrive within the frame's own wait. A try takes two connections.
	await eventually(() => expect(connections).toBeGreaterThan(2 * 13));
	expect(run.texts()).toEqual([]);
	expect(run.stderr.match(/the link is \w+/g)).toEqual(['the link is lost']);
});

test('a converter that is slow to free its port gets the frame, with no message', async () => {
	const frames = [];
	let refusals = 3;
	const {port} = await listen((socket) =>
		refusals-- > 0
			? socket.end('Port already in use\r\n')
			: socket.on('data', (data) => frames.push(data)),
	);
	const run = driveHere([
		...quickly,
		'--port',
		port,
		'--state',
		'state',
		'--from',
		'',
		'--to',
		'Hi',
	]);
	expect(await run.exited).toBe(0);
	expect(run.stderr).toBe('');
	expect(frames).toHaveLength(1);
});

test('each frame has a connection of its own, which is closed in the ordinary way', async () => {
	const events = [];
	const {port} = await listen((socket) => {
		events.push('open');
		socket.on('end', () => events.push('closed')).on('error', () => events.push('reset'));
	});
	const run = driveHere([...quickly, '--port', port, '-']);
	await run.skip(2);
	expect(events).toEqual([]);
	run.stdin.write('One\nTwo\n');
	await run.skip(5, () => run.texts().length > 1);
	expect(events).toEqual(['open', 'closed', 'open', 'closed']);
	expect(run.texts()).toEqual(['One', 'Two']);
});

test('on a slow network, a close within two round trips is a refusal, and the frame is sent again', async () => {
	let connections = 0;
	const {port} = await listen(
		(socket) => {
			if (++connections === 1) setTimeout(() => socket.end(), 150);
			else socket.on('end', () => socket.end());
		},
		{allowHalfOpen: true},
	);
	const sent = openTcp(parsePort(port).address, () => {}).send(new Uint8Array(8), 0);
	// The clock jumps while the first connection is made, which gives it a round trip of half a second.
	const now = performance.now.bind(performance);
	const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 500);
	onTestFinished(() => clock.mockRestore());
	await sent;
	// The second is the empty one, which shows that the converter is free.
	expect(connections).toBe(3);
});

test('a refusal is quoted as plain text, and kept short', async () => {
	const {port} = await listen((socket) =>
		socket.end(`\u001B[31mDevice open failure\r\n\u0007${'x'.repeat(500)}`),
	);
	const run = driveHere([...quickly, '--port', port, '--to', 'Hi']);
	expect(await run.finish()).toBe(1);
	expect(run.stderr).toMatch(
		/the converter closed the connection, saying "Device open failure x{1,60}"\n$/,
	);
});

const habits = {
	'closes in the ordinary way': (socket) => socket.on('end', () => socket.end()),
	'never closes': () => {},
	'answers our close with a reset': (socket) => socket.on('end', () => socket.resetAndDestroy()),
	'closes once it has a frame': (socket) => socket.once('data', () => socket.end()),
	'resets once it has a frame': (socket) => socket.once('data', () => socket.resetAndDestroy()),
};

/** A receiver whose habit can change. Without one, it resets each connection unread. */
async function receiverThat(habit) {
	const chunks = [];
	const receiver = {habit, pictures: () => hanoverPictures(Buffer.concat(chunks))};
	const {port} = await listen(
		(socket) => {
			if (!receiver.habit) return socket.resetAndDestroy();
			habits[receiver.habit](socket.on('data', (data) => chunks.push(data)));
		},
		{allowHalfOpen: true},
	);
	return Object.assign(receiver, {flags: [...quickly, '--port', port]});
}

describe.each(Object.keys(habits).slice(1))('a receiver that %s', (habit) => {
	test('gets a feed, with one notice, and only its first frame twice', async () => {
		const receiver = await receiverThat(habit);
		const run = driveHere([...receiver.flags, '-']);
		run.stdin.end('One\nTwo\nThree\n');
		// Time is skipped only for silence, since an answer must arrive within the frame's own wait.
		expect(await (habit === 'never closes' ? run.finish() : run.exited)).toBe(0);
		expect(run.texts()).toEqual(['One', 'Two', 'Three']);
		const pictures = run.changes().map((change) => pictureOf(change));
		expect(receiver.pictures()).toEqual([pictures[0], ...pictures]);
		expect(run.stderr.match(/cannot be confirmed|link is/g)).toEqual(['cannot be confirmed']);
	});

	test('gets a single caption', async () => {
		const receiver = await receiverThat(habit);
		const run = driveHere([...receiver.flags, '--to', 'Hi']);
		expect(await run.finish()).toBe(0);
		expect(receiver.pictures().at(-1)).toEqual(pictureOf(run.changes()[0]));
	});
});

test.each([6, 12])(
	'after a stall of %i s, frames that are reset unread do not count as sent',
	async (seconds) => {
		const receiver = await receiverThat('never closes');
		const run = driveHere([...receiver.flags, '-']);
		run.stdin.write('One\n');
		await run.skip(seconds);
		receiver.habit = 'closes in the ordinary way';
		await run.skip(20, () => run.texts().length > 0);

		receiver.habit = undefined;
		run.stdin.write('Two\nThree\n');
		await run.skip(20, () => run.stderr.includes('the link is lost'));
		expect(run.texts()).toEqual(['One']);
		receiver.habit = 'closes in the ordinary way';
		expect(await run.finish()).toBe(0);
		expect(run.texts()).toEqual(['One', 'Two', 'Three']);
		expect(receiver.pictures().slice(-2)).toEqual(
			run
				.changes()
				.slice(1)
				.map((change) => pictureOf(change)),
		);
	},
);

test.each([100, 100_000])(
	'a late refusal is heard after a banner of %i characters',
	async (length) => {
		const {port} = await listen(
			(socket) => {
				socket.write(`${'='.repeat(length)}\r\nPort already`);
				socket.on('end', () => socket.end(' in use\r\n'));
			},
			{allowHalfOpen: true},
		);
		const run = driveHere([...quickly, '--port', port, '--to', 'Hi']);
		expect(await run.finish()).toBe(1);
		expect(run.stderr).toContain('saying "Port already in use"');
	},
);

test('words that may be a late refusal are quoted once', async () => {
	const {port} = await listen((socket) => socket.on('end', () => socket.end('Besetzt\r\n')), {
		allowHalfOpen: true,
	});
	const run = driveHere([...quickly, '--port', port, '-']);
	run.stdin.write('One\nTwo\n');
	expect(await run.finish()).toBe(0);
	expect(run.stderr.match(/said "Besetzt"/g)).toHaveLength(1);
});

/** A link to a receiver that ends its connections in these ways, one after another, and then in the last for good. */
async function linkTo(...endings) {
	const notices = [];
	let connections = 0;
	const {port} = await listen(
		(socket) => habits[endings[connections++] ?? endings.at(-1)](socket),
		{allowHalfOpen: true},
	);
	const link = openTcp(parsePort(port).address, (notice) => notices.push(notice));
	onTestFinished(() => link.close());
	return {notices, connections: () => connections, send: () => link.send(new Uint8Array(8), 0)};
}

const ordinary = 'closes in the ordinary way';

test('two different endings are no habit, so the frame is sent until it is confirmed', async () => {
	const link = await linkTo(
		'closes once it has a frame',
		ordinary,
		'answers our close with a reset',
		ordinary,
	);
	await link.send();
	expect([link.connections(), link.notices]).toEqual([4, []]);
});

test('once a silent receiver has answered, silence is in doubt again', async () => {
	const link = await linkTo(
		'never closes',
		ordinary,
		'never closes',
		ordinary,
		'never closes',
		ordinary,
	);
	await link.send();
	await link.send();
	expect(link.connections()).toBe(4);
	await link.send();
	expect(link.connections()).toBe(7);
});

test.each([
	'Accessed denied due to your net address',
	'No free port found',
	'kicked off, new user is coming',
	'port is shutting down',
	'Port disabled',
	'Port closing',
	"Port's device failed open",
])('the late refusal %j is a failure, and no state is written', async (words) => {
	const {port} = await listen((socket) => socket.on('end', () => socket.end(`${words}\r\n`)), {
		allowHalfOpen: true,
	});
	const home = folderWith();
	const run = driveHere([...quickly, '--port', port, '--state', 'state', '--to', 'Hi'], {home});
	expect(await run.finish()).toBe(1);
	expect([run.stderr.includes(`saying "${words}"`), existsSync(join(home, 'state'))]).toEqual([
		true,
		false,
	]);
});

test('an answer that only mentions a closing port is no refusal', async () => {
	const {port} = await listen(
		(socket) => socket.on('end', () => socket.end('OK, port closing\r\n')),
		{allowHalfOpen: true},
	);
	expect(await driveHere([...quickly, '--port', port, '--to', 'Hi']).finish()).toBe(0);
});
