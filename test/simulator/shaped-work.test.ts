// A row that is shaped with the mouse in the built simulator, and what every command makes of it.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {exactTotal, keys} from '../../scripts/terminal-session.js';
import {caption, captionJson, captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {eventually, fakeSigns, hanoverPictures, pictureOf, startDrive} from '../support/signs.js';

/** Drags from a cell, one cell at a time. */
function dragged([left, top], cells) {
	return keys.press(left, top) + keys.drag(left + cells, top) + keys.release(left + cells, top);
}

function cellOf(session, text) {
	const top = session.lines().findIndex((line) => line.includes(text));
	return [session.lines()[top].indexOf(text), top];
}

test('a letter that is dragged in List stands at that column everywhere, and all agree to the flip', async () => {
	const cwd = folderWith({'l.txt': 'Pears\nSale\nPlums\n'});
	const session = captionOnScreen(['l.txt', '--width', '60', '--no-animation'], {
		cwd,
		columns: 80,
		rows: 24,
	});
	const send = senderTo(session);
	await session.waitFor(exactTotal);
	await send(keys.down, /› 2 {2}Sale/);
	const margin = Number(/Spacings (\d+)/.exec(session.text())[1]);
	const column = margin > 10 ? margin - 7 : margin + 7;
	const [left, top] = cellOf(session, '╭');
	await send(
		dragged([left + 2 + margin, top + 2], column - margin),
		`"S" is pinned at column ${column}`,
	);
	await send(keys.enter, new RegExp(`Sale +◆ pinned[^]*In all: \\d+[^]*Spacings ${column} `));
	const lap = Number(/In all: (\d+)/.exec(session.text())[1]);
	await send('/save\r', 'Saved your work');
	const read = (name) => readFileSync(join(cwd, name));
	expect(JSON.parse(read('sign.json')).captions).toEqual([
		'Pears',
		{text: 'Sale', pins: [{glyph: 0, column}]},
		'Plums',
	]);

	const exported = ['report.html', 'race.gif'];
	for (const name of exported) await send(`/save ${name}\r`, `Saved ${name}.`);
	await session.close();
	for (const name of exported) {
		const fromScreen = read(name);
		await caption(['plan', '--sign', 'sign.json', name.endsWith('gif') ? '--gif' : '-o', name], {
			cwd,
		});
		expect(fromScreen.equals(read(name)), name).toBe(true);
	}

	const plan = await captionJson(['plan', '--sign', 'sign.json'], {cwd});
	expect([plan.flips, plan.steps[1].spacings[0]]).toEqual([lap, column]);
	expect(String(read('report.html'))).toMatch(new RegExp(`\\b${lap} flips`));

	const sign = await fakeSigns.tcp();
	startDrive(
		['--sign', 'sign.json', '--protocol', 'hanover', '--port', sign.port, '--dwell', '0.01'],
		{home: cwd},
	);
	await eventually(() => expect(hanoverPictures(sign.bytes()).length).toBeGreaterThan(3));
	expect(hanoverPictures(sign.bytes()).slice(0, 3)).toEqual(
		plan.steps.map((step) => pictureOf(step, 60)),
	);
});

test('without the solver, the mouse alone brings the sample from 115 to 61', async () => {
	const session = captionOnScreen(['sample', '--no-animation']);
	const send = senderTo(session);
	const click = (text) =>
		keys.press(...cellOf(session, text)) + keys.release(...cellOf(session, text));
	await session.waitFor(' quit');
	await send(click('Adjust'), 'without the solver');
	await send(click('without the solver'), 'Yours: 115. The best: 61.');
	const [left, top] = cellOf(session, '├');
	await send(dragged([left + 13, top + 1], 7), 'Spacings 19 1 1 1 1');
	await send(dragged([left + 26, top + 1], 1), 'Spacings 19 2 1 1 1');
	await send(dragged([left + 33, top + 1], 1), 'You found the best: 61 flips.');
});

const planOfEntry = (entry, ...flags) =>
	caption(['plan', '--sign', 'w.json', '--json', ...flags], {
		cwd: folderWith({'w.json': JSON.stringify({captions: ['Figs', entry]})}),
	});
const sale = (...pins) => ({text: 'Sale', pins});

test('a pin that the flags rule out is set aside, with a notice', async () => {
	const entry = sale({glyph: 0, column: 7}, {glyph: 1, wide: false});
	const {status, stdout, stderr} = await planOfEntry(entry, '--align', 'left');
	expect([status, JSON.parse(stdout).steps[1].spacings[0]]).toEqual([0, 0]);
	expect(stderr).toBe('w.json: row 2: the pins that these settings do not allow are set aside\n');
	expect(await planOfEntry(entry)).toMatchObject({
		stderr: '',
		stdout: expect.stringContaining('"spacings":[7,'),
	});
});

test.each([
	[sale({glyph: 0, column: -1}), 'pin 1: "column" needs a whole number from 0 to 50,000'],
	[sale({glyph: 4, column: 1}), 'pin 1: "glyph" needs a whole number from 0 to 3'],
	[sale({glyph: 0, column: 1, page: 0}), 'pin 1: "page" needs a whole number from 1'],
	[sale({glyph: 0, colunm: 1}), 'pin 1: unknown key "colunm"'],
	[sale({glyph: 0}), 'pin 1: it needs "column" or "wide"'],
	[sale({glyph: 0, wide: 'yes'}), 'pin 1: "wide" needs true or false'],
	[sale({glyph: 0, column: 1}, {glyph: 0, column: 2}), 'pin 2: glyph 0 has a pin already'],
	[sale(7), 'pin 1 needs an object'],
	[{text: 'Sale', pins: {}}, '"pins" needs a list'],
	[{text: 'Sale', pin: []}, 'unknown key "pin"'],
])('the damaged entry %j names its caption and the cause', async (entry, cause) => {
	expect(await planOfEntry(entry)).toMatchObject({
		status: 1,
		stderr: expect.stringContaining(`w.json:1: "captions": item 2, "Sale": ${cause}`),
	});
});

test('a pin on an empty caption says so', async () => {
	expect(await planOfEntry({text: ' ', pins: [{glyph: 0, column: 1}]})).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('item 2, "": pin 1: the text is empty'),
	});
});
