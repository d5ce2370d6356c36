// What a newcomer meets.
import {expect, test} from 'vitest';
import {commands} from '../../source/commands/command-line/catalogue.js';
import {caption, captionOnScreen, folderWith} from '../support/command.js';

test.each([['sample'], ['play'], ['solve', 'sample', '--show'], ['font', '7-row']])(
	'under a locale that is not UTF-8, %s draws in ASCII',
	async (...args) => {
		const session = captionOnScreen(args, {env: {LC_ALL: 'C'}});
		await session.waitFor(/#[^]*( quit|redraw|Covers)/);
		expect(session.output()).not.toMatch(/[^\0-\x7F]/);
	},
);

test.each([{}, {NO_COLOR: '1'}])(
	"with %j the README's --show fits 80x24 in one piece",
	async (env) => {
		const session = captionOnScreen(['solve', '--from', 'Malmö C', '--to', 'Lund C', '--show'], {
			env,
		});
		await session.exited;
		expect(session.terminal.buffer.active.length).toBe(24);
		expect(session.text().match(/╭/g).length).toBe(1);
		expect(session.text()).toMatch(/^30 1 1 2 1 1\n[^]*57% fewer than centred/);
	},
);

test('--show draws a bus front in one piece at 80x24', async () => {
	const session = captionOnScreen([
		'solve',
		'--sign',
		'bus-front',
		'--to',
		'12|Central Station North',
		'--show',
	]);
	await session.waitFor('redraw');
	expect(session.terminal.buffer.active.length).toBe(24);
	expect(session.text().match(/Before|Change|After/g)).toEqual(['Before', 'After']);
});

test('in a terminal, writing a report says what to do with it', async () => {
	const cwd = folderWith();
	const session = captionOnScreen(['plan', 'shop', '--effort', '0.01', '-o', 'r.html'], {cwd});
	await session.waitFor('Wrote r.html');
	expect(session.text()).toContain('Open it in a web browser.');
});

test.each([
	[['plan', 'shop', '--nope'], 'caption plan --help'],
	[['--nope'], 'caption --help'],
])('a usage error in %j points to "%s"', async (args, help) => {
	expect((await caption(args)).stderr).toContain(`See "${help}".`);
});

test.each([[[]], [['--even']], ...commands.map(({name}) => [[name]])])(
	'the help for %j is ASCII in a locale that is not UTF-8, with no character lost',
	async (args) => {
		const helpIn = async (LANG) => (await caption([...args, '--help'], {env: {LANG}})).stdout;
		const withoutAccents = (await helpIn('C.UTF-8')).normalize('NFD').replace(/\p{M}/gu, '');
		expect(await helpIn('C')).toBe(withoutAccents);
		expect(withoutAccents).toMatch(/^[\n -~]+$/);
	},
);

test('play shows its whole sign at 60x16', async () => {
	const session = captionOnScreen(['play'], {columns: 60, rows: 16});
	await session.waitFor(' quit');
	expect(session.text()).toMatch(/╰─+╯/);
	expect(session.text()).not.toContain('┃');
});

test('caption Hello points at --to', async () => {
	const session = captionOnScreen(['Hello'], {columns: 120});
	expect(await session.exited).toBe(1);
	expect(session.text()).toContain('did you mean: caption --to Hello');
	expect(await caption(['Hello'])).toMatchObject({
		status: 2,
		stderr: expect.stringContaining('caption --to Hello'),
	});
});

test.each([
	[['missing.csv'], 1, 'missing.csv: no such file'],
	[['shop', '--loop', '--from', 'A'], 2, 'does not go with --loop'],
	[['shop', '--effort', '2000'], 1, '--effort: the effort is 2000'],
	[['--fields', 'name'], 2, '--fields needs a table'],
	[['bus-front', '--sign', 'hanover-96x16'], 2, 'leave out --sign'],
	[['play', 'shop', '--no-wrap', '--width', '20'], 1, '8 captions of 8 cannot fit'],
])('caption %j exits %i: %s', async (args, exitCode, words) => {
	const session = captionOnScreen(args, {columns: 160});
	expect(await session.exited).toBe(exitCode);
	expect(session.text()).toContain(words);
});
