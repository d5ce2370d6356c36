// A real sign that follows the simulator.
import {once} from 'node:events';
import {createServer} from 'node:net';
import {join} from 'node:path';
import {expect, onTestFinished, test} from 'vitest';
import {exactTotal, keys} from '../../scripts/terminal-session.js';
import {captionJson, captionOnScreen, folderWith} from '../support/command.js';
import {eventually, fakeSigns, hanoverPictures, pictureOf} from '../support/signs.js';

const quickly = ['--protocol', 'hanover', '--baud', '115200'];

test('Enter in the simulator flips the real sign, which it reopens on, and the link is on the screen', async () => {
	const sign = await fakeSigns.tcp();
	const flags = [
		...quickly,
		'--port',
		sign.port,
		'--width',
		'60',
		'--state',
		join(folderWith(), 'state'),
	];
	const first = await captionJson(['drive', ...flags, '--to', 'Gate 4']);

	const {spacings, flips} = await captionJson([
		'solve',
		'--width',
		'60',
		'--from',
		'Gate 4',
		'--to',
		'Gate 12',
	]);
	const session = captionOnScreen([...flags, '--to', 'Gate 12']);
	await session.waitFor('nothing sent yet');
	await session.waitFor(`${flips} flips`);
	session.write(keys.enter);
	const pictures = [first, {text: 'Gate 12', spacings}].map((layout) => pictureOf(layout, 60));
	await eventually(() => expect(hanoverPictures(sign.bytes())).toEqual(pictures));
	await session.waitFor('● connected');
	await sign.cut();
	session.write(`Gate 7${keys.enter}`);
	await session.waitFor('link lost, retrying');
	await sign.mend();
	await session.waitFor('● connected');
	session.write(keys.ctrl('c'));
	expect(await session.exited).toBe(0);
});

test('the simulator never says "connected" while nothing listens, and counts the changes that were lost', async () => {
	const sign = await fakeSigns.tcp();
	await sign.cut();
	const session = captionOnScreen([...quickly, '--port', sign.port, '--state', 'state'], {
		cwd: folderWith(),
		columns: 200,
	});
	await session.waitFor('nothing sent yet');
	await session.flip('A', 'B', 'C');
	session.write(keys.ctrl('c'));
	await session.exited;
	expect(session.output()).not.toContain('connected');
	expect(session.text()).toMatch(
		/In 3 changes[^]*3 changes did not reach the real sign, so it shows an old caption \(nothing listens/,
	);
});

test('a state file that cannot be written is reported after the simulator, not across it', async () => {
	const sign = await fakeSigns.tcp();
	const session = captionOnScreen([...quickly, '--port', sign.port, '--state', 'file/state'], {
		cwd: folderWith({file: ''}),
		columns: 200,
	});
	await session.waitFor('nothing sent yet');
	for (const [index, text] of ['A', 'B'].entries()) {
		session.write(text + keys.enter);
		await eventually(() => expect(hanoverPictures(sign.bytes())).toHaveLength(index + 1));
	}

	session.write(keys.ctrl('c'));
	await session.exited;
	expect(session.output().match(/will not know/g)).toHaveLength(1);
	expect(session.text()).toContain('the next run will not know what the sign shows');
});

test('play sends each caption of its list', async () => {
	const sign = await fakeSigns.udp();
	const folder = folderWith({list: 'A\nB\n'});
	const session = captionOnScreen([
		'play',
		join(folder, 'list'),
		...quickly,
		'--port',
		sign.port,
		'--state',
		join(folder, 'state'),
		'--no-loop',
		'--layout',
		'left',
		'--speed',
		'8',
	]);
	await session.waitFor(/sending by UDP[^]*Space replay/);
	await eventually(() =>
		expect(hanoverPictures(sign.bytes())).toEqual(
			[...'AB'].map((text) => pictureOf({text, spacings: [0]})),
		),
	);
});

test('a real sign follows the list only while it plays, and a list that does not loop starts from its dots', async () => {
	const sign = await fakeSigns.tcp();
	const cwd = folderWith({list: 'Gate 4\nGate 12\nClosed\n'});
	const flags = [...quickly, '--port', sign.port, '--state', 'state', '--width', '60'];
	const first = await captionJson(['drive', ...flags, '--to', 'Open'], {cwd});
	const {steps} = await captionJson(
		[
			'plan',
			'list',
			'--width',
			'60',
			'--from',
			'Open',
			'--from-spacings',
			first.spacings.join(' '),
			'--effort',
			'0.01',
		],
		{cwd},
	);
	const session = captionOnScreen(
		['list', ...flags, '--no-loop', '--effort', '0.01', '--dwell', '0', '--speed', '4'],
		{cwd},
	);
	await session.waitFor(exactTotal);
	session.write(keys.down + keys.down + keys.up);
	await session.waitFor('› 2');
	expect(session.text()).toContain('nothing sent yet');

	session.write(' ');
	await session.waitFor('Space replay');
	await eventually(() =>
		expect(hanoverPictures(sign.bytes())).toEqual(
			[first, ...steps.slice(1)].map((step) => pictureOf(step, 60)),
		),
	);
});

test('a playing list waits for a slow link, and skips no caption', async () => {
	const chunks = [];
	const server = createServer({allowHalfOpen: true}, (socket) => {
		socket
			.on('data', (data) => chunks.push(data))
			.on('end', () => setTimeout(() => socket.end(), 700));
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	onTestFinished(() => void server.close());
	const link = [
		...quickly,
		'--port',
		`tcp://127.0.0.1:${server.address().port}`,
		'--state',
		'state',
	];
	const flags = ['--no-loop', '--layout', 'left', '--dwell', '0', '--speed', '16'];
	const session = captionOnScreen(['play', 'list', ...link, ...flags], {
		cwd: folderWith({list: 'A\nB\nC\nD\n'}),
	});
	await session.waitFor('Space replay');
	expect(hanoverPictures(Buffer.concat(chunks))).toEqual(
		[...'ABCD'].map((text) => pictureOf({text, spacings: [0]})),
	);
});
