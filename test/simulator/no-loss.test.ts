// One seeded property for every way to lose work or harm a file. It runs the host's own parts on real files.
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import fc from 'fast-check';
import {expect, onTestFinished, test, vi} from 'vitest';
import {openAnyFile, readSign} from '../../source/commands/simulate/files/file-opener.js';
import {apply} from '../../source/commands/simulate/updates.js';
import {Caches} from '../../source/simulator/model/caches.js';
import {captionsOf, rowsOf} from '../../source/simulator/model/list.js';
import {filesOf} from '../../source/simulator/model/work-files.js';
import {finishRow} from '../../source/simulator/modes/list/row-keys.js';
import {folderWith} from '../support/command.js';
import {openHost} from '../support/host.js';

const work = (captions) => JSON.stringify({width: 84, captions, simulator: {}});
const userFiles = {
	'a.txt': 'A1\nA2\n',
	'b.txt': 'B1\nB2\n',
	'a.json': work(['W1', 'W2']),
	'b.json': work(['X1']),
	'plain.json': '{"width": 84, "height": 7}',
	'table.csv': 'caption,note\nT1,kept\n',
	'stuck.txt': `${'.'.repeat(84)}\n`.repeat(7),
};
const openable = ['a.txt', 'b.txt', 'a.json', 'b.json', 'plain.json', 'table.csv'];
const savable = ['', 'a.txt', 'b.txt', 'a.json', 'b.json', 'stuck.txt', 'new.txt', 'new.json'];

/** What a file holds, read with no help from the product. */
function captionsIn(path) {
	const text = readFileSync(path, 'utf8');
	if (path.endsWith('.json')) return JSON.parse(text).captions ?? [];
	const lines = text.split('\n').filter(Boolean);
	return path.endsWith('.csv') ? lines.slice(1).map((line) => line.split(',')[0]) : lines;
}

function isIn(folder, captions) {
	const names = existsSync(folder) ? readdirSync(folder) : [];
	return names.some((name) => captionsIn(join(folder, name)).join() === captions.join());
}

function changeOutside(path, caption) {
	const text = readFileSync(path, 'utf8');
	if (path.endsWith('.json')) writeFileSync(path, work([caption, ...captionsIn(path)]));
	else writeFileSync(path, path.endsWith('.csv') ? `${text}${caption},x\n` : `${caption}\n${text}`);
}

const save = fc.record({name: fc.constantFrom(...savable), agrees: fc.boolean()});
const action = fc.oneof(
	{weight: 3, arbitrary: fc.record({edit: fc.constantFrom('add', 'add', 'delete', 'move')})},
	{weight: 3, arbitrary: fc.record({open: fc.constantFrom(...openable)})},
	{weight: 3, arbitrary: fc.record({key: fc.constantFrom('ctrl+x', 'ctrl+x', 'ctrl+y')})},
	{weight: 3, arbitrary: fc.record({save})},
	fc.record({outside: fc.constantFrom(...openable), save: fc.option(save)}),
);

async function run(folder, unsavedFolder, actions, isTyping) {
	const at = (name) => join(folder, name);
	const bytesOf = () =>
		new Map(readdirSync(folder).map((name) => [at(name), readFileSync(at(name), 'utf8')]));
	const flags = {stuck: at('stuck.txt'), height: 7};
	const {store, saver, watcher, keeper, keys, captions} = await openHost(flags, unsavedFolder);

	// The test's own account of each piece of work: the bytes that it last read or wrote, and what it is owed.
	const history = [{own: new Map(), list: {}}];
	const works = new Set(history);
	const present = () => history[store.current().past.length];
	const step = async (change, next = present()) => {
		const depth = store.current().past.length;
		await change();
		if (store.current().past.length > depth) history[depth + 1] = next;
		works.add(present());
	};

	async function open(name) {
		const old = present();
		const path = at(name);
		const isSign = name.endsWith('.json');
		const isKept = ([other]) =>
			isSign
				? captionsIn(path).length === 0 && other.endsWith('.txt')
				: other.endsWith('.json') && captionsIn(other).length === 0;
		const next = {
			own: new Map([...[...old.own].filter(isKept), [path, readFileSync(path, 'utf8')]]),
			list: {},
		};
		// A plain sign file leaves the list as it is.
		if (isSign && !readFileSync(path, 'utf8').includes('simulator')) next.list = old.list;
		const update = await openAnyFile(store.current(), path);
		await step(() => apply(store, update), next);
	}

	async function saveAs({name, agrees}) {
		const before = bytesOf();
		const path = name ? at(name) : (filesOf(store.current()).work?.path ?? at('sign.json'));
		apply(store, (state) => saver.save(state, {kind: 'save', path}));
		const {question} = store.current();
		store.update((state) => ({...state, question: undefined}));
		if (question && agrees) apply(store, (state) => saver.save(state, question.request));

		for (const [other, old] of before) {
			if (readFileSync(other, 'utf8') === old || (other === path && question && agrees)) continue;
			expect(present().own.get(other), `${other} was replaced unasked`).toBe(old);
		}

		if (!store.current().notice?.text.startsWith('Saved')) return;
		present().own.set(path, readFileSync(path, 'utf8'));
		expect(captionsIn(path)).toEqual(captions());
		if (path.endsWith('.json') && name !== 'stuck.txt') await expectToOpen(path);
	}

	async function expectToOpen(path) {
		const {document} = await readSign(store.current(), path);
		expect(rowsOf({document, caches: new Caches()}).map(({text}) => text)).toEqual(
			captionsIn(path),
		);
	}

	async function follow() {
		await step(() => watcher.poll());
		for (const path of present().own.keys())
			if (captionsIn(path).join() === captions().join())
				present().own.set(path, readFileSync(path, 'utf8'));
	}

	const account = () => {
		const isOwed = present().list.isEdited && captions().length > 0 && !isIn(folder, captions());
		present().list.owed = isOwed ? captions() : undefined;
	};

	for (const [index, {edit, key, outside, ...rest}] of actions.entries()) {
		const edits = {add: [...`N${index}`, 'enter'], delete: ['delete'], move: ['>']};
		if (edit) await step(() => keys(...edits[edit]));
		if (edit) present().list.isEdited = true;
		if (key) keys(key);
		if (outside) changeOutside(at(outside), `O${index}`);
		if (rest.open) await open(rest.open);
		if (rest.save) await saveAs(rest.save);
		await follow();
		account();
	}

	if (isTyping) keys(...'Typed');
	const typed = isTyping && captionsOf(finishRow(store.current()));
	keeper.finish();
	store.stop();
	if (typed) present().list.owed = typed;
	for (const {
		list: {owed},
	} of works)
		if (owed) expect(isIn(unsavedFolder, owed) || isIn(folder, owed), `${owed} is lost`).toBe(true);
	for (const name of existsSync(unsavedFolder) ? readdirSync(unsavedFolder) : [])
		await expectToOpen(join(unsavedFolder, name));
}

test('no file is harmed, no edited list is lost, and whatever is saved opens again', async () => {
	const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
	onTestFinished(() => quiet.mockRestore());
	const yes = (name) => ({save: {name, agrees: true}});
	const no = (name) => ({save: {name, agrees: false}});
	await fc.assert(
		fc.asyncProperty(
			fc.array(action, {minLength: 4, maxLength: 16, size: 'max'}),
			fc.boolean(),
			(actions, isTyping) =>
				run(folderWith(userFiles), join(folderWith(), 'unsaved'), actions, isTyping),
		),
		{
			numRuns: 150,
			examples: [
				[[{open: 'a.json'}, {open: 'b.json'}, {key: 'ctrl+x'}, no('')], false],
				[[{open: 'a.json'}, {open: 'b.json'}, no(''), {key: 'ctrl+x'}, no('')], false],
				[[{open: 'a.txt'}, {edit: 'add'}, {open: 'b.json'}], false],
				[[{open: 'a.txt'}, no('stuck.txt'), {open: 'b.txt'}, no('a.txt')], false],
				[[{open: 'a.json'}, {open: 'a.txt'}, no('')], false],
				[[{open: 'a.txt'}, yes('stuck.txt'), yes('new.json')], true],
			],
		},
	);
});
