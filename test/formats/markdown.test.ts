import {spawnSync} from 'node:child_process';
import {resolve} from 'node:path';
import {expect, test} from 'vitest';
import {parsePlaylistEntries} from '../../source/formats/playlist.js';
import {describeDoubts} from '../../source/formats/tables/doubts.js';
import {offerOfTable} from '../../source/formats/tables/fields.js';
import {readMarkdownTables} from '../../source/formats/tables/markdown.js';
import {folderWith} from '../support/command.js';

function read(content, fields) {
	const entries = parsePlaylistEntries(content, {fields: fields.split(','), lines: 2});
	return {captions: entries.map(({text}) => text), notices: describeDoubts(entries)};
}

// One case for each example under "Tables (extension)" in GitHub's GFM specification, with our own cells.
const head = '| tea | pie |\n| --- | --- |\n';
test.each([
	['a plain table', `${head}| hot | cold |`, ['tea,pie', 'hot,cold']],
	['uneven bars', '| tea | pastry |\n:-: | -----------:\nhot | cold', ['tea,pastry', 'hot,cold']],
	[
		'escaped bars',
		'| t\\|ea  |\n| ------ |\n| h `\\|` ot |\n| c **\\|** old |',
		['t|ea', 'h | ot', 'c | old'],
	],
	['another block', `${head}| hot | cold |\n> note`, ['tea,pie', 'hot,cold']],
	['an empty line', `${head}| hot | cold |\nwarm\n\nnote`, ['tea,pie', 'hot,cold', 'warm,']],
	['an underline', `${head}| hot | cold |\nwarm\n===`, ['tea,pie', 'hot,cold', 'warm,', '===,']],
	['a rule that is too short', '| tea | pie |\n| --- |\n| hot |', []],
	['uneven rows', `${head}| hot |\n| hot | cold | warm |`, ['tea,pie', 'hot,', 'hot,cold']],
	['no body', head, ['tea,pie']],
])('the reader agrees with GFM on %s', (_name, text, rows) => {
	expect(
		readMarkdownTables(text)
			.flat()
			.map(({cells}) => cells.join()),
	).toEqual(rows);
});

const twoTables = `# Lunch

| Item | Price |
|---|---:|
| **Soup** | 4.20 |
| [Salad](salad.html) | 5.00 |
Tart \\| cream | 3.10

Eat in | take away, as you like.

## Opening hours

| Day | Hours |
|---|---|
| Monday | 9-17 |
`;
const otherColumns =
	'| Item | Half | Whole |\n|-|-|-|\n| Egg | 3.10 | 5.40 |\n\n| Price | Item | Notes |\n|-|-|-|\n| 4.20 | Leek | with bread |\n';
const example = '```\n| Name | Price |\n|---|---|\n| Example | 0 |\n```\n';

test.each([
	[twoTables, 'Item,Price', ['Soup 4.20', 'Salad 5.00', 'Tart | cream 3.10']],
	[twoTables, 'Day,Hours', ['Monday 9-17']],
	[otherColumns, 'Item,Whole', ['Egg 5.40']],
	[
		`${example}\n| **Name** | **Price** |\n|---|---|\n| Fish &amp; chips | \\$5 |\n| - | - |\n| \`Pie\` | 3 |\n`,
		'Name,Price',
		['Fish & chips $5', '- -', 'Pie 3'],
	],
	[example, 'Name', ['Example']],
	['    a | b\n    -|-\n    1 | 2\n', 'b', ['2']],
	['> | a |\n> |-|\n> | 1 |\nnote', 'a', ['1']],
	[`${head}| <b>A</b><br/>B | [C][c] ![D](d.png) |\n\n[c]: c.html`, 'tea,pie', ['A\nB C D']],
	[`${head}| A | 1 |\n# Notes\n| x | y |\n|-|-|\n| tea | 2 |\n| B | 3 |`, 'tea', ['A']],
	[`${head}| A | 1 |\n\n${head}| | 2 |`, 'tea:above,pie', ['A 1', '2']],
	[`${head}| A | ~~1~~ |`, 'tea', ['A']],
])('%j with the fields %s gives %j, and no notice', (content, fields, captions) => {
	expect(read(content, fields)).toEqual({captions, notices: []});
});

test.each([
	[`${head}| A | B | 1 |`, 'tea,pie', 'row 3: it has 3 cells under 2 headings; write \\|'],
	[`${head}| A | ~~2~~ 1 |`, 'tea,pie', 'row 3: text that is struck out'],
	[`${head}| A | 1 |\n\n| B | 2 |`, 'tea', 'row 3: an empty line ends the table here'],
	[`\`\`\`\n${head}| A | B | 1 |\n\`\`\``, 'tea', 'row 4: it has 3 cells'],
	[`${head}| A | 1 |\n\u00A0\n| B | 2 |`, 'tea', 'row 3: an empty line ends the table here'],
	[twoTables, '1,2', 'row 13: another table starts here'],
])('%j with the fields %s gets the notice %j', (content, fields, notice) => {
	expect(read(content, fields).notices).toEqual([expect.stringContaining(notice)]);
});

test('a further table that has the field is shown, with a notice since its other headings differ', () => {
	expect(read(otherColumns, 'Item')).toEqual({
		captions: ['Egg', 'Leek'],
		notices: [expect.stringMatching(/^row 7: another table starts here.*a field that it lacks/)],
	});
});

test('a refusal names the fields of each table, or the wrong format', () => {
	expect(() => read(twoTables, 'Item,Hours')).toThrow(
		'no table has "Item" and "Hours"; the one in row 3 has 1 "Item" and 2 "Price"; the one in row 13 has 1 "Day" and 2 "Hours"',
	);
	expect(() => read(twoTables, 'Hours:.2f')).toThrow('is no format');
});

test('the fields of every table are offered', () => {
	const [{fields, headerRow}] = offerOfTable(otherColumns).readings;
	expect(fields.map(({key}) => key)).toEqual(['Item', 'Half', 'Whole', 'Price', 'Notes']);
	expect([headerRow, fields[0].samples]).toEqual([1, ['Egg', 'Leek']]);
});

const wide = (rows) => `|a${'|b'.repeat(256)}|\n${'|-'.repeat(257)}|\n${'|x|\n'.repeat(rows)}`;

test('a table that the parser would cut short is refused', () => {
	expect(read(wide(256), 'a').captions).toHaveLength(256);
	for (const rest of ['', '===\n', '|-|\n'])
		expect(() => read(wide(257) + rest, 'a')).toThrow(
			'row 259: the rows of this table lack more than 65,536 cells',
		);
});

test('too many cells are refused, whether they are written or added to short rows', () => {
	const written = `${head}${'|'.repeat(500_001)}`;
	for (const text of [written, `${wide(256)}\n`.repeat(9)])
		expect(() => read(text, 'a')).toThrow('over the limit of 500,000');
});

test('a cell that is far too long for a caption is not parsed', () => {
	const cell = '*a*,'.repeat(30_000);
	expect(readMarkdownTables(`${head}${cell}`)[0][1].cells[0] === cell).toBe(true);
});

test.each([
	['list.txt', '12|Harbour\n-|Depot\n', [], false],
	['prices.csv', 'tea,pie\nA|-,1\n', ['--fields', 'tea'], false],
	['menu.md', `${head}| A | 1 |`, ['--fields', 'tea'], true],
])('for %s, which holds %j, with %j, loading markdown-it is %s', (name, text, flags, isLoaded) => {
	const cwd = folderWith({
		[name]: text,
		'spy.cjs': `process.on('exit', () => console.error(Object.keys(require.cache).join()));`,
	});
	const args = [
		'--require',
		'./spy.cjs',
		resolve('dist/cli.js'),
		'plan',
		name,
		'--effort',
		'0.01',
		...flags,
	];
	const {status, stderr} = spawnSync(process.execPath, args, {cwd, encoding: 'utf8'});
	expect([status, stderr.includes('markdown-it')]).toEqual([0, isLoaded]);
});
