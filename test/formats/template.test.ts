import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {parsePlaylistEntries} from '../../source/formats/playlist.js';
import {writeTemplate} from '../../source/formats/tables/choice.js';
import {describeDoubts} from '../../source/formats/tables/doubts.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	driveChanges,
	folderWith,
} from '../support/command.js';

// Templates: how a row becomes a caption.
const front = {lines: 2, zones: [{lines: 1}, {}]};
const captionsOf = (content, options) =>
	parsePlaylistEntries(content, options).map(({text}) => text);
const routes = 'route,destination,via\n4,Airport,Business Park\n9,Zoo,\n,,\n';
const withVia = '{route}|{destination}\\nvia {via}';

test.each([
	[routes, withVia, front, ['4|Airport\nvia Business Park', '9|Zoo']],
	[routes, withVia, {}, ['4|Airport via Business Park', '9|Zoo']],
	[routes, '{ ROUTE }\\n{route}|{2}', front, ['4 4|Airport', '9 9|Zoo']],
	[routes, '{route} {via} {destination}', {}, ['4 Business Park Airport', '9 Zoo']],
	[routes, 'Next:\\n{via}', {lines: 2}, ['Next:\nBusiness Park']],
	[routes, '{{{route}}}', {}, ['{4}', '{9}']],
	['a,b\n"{b}","x|y"\n', '{a}|{b}', front, ['{b}|x|\u2060y']],
	['"Price, net";Item\n2,50;Tea\n', '{Item} {Price, net} €', {}, ['Tea 2,50 €']],
	[
		'[{"lines": ["", "POOL", "OPEN"]}, {"lines": ["SAUNA"]}, {"lines": []}]',
		'{lines}',
		{lines: 2},
		['POOL\nOPEN', 'SAUNA'],
	],
	[
		'{"trains": [{"line": {"name": "S1"}, "in": 2.50}]}',
		'{line.name}: {in} min',
		{},
		['S1: 2.50 min'],
	],
	[
		'{"messages": [["", "FERRY", "AT 6"], ["TICKETS"]]}',
		'{messages}',
		{lines: 2},
		['FERRY\nAT 6', 'TICKETS'],
	],
	[
		'# Kiosk\n\n| Item | Price |\n|:--|--:|\n| Soup \\| roll | 4.20 |\n\nThe end\n',
		'{Item} {Price}',
		{},
		['Soup | roll 4.20'],
	],
])('%j with %s on %j gives %j', (content, template, shape, captions) => {
	expect(captionsOf(content, {template, ...shape})).toEqual(captions);
});

test('empty rows in a Markdown table hide none of the rows below them', () => {
	const table = `| Item |\n|---|\n| Soup |\n${'| |\n'.repeat(11_000)}| Tea |\n`;
	expect(captionsOf(table, {fields: ['Item']})).toEqual(['Soup', 'Tea']);
});

test('--fields reads lists of lines and tables in Markdown too', () => {
	expect(captionsOf('{"messages": [["A", "B"], ["C"]]}', {fields: ['messages'], lines: 2})).toEqual(
		['A\nB', 'C'],
	);
	expect(captionsOf('Item | Price\n--- | ---\nSoup | 4.20', {fields: ['Item', 'Price']})).toEqual([
		'Soup 4.20',
	]);
});

test.each([
	[{}, '{a} {b} {c} {d}'],
	[{lines: 2}, '{a}\\n{b} {c} {d}'],
	[front, '{a}|{b}\\n{c} {d}'],
	[{lines: 2, zones: [{}, {}, {lines: 1}]}, '{a}|{b}|{c} {d}'],
])('on %j, ticked fields make %s', (shape, template) => {
	expect(
		writeTemplate(
			[...'abcd'].map((field) => ({field})),
			shape,
		),
	).toBe(template);
});

const run = (args, files = {'r.csv': routes}) =>
	caption([...args, '--effort', '0.01'], {cwd: folderWith(files)});

test.each([
	['{route} {dest', 2, '--template: the brace at character 9 never closes'],
	['{route}}', 2, 'the brace at character 8 closes nothing'],
	['{ }', 2, 'the braces at character 1 name no field'],
	['route', 2, 'the template names no field'],
	['{road}', 1, 'there is no field "road"; the table has 1 "route", 2 "destination" and 3 "via"'],
])('the template %j is refused', async (template, status, message) => {
	expect(await run(['plan', 'r.csv', '--template', template])).toMatchObject({
		status,
		stderr: expect.stringContaining(message),
	});
});

test('--template does not go with --fields', async () => {
	expect((await run(['plan', 'r.csv', '--template', '{1}', '--fields', '1'])).status).toBe(2);
});

test('plan, sweep, drive, a feed, play and the simulator make the same captions, and the report names the template', async () => {
	const feed =
		'{"route": 4, "destination": "Airport", "via": "Business Park"}\n{"route": 9, "destination": "Zoo", "via": null}\n';
	const cwd = folderWith({'r.csv': routes, 'plain.txt': '4|Airport\\nvia Business Park\n9|Zoo\n'});
	const sign = ['--sign', 'bus-front', '--effort', '0.01'];
	const flags = [...sign, '--template', withVia];
	const expected = ['4|Airport\nvia Business Park', '9|Zoo'];
	const textsOf = (steps) => steps.map(({text}) => text);
	expect(textsOf((await captionJson(['plan', 'r.csv', ...flags], {cwd})).steps)).toEqual(expected);
	expect(textsOf(await driveChanges(['r.csv', ...flags], {cwd}))).toEqual(expected);
	expect(textsOf(await driveChanges(['-', ...flags], {input: feed}))).toEqual(expected);
	const sweep = (...args) => captionJson(['sweep', '--up-to', '1', '--playlist', ...args], {cwd});
	expect(await sweep('r.csv', ...flags)).toEqual(await sweep('plain.txt', ...sign));

	await caption(['plan', 'r.csv', ...flags, '-o', 'r.html'], {cwd});
	expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toContain(`--template &#x27;${withVia}&#x27;`);
	for (const command of [['play'], []]) {
		const session = captionOnScreen([...command, 'r.csv', ...flags], {cwd, columns: 120, rows: 40});
		await session.waitFor(/1 {2}4\|Airport\\nvia Business Park[^]*2 {2}9\|Zoo /);
		await session.close();
	}
});

test.each([
	[
		'Item;Weight;Price\n;[g];[EUR]\nRye;750;4,20\nBagel;90;1,10\nTotal;840;5,30\n',
		'Item,Price',
		'rows 2 and 5: this looks like units',
	],
	['Item,Price\nRye,4\nItem,Price\nBagel,1\n', 'Item', 'row 3: this looks like units'],
	['```csv\nItem,Price\nRye,4\n```\n', 'Item', 'row 4: this looks like units'],
	[
		'Route,To\n12,Harbour\n,Town Hall\n30,Airport\n,Mill\n',
		'Route,To',
		'rows 3 and 5: the first field is empty',
	],
	...['#N/A', '#REF!', '#DIV/0!', '#NAME?', '#NV', '#BEZUG!', '#¡VALOR!', '#N/D', 'Err:502'].map(
		(error) => [`Item;Price\nRye;4\nKale;${error}\n`, 'Item,Price', "row 3: a spreadsheet's error"],
	),
	[
		'# Foyer\nWelcome\n#Closed today\n#1 in town\n',
		undefined,
		'lines 1 and 3: a list has no comments',
	],
	[
		'| Item | Price |\n|--|--|\n| Soup and a roll of rye bread | 4 |\n',
		undefined,
		'this looks like a table',
	],
])('%j keeps its captions, with one notice', async (content, fields, notice) => {
	const {status, stderr} = await run(['plan', 'list', ...(fields ? ['--fields', fields] : [])], {
		list: content,
	});
	expect(status).toBe(0);
	expect(stderr.split('\n').filter((line) => line !== '' && !line.includes('columns'))).toEqual([
		expect.stringContaining(`list: ${notice}`),
	]);
});

test.each([
	['Item,Note,Price\nTotal Recall,,4\nRye,(fresh),2\n#1 Tea,,3\n', ['Item', 'Note', 'Price']],
	['Route,To\n12,Harbour\n,Town Hall\n', ['To']],
	...['bus.txt', 'routes.txt', 'shop.txt'].map((name) => [
		readFileSync(`examples/${name}`, 'utf8'),
		undefined,
	]),
	[readFileSync('examples/departures.csv', 'utf8'), ['route', 'destination', 'via']],
])('an ordinary list gets no notice (%#)', (content, fields) => {
	expect(describeDoubts(parsePlaylistEntries(content, {fields}))).toEqual([]);
});
