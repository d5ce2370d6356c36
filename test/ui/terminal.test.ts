// The built command in a real pseudo-terminal, read back through a terminal emulator.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {describe, expect, test, vi} from 'vitest';
import {cli, keys, spawnInTerminal} from '../../scripts/terminal-session.js';
import {looks} from '../../source/ui/dots/looks.js';
import {draw} from '../support/brute-force.js';
import {
	captionInTerminal,
	captionOnScreen,
	folderWith,
	inTerminal,
	openShell,
} from '../support/command.js';
import {drawingsOf, sample} from '../support/fixtures.js';
import {needs} from '../support/system.js';

const sign = {...sample, glyphs: drawingsOf(sample.font)};
const before = draw(sign, 'ACM ICPC', sample.from.spacings);
const after = draw(sign, 'NEERC', [19, 2, 2, 1, 1]);
const finished = /This sign.* 61 flips[^]*sign ─+ 115 flips[^]*61 flips \(27 on, 34 off\)/;

/** Reads the upper sign's dots by the colours of its cells. */
function dotsOnScreen({lines, terminal}, isBig = false) {
	const top = lines().findIndex((line) => line.includes('╭ '));
	const left = lines()[top].indexOf('╭') + 1;
	return before.map((dots, row) =>
		Array.from(dots, (_, column) => {
			const cell = terminal.buffer.active
				.getLine(top + 1 + (isBig ? row : row >> 1))
				.getCell(left + column * (isBig ? 2 : 1));
			const isInked = (isBig ? '█' : row % 2 === 0 ? '█▀' : '█▄').includes(cell.getChars());
			const litColours = [looks.lit, looks.turnsOff, looks.turnsOn].map(({colour}) =>
				Number.parseInt(colour.hex.slice(1), 16),
			);
			return litColours.includes(isInked ? cell.getFgColor() : cell.getBgColor()) ? '*' : '.';
		}).join(''),
	);
}

function expectRestored({terminal, output}) {
	expect(terminal.buffer.active.type).toBe('normal');
	expect(terminal.modes).toMatchObject({
		bracketedPasteMode: false,
		wraparoundMode: true,
		mouseTrackingMode: 'none',
	});
	expect(output().lastIndexOf('\u001B[?25h')).toBeGreaterThan(output().lastIndexOf('\u001B[?25l'));
}

async function openSample(options, open = captionInTerminal) {
	const session = open(['sample'], options);
	await session.waitFor('Ctrl+C quit');
	return session;
}

test.each([
	[80, 24, captionInTerminal],
	[200, 50, captionOnScreen],
])(
	'at %ix%i the dots flip from the old caption to the new, and then all is quiet',
	async (columns, rows, open) => {
		const session = await openSample({columns, rows, env: {CI: 'true'}}, open);
		expect(dotsOnScreen(session, columns === 200)).toEqual(before);

		session.write(`${keys.enter} ${keys.right.repeat(25)}`);
		await session.waitFor('paused at frame 25');
		const halfway = dotsOnScreen(session, columns === 200);
		expect(halfway).toEqual(
			after.map(
				(dots, row) => dots.slice(0, 24) + halfway[row].slice(24, 28) + before[row].slice(28),
			),
		);

		session.write(' ');
		await session.waitFor(finished);
		expect(dotsOnScreen(session, columns === 200)).toEqual(after);
		expect(session.output().split('\u001B[2J')).toHaveLength(2);

		const {length} = session.output();
		await sleep(200);
		expect(session.output()).toHaveLength(length);
	},
);

test('with no arguments it opens on a greeting that fits the terminal', async () => {
	const session = captionOnScreen([]);
	await session.waitFor(/76 × 7 dots[^]*█[^]*Type a caption, then press Enter/);
	await session.flip('Malmö €4');
	session.write('Lund');
	await session.waitFor('› Lund');
	expect(session.text()).toContain('In 1 change: ');
});

test('resizing leaves just what a fresh start shows, and a small terminal says so', async () => {
	const [session, fresh] = await Promise.all([
		openSample({columns: 200, rows: 50}),
		openSample({}, captionOnScreen),
	]);
	session.resize(30, 8);
	await session.waitFor('Terminal too small');
	session.resize(80, 24);
	await vi.waitFor(() => expect(session.lines()).toEqual(fresh.lines()), {timeout: 20_000});
});

test.each([
	[{NO_COLOR: '1'}, undefined, /\u001B\[[\d;]*m/],
	[{TERM: 'xterm', COLORTERM: ''}, '\u001B[93m', /\u001B\[[34]8;/],
	[{TERM: 'screen'}, '\u001B[38;5;220m', /\u001B\[[34]8;2;/],
	[{TERM: 'screen-256color', TMUX: '/tmp/socket'}, '\u001B[38;2;', /\u001B\[[34]8;5;/],
	[{TERM: 'screen', TMUX: '/tmp/socket', STY: '1.tty'}, '\u001B[38;5;220m', /\u001B\[[34]8;2;/],
	[{TERM: 'linux', COLORTERM: ''}, '█', /[▀-▇▌▐▓╭›]/],
	[{COLORTERM: ''}, '\u001B[38;5;220m', /\u001B\[[34]8;2;/],
])('with %j it keeps to the colours and characters there are', async (env, used, unused) => {
	const session = await openSample({env}, captionOnScreen);
	expect(session.output()).toContain(used ?? '▒ turns on');
	expect(session.output()).not.toMatch(unused);
});

describe('the terminal is restored', () => {
	test.each([
		['Ctrl+C', (session) => session.write(keys.ctrl('c')), 0, captionInTerminal],
		['Ctrl+D', (session) => session.write(keys.ctrl('d')), 0, captionOnScreen],
		['SIGTERM', (session) => process.kill(session.pid, 'SIGTERM'), 143, captionInTerminal],
	])('after %s, with a summary', async (_, end, exitCode, open) => {
		const session = await openSample({}, open);
		session.write(keys.enter);
		await session.waitFor('This sign');
		end(session);
		expect(await session.exited).toBe(exitCode);
		expectRestored(session);
		expect(session.text()).toMatch(
			/^It flips 47% fewer dots than a centred sign\.\nIn 1 change: 61 flips against 115\nSaved in a year/,
		);
	});

	test('after a crash, with its report', async () => {
		const session = inTerminal([
			'--import',
			'data:text/javascript,process.on("SIGUSR2",()=>{throw new Error("boom")})',
			cli,
		]);
		await session.waitFor('Ctrl+C quit');
		process.kill(session.pid, 'SIGUSR2');
		expect(await session.exited).toBe(1);
		expectRestored(session);
		expect(session.text()).toContain('Error: boom');
	});

	test('on Ctrl+Z, and taken again on fg', async () => {
		const shell = await openShell();
		shell.write(`'${process.execPath}' '${cli}' sample\r`);
		await shell.waitFor('› NEERC');
		shell.write(keys.ctrl('z'));
		await shell.waitFor(/Stopped[^]*ready>/);
		expectRestored(shell);
		shell.resize(80, 24);
		shell.write('fg\r');
		await shell.waitFor(/^ caption.{60,72}List$/m);
		expect(shell.terminal.modes.mouseTrackingMode).toBe('drag');
		shell.write(keys.enter);
		await shell.waitFor(finished);
		shell.write(keys.ctrl('c'));
		await shell.waitFor(/caption last[^]*ready>/);
		shell.write('stty -a\r');
		await shell.waitFor(/ icanon[^]* echo /);
	});

	test.each([[[]], [['bg']]])('on Ctrl+Z and %j, until kill ends the job', async (commands) => {
		// On Linux it must work without ps, since that of BusyBox cannot be asked about one process.
		const shell = await openShell();
		if (process.platform === 'linux') shell.write('PATH=/nowhere\r');
		shell.write(`set -b; '${process.execPath}' '${cli}' sample\r`);
		await shell.waitFor('› NEERC');
		shell.write('C');
		await shell.waitFor('› NEERCC');
		shell.write(keys.ctrl('z'));
		await shell.waitFor(/Stopped[^]*ready>/);
		const before = shell.output().length;
		for (const command of commands) {
			shell.write(`${command}\r`);
			await shell.waitFor(/Stopped[^]*Stopped/);
		}

		shell.write('kill %1\r');
		await shell.waitFor(/caption last[^]*Terminated/);
		expectRestored(shell);
		expect(shell.output().slice(before)).not.toMatch(/\?(1002|1049)h|NEERC/);
	});
});

test('play goes round the bundled playlist, and leaves its saving behind', async () => {
	const session = captionOnScreen(['play', '--speed', '16', '--effort', '0.05']);
	for (const row of [2, 7, 1])
		await session.waitFor(new RegExp(`This sign ─.* \\d+ flips[^]*› ${row} `));
	session.write(keys.ctrl('c'));
	expect(await session.exited).toBe(0);
	expectRestored(session);
	expect(session.text()).toMatch(
		/^It flips \d+% fewer dots than a left-aligned sign\.\nPlayed \d+ changes: [\d,]+ flips against [\d,]+\nSaved in a year/,
	);
});

test("the terminal's cursor stands at the caret, and hides outside Type", async () => {
	const session = await openSample({}, captionOnScreen);
	session.write(`${keys.home}日本${keys.right}`);
	await session.waitFor('character 2');
	const {cursorX, cursorY} = session.terminal.buffer.active;
	expect(cursorX).toBe(8);
	expect(session.lines()[cursorY]).toBe(' › 日本NEERC');
	const lastSwitch = () =>
		session
			.output()
			.match(/\?25[hl]/g)
			.at(-1);
	expect(lastSwitch()).toBe('?25h');
	session.write(keys.tab);
	await session.waitFor('Space pin');
	expect(lastSwitch()).toBe('?25l');
});

test.each(['exec "$0" --jitless', 'ulimit -v 4000000; exec "$0"'])(
	'without WebAssembly (%s) it solves, reports and flips',
	async (start) => {
		const script = `(${start} "$1" solve sample --show | grep -c '61 flips') && (${start} "$1" sample --speed 16)`;
		const session = inTerminal(['-c', script, process.execPath, cli], {file: 'bash'});
		await session.waitFor('› NEERC');
		session.write(keys.enter);
		await session.waitFor(finished);
		expect(dotsOnScreen(session)).toEqual(after);
	},
);

test('pasted lines are added to the list, which is saved as a playlist', async () => {
	const cwd = folderWith();
	const session = captionOnScreen(['--no-animation', '--effort', '0.01'], {cwd});
	await session.waitFor(' quit');
	await session.flip('Bern');
	session.write(keys.paste('Oslo\r\n\r\nLima\n'));
	await session.waitFor(/Bern[^]*Oslo[^]*› 3 {2}Lima[^]*Added 2 captions[^]*In all/);
	session.write('/save playlist.txt\r');
	await session.waitFor('Saved 3 captions to playlist.txt');
	session.write(keys.ctrl('c'));
	expect(await session.exited).toBe(0);
	expect(readFileSync(join(cwd, 'playlist.txt'), 'utf8')).toBe('Bern\nOslo\nLima\n');
	expectRestored(session);
});

test.each([['sample'], ['drive', '--clock']])(
	'when its terminal hangs up, %s ends without a crash',
	async (...args) => {
		needs('Unix pseudo-terminals');
		const child = spawnInTerminal([cli, ...args]);
		await new Promise((resolve) => child.onData((data) => data.includes('quit') && resolve()));
		const exited = new Promise((resolve) => child.onExit(resolve));
		child.destroy();
		expect((await exited).signal).toBe(0);
	},
);
