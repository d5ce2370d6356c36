// Line breaks, JSON and fonts, on the outside files that once went wrong.
import {readdirSync, readFileSync} from 'node:fs';
import {resolve} from 'node:path';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {parsePlaylistEntries} from '../../source/formats/playlist.js';
import {describeDoubts} from '../../source/formats/tables/doubts.js';
import {caption, captionJson, captionOnScreen, driveChanges} from '../support/command.js';

const folder = resolve(process.env.CAPTION_DATA, 'inputs');
const path = (name) => resolve(folder, name);

test.each([
	[
		'breaks-bus.txt',
		'--sign hanover-96x16',
		[
			'Northborough/¶Southborough',
			'Harbour¶via Market Square',
			'Forest Hills¶(via Park Street)',
			'East Village -¶Avenue D',
		],
	],
	[
		'breaks-punctuation.txt',
		'--lines 2 --wrap --width 44',
		expect.arrayContaining([
			'Attention :¶fermé',
			'12,50/¶person',
			expect.stringMatching(/« merci »$/),
		]),
	],
	['no-break-space.txt', '--width 64 --lines 2', ['Go to¶Gate\u00A014 now']],
	[
		'route-codes.txt',
		'--sign bus-front',
		['1720-21¶Airport', 'M15-SBS¶South Ferry', 'Shuttle¶Harbour', '12¶Airport'],
	],
	['pipe.csv', '--sign bus-front --fields route,destination', ['A|B¶Harbour', '7¶Zoo | Park']],
	['wrapped.json', '--fields line.name,direction', ['S1 Harbour', 'U8 Old Town']],
	['prices.json', '--fields name,price', ['Tea 2.50', 'Cake 3.00']],
	[
		'via.csv',
		'--sign bus-front --template {route}|{destination}\\nvia\t{via}',
		['4¶Airport Terminal 2¶via Business Park', '4¶Bus Station¶via Town Hall', '9¶Zoo'],
	],
	['menu.md', '--fields Item,Price', ['Soup 4.20', 'Roll 1.10', 'Juice 2.60']],
	[
		'rows.json',
		'--sign hanover-96x16 --fields messages',
		['FERRY TO¶SEAL ROCK', 'TICKETS¶ON BOARD', expect.stringMatching(/LAST BOAT.6PM/)],
	],
	[
		'lines-key.json',
		'--sign hanover-96x16 --template {lines}',
		['POOL OPEN¶UNTIL NINE', 'SAUNA¶CLOSED'],
	],
])('%s with %s', async (name, flags, captions) => {
	const {steps} = await captionJson(['plan', path(name), ...flags.split(' '), '--effort', '0.01']);
	expect(steps.map(({lines}) => lines.map(({text}) => text).join('¶'))).toEqual(captions);
});

test.each([
	['units-total.csv', '--fields Item,Price', 'rows 2 and 5'],
	['merged.csv', '--fields Route,Destination', 'rows 3 and 5'],
	['errors.csv', '--fields Item,Price', 'rows 3 and 4'],
	['comments.txt', '--wrap', 'lines 1 and 3'],
	['menu.md', '--wrap', 'looks like a table'],
])('%s with %s gets a notice', async (name, flags, notice) => {
	const {status, stderr} = await caption([
		'plan',
		path(name),
		...flags.split(' '),
		'--effort',
		'0.01',
	]);
	expect([status, stderr]).toEqual([0, expect.stringContaining(notice)]);
});

test.each(readdirSync(path('../playlists')))('the real list %s has no doubtful row', (name) => {
	const fields = name.startsWith('gtfs') ? ['stop_name'] : undefined;
	expect(
		describeDoubts(parsePlaylistEntries(readFileSync(path(`../playlists/${name}`)), {fields})),
	).toEqual([]);
});

test('feed-pretty.json is read as JSON', async () => {
	const changes = await driveChanges(['-'], {input: readFileSync(path('feed-pretty.json'))});
	expect(changes.map(({text}) => text)).toEqual(['Lunch', 'Back at 2', 'Closed']);
});

test('round-dots.ttf opens at its own 7 rows', async () => {
	const font = await captionJson(['font', path('round-dots.ttf')]);
	expect(font.height).toBe(7);
	expect(font).toEqual(await captionJson(['font', path('round-dots.ttf@10')]));
});

test.each(['gfx-last-too-high.h', 'gfx-named-fields.h', 'gfx-two-fonts.h', 'no-family.pcf'])(
	'%s opens',
	async (name) => {
		expect((await captionJson(['font', path(name)])).glyphs.A.slice(0, 2)).toEqual(['.*.', '*.*']);
	},
);

test.each([
	['empty-list.jsonl', 'time,to', ['23:15 Ystad', '']],
	['empty-wrapped.jsonl', 'time,to', ['23:15 Ystad', '', '05:40 Malmo', '']],
	['error-page.txt', 'to', ['Ystad', 'Closed']],
	['weather.json', 'main.temp,weather.description', ['7.46 light rain']],
])('%s as a feed, with the fields %s', async (name, fields, texts) => {
	const changes = await driveChanges(['-', '--fields', fields], {input: readFileSync(path(name))});
	expect(changes.map(({text}) => text)).toEqual(texts);
});

test.each([
	[['plan', path('decimal-comma.csv'), '--fields', 'name,price'], 'row 2: the decimal comma'],
	[['plan', path('open-quote.csv'), '--fields', 'name,price'], 'row 2: a quotation mark opens'],
	[['plan', path('commented.json')], 'comments are not allowed'],
	[['font', path('json-font.json')], 'this is JSON'],
])('%j is refused: %s', async (args, message) => {
	expect(await caption(args)).toMatchObject({status: 1, stderr: expect.stringContaining(message)});
});

test('in stacked-zones.json, two zones borrow the same columns', async () => {
	const {lines} = await captionJson([
		'solve',
		'--sign',
		path('stacked-zones.json'),
		'--to',
		'M15|M15|Airport',
	]);
	expect(lines.map(({left}) => left)).toEqual([0, 0, 18]);
});

test('wrapped-strings.json gives all its strings, and spilled-bits.bdf a notice', async () => {
	const {steps} = await captionJson(['plan', path('wrapped-strings.json'), '--fields', 'messages']);
	expect(steps.map(({text}) => text)).toEqual(['Welcome', 'Open until six', 'Mind the step']);
	expect(await caption(['font', path('spilled-bits.bdf')])).toMatchObject({
		status: 0,
		stderr: expect.stringContaining('rows have dots beyond the width'),
	});
});

const {down, enter} = keys;

test.each([
	['menu.csv', `${down} ${down} ${enter}`, /Leek soup 4,50 €/],
	['destinations.csv', ` ${down} ${enter}`, /25 captions[^]*12 Hauptbahnhof/],
	['stops-table.txt', `${down}${enter}`, /Mill Lane[^]*Town Hall[^]*West Pier/],
	['extra-cell.csv', '', /it has 3 cells/],
	['cp1251-list.txt', '', /code page|Windows-1252/],
	['rows.json', `${down}${enter}`, /3 captions[^]*FERRY TO SEAL ROCK/],
	['lines-key.json', `${down}${enter}`, /2 captions[^]*POOL OPEN UNTIL NINE/],
	['menu.md', ` ${down}${down} ${enter}`, /3 captions[^]*Soup 4.20/],
	['trams.txt', '', /2 captions[^]*Trams 4 7 12 19/],
])('/open %s, and then %j, shows %s', async (name, input, shown) => {
	const session = captionOnScreen([], {columns: 120, rows: 35});
	await session.waitFor(' quit');
	session.write(`/open ${path(name)}\r`);
	if (input !== '') await session.waitFor('Which fields');
	session.write(input);
	await session.waitFor('Space play');
	expect(session.text()).toMatch(shown);
});
