// Paths that a terminal sends as plain keys, without the marks of a paste.
import {homedir} from 'node:os';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {readingsOf} from '../../source/commands/simulate/files/paths.js';
import {hasPathForm} from '../../source/ui/path-form.js';
import {captionOnScreen, folderWith, senderTo} from '../support/command.js';
import {pretendPlatform} from '../support/system.js';

async function open() {
	const cwd = folderWith({'square.txt': 'Gate 4\n', 'my list.txt': 'Gate 5\n'});
	const session = captionOnScreen(['sample', '--effort', '0.01'], {cwd, columns: 160});
	await session.waitFor(' quit');
	const send = senderTo(session);
	return {session, send, cwd, plain: join(cwd, 'square.txt'), spaced: join(cwd, 'my list.txt')};
}

test('a path is a drop however it is written', async () => {
	const {send, plain, spaced} = await open();
	for (const [input, path] of [
		[plain, plain],
		[`${plain} `, plain],
		[`${plain}\r`, plain],
		[spaced, spaced],
		[`'${spaced}' `, spaced],
		[`"${spaced}"`, spaced],
		[`& '${spaced}'`, spaced],
		[`'${pathToFileURL(spaced).href}'`, spaced],
	]) {
		await send(input, `› /open ${path}\n`);
		await send(keys.escape, '› NEERC\n');
	}
});

test.each([
	['Adjust', keys.tab, 'Space pin'],
	['Limits', keys.tab.repeat(2), 'min╲max'],
	['List', keys.tab.repeat(3), 'A–Z add'],
	['a row', `${keys.tab.repeat(3)}ACM`, 'ACM'],
	['stuck dots', '/stuck\r', 'is working'],
	['the help', '?', 'Keys'],
	['the commands', '/', '/stuck'],
	['a command that waits for a path', '/open ', 'a list of prices'],
	['a question', '/save square.txt\r', 'Replace it?'],
])('in %s, a drop is never run as keys', async (_, input, shown) => {
	const {send, plain} = await open();
	await send(input, shown);
	await send(plain, `› /open ${plain}\n`);
});

test('a folder, several files and a missing file are each named as such', async () => {
	const {session, send, cwd, plain, spaced} = await open();
	await send(keys.tab, 'Space pin');
	await send(`'${cwd}' `, 'That is a folder');
	await send(`'${plain}' '${spaced}' `, 'Those are 2 files');
	await send(String.raw`C:\Users\me\square.ttf`, String.raw`computer: C:\Users\me\square.ttf`);
	await send(`${pathToFileURL(plain).href}\r\n${pathToFileURL(spaced).href}\r\n`, 'are 2 files');
	expect(session.text()).toContain('Spacings 19 2 2 1 1 · 61 flips');
});

test.each([
	'/open fonts/mine.txt\r',
	'/font /usr/share/a.ttf',
	'/speed 0.5',
	'/quit',
	'//a/b',
	'/12/2026',
	'Gate 4/5',
	'A: 5 min',
	'"Hello"',
	'...',
	'/tmp/a\nGate 4',
])('%j is typing, not a path', (text) => {
	expect(hasPathForm(text)).toBe(false);
});

test.each([
	['linux', String.raw`C:\Users\me\square.ttf `, '/mnt/c/Users/me/square.ttf'],
	['linux', String.raw`"D:\My fonts\a.ttf"`, '/mnt/d/My fonts/a.ttf'],
	['linux', String.raw`\\wsl.localhost\Debian\home\me\a.txt`, '/home/me/a.txt'],
	['linux', String.raw`/home/me/my\ list.txt`, '/home/me/my list.txt'],
	['linux', String.raw`'/d/today\'s list.txt'`, "/d/today's list.txt"],
	['darwin', String.raw`/d/today's\ list.txt `, "/d/today's list.txt"],
	['linux', String.raw`/d/Jo's\ and\ Al's.txt`, "/d/Jo's and Al's.txt"],
	['linux', "& '/d/today''s list.txt'", "/d/today's list.txt"],
	['win32', String.raw`& 'c:\Users\me\it''s mine.txt'`, String.raw`c:\Users\me\it's mine.txt`],
	['win32', String.raw`"\\server\share\a b.csv"`, String.raw`\\server\share\a b.csv`],
	['win32', String.raw`~\fonts\a.ttf`, String.raw`${homedir()}\fonts\a.ttf`],
])('on %s, %s may be %s', (platform, text, path) => {
	pretendPlatform(platform);
	expect(hasPathForm(text)).toBe(true);
	expect(readingsOf(text)).toContain(path);
});
