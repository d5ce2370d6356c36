// Nested JSON, and the formats of numbers.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {parsePlaylistEntries} from '../../source/formats/playlist.js';
import {describeDoubts} from '../../source/formats/tables/doubts.js';
import {likelyFormat} from '../../source/formats/tables/field-format.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	driveChanges,
	folderWith,
	senderTo,
} from '../support/command.js';

const item = (name, price) => ({name, price});
const sections = JSON.stringify({
	cafe: 'The Kettle',
	sections: [
		{title: 'Hot', items: [item('Tea', 2.5), item('Cocoa', 3)]},
		{title: 'Cold', items: [item('Juice', 3.2), item('Milk', 1), item('Soda', 2)]},
	],
});
const outer = JSON.stringify({
	currency: '£',
	items: [item('Toast', '2.40'), item('Kipper', '5.80')],
});
const keyed = JSON.stringify({teas: [item('Mint', 2), item('Assam', 3)], cakes: [item('Tart', 4)]});
const five = ['Tea 2.5', 'Cocoa 3', 'Juice 3.2', 'Milk 1', 'Soda 2'];
const fullTemplate = '{title}: {items[].name} {items[].price:0.00}';
const fullCaptions = [
	'Hot: Tea 2.50',
	'Hot: Cocoa 3.00',
	'Cold: Juice 3.20',
	'Cold: Milk 1.00',
	'Cold: Soda 2.00',
];

function read(text, choice) {
	const options = typeof choice === 'string' ? {template: choice} : {fields: choice};
	const entries = parsePlaylistEntries(text, {
		table: /^[[{]/.test(text) ? 'json' : 'csv',
		...options,
	});
	return [entries.map((entry) => entry.text), describeDoubts(entries).join('\n')];
}

test.each([
	[sections, ['items.name', 'items.price'], five, /^$/],
	[sections, ['name', 'price'], five, /^$/],
	[
		sections,
		'{title}: {items.name}',
		['Hot: Tea', 'Cold: Juice'],
		/^line 1: only the first.*"items\[\].name"/,
	],
	[sections, fullTemplate, fullCaptions, /^$/],
	[sections, '{cafe} {sections[].title}', ['The Kettle Hot', 'The Kettle Cold'], /^$/],
	[outer, '{items.name} {currency}{items.price}', ['Toast £2.40'], /"items\[\].name"/],
	[outer, '{items[].name} {currency}{items[].price}', ['Toast £2.40', 'Kipper £5.80'], /^$/],
	[keyed, '{[][].name}', ['Mint', 'Assam', 'Tart'], /^$/],
	['{"a": 1, "b": [{"c": 2}]}', '{a} {b.c}', ['1 2'], /^$/],
	[
		'{"day": "Mon", "tags": ["a", "b"]}\n{"day": "Tue", "tags": ["c"]}',
		'{day} {tags[]}',
		['Mon a', 'Mon b', 'Tue c'],
		/^$/,
	],
	['[{"tags[]": "x", "tags": [1, 2], "t:0": 1.5, "t": 7}]', '{tags[]} {t:0}', ['x 1.5'], /^$/],
	['[{"a": "x", "b": 1}, {"b": 2}]', '{a:above} {b}', ['x 1', 'x 2'], /^$/],
	[
		'Name,Price\nApron,\nMug,8',
		'{Name} ${Price}',
		['Apron $', 'Mug $8'],
		/^row 2: "Price" is empty there/,
	],
	['Name,Via\nZoo,\nQuay,Park', '{Name}\\nvia {Via}', ['Zoo', 'Quay via Park'], /^$/],
	['Name,Via\nZoo,\nQuay,Park', '{Name} {Via}', ['Zoo', 'Quay Park'], /^$/],
])('%s with %j', (text, choice, captions, notice) => {
	expect(read(text, choice)).toEqual([captions, expect.stringMatching(notice)]);
});

test.each([
	[sections, '{items.name} {items.price:.2f}', /".2f" is no format.*0\.00/],
	[sections, '{items[].nmae}', /no key "items\[\].nmae".*"items\[\].name"/],
	[sections, '{itmes[].name}', /no key "itmes\[\].name".*"sections\[\].items\[\].name"/],
	[keyed, ['name', 'price'], /several lists.*\{\[\]\[\].name\}/],
	[keyed, '{teas[].name} {cakes[].name}', /"teas\[\]" and "cakes\[\]" stand side by side/],
	[
		JSON.stringify({a: Array(101).fill({b: Array(100).fill(1)})}),
		'{a[].b[]}',
		/captions is over the limit/,
	],
	// The item after the limit would be refused for another reason, if it were reached.
	[
		JSON.stringify({a: [{b: [...Array(10_001).fill(1), {c: 1}]}]}),
		'{a[].b[]}',
		/captions is over the limit/,
	],
	[`a\n${'x'.repeat(3e6)}`, '{a}'.repeat(330), /row 2: the number of characters is over the limit/],
])('%# is refused', (text, choice, message) => {
	expect(() => read(text, choice)).toThrow(message);
});

test.each([
	[
		'0.00',
		['1.250', '2,5', '7', '1e3', ''],
		['1.250', '2.50', '7.00', '1000.00', ''],
		/^row 1: .*thousands/,
	],
	[
		'0.00',
		['1.005', '-0.004', '.5', '12345678901234567890.125'],
		['1.01', '0.00', '0.50', '12345678901234567890.13'],
		/^$/,
	],
	['0,00', ['2.5', '0,125'], ['2,50', '0,13'], /^$/],
	['0', ['21.5', '-0.5', '-0.4'], ['22', '-1', '0'], /^$/],
	[
		'0.00',
		['0x10', 'free', '1 000'],
		['0x10', 'free', '1 000'],
		/^rows 1, 2 and 3: "p" is no number/,
	],
	['0.00', ['1,250', '1.250'], ['1,250', '1.25'], /^row 1: "p" may hold thousands/],
])('the format %s on %j', (format, cells, expected, notice) => {
	const shown = expected.map((cell) => `x ${cell}`.trim());
	expect(read(JSON.stringify(cells.map((p) => ({n: 'x', p}))), `{n} {p:${format}}`)).toEqual([
		shown,
		expect.stringMatching(notice),
	]);
});

test('[] gives the rows of an independent flattening, of lists and of objects', () => {
	const word = fc.stringMatching(/^[a-z]{1,3}$/);
	const several = (inner) =>
		fc.oneof(fc.array(inner, {maxLength: 3}), fc.dictionary(fc.constantFrom('p', 'q', 'r'), inner));
	const leaf = fc.record({name: word});
	const menu = fc.record({
		top: word,
		groups: several(fc.record({title: word, deep: fc.record({items: several(leaf)})})),
	});
	fc.assert(
		fc.property(fc.array(menu, {minLength: 1, maxLength: 3}), fc.boolean(), (menus, isLines) => {
			const expected = [];
			for (const {top, groups} of menus)
				for (const {title, deep} of Object.values(groups))
					for (const {name} of Object.values(deep.items)) expected.push(`${name} ${top} ${title}`);
			fc.pre(expected.length > 0);
			const text = isLines
				? menus.map((each) => JSON.stringify(each)).join('\n')
				: JSON.stringify(menus);
			expect(read(text, '{groups[].deep.items[].name} {top} {groups[].title}')).toEqual([
				expected,
				'',
			]);
		}),
	);
});

test('one template gives the same captions in every command, and saved work remembers it', async () => {
	const options = {
		cwd: folderWith({'menu.json': sections, 'plain.txt': fullCaptions.join('\n')}),
		columns: 140,
		rows: 24,
	};
	const flags = ['--width', '120', '--effort', '0.001'];
	const chosen = [...flags, '--template', fullTemplate];
	const textsOf = (steps) => steps.map(({text}) => text);
	expect(textsOf((await captionJson(['plan', 'menu.json', ...chosen], options)).steps)).toEqual(
		fullCaptions,
	);
	for (const source of ['menu.json', '-'])
		expect(textsOf(await driveChanges([source, ...chosen], {...options, input: sections}))).toEqual(
			fullCaptions,
		);
	const sweep = (...more) => captionJson(['sweep', '--up-to', '1', '--playlist', ...more], options);
	expect(await sweep('menu.json', ...chosen)).toEqual(await sweep('plain.txt', ...flags));

	for (const command of [['play'], []]) {
		const session = captionOnScreen([...command, 'menu.json', ...chosen], options);
		await session.waitFor('Hot: Cocoa 3.00');
		await senderTo(session)(`/save w${command.length}.json\r`, 'Saved your work');
		await session.close();
		const {captions, simulator} = JSON.parse(
			readFileSync(join(options.cwd, `w${command.length}.json`)),
		);
		expect([captions, simulator.table.template]).toEqual([fullCaptions, fullTemplate]);
	}
});

test('ticking two fields gives every item, with two decimals', async () => {
	const session = captionOnScreen(['menu.json', '--effort', '0.001'], {
		cwd: folderWith({'menu.json': sections}),
		rows: 30,
	});
	await session.waitFor('sections[].items[].price');
	await senderTo(session)(
		`${keys.down}${keys.down} ${keys.down} \r`,
		/Tea 2.50[^]*Cocoa 3.00[^]*Juice 3.20[^]*Milk 1.00[^]*Soda 2.00/,
	);
});

test.each([
	[['2.5', '3'], '0.00'],
	[['2,5', '3,25'], '0,00'],
	[['2.50', '3.20'], undefined],
	[['21.4', '19.0'], undefined],
	[['7', '12'], undefined],
	[['1.125', '2'], undefined],
	[['2.5', 'free'], undefined],
])('the column %j starts with the format %s', (column, format) => {
	expect(likelyFormat(column)).toBe(format);
});

test('a feed gives each kind of notice once', async () => {
	const input = [21.4, null, 'off', null, 'off']
		.map((temp) => JSON.stringify({room: 'Hall', temp}))
		.join('\n');
	const {stdout, stderr} = await caption(
		['drive', '-', '--template', '{room} {temp:0}°C', '--dwell', '0'],
		{input},
	);
	expect(stdout).toMatch(/Hall 21°C[^]*Hall °C[^]*Hall off°C/);
	expect(stderr).toMatch(
		/^standard input:2: "temp:0" is empty.*\nstandard input:3: "temp" is no number.*\n$/,
	);
});
