import fc from 'fast-check';
import iconv from 'iconv-lite';
import {expect, test} from 'vitest';
import {looksLikeTable} from '../../source/formats/tables/captions.js';
import {formatTable, parsePlaylist} from '../../source/index.js';

const read = (text, fields, table = 'csv') =>
	parsePlaylist(text, {table, fields: fields?.split(',')});

test.each([
	[
		'\uFEFFCaption\r\nMilk 0.99\r\n"Tea 2,49"\r\n"12"" Pizza"\r\n',
		undefined,
		['Milk 0.99', 'Tea 2,49', '12" Pizza'],
	],
	['Tea 2,49\nMilk 0,99\n12" Pizza', undefined, ['Tea 2,49', 'Milk 0,99', '12" Pizza']],
	['caption\nHello, world\nBye, now', undefined, ['Hello, world', 'Bye, now']],
	['Open\nHello, world\nClosed', undefined, ['Open', 'Hello, world', 'Closed']],
	['Call\nText\nWrite', undefined, ['Call', 'Text', 'Write']],
	['Offers\n\ntext\nTea', undefined, ['Tea']],
	['"12 Harbour\r\nvia Market"\n7 Quay', undefined, ['12 Harbour via Market', '7 Quay']],
	['Milk;;\n;;\nTea;;', undefined, ['Milk', 'Tea']],
	['id,TEXT\n1,"a, b"\n2,\n3,c', undefined, ['a, b', 'c']],
	['id, text\n1, "a, b"', undefined, ['a, b']],
	['Name;Preis\nKäse;2,49 €\n;\nBrot;1,99 €', 'name,preis', ['Käse 2,49 €', 'Brot 1,99 €']],
	['Offers, week 3\n\nName;Preis\nKäse;2,49', 'Preis,1', ['2,49 Käse']],
	['sep=|\nName|Price\nTea; hot|2', 'Name', ['Tea; hot']],
	['Milk\t1\nTea\t2', '1', ['Milk', 'Tea']],
	['Gate 4,12\nGate 5,30', '2', ['12', '30']],
])('%j with the fields %s is %j', (text, fields, captions) => {
	expect(read(text, fields)).toEqual(captions);
	expect(
		read(iconv.encode(text.replace('\uFEFF', ''), 'utf-16le', {addBOM: true}), fields),
	).toEqual(captions);
});

test.each([
	[
		'Shop\nName;Preis\nKäse;2,49',
		undefined,
		'row 2: the table has the fields 1 "Name" and 2 "Preis"; pick those to show, as in --fields Name,Preis',
	],
	[
		'Name,Price\nTea,2',
		'Cost',
		'row 1: there is no field "Cost"; the table has 1 "Name" and 2 "Price"',
	],
	['Name,Price\nTea,2', '3', 'there is no field "3"'],
	[
		'text,id\n"a\nb",1\n\n"open,2\nc,3',
		undefined,
		'row 4: a quotation mark opens a cell and never closes',
	],
	['caption\n', undefined, 'no row has a caption'],
	['\n\n', undefined, 'the table is empty'],
	[Buffer.from('PK\u0003\u0004\0\0xl/workbook.xml'), undefined, 'this is a workbook'],
	[Buffer.from('PK\u0003\u0004\0\0stops.txt'), undefined, 'this is a zip file'],
])('a table is refused (%#)', (text, fields, message) => {
	expect(() => read(text, fields)).toThrow(message);
});

test('a table over the limit is refused, not cut', () => {
	expect(() => read('a\n'.repeat(20_000))).toThrow(
		'row 10001: the number of captions is over the limit',
	);
});

test.each(['csv', 'tsv'])(
	'a plan written as %s reads back the same, and holds no formula',
	(kind) => {
		const text = fc
			.string({unit: fc.constantFrom(...`=+-@'",; a1ö`), minLength: 1})
			.map((each) => each.trim())
			.filter(Boolean);
		fc.assert(
			fc.property(fc.array(text, {minLength: 1}), (captions) => {
				const table = formatTable(
					captions.map((each) => ({text: each, spacings: [1, 2], flips: 3})),
					kind,
				);
				expect(read(Buffer.from(table), undefined, kind)).toEqual(captions);
				expect(table).not.toMatch(/^"?[=+\-@]/m);
			}),
		);
	},
);

test('a TSV file splits at commas only if that gives its header', () => {
	expect(read('id,text\n1,Tea', undefined, 'tsv')).toEqual(['Tea']);
	expect(read('Hello, world\nBye, now', undefined, 'tsv')).toEqual(['Hello, world', 'Bye, now']);
});

test.each([
	['["Open", "", " Gate 4 ", 12]', undefined, ['Open', 'Gate 4', '12']],
	['\uFEFF[\n{"text": "Tea"},\n{"caption": "5\u00A0€"}]', undefined, ['Tea', '5\u00A0€']],
	[
		'{"stop": {"name": "Quay"}, "via": "Mill"}\n\n{"stop": {"name": "Dock"}}',
		['stop.name', 'via'],
		['Quay Mill', 'Dock'],
	],
	['{\n"text": "One"\n}', undefined, ['One']],
	['Plain\nlines', undefined, ['Plain', 'lines']],
])('the JSON %j with %j gives %j', (content, fields, captions) => {
	expect(parsePlaylist(content, {table: 'json', fields})).toEqual(captions);
});

test.each([
	[
		'[{"text": "A"}, {"name": "B"}]',
		undefined,
		'row 2: there is no key "caption" or "text"; the object has "name"',
	],
	['{"a": 1}\n{"a": 2}', ['a', 'b'], 'line 1: there is no key "b"'],
	['{"text": "A"}\n{"text": ', undefined, 'line 2: the JSON is damaged'],
	['[[["A"]]]', undefined, 'row 1: expected a string, an object'],
	['[]', undefined, 'the list has no captions'],
])('the JSON %j with %j is refused', (content, fields, message) => {
	expect(() => parsePlaylist(content, {table: 'json', fields})).toThrow(message);
});

test.each([
	['stop_id,stop_name,stop_lat\n1,"Mill, Lane",51.5', true],
	['Name;Price\nTea;2,49', true],
	['Tea €2,35\nMilk €1,09', false],
	['Hello, world\nBye, now', false],
])('%j looks like a table: %s', (content, isTable) => {
	expect(looksLikeTable(content.split('\n'))).toBe(isTable);
});
