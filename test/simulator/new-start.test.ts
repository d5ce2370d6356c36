// /new in the built simulator.
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {eventually, fakeSigns, hanoverPictures} from '../support/signs.js';

test('/new gives the app as it starts, keeps the old work, and can be undone', async () => {
	const env = {XDG_STATE_HOME: folderWith()};
	const plain = captionOnScreen([], {env});
	await plain.waitFor(' quit');
	const signs = plain.lines().slice(0, 12);
	await plain.close();

	const session = captionOnScreen(['shop', '--sign', 'hanover-96x16', '--effort', '0.01'], {env});
	const send = senderTo(session);
	await session.waitFor('In all');
	await send(`${keys.delete}/new\r`, 'new start');
	expect(session.lines().slice(0, 12)).toEqual(signs);
	await send('/open la', 'unsaved work');
	await send(`${keys.escape}`, 'Type a caption');
	await send(keys.ctrl('x'), /shop .*96 × 16/);
});

test('after /new a real sign keeps its size and its port', async () => {
	const sign = await fakeSigns.tcp();
	const link = [
		'--protocol',
		'hanover',
		'--port',
		sign.port,
		'--baud',
		'1000000',
		'--no-animation',
	];
	const session = captionOnScreen(['--width', '40', '--height', '16', '--font', 'bold', ...link]);
	const send = senderTo(session);
	await session.waitFor(' quit');
	await send('/new\r', /40 × 16[^]*new start/);
	await send('Hi\r', 'In 1 change');
	await eventually(() =>
		expect(hanoverPictures(sign.bytes()).at(-1).join('').match(/\*/g).length).toBeLessThan(30),
	);
});
