import {spawnSync} from 'node:child_process';
import {lstatSync, readFileSync, statSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {isRoot, needs, withoutRootsRights} from '../support/system.js';

const answer = '19 2 2 1 1\n';

function shell(script, cwd) {
	needs('POSIX shell');
	return spawnSync(
		'bash',
		['--norc', '-c', script.replaceAll('solve', '"$0" "$1" solve sample'), process.execPath, cli],
		{cwd, encoding: 'utf8', env: {PATH: process.env.PATH}},
	);
}

const read = (cwd, name) => readFileSync(join(cwd, name), 'utf8');

test.each([
	'solve -o /dev/stderr 2>>log',
	'solve -o /dev/fd/1 >>log',
	'solve -o /dev/fd/7 7>>log',
	'ln -s /dev/stdout link; solve -o link >>log',
])('%s adds to the log', (script) => {
	const cwd = folderWith({log: 'old\n'});
	expect(shell(script, cwd).status).toBe(0);
	expect(read(cwd, 'log')).toBe(`old\n${answer}`);
});

test('a dangling link stays a link, and hard links stay joined', async () => {
	const cwd = folderWith({first: 'a longer text than the answer'});
	shell('ln -s new link; ln first second', cwd);
	for (const name of ['link', 'first']) await caption(['solve', 'sample', '-o', name], {cwd});
	expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
	expect(read(cwd, 'new')).toEqual(answer);
	expect(read(cwd, 'second')).toEqual(answer);
});

test('a hard-linked file survives a write that fails halfway', () => {
	const cwd = folderWith({first: 'precious'});
	const {status} = shell(
		'ln first second; trap "" XFSZ; ulimit -f 1; "$0" "$1" font bold -o first',
		cwd,
	);
	expect(status).toBe(1);
	expect(read(cwd, 'second')).toBe('precious');
});

test.runIf(isRoot)('the owner and the mode are kept', async () => {
	const cwd = folderWith({out: 'old'});
	shell('chown 1234:2345 out; chmod 640 out', cwd);
	await caption(['solve', 'sample', '-o', 'out'], {cwd});
	expect(statSync(join(cwd, 'out'))).toMatchObject({
		uid: 1234,
		gid: 2345,
		mode: 0o100640,
		size: answer.length,
	});
});

test('a writable file in a folder that is not writable is written', () => {
	const cwd = folderWith({out: 'old'});
	const {stderr} = shell(
		`chmod 555 .; ${withoutRootsRights} solve -o out; ${withoutRootsRights} solve -o new; chmod 755 .`,
		cwd,
	);
	expect(stderr).toBe('new: permission denied\n');
	expect(read(cwd, 'out')).toEqual(answer);
});

test.each([
	'solve -o a --gif ./a',
	'ln -s a b; solve -o a --gif b',
	'solve --gif /dev/stdout',
	'solve --gif out >>out',
	'solve -o out --show >>out',
])('%s is a usage error', (script) => {
	const cwd = folderWith({out: 'precious'});
	expect(shell(script, cwd)).toMatchObject({
		status: 2,
		stderr: expect.stringContaining('give each its own'),
	});
	expect(read(cwd, 'out')).toBe('precious');
});

test('a GIF can letter microjoules', async () => {
	const args = ['solve', 'sample', '--flip-energy', '0.05', '--gif', 'x.gif'];
	expect(await caption(args, {cwd: folderWith()})).toMatchObject({status: 0, stderr: ''});
});

test('a plan goes to a table and back, whatever the letter case of its name', async () => {
	const cwd = folderWith({list: '=1+1\n-5°C\nTea 2,49\n'});
	const {steps} = await captionJson(['plan', 'list', '--effort', '0.01'], {cwd});
	await caption(['plan', 'list', '--effort', '0.01', '-o', 'Plan.CSV'], {cwd});
	expect(read(cwd, 'Plan.CSV')).toContain(
		`caption,spacings,flips\n'=1+1,${steps[0].spacings.join(' ')},${steps[0].flips}\n`,
	);
	expect((await captionJson(['plan', 'Plan.CSV', '--effort', '0.01'], {cwd})).steps).toEqual(steps);
});

test('a specimen shows a whole bundled font, and says what it leaves out of a larger one', async () => {
	expect((await caption(['font', '7-row'])).stdout).toMatch(/↖↗↘↙\n7-row: 7 rows/);
	const glyphs = Array.from(
		{length: 520},
		(_, index) => `${String.fromCodePoint(0x4e00 + index)} *`,
	);
	const cwd = folderWith({'han.txt': glyphs.join(' ')});
	expect((await caption(['font', 'han.txt'], {cwd})).stdout).toMatch(
		/and\s+20\s+more\.\s+Draw\s+any/,
	);
});

test('JSON escapes a character that would reorder the line in a terminal', async () => {
	const {stdout} = await caption(['solve', '--to', 'A\u202EB', '--json']);
	expect(stdout).toContain('"text":"A\\u202eB"');
});
