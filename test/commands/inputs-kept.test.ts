import {spawnSync} from 'node:child_process';
import {
	chmodSync,
	linkSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	statSync,
	symlinkSync,
} from 'node:fs';
import {join} from 'node:path';
import {gzipSync} from 'node:zlib';
import {expect, onTestFinished, test, vi} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {main} from '../../source/commands/main.js';
import {takeInput} from '../../source/formats/files/read.js';
import {caption, folderWith, streamTo} from '../support/command.js';
import {needs, withoutRootsRights} from '../support/system.js';

const font = `${readFileSync('fonts/7-row.txt', 'utf8')}\n`;
const problem = readFileSync('examples/sample.in', 'utf8');
const list = 'AB\nBA\n';
const stuck = `o${'.'.repeat(19)}\n${`${'.'.repeat(20)}\n`.repeat(6)}`;
const files = {
	'list.txt': list,
	'table.csv': 'a,b\nAB,1\nBA,2\n',
	'problem.in': problem,
	'caption.in': problem,
	'font.txt': font,
	'second.txt': font,
	'zone.txt': font,
	'stuck.txt': stuck,
	'work.json': '{"width": 20, "captions": ["AB", "BA"]}',
	'sign.json':
		'{"width": 20, "font": "font.txt", "stuck": "stuck.txt", "zones": [{"font": "zone.txt"}]}',
};

const run = (words, cwd) => caption(words.split(' '), {cwd});
const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');
const notice = (name, copy) =>
	`${name}: this file is also an input, so it was first copied to ${copy}\n`;
const copiesIn = (cwd) => readdirSync(cwd).filter((name) => name.includes('.old'));

function shell(script, cwd) {
	needs('POSIX shell');
	return spawnSync(
		'bash',
		['--norc', '-c', script.replaceAll('caption', '"$0" "$1"'), process.execPath, cli],
		{cwd, encoding: 'utf8', env: {PATH: process.env.PATH}, timeout: 20_000},
	);
}

/** The ways to name a sign's files, each with the files that it reads. */
const signInputs = (command) => [
	[`${command} --font font.txt,second.txt`, 'font.txt', 'second.txt'],
	[`${command} --width 20 --stuck stuck.txt`, 'stuck.txt'],
	[`${command} --sign sign.json`, 'sign.json', 'font.txt', 'zone.txt', 'stuck.txt'],
];
const commands = [
	['solve', 'caption.in'],
	['solve problem.in', 'problem.in'],
	...signInputs('solve --to AB'),
	['plan list.txt', 'list.txt'],
	['plan table.csv --fields a', 'table.csv'],
	['plan --sign work.json', 'work.json'],
	...signInputs('plan list.txt'),
	['font font.txt', 'font.txt'],
	['font font.txt --json', 'font.txt'],
	['font --font font.txt', 'font.txt'],
	['font --sign sign.json', 'sign.json', 'font.txt'],
];
const pairs = commands.flatMap(([command, ...inputs]) => {
	const flags = command.startsWith('font') ? ['-o'] : ['-o', '--gif'];
	return flags.flatMap((flag) => inputs.map((input) => [`${command} ${flag}`, input]));
});

test.each(pairs)('%s %s keeps the input', async (command, input) => {
	const cwd = folderWith(files);
	const copy = input.replace('.', '.old.');
	const other = input.replace('.', '.new.');
	const usual = await run(`${command} ${other}`, cwd);
	expect(usual).toMatchObject({status: 0, stderr: ''});
	expect(copiesIn(cwd)).toEqual([]);

	expect(await run(`${command} ${input}`, cwd)).toEqual({...usual, stderr: notice(input, copy)});
	expect(copiesIn(cwd)).toEqual([copy]);
	expect(read(cwd, copy)).toBe(files[input]);
	expect(read(cwd, input)).toBe(read(cwd, other));
});

test.each([
	['k.h', 'k.old.h'],
	['k.html', 'k.old.html'],
	['k', 'k.old'],
	['.k', '.k.old'],
	['k.txt.gz', 'k.old.txt.gz'],
])('the copy of %s is %s', async (name, copy) => {
	const bytes = name.endsWith('.gz') ? gzipSync(list) : Buffer.from(list);
	const cwd = folderWith({[name]: bytes});
	expect((await run(`plan ${name} -o ${name}`, cwd)).stderr).toBe(notice(name, copy));
	expect(readFileSync(join(cwd, copy))).toEqual(bytes);
});

test("the contest's caption.out is kept if it was read", async () => {
	const cwd = folderWith({'caption.in': problem, 'caption.out': problem});
	expect((await run('solve', cwd)).stderr).toBe('');

	const linked = folderWith({'caption.in': problem});
	linkSync(join(linked, 'caption.in'), join(linked, 'caption.out'));
	expect((await run('solve', linked)).stderr).toBe(notice('caption.out', 'caption.old.out'));
	expect(read(linked, 'caption.old.out')).toBe(problem);
});

test.each([
	['symbolic', 'link.txt', 'list.txt', 'list.old.txt'],
	['symbolic', 'list.txt', 'link.txt', 'list.old.txt'],
	['hard', 'link.txt', 'list.txt', 'list.old.txt'],
	['hard', 'list.txt', 'link.txt', 'link.old.txt'],
])('with a %s link, plan %s -o %s makes %s', async (kind, input, output, copy) => {
	if (kind === 'symbolic') needs('symbolic links');
	const cwd = folderWith({'list.txt': list});
	const link = kind === 'symbolic' ? symlinkSync : linkSync;
	link(join(cwd, 'list.txt'), join(cwd, 'link.txt'));
	expect((await run(`plan ${input} -o ${output}`, cwd)).status).toBe(0);
	expect(read(cwd, copy)).toBe(list);
	expect(read(cwd, input)).toContain('flips');
});

test('an input is known through a link that goes up from a linked folder', async () => {
	needs('POSIX shell', 'symbolic links');
	const cwd = folderWith();
	shell('mkdir -p a/b; echo AB > a/k; ln -s a/b folder; ln -s folder/../k link', cwd);
	await run('plan link -o a/k', cwd);
	expect(read(cwd, 'a/k.old')).toBe('AB\n');
});

test.each(['-', '/dev/stdin'])('a file that is redirected to %s is kept', (name) => {
	const cwd = folderWith({k: list});
	expect(shell(`caption plan ${name} -o k < k`, cwd).stderr).toBe(notice('k', 'k.old'));
	expect(read(cwd, 'k.old')).toBe(list);
});

test('two inputs under two outputs are each copied once', async () => {
	const cwd = folderWith(files);
	const {stderr} = await run('plan list.txt --font font.txt -o list.txt --gif font.txt', cwd);
	expect(stderr).toBe(notice('list.txt', 'list.old.txt') + notice('font.txt', 'font.old.txt'));
	expect([read(cwd, 'list.old.txt'), read(cwd, 'font.old.txt')]).toEqual([list, font]);
});

test('a copy takes the next free name', async () => {
	needs('symbolic links');
	const cwd = folderWith({'k.txt': list, 'k.old.txt': 'earlier'});
	mkdirSync(join(cwd, 'k.old2.txt'));
	symlinkSync('nowhere', join(cwd, 'k.old3.txt'));
	expect((await run('plan k.txt -o k.txt', cwd)).stderr).toBe(notice('k.txt', 'k.old4.txt'));
	expect([read(cwd, 'k.old.txt'), read(cwd, 'k.old4.txt')]).toEqual(['earlier', list]);
});

test.each([
	['plan k -o k --gif k.old', list],
	['plan k -o k.old --gif k', list],
	['solve k -o k --gif k.old', problem],
	['solve k -o k.old --gif k', problem],
])('in %s, the copy avoids the other output', async (words, content) => {
	const cwd = folderWith({k: content});
	expect((await run(words, cwd)).stderr).toBe(notice('k', 'k.old2'));
	expect(read(cwd, 'k.old2')).toBe(content);
});

test("a copy has the file's mode", async () => {
	const cwd = folderWith({k: list});
	chmodSync(join(cwd, 'k'), 0o660);
	const {mode} = statSync(join(cwd, 'k'));
	await run('plan k -o k', cwd);
	expect(statSync(join(cwd, 'k.old')).mode).toBe(mode);
});

test.each([
	['plan NAME -o NAME --gif new', list],
	...['new', 'new.json', 'new.csv', 'new.h', 'new.html'].map((output) => [
		`plan NAME -o ${output} --gif NAME`,
		list,
	]),
	['plan NAME --gif NAME', list],
	['solve NAME -o NAME --gif new', problem],
	['font NAME -o NAME', font],
])('%s writes nothing if the name of the copy is too long', async (words, content) => {
	const name = 'k'.repeat(254);
	const cwd = folderWith({[name]: content});
	const result = await run(words.replaceAll('NAME', name), cwd);
	expect(result).toMatchObject({status: 1, stdout: ''});
	expect(result.stderr).toContain('so nothing was written');
	expect(readdirSync(cwd)).toEqual([name]);
	expect(read(cwd, name)).toBe(content);
});

test.each([
	['the folder is read-only', 'chmod 555 .', 'permission denied'],
	['the file is read-only', 'chmod 444 k', 'permission denied'],
	['the copy stops halfway', 'trap "" XFSZ; ulimit -f 1', 'the file cannot be used (EFBIG)'],
])('nothing is written if %s', (_, setup, reason) => {
	const cwd = folderWith({k: font});
	const {stderr} = shell(`${setup}; ${withoutRootsRights} caption font k -o k; chmod 755 .`, cwd);
	expect(stderr).toBe(
		`k: this file is also an input, and cannot be copied and replaced (${reason}), so nothing was written; give the output another name\n`,
	);
	expect(readdirSync(cwd)).toEqual(['k']);
	expect(read(cwd, 'k')).toBe(font);
});

test.each([
	'caption plan k >> k',
	'mkfifo pipe; (cat k > pipe; cat pipe > /dev/null) & caption plan pipe -o pipe',
])('%s needs no copy', (script) => {
	needs('FIFOs');
	const cwd = folderWith({k: list});
	expect(shell(script, cwd)).toMatchObject({status: 0, stderr: ''});
	expect(copiesIn(cwd)).toEqual([]);
});

test('a file that only an earlier run read is not copied', async () => {
	const cwd = folderWith({k: list});
	await run('plan k', cwd);
	expect((await run('solve sample -o k', cwd)).stderr).toBe('');
});

// The build does not export the record, so this test runs the source.
test('drive keeps no record of its inputs, since it may run for months', async () => {
	const path = join(folderWith({k: list}), 'k');
	const spy = vi.spyOn(process, 'stdout', 'get').mockReturnValue(streamTo(() => {}));
	onTestFinished(() => spy.mockRestore());
	expect(await main(['plan', path, '--json'])).toBe(0);
	expect(takeInput(path)).toBe(true);
	expect(await main(['drive', path, '--dwell', '0', '--json'])).toBe(0);
	expect(takeInput(path)).toBe(false);
});

test.each([
	['one row', '{"name": "AB", "dots": 3}\n'],
	['two rows', '{"name": "AB", "dots": 3}\n{"name": "BA", "dots": 4}\n'],
])('drive does not take a table of %s with a field "dots" for its state', async (_, table) => {
	const cwd = folderWith({'k.jsonl': table});
	const {stderr} = await run('drive k.jsonl --fields name --dwell 0 --state k.jsonl', cwd);
	expect(stderr).toContain('this is not a state file');
	expect(read(cwd, 'k.jsonl')).toBe(table);
});
