// The command that the simulator leaves behind, to open the same sign again.
import {split} from 'shlex';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {captionOnScreen, folderWith, openShell} from '../support/command.js';

test('the command left on exit reopens the same sign, whatever is in its text and paths', async () => {
	const name = "it's \u001B[31m.txt";
	const font = `${folderWith({[name]: '- *. \' .* $ ** " .*\n  *.   .*   .*   **'})}/${name}`;
	const first = captionOnScreen(
		['--font', font, '--no-animation', '--width', '30', '--max-gap', '3'],
		{columns: 200},
	);
	await first.waitFor('Ctrl+C quit');
	await first.flip(`-'$ "`);
	first.write('"$"');
	await first.waitFor('› "$"');
	const signs = (session) =>
		session.lines().slice(
			0,
			session.lines().findIndex((line) => line.includes('╰')),
		);
	const shown = signs(first);
	first.write(keys.ctrl('c'));
	await first.exited;
	expect(first.output()).not.toContain('\u001B[31m.txt');

	const shell = await openShell();
	shell.write(`${/ {2}(caption --font.*)\r\n/.exec(first.output())[1]}\r`);
	await shell.waitFor('› "$"');
	expect(signs(shell)).toEqual(shown);
});

test('the command left on exit keeps the alignment, the drift, the rows and the energy', async () => {
	const session = captionOnScreen(['--height', '9', '--to', 'Hi', '--flip-energy', '2'], {
		columns: 200,
	});
	await session.waitFor(' quit');
	const {tab, down, right} = keys;
	session.write(tab + tab + down.repeat(4) + right + right + down + right + down + down + right);
	await session.waitFor(/kept centred[^]*Drift +5[^]*‹ bottom ›/);
	session.write(keys.ctrl('c'));
	await session.exited;
	expect(session.text()).toMatch(/--align centre --drift 5 --valign bottom --flip-energy 2/);
});

test('at 80x24 a narrow sign and its preview stand side by side, and the command left on exit keeps its zones', async () => {
	const cwd = folderWith({
		sign: '{"width": 30, "height": 14, "font": "small", "even": true, "zones": [{"width": 8}, {"left": 10}]}',
	});
	const session = captionOnScreen(['--sign', 'sign', '--lines', '2', '--no-animation'], {cwd});
	await session.waitFor(' quit');
	session.write('7|Old\u001B\rTown\r');
	await session.waitFor(
		/╭ This sign .*╮ +╭ A centred.*\n.*[█▀▄].*│ {2}│.*[█▀▄][^]*Spacings \d+ \/ [\d ]+\/ /,
	);
	session.write(keys.ctrl('c'));
	await session.exited;

	const [, words] = / {2}caption (.*)\r\n/.exec(session.output());
	const reopened = captionOnScreen(split(words));
	await reopened.waitFor(/small font · 30 × 14 · 2 lines[^]*Spacings \d+ \/ [\d ]+\/ /);
});
