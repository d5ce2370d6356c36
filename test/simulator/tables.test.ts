import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionJson, captionOnScreen, folderWith, senderTo} from '../support/command.js';

// Tables in the built simulator: ticks, templates, pasted cells, and the table that saved work remembers.
const {down, enter, left, escape} = keys;
const via =
	'route,destination,via,depot\n4,Airport Terminal 2,Business Park,South\n4,Bus Station,Town Hall,South\n9,Zoo,,North\n';
const tickThree = ` ${down} ${down} `;
const withVia = [
	'4|Airport Terminal 2\\nvia Business Park',
	'4|Bus Station\\nvia Town Hall',
	'9|Zoo',
];

async function open(args, cwd = folderWith({'via.csv': via})) {
	const env = {XDG_STATE_HOME: join(cwd, 'state')};
	const session = captionOnScreen([...args, '--effort', '0.01'], {
		cwd,
		env,
		columns: 140,
		rows: 45,
	});
	await session.waitFor(' quit');
	const captions = () =>
		session.lines().flatMap((line) => /^ +[›↑↓]? +\d+ {2}(\S.*?) {2}/.exec(line)?.[1] ?? []);
	return {
		session,
		send: senderTo(session),
		cwd,
		captions,
		write: (text) => writeFileSync(join(cwd, 'via.csv'), text),
	};
}

test('with the sign first, ticks fill the zones and the lines, and a word can be added', async () => {
	const {send, captions} = await open(['via.csv', '--sign', 'bus-front']);
	await send(tickThree, 'Template: {route}|{destination}\\n{via}');
	await send('l', 'Template: {route}|{destination} {via}');
	await send(`le${left.repeat(5)}via `, '› {route}|{destination}\\nvia {via}');
	await send(enter, 'In all');
	expect(captions()).toEqual(withVia);
});

test('with the table first, the sign shares the ticks out again, and the table opens on its template', async () => {
	const {session, send, captions} = await open(['via.csv']);
	await send(tickThree + enter, '4 Airport Terminal 2 Business Park');
	await send('/open bus-front\r', '4|Airport Terminal 2\\nBusiness Park');
	await send('/open via.csv\r', 'Template: {route}|{destination}\\n{via}');
	await send(`e${left.repeat(5)}via ${enter}`, /via Town Hall[^]*In all/);
	expect(captions()).toEqual(withVia);
	await send('/open hanover-96x16\r', '96 × 16');
	expect(captions()).toEqual(withVia);
	await session.close();
	expect(session.text()).toContain('caption last');
});

test('another sign leaves rows alone that were edited', async () => {
	const {send, captions} = await open(['via.csv']);
	await send(` ${down} ${enter}`, 'In all');
	await send(`${keys.delete}/open bus-front\r`, '112 × 16');
	expect(captions()).toEqual(['4 Bus Station', '9 Zoo']);
});

test('a fault in the template loses neither the list nor the template', async () => {
	const {send, captions} = await open(['via.csv', '--template', '{route} {destination}']);
	await send('/open via.csv\r', 'Template: {route} {destination}');
	await send('e {vai', 'The brace at character 23 never closes');
	await send(
		`}${enter}`,
		/› \{route\} \{destination\} \{vai\}\n.*via.csv: row 1: there is no field "vai"; the table has 1 "route"/,
	);
	await send(escape, 'Template: {route} {destination} {vai}');
	await send(escape, 'In all');
	expect(captions()).toHaveLength(3);
});

test('saved work notices that its table has changed, and shows none of it before Ctrl+O', async () => {
	const first = await open([
		'via.csv',
		'--sign',
		'bus-front',
		'--template',
		'{route}|{destination}\\nvia {via}',
	]);
	await first.send('/save\r', 'Saved your work');
	await first.session.close();
	const {simulator} = JSON.parse(readFileSync(join(first.cwd, 'sign.json'), 'utf8'));
	expect(simulator.table).toMatchObject({
		path: 'via.csv',
		template: '{route}|{destination}\\nvia {via}',
	});

	const same = await open(['sign.json'], first.cwd);
	await new Promise((resolve) => setTimeout(resolve, 600));
	expect(same.session.text()).not.toContain('has changed');
	await same.session.close();

	for (const text of ['Secret,Other\n1,2\n', `${via}7,Secret,,East\n`]) {
		first.write(text);
		const {session, send, captions} = await open(['sign.json'], first.cwd);
		await session.waitFor('via.csv has changed. Press Ctrl+O to read it again.');
		expect([captions(), session.output().includes('Secret')]).toEqual([withVia, false]);
		await send(keys.ctrl('o'), 'Secret');
		if (captions().length > 3) await send('/save\r', 'Saved your work');
		await session.close();
	}

	const {steps} = await captionJson(['plan', '--sign', 'sign.json'], {cwd: first.cwd});
	expect(steps.at(-1).text).toBe('7|Secret');
});

test.each([
	[
		'hanover-96x16',
		'12\t"Harbour\nvia Market"\r\n30\tAirport\r\n7\t"The ""Oaks"""\r\n',
		down + enter,
		['Harbour\\nvia Market', 'Airport', 'The "Oaks"'],
	],
	[
		'bus-front',
		'12\tHarbour\r\n30\tAirport\r\n',
		` ${down} ${enter}`,
		['12|Harbour', '30|Airport'],
	],
	[
		'hanover-96x16',
		'"Harbour\nvia Market"\r\nTea, milk; cake\r\n',
		'',
		['Harbour\\nvia Market', 'Tea, milk; cake'],
	],
	['hanover-96x16', '"Open\n12 Pizza', '', ['"Open', '12 Pizza']],
])('on %s, the pasted cells %j are a table', async (sign, cells, input, expected) => {
	const {send, captions} = await open(['--sign', sign]);
	await send(keys.paste(cells), input ? 'Which fields' : 'Added');
	await send(input, 'In all');
	expect(captions()).toEqual(expected);
});

test('doubts show at once, and a workbook can be pasted instead', async () => {
	const cwd = folderWith({
		'l.txt': 'Hi\n#Closed\n',
		'book.xlsx': Buffer.from('PK\u0003\u0004\0\0[Content_Types].xml xl/workbook.xml'),
	});
	const {session, send} = await open(['l.txt'], cwd);
	await session.waitFor('l.txt: line 2: a list has no comments');
	await send('/open book.xlsx\r', /workbook[^]*copy\s+its\s+cells\s+and\s+paste/);
});
