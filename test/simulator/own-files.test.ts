// The built simulator and the files that it belongs to: following them, replacing them, and their ports.
import {chmodSync, existsSync, readdirSync, readFileSync, utimesSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {describe, expect, test, vi} from 'vitest';
import {exactTotal, keys} from '../../scripts/terminal-session.js';
import {FileWatcher} from '../../source/commands/simulate/files/file-watcher.js';
import {readList} from '../../source/commands/simulate/files/list-files.js';
import {InputError} from '../../source/core/base/errors.js';
import {withList} from '../../source/simulator/actions/open-list.js';
import {captionsOf} from '../../source/simulator/model/list.js';
import {reduce} from '../../source/simulator/modes/reducer.js';
import {createStore} from '../../source/ui/program/store.js';
import {captionJson, captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {sampleState} from '../support/fixtures.js';
import {eventually, fakeSigns} from '../support/signs.js';

const undo = keys.ctrl('x');

async function open(args, files, firstShown = ' quit') {
	const cwd = folderWith(files);
	const env = {XDG_STATE_HOME: folderWith()};
	const session = captionOnScreen([...args, '--no-animation', '--effort', '0.01'], {
		cwd,
		env,
		columns: 140,
		rows: 30,
	});
	await session.waitFor(firstShown);
	const read = (name) => readFileSync(join(cwd, name), 'utf8');
	const write = (name, text) => writeFileSync(join(cwd, name), text);
	const quit = async () => {
		session.write(keys.ctrl('c'));
		await session.exited;
		const folder = join(env.XDG_STATE_HOME, 'flip-caption/unsaved');
		const names = existsSync(folder) ? readdirSync(folder) : [];
		return names.map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
	};

	return {session, send: senderTo(session), cwd, read, write, quit};
}

test('undo brings back a list, which then follows its own file', async () => {
	const {session, send, write, quit} = await open(['a.txt'], {
		'a.txt': 'Old\n',
		'b.txt': 'Other\n',
	});
	await send('/open b.txt\r', '1  Other');
	write('a.txt', 'New\n');
	await send(undo, /1 {2}New[^]*Read a.txt again/);
	await send(undo, '1  Old');
	await send(keys.ctrl('y'), '1  New');
	write('a.txt', 'Long enough to make the sign grow\n');
	await session.waitFor('1  Long enough');
	expect(await quit()).toEqual([]);
});

test('a change with the same size and time is noticed', async () => {
	const {session, cwd, write} = await open(['a.txt'], {'a.txt': 'One\n'});
	const setTime = () => utimesSync(join(cwd, 'a.txt'), 1000, 1000);
	for (const text of ['Two', 'Six']) {
		write('a.txt', `${text}\n`);
		setTime();
		await session.waitFor(`1  ${text}`);
	}
});

test.each(['w.json', 'l.txt'])('chmod and touch are no edit of %s', async (name) => {
	const {session, send, cwd} = await open([name], {
		'w.json': '{"captions": ["One", "Two"]}',
		'l.txt': 'One\nTwo\n',
	});
	await send(keys.delete, 'Deleted');
	chmodSync(join(cwd, name), 0o600);
	utimesSync(join(cwd, name), 1000, 1000);
	await sleep(600);
	await send(`/save ${name}\r`, /Saved (?!in a year)/);
	expect(session.output()).not.toMatch(/has changed|been changed/);
});

test('undo takes back the reading of a work file, which is then not read once more', async () => {
	const work = (caption) => JSON.stringify({captions: [caption], simulator: {}});
	const {session, send, write} = await open(['w.json'], {'w.json': work('Old')});
	write('w.json', work('New'));
	await session.waitFor('1  New');
	await sleep(600);
	await send(undo, '1  Old');
	await sleep(600);
	await send('/save\r', /1 {2}Old[^]*changed by another program/);
});

test('a read that fails once is tried again, and is reported once', async () => {
	const path = join(folderWith({list: 'One\n'}), 'list');
	const store = createStore(reduce, withList(sampleState(), await readList(path, {}, {})));
	const watcher = new FileWatcher(store, new AbortController().signal);
	writeFileSync(path, 'Two\n');
	const failing = vi.spyOn(TextDecoder.prototype, 'decode').mockImplementation(() => {
		throw new InputError('the file cannot be used (EIO)');
	});
	await watcher.poll().finally(() => failing.mockRestore());
	expect(store.current().notice.text).toMatch(/The list stays as it was/);
	await eventually(async () => {
		await watcher.poll();
		expect(captionsOf(store.current())).toEqual(['Two']);
	});
});

test('the work follows its file, unless it was edited here', async () => {
	const work = (...captions) => JSON.stringify({captions, simulator: {}});
	const {session, send, write, read} = await open(['w.json'], {'w.json': work('One', 'Two')});
	await send(keys.down, /› +2 {2}Two/);
	write('w.json', work('Zero', 'One', 'Two'));
	await session.waitFor(/› +3 {2}Two[^]*Read w.json again/);
	await send(keys.delete, 'Deleted "Two"');
	write('w.json', work('Other'));
	await session.waitFor(/2 {2}One[^]*w.json has changed, but your edits are kept/);
	await send('/save\r', 'Its sign and its 1 caption would be lost');
	write('w.json', work('Newer', 'still'));
	await send('y', 'its 2 captions would be lost');
	expect(read('w.json')).toContain('Newer');
});

test('saving onto the open table asks, and names its fields', async () => {
	const table = 'Name,Price,Stock\nPears,2,14\n';
	const {send, read} = await open(['own.csv'], {'own.csv': table});
	await send(keys.enter, '1  Pears');
	await send('/save own.csv\r', 'Its fields "Name", "Price" and "Stock" would be lost');
	expect(read('own.csv')).toBe(table);
});

test('"Saved" stays after saving onto the open list, and does not hide an export', async () => {
	const list = Array.from({length: 300}, (_, index) => `Gate ${index}\n`).join('');
	const {session, send} = await open(['l.txt'], {'l.txt': list});
	await send(`${keys.delete}/save l.txt\r`, 'Saved 299 captions');
	await sleep(600);
	expect(session.text()).toContain('Saved 299 captions');
	await send('/save race.gif\r', 'Writing race.gif');
	await send('/save l.txt\r', /Saved 299 captions to l.txt. Writing race.gif/);
});

test('an export does not replace a file that has appeared meanwhile', async () => {
	const list = Array.from({length: 40}, (_, index) => `Gate ${index}\n`).join('');
	const {session, send, read, write} = await open(['l.txt'], {'l.txt': list});
	await send('/save race.gif\r', 'Writing race.gif');
	write('race.gif', 'precious');
	await session.waitFor('another program changed it meanwhile');
	expect(read('race.gif')).toBe('precious');
});

test('an export starts from the dots that the screen does, and so does the saved work', async () => {
	const first = await open(['--from', 'Gate 1'], {'l.txt': 'Gate 2\nGate 3\n'});
	const {session, send, read, cwd} = first;
	await send('/open l.txt\r', exactTotal);
	const [total, flips] = /In all: (\d+) flips/.exec(session.text());
	await send('/save p.csv\r', 'Saved p.csv');
	const steps = read('p.csv').trim().split('\n').slice(1);
	expect(steps.reduce((all, row) => all + Number(row.split(',')[2]), 0)).toBe(Number(flips));
	await send('/save\r', 'Saved your work');
	await send('/save r.html\r', 'Saved r.html');
	expect(session.text()).toContain(total);
	expect(read('r.html')).toContain('caption plan --sign sign.json -o r.html');
	await first.quit();
	expect((await captionJson(['plan', 'sign.json'], {cwd})).flips).toBe(Number(flips));
	await captionOnScreen(['sign.json'], {cwd}).waitFor(total);
});

describe('a port that a file names', () => {
	async function openWork(args, firstShown) {
		const sign = await fakeSigns.tcp();
		const work = {
			protocol: 'hanover',
			baud: 115_200,
			port: sign.port,
			state: 'notes.txt',
			captions: ['Hi', 'Ho'],
		};
		const files = {'w.json': JSON.stringify(work), 'notes.txt': 'Buy milk'};
		return {sign, ...(await open(args, files, firstShown))};
	}

	test.each(['\n', 'no\n'])(
		'stays closed after %j, is saved again, and is not kept for "last"',
		async (answer) => {
			const {sign, send, read, quit} = await openWork(['w.json'], 'Send to that sign?');
			await send(answer, exactTotal);
			await send(' ', /› +2 {2}Ho/);
			await send('/save other.json\r', 'Saved your work');
			await send(' ', 'Space play');
			await send(keys.delete, 'Deleted');
			const [kept] = await quit();
			expect([kept.protocol, kept.port, sign.bytes().length]).toEqual(['hanover', undefined, 0]);
			expect(JSON.parse(read('other.json')).port).toBe(sign.port);
		},
	);

	test.each([
		[['w.json'], 'y\n'],
		[['--sign', 'w.json'], ''],
	])('is opened by %j and %j, and the other file stays', async (args, answer) => {
		const {sign, send, read, quit} = await openWork(args, answer ? '[y/N]' : ' quit');
		await send(answer, exactTotal);
		await send(' ', 'connected');
		await send(' ', 'Space play');
		await send(keys.delete, 'Deleted');
		const [kept] = await quit();
		expect([kept.port, read('notes.txt')]).toEqual([sign.port, 'Buy milk']);
	});
});

test('a row that is being typed is kept on a drop, and on exit', async () => {
	const {send, cwd, quit} = await open(['l.txt'], {'l.txt': 'One\n', 'm.txt': 'Other\n'});
	await send(`${keys.enter}s`, '› Ones');
	await send(keys.paste(join(cwd, 'm.txt')), '/open');
	await send(keys.enter, '1  Other');
	await send(`${keys.enter}s`, '› Others');
	expect((await quit()).map(({captions}) => captions).sort()).toEqual([['Ones'], ['Others']]);
});
