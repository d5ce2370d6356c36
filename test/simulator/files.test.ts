// Opening files from inside the built simulator.
import {execFileSync} from 'node:child_process';
import {mkdirSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {eventually, fakeSigns, hanoverPictures} from '../support/signs.js';
import {needs} from '../support/system.js';

const thin = 'A *.\n  *.\n';
const thick = 'A **\n  **\n';

async function open(args, files) {
	const cwd = folderWith(files);
	const session = captionOnScreen([...args, '--no-animation'], {
		cwd,
		columns: 100,
		env: {HOME: cwd},
	});
	await session.waitFor(' quit');
	const send = senderTo(session);
	const savedWork = async () => {
		await send('/save\r', 'Saved your work');
		return JSON.parse(readFileSync(join(cwd, 'sign.json'), 'utf8'));
	};

	const write = (name, text) => writeFileSync(join(cwd, name), text);
	return {session, send, savedWork, cwd, write};
}

test('a newcomer completes a path, opens a font, edits it, and opens a list', async () => {
	const {session, send, savedWork, cwd, write} = await open([], {'list.txt': 'A\nAA\nAAA\n'});
	mkdirSync(join(cwd, 'my fonts'));
	write('my fonts/mine.txt', thin);
	await send(`/f${keys.tab}`, /bold +bundled[^]*my fonts\//);
	await send(`my${keys.tab}`, '› mine.txt');
	await send(keys.enter, 'mine.txt font');
	await send('AA', '· 4 flips');

	write('new', thick);
	renameSync(join(cwd, 'new'), join(cwd, 'my fonts/mine.txt'));
	await session.waitFor(/Read my fonts\/mine.txt again[^]*· 8 flips/);
	write('my fonts/mine.txt', 'A **\n  *x\n');
	await session.waitFor(/mine.txt:2: [^]*stays as it was[^]*· 8 flips/);
	write('my fonts/mine.txt', thin);
	await session.waitFor('· 4 flips');

	await send(`${keys.ctrl('u')}/open li\r`, /3 captions[^]*AAA[^]*In all: 8 flips/);
	write('my fonts/mine.txt', thick);
	await session.waitFor('In all: 16 flips');
	expect((await savedWork()).font).toEqual(['my fonts/mine.txt']);
});

test('hidden files are offered only once their dot is typed', async () => {
	const {session, send} = await open([], {'.secret': 'A\n', 'list.txt': 'A\n'});
	await send('/open ', 'list.txt');
	expect(session.text()).not.toContain('.secret');
	await send('.', '› .secret');
});

test('a font from --font is watched, offered by itself, and stays new after undo', async () => {
	const {session, send, write} = await open(['--font', 'a,b', '--to', 'AA'], {
		a: thin,
		b: 'A ***\n  ***\n',
	});
	await send(`\t\t${keys.down.repeat(9)}`, /\[a, b +\].* 4\n.* a +▆.* 4\n.* b +▆.* 12\+\n/);
	await send(keys.right.repeat(2), '· 12 flips');
	write('a', thick);
	await session.waitFor('Read a again');
	await send(keys.ctrl('x'), /‹ a ›[^]*· 8 flips/);
});

test('redo does not bring back a font from before its file was edited', async () => {
	const {session, send, write} = await open(['--font', 'a', '--to', 'AA'], {a: thin});
	await send(`\t\t${keys.down}${keys.right}${keys.ctrl('x')}`, /Undid[^]*· 4 flips/);
	write('a', thick);
	await session.waitFor('· 8 flips');
	await send(keys.ctrl('y'), 'Redid');
	expect(session.text()).toMatch(/gaps 1–3[^]*· 8 flips/);
});

test.each([
	['/font missing.bdf', 'missing.bdf: no such file; check the path'],
	['/font list', 'list:1: '],
	['/open empty', 'empty: the file is empty'],
	['/open cut.in', 'cut.in:'],
	['/open -', 'only an ordinary file'],
	['/font pipe', 'only an ordinary file'],
	['/font tall', 'rows'],
])('%s is refused, and nothing is lost', async (command, message) => {
	const files = {list: 'Gate 4', empty: '', 'cut.in': '5 53 5 1 2\nA'};
	const {session, send, savedWork, cwd} = await open(
		['--height', '7', '--from', 'Old', '--to', 'New'],
		files,
	);
	if (command.endsWith('pipe')) {
		needs('FIFOs');
		execFileSync('mkfifo', [join(cwd, 'pipe')]);
	}

	await send(`${command}\r`, message);
	expect(session.text()).toMatch(/7-row font[^]*› New/);
	expect(await savedWork()).toMatchObject({font: ['7-row'], simulator: {shown: {text: 'Old'}}});
});

test('a problem takes the place of the sign, and can be undone', async () => {
	const {send} = await open(['--sign', 'bus-front', '--to', '7|Quay']);
	await send('/open sample\r', /sample font · 53 × 5[^]*› NEERC[^]*Spacings 19 2 2 1 1 · 61 flips/);
	await send(keys.ctrl('x'), /112 × 16[^]*› 7\|Quay/);
	await send(keys.ctrl('y'), '› NEERC');
});

test('a dropped file offers its command, however its path is quoted', async () => {
	const {send, cwd} = await open(['sample'], {"it's a font": thin, 'a list.txt': 'Gate 4\n'});
	const [font, list] = ["it's a font", 'a list.txt'].map((name) => join(cwd, name));
	for (const [pasted, offer] of [
		[
			process.platform === 'win32' ? `"${font}"` : `${font.replace(/[' ]/g, '\\$&')} `,
			`/font ${font}`,
		],
		[`'${list}' `, `/open ${list}`],
		[pathToFileURL(font).href, `/font ${font}`],
	]) {
		await send(keys.paste(pasted), `› ${offer}`);
		await send(keys.escape, '› NEERC\n');
	}

	rmSync(list);
	await send(keys.paste(list), /› NEERC\n.*no such file/);
	await send(keys.paste('example.org'), '› NEERCexample.org');
});

test('a real sign keeps its size, whatever is opened', async () => {
	const sign = await fakeSigns.serial();
	const problem = readFileSync('examples/sample.in');
	const {send} = await open(
		[
			'--protocol',
			'hanover',
			'--port',
			sign.port,
			'--state',
			'state',
			'--width',
			'60',
			'--baud',
			'115200',
		],
		{problem},
	);
	await send('/open problem\r', /60 × 7[^]*› NEERC\n.*keeps its size/);
	await send(keys.enter, 'In 1 change');
	await eventually(() => expect(hanoverPictures(sign.bytes()).at(-1).join('')).toContain('*'));
	for (const rows of hanoverPictures(sign.bytes())) expect(rows[0]).toHaveLength(60);
});
