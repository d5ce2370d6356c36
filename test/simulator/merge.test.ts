// The three-way merge of a list whose file has changed.
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {limits} from '../../source/core/base/limits.js';
import {withPickedRow} from '../../source/simulator/actions/edit-list.js';
import {takeListAgain} from '../../source/simulator/actions/open-list.js';
import {Refusal} from '../../source/simulator/model/bindings.js';
import {rowsOf} from '../../source/simulator/model/list.js';
import {mergeRows} from '../../source/simulator/model/merge.js';
import {createRow} from '../../source/simulator/model/rows.js';
import {edit} from '../../source/simulator/model/state.js';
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
