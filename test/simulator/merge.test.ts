// The three-way merge of a list whose file has changed.
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {describe, expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {limits} from '../../source/core/base/limits.js';
import {withPickedRow} from '../../source/simulator/actions/edit-list.js';
import {takeListAgain} from '../../source/simulator/actions/open-list.js';
import {Refusal} from '../../source/simulator/model/bindings.js';
import {rowsOf} from '../../source/simulator/model/list.js';
import {mergeRows} from '../../source/simulator/model/merge.js';
import {createRow} from '../../source/simulator/model/rows.js';
import {edit} from '../../source/simulator/model/state.js';
import {caption, captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {press} from '../support/fixtures.js';
import {listState} from '../support/lists.js';
import {startWith} from '../support/random-steps.js';

const rowsFrom = (texts) => texts.map(createRow);
const merge = (given, rows, texts) => mergeRows(given, rows, texts, {pinsFor: ({pins}) => pins});
const textsIn = ({rows}) => rows.map(({text}) => text).join(', ');

const [tea, bun, pie] = rowsFrom(['Tea 2.20', 'Bun 1.00', 'Pie 3.00']);
const given = [tea, bun, pie];
const own = createRow('Open');
const reworded = {...bun, text: 'Iced bun 1.00'};
const same = 'Tea 2.20, Bun 1.00, Pie 3.00';

test.each([
	[
		'leaves an edited row alone',
		[tea, reworded, pie],
		`${same}, Jam`,
		'Tea 2.20, Iced bun 1.00, Pie 3.00, Jam',
	],
	['leaves a moved row alone', [bun, tea, pie], same, 'Bun 1.00, Tea 2.20, Pie 3.00'],
	['leaves a deleted row alone', [tea, pie], same, 'Tea 2.20, Pie 3.00'],
	[
		'moves the row before one that the user added',
		[tea, own, bun, pie],
		'Bun 1.00, Tea 2.20, Pie 3.00',
		'Bun 1.00, Tea 2.20, Open, Pie 3.00',
	],
	[
		'adds a row',
		[pie, tea, bun],
		'Tea 2.20, Jam, Bun 1.00, Pie 3.00',
		'Pie 3.00, Tea 2.20, Jam, Bun 1.00',
	],
	[
		'adds a row after one that the user deleted',
		[tea, pie],
		'Tea 2.20, Bun 1.00, Jam, Pie 3.00',
		'Tea 2.20, Jam, Pie 3.00',
	],
	[
		'moves rows, and the user none',
		given,
		'Pie 3.00, Bun 1.00, Tea 2.20',
		'Pie 3.00, Bun 1.00, Tea 2.20',
	],
	[
		'moves rows, and the user some',
		[bun, tea, pie],
		'Pie 3.00, Bun 1.00, Tea 2.20',
		'Bun 1.00, Tea 2.20, Pie 3.00',
	],
	['changes a row', given, 'Tea 2.20, Bun 10,5, Pie 3.00', 'Tea 2.20, Bun 10,5, Pie 3.00'],
	[
		'changes an edited row',
		[tea, reworded, pie],
		'Tea 2.20, Bun 1.10, Pie 3.00',
		'Tea 2.20, Bun 1.10, Pie 3.00',
	],
	['changes a deleted row', [tea, pie], 'Tea 2.20, Bun 1.10, Pie 3.00', 'Tea 2.20, Pie 3.00'],
	['removes a row', given, 'Tea 2.20, Pie 3.00', 'Tea 2.20, Pie 3.00'],
	[
		'removes an edited row',
		[tea, reworded, pie],
		'Tea 2.20, Pie 3.00',
		'Tea 2.20, Iced bun 1.00, Pie 3.00',
	],
	['adds a row that the user added too', [tea, own, bun, pie], `${same}, Open`, `${same}, Open`],
])('the table %s', (_, rows, table, expected) => {
	expect(textsIn(merge(given, rows, table.split(', ')))).toBe(expected);
});

test('a replaced edit is marked, pins stay, and all is counted', () => {
	const pins = [{page: 0, glyph: 0, column: 3}];
	const merged = merge(
		given,
		[{...tea, pins}, reworded, {...pie, pins}, own],
		['Tea 2.40', 'Bun 1.10', 'Jam'],
	);
	expect(merged).toMatchObject({
		added: 1,
		changed: 2,
		removed: 1,
		kept: 1,
		replaced: ['Iced bun 1.00'],
		lostPins: ['Pie 3.00'],
	});
	expect(merged.rows.slice(0, 2)).toEqual([
		{...tea, text: 'Tea 2.40', pins},
		{...bun, text: 'Bun 1.10', replacedText: 'Iced bun 1.00'},
	]);
});

test('whatever the table and the user do, nothing of the user is lost, and a second merge changes nothing', () => {
	const text = fc
		.tuple(fc.constantFrom('Tea', 'Bun', 'Pie', 'Jam'), fc.nat(2))
		.map((parts) => parts.join(' '));
	const table = fc.array(text, {maxLength: 7});
	const edits = fc.array(
		fc.tuple(fc.constantFrom('add', 'edit', 'delete', 'move'), fc.nat(), text),
		{maxLength: 5},
	);
	const apply = (rows, [kind, place, words]) => {
		if (kind === 'add' || rows.length === 0)
			return rows.toSpliced(place % (rows.length + 1), 0, createRow(words));
		const index = place % rows.length;
		if (kind === 'edit') return rows.with(index, {...rows[index], text: words});
		return kind === 'delete'
			? rows.toSpliced(index, 1)
			: [rows[index], ...rows.toSpliced(index, 1)];
	};

	fc.assert(
		fc.property(table, edits, table, fc.boolean(), (old, steps, next, isKnown) => {
			const before = rowsFrom(old);
			const rows = steps.reduce(apply, before);
			expect(merge(before, rows, old).rows).toEqual(rows);
			expect(textsIn(merge(before, before, next))).toBe(next.join(', '));

			const once = merge(isKnown ? before : undefined, rows, next);
			expect(merge(once.given, once.rows, next).rows).toEqual(once.rows);
			expect(new Set(once.rows.map(({id}) => id)).size).toBe(once.rows.length);
			const owed = isKnown ? rows.filter(({id}) => before.every((row) => row.id !== id)) : rows;
			for (const {id, text} of owed) {
				const row = once.rows.find((each) => each.id === id);
				expect(isKnown ? row.text : (row.replacedText ?? row.text)).toBe(text);
			}
		}),
		{numRuns: 3000},
	);
});

test.each([
	['Latte 3.30', 'Latte 3.45', [0, 4, 6]],
	['Latte 3.30', 'Late 3.30', [0]],
	['Latte 3.30', 'Mocha 3.30', undefined],
])('editing %s to %s keeps the pins on glyphs %j', async (text, edited, glyphs) => {
	const pins = [0, 4, 6, 8].map((glyph) => ({page: 0, glyph, isWide: false}));
	const listed = withPickedRow(
		edit((await startWith('')).state, {rows: [{...createRow(text), pins}]}),
		0,
	);
	expect(
		rowsOf(press(listed, 'enter', 'ctrl+u', ...edited, 'enter'))[0].pins?.map(({glyph}) => glyph),
	).toEqual(glyphs);
});

test('a merge may fill the list, but is refused if the rows of the user would take it past its limit', () => {
	const added = press(listState(['MAP']), ...'ICE', 'enter');
	const read = (count) =>
		takeListAgain(added, {path: 'list.txt', captions: Array(count).fill('MAP'), notices: []});
	expect(rowsOf(read(limits.captions.max - 1))).toHaveLength(limits.captions.max);
	expect(read(limits.captions.max)).toEqual(
		new Refusal('list.txt has changed, but with your rows the list would pass 10,000 captions.'),
	);
});

describe("a café's work", () => {
	const menu = (...rows) => ['item,price', ...rows, ''].join('\n');
	const monday = menu('Tea,2.20', 'Bun,1.00', 'Pie,3.00', 'Jam,0.50', 'Egg,0.90');
	const tuesday = menu('Tea,2.40', 'Bun,1.10', 'Pie,3.00', 'Fig,0.70', 'Jam,0.55');
	const shown = (session) =>
		session.lines().flatMap((line) => /^ +[›↑↓]? +\d+ {2}(\S.*?) {2}/.exec(line)?.[1] ?? []);

	/** Pins Tea, rewords Bun, deletes Jam and adds a row. */
	async function saved() {
		const options = {
			cwd: folderWith({'menu.csv': monday}),
			columns: 140,
			rows: 30,
			env: {XDG_STATE_HOME: folderWith()},
		};
		const session = captionOnScreen(
			['menu.csv', '--template', '{item} {price}', '--effort', '0.01'],
			options,
		);
		const send = senderTo(session);
		await session.waitFor('In all');
		await send(`${keys.shiftTab.repeat(2)} ${keys.enter}`, '◆ pinned');
		await send(`${keys.down}\r${keys.home}Iced \r`, '2  Iced Bun');
		await send(`${keys.down.repeat(2)}${keys.delete}`, 'Deleted');
		await send('Open\r', '5  Open');
		await send('/save w.json\r', 'Saved your work');
		return {
			session,
			send,
			options,
			write: (text) => writeFileSync(join(options.cwd, 'menu.csv'), text),
		};
	}

	const message =
		/1 added, 2 changed, 1 removed\. 1 row of yours kept\. It\s+replaced\s+your\s+"Iced\s+Bun\s+1.00"/;
	const merged = ['Tea 2.40', 'Bun 1.10', 'Pie 3.00', 'Open', 'Fig 0.70'];

	test('follows its table while it is open, and one undo takes that back', async () => {
		const {session, send, write} = await saved();
		write(tuesday);
		await session.waitFor(message);
		expect(shown(session)).toEqual(merged);
		await send(
			keys.home + keys.down,
			/Tea 2.40 +◆ pinned[^]*Bun 1.10 +! your edit[^]*Yours was "Iced Bun 1.00"/,
		);
		await send(keys.ctrl('x'), 'Undid');
		expect(shown(session)).toEqual(['Tea 2.20', 'Iced Bun 1.00', 'Pie 3.00', 'Egg 0.90', 'Open']);
	});

	test('merges in the same way the next day, and the commands say that it is behind until then', async () => {
		const {session: first, options, write} = await saved();
		await first.close();
		const noticeOf = async (...args) =>
			(await caption([...args, 'w.json', '--no-loop', '--json'], options)).stderr;
		expect(await noticeOf('plan')).toBe('');
		write(tuesday);
		for (const args of [['plan'], ['drive', '--dwell', '0']])
			expect(await noticeOf(...args)).toContain('its table menu.csv has changed');

		const session = captionOnScreen(['w.json'], options);
		await session.waitFor('menu.csv has changed');
		await senderTo(session)(keys.ctrl('o'), message);
		expect(shown(session)).toEqual(merged);
		await senderTo(session)('/save\r', 'Saved your work');
		await session.close();
		expect(await noticeOf('plan')).toBe('');

		// The replaced edit is saved too, so that its words can still be typed back.
		const later = captionOnScreen(['w.json'], options);
		await later.waitFor(/Bun 1.10 +! your edit/);
		await senderTo(later)(keys.home + keys.down, 'Yours was "Iced Bun 1.00"');
	});

	test('gets a notice that shows nothing of its table, and none if that is missing', async () => {
		const {session, options, write} = await saved();
		await session.close();
		const plan = () => caption(['plan', 'w.json', '--json'], options);
		const {stdout} = await plan();
		// The second table lacks the fields, and the usual message for that would list its own.
		for (const table of [menu('Secret,1.00'), 'secret,other\n1,2\n']) {
			write(table);
			expect(await plan()).toEqual({
				status: 0,
				stdout,
				stderr: expect.stringMatching(/^.*its table menu.csv has changed.*caption w.json\n$/),
			});
			expect((await plan()).stderr).not.toMatch(/secret/i);
		}

		rmSync(join(options.cwd, 'menu.csv'));
		expect(await plan()).toEqual({status: 0, stdout, stderr: ''});
	});

	test('keeps the added rows under a new template, and says which edits that replaced', async () => {
		const {session, send} = await saved();
		await send('/open menu.csv\r', 'Template: {item} {price}');
		await send(
			`e${keys.home}~\r`,
			/4 changed\. 1 row of yours kept\. It\s+replaced\s+your\s+"Iced/,
		);
		expect(shown(session)).toEqual(['~Tea 2.20', '~Bun 1.00', '~Pie 3.00', '~Egg 0.90', 'Open']);
	});

	test.each([
		[monday, tuesday, '1 removed. 1 row of yours kept'],
		[tuesday, tuesday, 'keeps 2 rows that it lacks'],
	])(
		'from release 1.2 learns what its table gave if that is unchanged, and else keeps every row',
		async (atOpening, later, words) => {
			const {session: first, options, write} = await saved();
			await first.close();
			const path = join(options.cwd, 'w.json');
			const work = JSON.parse(readFileSync(path, 'utf8'));
			delete work.simulator.table.captions;
			work.captions[1] = 'Bun 1.00';
			writeFileSync(path, JSON.stringify(work));
			write(atOpening);

			const session = captionOnScreen(['w.json'], options);
			await session.waitFor('In all');
			await new Promise((resolve) => setTimeout(resolve, 700));
			if (atOpening === later) session.write(keys.ctrl('o'));
			else write(later);
			await session.waitFor(new RegExp(words.replaceAll(' ', '\\s+')));
			expect(session.text()).toMatch(/Tea 2.40 .*\n.*Bun 1.10[^]*Open/);
		},
	);
});
