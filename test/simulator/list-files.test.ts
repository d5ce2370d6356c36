// Opening lists and tables in the built simulator, whose worker plans them.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {cli, exactTotal, keys} from '../../scripts/terminal-session.js';
import {
	captionJson,
	captionOnScreen,
	folderWith,
	inTerminal,
	senderTo,
} from '../support/command.js';
import {fakeSigns} from '../support/signs.js';

const {down, up, enter} = keys;
const files = {
	'menu.csv': 'Section,Dish,Price\nSoups,Leek soup,"4,50 €"\nMains,Bean stew,"8,20 €"\n',
	'routes.csv': 'line,destination,via\n12,Harbour,Park\n,Pause,\n7,Airport,Zoo\n',
	'stops.txt': 'stop_id,stop_name\nA1,Mill Lane\nA2,Town Hall\n',
	'bare.tsv': 'Milk\t0.99\nTea\t2.49\n',
	'towns.csv': 'Oslo,Norway\nLima,Peru\n',
	'twice.csv': 'Name,Name,2024\nTea,Milk,7\n',
	'trains.json':
		'{"at": "08:00", "trains": [{"line": {"name": "S1"}, "to": "Quay"}, {"line": {"name": "U8"}, "to": "Zoo"}]}',
	'trains.jsonl': '{"to": "Quay", "in": 2.50}\n{"to": "Zoo", "in": 7}\n',
	'notes.json': '{"updated": "08:00", "messages": ["Welcome", "Open"]}',
	'json.txt': '["Welcome", "Open"]',
	'trams.txt': 'Central\nTrams 4 7 12 19\n',
	'extra.csv': 'caption,note\nBread,daily\nTea,coffee,cake\n',
	'comma.csv': 'name,price\nPears,2,79\n',
	'font.txt': 'A *',
	'sign.txt': '{"width": 40, "font": "small"}',
};

async function open(args, {more, ...options} = {}) {
	const cwd = folderWith({...files, ...more});
	const session = captionOnScreen([...args, '--effort', '0.01'], {
		cwd,
		columns: 100,
		rows: 30,
		...options,
	});
	await session.waitFor(' quit');
	const send = senderTo(session);
	const captions = () =>
		session.lines().flatMap((line) => /^ +[›↑↓]? +\d+ {2}(\S.*?) {2}/.exec(line)?.[1] ?? []);
	return {session, send, captions, cwd};
}

test.each([
	['menu.csv', `${down} ${down} `, ['Leek soup 4,50 €', 'Bean stew 8,20 €']],
	['menu.csv', `${down}${down} ${up} `, ['4,50 € Leek soup', '8,20 € Bean stew']],
	['stops.txt', down, ['Mill Lane', 'Town Hall']],
	['stops.txt', ` ${keys.end} `, ['stop_id,stop_name', 'A1,Mill Lane', 'A2,Town Hall']],
	['bare.tsv', '', ['Milk', 'Tea']],
	['towns.csv', 'h', ['Oslo', 'Lima']],
	['twice.csv', `h${down} ${down} `, ['Milk 7']],
	['trains.json', `${down} ${down} `, ['S1 Quay', 'U8 Zoo']],
	['trains.jsonl', ` ${down} `, ['Quay 2.50', 'Zoo 7.00']],
	['notes.json', down, ['Welcome', 'Open']],
])('%s offers its fields, and %j chooses %j', async (name, input, expected) => {
	const {session, send, captions} = await open(['--width', '96']);
	await send(`/open ${name}\r`, 'Which fields');
	await send(input + enter, /In all|needs two captions/);
	expect(captions()).toEqual(expected);
	expect(session.output()).not.toContain('--fields');
});

test.each([
	['trams.txt', /1 {2}Central[^]*2 {2}Trams 4 7 12 19/],
	['json.txt', /1 {2}Welcome[^]*2 {2}Open/],
	['extra.csv', /2 {2}Tea[^]*extra.csv: row 3: it has 3 cells/],
	['shop', /shop · [^]*Apples/],
	['font.txt', 'font.txt font'],
	['sign.txt', 'small font · 40 × '],
	['bus-front', '112 × 16'],
])('%s opens by its content, as an operand and with /open', async (name, shown) => {
	const first = await open([name]);
	await first.session.waitFor(shown);
	first.session.write(keys.ctrl('c'));
	const {send} = await open([]);
	await send(`/open ${name}\r`, shown);
	await send(keys.ctrl('x'), /7-row font · 84 × 7[^]*Undid/);
});

test('play shows the notices of its file at once', async () => {
	const {session} = await open(['play', 'extra.csv']);
	await session.waitFor(/extra.csv: row 3: it has 3 cells[^]*Space pause/);
});

test('a fault in the chosen fields leaves them on the screen', async () => {
	const {send} = await open(['comma.csv']);
	await send(` ${down} ${enter}`, /the decimal comma[^]*\[2\] {2}price/);
});

test('five keys lead from a table to a playing list, with the route in its zone and the figures of plan', async () => {
	const cwd = folderWith(files);
	const flags = ['routes.csv', '--sign', 'bus-front'];
	const {flips} = await captionJson(
		['plan', ...flags, '--fields', 'line,destination', '--loop', '--effort', '0.01'],
		{cwd},
	);
	const {send} = await open(flags, {columns: 80, rows: 24});
	await send(` ${down} ${enter}`, new RegExp(`12\\|Harbour[^]*In all: ${flips} flips`));
	// The list has three captions, so three changes are one lap.
	await send(' ', new RegExp(`A centred sign[^]*Played 3 changes: ${flips} flips`));
	await send('', /A centred sign[^]*› 3 {2}7\|Airport[^]*Played/);
});

test('the list follows its file, and keeps what was edited here', async () => {
	const {session, send, captions, cwd} = await open(['list'], {more: {list: 'One\nTwo\n'}});
	const write = (text) => writeFileSync(join(cwd, 'list'), text);
	write('One\nThree\nFour\n');
	await session.waitFor(/Read list again[^]*In all/);
	write('');
	await session.waitFor(/the file is empty[^]*stays as it was/);
	await send(keys.delete, 'Deleted "One"');
	write('One\nThree\nFive\n');
	await session.waitFor(/Read list again: 1 added, 1 removed[^]*In all/);
	expect(captions()).toEqual(['Three', 'Five']);
	await send('/open list\r', /1 {2}One/);
	expect(captions()).toEqual(['One', 'Three', 'Five']);
});

test('a sign file that is opened here never opens its port', async () => {
	const sign = await fakeSigns.tcp();
	const {session, send} = await open([], {
		more: {'hall.json': JSON.stringify({width: 40, protocol: 'pbm', port: sign.port})},
	});
	await send('/open hall.json\r', /40 × 7[^]*names a port, which is not opened/);
	await session.flip('Hi');
	session.write(keys.ctrl('c'));
	await session.exited;
	expect(sign.bytes()).toHaveLength(0);
});

test('names, headings, samples and captions stay text', async () => {
	const evil = '\u001B]0;x\u0007\u009B31m\u202E';
	const name = `a${evil}.csv`;
	const {session, send} = await open([name], {
		more: {[name]: `h${evil},b\nv${evil},c\n`},
		columns: 200,
	});
	await session.waitFor(/h<U\+001B>.* v<U\+001B>/);
	await send(enter, /a<U\+001B>[^]*1 {2}v<U\+[^]*No caption of the list/);
	expect(session.output()).not.toMatch(/[\u0007\u009B\u202E]|\u001B\]/);
});

test('quitting does not wait for a plan', async () => {
	const slow = inTerminal([cli, 'shop', '--effort', '1000', '--max-gap', '9']);
	await slow.waitFor(/Planning 8 captions….*%/);
	slow.write(keys.ctrl('c'));
	expect(await slow.exited).toBe(0);
	expect(slow.text()).not.toMatch(exactTotal);
});

test('a worker that dies gives a message, and the list stays', async () => {
	const crash =
		'data:text/javascript,import {isMainThread} from "node:worker_threads"; if (!isMainThread) throw new Error("boom")';
	const session = inTerminal(['--import', crash, cli, 'shop']);
	await session.waitFor(/Apples[^]*could not be planned: boom/);
	session.write(keys.delete);
	await session.waitFor(/7 captions[^]*No figures/);
	session.write(keys.ctrl('c'));
	expect(await session.exited).toBe(0);
});
