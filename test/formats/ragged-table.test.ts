// Rows that a stray comma or quotation mark has broken.
import {expect, test} from 'vitest';
import {parseFont, parsePlaylist} from '../../source/index.js';
import {caption, folderWith} from '../support/command.js';

const read = (text, fields = 'name,price') => parsePlaylist(text, {fields: fields.split(',')});

test.each([
	['name,price\nTea,5\nPears,2,79\n', 'row 3: the decimal comma in "2,79"'],
	['price,name\n€2,79,Pears\n', 'row 2: the decimal comma in "€2,79"'],
	['name,price,unit\nPears,2,79 kr,kg\n', 'row 2: the decimal comma in "2,79 kr"'],
	['name,price\n"Pears,2\nPlums,3\n"Tea",5\nFigs,6\n', 'row 2: a quotation mark opens'],
	['name;price\nFigs;6\n"Pears;2\n12" Pizza;3\n', 'row 3: a quotation mark opens'],
])('%j is refused: %s', (text, message) => {
	expect(() => read(text)).toThrow(message);
});

test.each([
	['name,price\nPears,2,79\n', 'name', ['Pears']],
	['name,price\nPears,2,,\n', 'name,price', ['Pears 2']],
	['name,price,\nPears,2,79\n', 'name,price', ['Pears 2']],
	['name;price\nPears;2;79\n', 'name,price', ['Pears 2']],
	[
		'name,price\n"""Fine""\npears",2\n12" Pizza,3\n',
		'name,price',
		['"Fine" pears 2', '12" Pizza 3'],
	],
])('%j with the fields %s still opens', (text, fields, captions) => {
	expect(read(text, fields)).toEqual(captions);
});

test('any other row with more cells than headings gets a notice', async () => {
	const cwd = folderWith({'list.csv': 'name,price\nTea,5\nPears,2,ripe\nFigs,3,dried\n'});
	const {status, stderr} = await caption(
		['plan', 'list.csv', '--fields', 'name,price', '--effort', '0.001'],
		{cwd},
	);
	expect([status, stderr]).toEqual([
		0,
		expect.stringMatching(/^list.csv: rows 3 and 4: it has 3 cells under 2 headings[^\n]*\n$/),
	]);
});

test.each([
	['{"name": "box", "glyphs": {"I": [[1], [1]]}}', 'JSON'],
	['<?xml version="1.0"?>\n<font></font>', 'XML'],
])('%s as a font is named, with the formats that we read', (text, format) => {
	expect(() => parseFont(text)).toThrow(new RegExp(`this is ${format}.*we read TTF`));
});
