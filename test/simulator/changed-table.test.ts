// Work in the simulator whose table changes, while it is open and between two runs.
import {readFileSync, rmSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {caption, captionOnScreen, folderWith, senderTo} from '../support/command.js';

describe("a café's work", () => {
	const menu = (...rows) => ['item,price', ...rows, ''].join('\n');
	const monday = menu('Tea,2.20', 'Bun,1.00', 'Pie,3.00', 'Jam,0.50', 'Egg,0.90');
	const tuesday = menu('Tea,2.40', 'Bun,1.10', 'Pie,3.00', 'Fig,0.70', 'Jam,0.55');
	const shown = (session) =>
		session.lines().flatMap((line) => /^ +[›↑↓]? +\d+ {2}(\S.*?) {2}/.exec(line)?.[1] ?? []);

	/** Pins Tea, rewords Bun, deletes Jam and adds a row. */
	async function saved() {
		const options = {
			cwd: folderWith({'menu.csv': monday}),
			columns: 140,
			rows: 30,
			env: {XDG_STATE_HOME: folderWith()},
		};
		const session = captionOnScreen(
			['menu.csv', '--template', '{item} {price}', '--effort', '0.01'],
			options,
		);
		const send = senderTo(session);
		await session.waitFor('In all');
		await send(`${keys.shiftTab.repeat(2)} ${keys.enter}`, '◆ pinned');
		await send(`${keys.down}\r${keys.home}Iced \r`, '2  Iced Bun');
		await send(`${keys.down.repeat(2)}${keys.delete}`, 'Deleted');
		await send('Open\r', '5  Open');
		await send('/save w.json\r', 'Saved your work');
		return {
			session,
			send,
			options,
			write: (text) => writeFileSync(join(options.cwd, 'menu.csv'), text),
		};
	}

	const message =
		/1 added, 2 changed, 1 removed\. 1 row of yours kept\. It\s+replaced\s+your\s+"Iced\s+Bun\s+1.00"/;
	const merged = ['Tea 2.40', 'Bun 1.10', 'Pie 3.00', 'Open', 'Fig 0.70'];

	test('follows its table while it is open, and one undo takes that back', async () => {
		const {session, send, write} = await saved();
		write(tuesday);
		await session.waitFor(message);
		expect(shown(session)).toEqual(merged);
		await send(
			keys.home + keys.down,
			/Tea 2.40 +◆ pinned[^]*Bun 1.10 +! your edit[^]*Yours was "Iced Bun 1.00"/,
		);
		await send(keys.ctrl('x'), 'Undid');
		expect(shown(session)).toEqual(['Tea 2.20', 'Iced Bun 1.00', 'Pie 3.00', 'Egg 0.90', 'Open']);
	});

	test('merges in the same way the next day, and the commands say that it is behind until then', async () => {
		const {session: first, options, write} = await saved();
		await first.close();
		const noticeOf = async (...args) =>
			(await caption([...args, 'w.json', '--no-loop', '--json'], options)).stderr;
		expect(await noticeOf('plan')).toBe('');
		write(tuesday);
		for (const args of [['plan'], ['drive', '--dwell', '0']])
			expect(await noticeOf(...args)).toContain('its table menu.csv has changed');

		const session = captionOnScreen(['w.json'], options);
		await session.waitFor('menu.csv has changed');
		await senderTo(session)(keys.ctrl('o'), message);
		expect(shown(session)).toEqual(merged);
		await senderTo(session)('/save\r', 'Saved your work');
		await session.close();
		expect(await noticeOf('plan')).toBe('');

		// The replaced edit is saved too, so that its words can still be typed back.
		const later = captionOnScreen(['w.json'], options);
		await later.waitFor(/Bun 1.10 +! your edit/);
		await senderTo(later)(keys.home + keys.down, 'Yours was "Iced Bun 1.00"');
	});

	test('gets a notice that shows nothing of its table, and none if that is missing', async () => {
		const {session, options, write} = await saved();
		await session.close();
		const plan = () => caption(['plan', 'w.json', '--json'], options);
		const {stdout} = await plan();
		// The second table lacks the fields, and the usual message for that would list its own.
		for (const table of [menu('Secret,1.00'), 'secret,other\n1,2\n']) {
			write(table);
			expect(await plan()).toEqual({
				status: 0,
				stdout,
				stderr: expect.stringMatching(/^.*its table menu.csv has changed.*caption w.json\n$/),
			});
			expect((await plan()).stderr).not.toMatch(/secret/i);
		}

		rmSync(join(options.cwd, 'menu.csv'));
		expect(await plan()).toEqual({status: 0, stdout, stderr: ''});
	});

	test('keeps the added rows under a new template, and says which edits that replaced', async () => {
		const {session, send} = await saved();
		await send('/open menu.csv\r', 'Template: {item} {price}');
		await send(
			`e${keys.home}~\r`,
			/4 changed\. 1 row of yours kept\. It\s+replaced\s+your\s+"Iced/,
		);
		expect(shown(session)).toEqual(['~Tea 2.20', '~Bun 1.00', '~Pie 3.00', '~Egg 0.90', 'Open']);
	});

	test.each([
		[monday, tuesday, '1 removed. 1 row of yours kept'],
		[tuesday, tuesday, 'keeps 2 rows that it lacks'],
	])(
		'from release 1.2 learns what its table gave if that is unchanged, and else keeps every row',
		async (atOpening, later, words) => {
			const {session: first, options, write} = await saved();
			await first.close();
			const path = join(options.cwd, 'w.json');
			const work = JSON.parse(readFileSync(path, 'utf8'));
			delete work.simulator.table.captions;
			work.captions[1] = 'Bun 1.00';
			writeFileSync(path, JSON.stringify(work));
			write(atOpening);

			const session = captionOnScreen(['w.json'], options);
			await session.waitFor('In all');
			await new Promise((resolve) => setTimeout(resolve, 700));
			if (atOpening === later) session.write(keys.ctrl('o'));
			else write(later);
			await session.waitFor(new RegExp(words.replaceAll(' ', '\\s+')));
			expect(session.text()).toMatch(/Tea 2.40 .*\n.*Bun 1.10[^]*Open/);
		},
	);
});
