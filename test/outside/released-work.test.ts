// Work that release 1.2 saved, beside a table that has changed since.
import {readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {expect, test} from 'vitest';
import {exactTotal, keys} from '../../scripts/terminal-session.js';
import {caption, captionOnScreen, folderWith, senderTo} from '../support/command.js';

const stored = (name) =>
	readFileSync(resolve(process.env.CAPTION_DATA, '../released/stored', name));
/** A line break may be saved as it is, or as it is typed. */
const plainly = (captions) =>
	captions.map((entry) => ({
		text: (entry.text ?? entry).replace(/\n|\\n/, ' '),
		pins: entry.pins,
	}));

test("a café's work opens whole, and a merge keeps its pins and every row that the table lacks", async () => {
	const cwd = folderWith({'cafe.json': stored('cafe.json'), 'menu.csv': stored('menu.csv')});
	const rowsIn = (name) => plainly(JSON.parse(readFileSync(join(cwd, name))).captions);
	const noticeOf = async (name) =>
		(await caption(['plan', name, '--effort', '0.01'], {cwd})).stderr;
	const old = rowsIn('cafe.json');
	expect([old.length, old.filter(({pins}) => pins).length]).toEqual([25, 3]);
	expect(await noticeOf('cafe.json')).toContain('its table menu.csv has changed');

	const session = captionOnScreen(['cafe.json'], {cwd, columns: 200, rows: 50});
	const send = senderTo(session);
	await session.waitFor('menu.csv has changed');
	await session.waitFor(exactTotal);
	await send('/save opened.json\r', 'caption opened.json');
	expect(rowsIn('opened.json')).toEqual(old);

	await send(keys.ctrl('o'), /3 added, 1 changed\..*keeps 3 rows that it lacks/);
	await send('/save merged.json\r', 'caption merged.json');
	const changes = {
		'Latte 3.30': (row) => [{...row, text: 'Latte 3.45'}],
		'Rich chocolate 3.40': (row) => [row, {text: 'Hot chocolate 3.60'}],
		'Earl Grey 2.30': (row) => [row, {text: 'Green tea 2.30'}],
		'Croissant 2.10': (row) => [row, {text: 'Scone 2.60'}],
	};
	expect(rowsIn('merged.json')).toEqual(old.flatMap((row) => changes[row.text]?.(row) ?? row));

	await send(keys.ctrl('x'), 'Undid');
	await send('/save undone.json\r', 'caption undone.json');
	expect(rowsIn('undone.json')).toEqual(old);
	await session.close();
	expect(await noticeOf('merged.json')).toBe('');
});
