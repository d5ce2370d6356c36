// Ways to lose work or harm a file that the random steps of no-loss.test.ts do not reach.
import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import {expect, onTestFinished, test, vi} from 'vitest';
import {openAnyFile, openSign, readSign} from '../../source/commands/simulate/files/file-opener.js';
import {apply} from '../../source/commands/simulate/updates.js';
import {workPathOf} from '../../source/simulator/modes/menu/commands.js';
import {folderWith} from '../support/command.js';
import {openHost} from '../support/host.js';

const work = (captions, width = 84) => JSON.stringify({width, captions, simulator: {}});

/** A simulator that has opened one of these files. */
async function start(first) {
	const folder = folderWith({
		'a.txt': 'A\n',
		'b.txt': 'B\n',
		'a.json': work(['W']),
		'b.json': work(['X']),
		'narrow.json': work(undefined, 70),
		'plain.json': '{"width": 84}',
		'font.txt': 'A **\n  **\n',
	});
	const at = (name) => join(folder, name);
	const host = await openHost({}, at('unsaved'));
	const {store, saver, keeper} = host;
	const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
	onTestFinished(() => {
		keeper.finish();
		store.stop();
		quiet.mockRestore();
	});

	const open = async (name) => apply(store, await openAnyFile(store.current(), at(name)));
	const save = (name) => {
		apply(store, (state) => saver.save(state, {kind: 'save', path: at(name)}));
		return store.current();
	};

	const kept = () =>
		readdirSync(at('unsaved')).map((name) => JSON.parse(readFileSync(at(`unsaved/${name}`))));
	const keptLists = () => kept().map(({captions}) => captions);
	await open(first);
	return {...host, at, open, save, kept, keptLists};
}

/** Makes an edit, and lets its write begin. `written` ends with that write. */
function editAndStartWriting({keeper, keys}) {
	const writing = vi.spyOn(keeper, 'keepInBackground');
	keys('N', 'enter');
	vi.runOnlyPendingTimers();
	return {written: writing.mock.results[0].value};
}

function fakeTimers() {
	vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']});
	onTestFinished(() => vi.useRealTimers());
}

test('saving refuses what is not an ordinary file, and does not offer to replace it', async () => {
	const {at, save} = await start('a.txt');
	mkdirSync(at('folder.json'));
	const {notice, question} = save('folder.json');
	expect([notice?.text, question]).toEqual([expect.stringMatching(/not an ordinary/), undefined]);
});

test('a file that is still being exported is not exported again', async () => {
	const {store, at, save} = await start('a.txt');
	store.update((state) => ({...state, exports: {[at('race.gif')]: 0.5}}));
	expect(save('race.gif').notice?.text).toMatch(/still being written/);
});

test('the export of other work is not replaced unasked', async () => {
	const {at, open, save} = await start('a.txt');
	save('copy.txt');
	await open('b.txt');
	expect(save('copy.txt').question?.text).toMatch(/exists already/);
	expect(readFileSync(at('copy.txt'), 'utf8')).toBe('A\n');
});

test('work that undo brings back is kept, if other work was saved over its file', async () => {
	const {store, saver, keeper, keys, open, save, keptLists} = await start('a.json');
	await open('b.json');
	const {request} = save('a.json').question;
	apply(store, (state) => saver.save({...state, question: undefined}, request));
	keys('ctrl+x');
	keeper.finish();
	expect(keptLists()).toEqual([['W']]);
});

test.each([
	['a row is typed', ['N']],
	['stuck dots are marked', [...'/stuck', 'enter']],
])('the work does not follow its file while %s', async (_, pressed) => {
	const {store, watcher, keys, at, captions} = await start('a.json');
	keys(...pressed);
	writeFileSync(at('a.json'), work(['Other'], 40));
	await watcher.poll();
	expect([captions(), store.current().document.sign.columns]).toEqual([['W'], 84]);
});

test.each([
	['a.txt', 'b.txt', {captions: ['A']}],
	['a.json', 'b.txt', {captions: ['W']}],
	['narrow.json', 'plain.json', {width: 70}],
])('if %s is deleted, what it held is kept when %s is opened', async (name, next, held) => {
	const {watcher, at, open, kept} = await start(name);
	rmSync(at(name));
	await watcher.poll();
	await open(next);
	expect(kept()).toMatchObject([held]);
});

test.each([
	['a.txt', 'Changed\n', 'b.txt', 'B'],
	['a.json', work(['Changed']), 'b.json', 'X'],
])(
	'%s, read again, does not replace what was opened meanwhile',
	async (name, text, next, shown) => {
		const {store, watcher, at, captions} = await start(name);
		const opening = await openAnyFile(store.current(), at(next));
		writeFileSync(at(name), text);
		const reading = watcher.poll();
		apply(store, opening);
		await reading;
		expect(captions()).toEqual([shown]);
	},
);

test('kept work that /open brings back is not saved into the file that kept it', async () => {
	const {store, at} = await start('a.txt');
	apply(store, await openSign(store.current(), at('a.json'), {isKept: true}));
	expect(workPathOf(store.current())).toBe('sign.json');
});

test('work that could not be kept when it was replaced is kept on exit', async () => {
	const {keeper, keys, at, open, keptLists} = await start('a.txt');
	writeFileSync(at('unsaved'), 'in the way of the folder');
	keys('N', 'enter');
	await open('b.txt');
	rmSync(at('unsaved'));
	keeper.finish();
	expect(keptLists()).toEqual([['A', 'N']]);
});

test('an edited list stays on disk while another sign takes it over', async () => {
	fakeTimers();
	const host = await start('a.txt');
	await editAndStartWriting(host).written;
	await host.open('plain.json');
	expect(host.keptLists()).toEqual([['A', 'N']]);
});

test('a slow write does not replace a newer one', async () => {
	fakeTimers();
	const host = await start('a.txt');
	const {written} = editAndStartWriting(host);
	host.keys('M', 'enter');
	host.keeper.finish();
	await written;
	expect(host.keptLists()).toEqual([['A', 'N', 'M']]);
});

test('one run keeps all its unsaved lists, even more than ten', async () => {
	const {keys, open, kept} = await start('a.txt');
	for (let count = 1; count <= 12; count++) {
		keys(...String(count), 'enter');
		await open('a.txt');
	}

	expect(kept()).toHaveLength(12);
});

test('work whose font file has gone is saved with a copy of the font', async () => {
	const {store, at, open, save} = await start('a.txt');
	await open('font.txt');
	rmSync(at('font.txt'));
	save('new.json');
	const {document} = await readSign(store.current(), at('new.json'));
	expect(document.lettering.fonts[0].height).toBe(2);
});
