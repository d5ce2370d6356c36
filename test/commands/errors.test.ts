import {spawnSync} from 'node:child_process';
import {lstatSync, readdirSync, readFileSync, symlinkSync, truncateSync} from 'node:fs';
import {join} from 'node:path';
import iconv from 'iconv-lite';
import {expect, test} from 'vitest';
import manifest from '../../package.json';
import {cli} from '../../scripts/terminal-session.js';
import {caption, folderWith} from '../support/command.js';
import {needs} from '../support/system.js';

test('--version and --help answer, within 80 columns', async () => {
	expect((await caption(['--version'])).stdout).toBe(`${manifest.version}\n`);
	const {stdout} = await caption(['--help']);
	expect(stdout).toMatch(/Usage[^]*Examples[^]*Options/);
	expect(stdout.split('\n').length).toBeLessThanOrEqual(24);
	const helps = [
		stdout,
		...(await Promise.all(
			['sample', 'plan', 'drive'].map(async (name) => (await caption([name, '--help'])).stdout),
		)),
	];
	expect(helps.flatMap((help) => help.split('\n')).filter((line) => line.length > 80)).toEqual([]);
	expect(helps[1]).toMatch(/Open the simulator[^]*--elastic/);
	expect((await caption(['check', '-h'])).stdout).toMatch(
		/caption check PROBLEM ANSWER(?![^]*--dwell)/,
	);
});

test.each([
	[[], 2, 'use "caption solve"'],
	[['play'], 2, 'use "caption plan"'],
	[['slove'], 2, 'did you mean solve?'],
	[['solve', '--widht', '9'], 2, 'did you mean --width?'],
	[['solve', '--mingap=1'], 2, 'did you mean --min-gap?'],
	[['solve', '--loop'], 2, 'it is for the simulator, sweep, plan, play and drive'],
	[['solve', '--to'], 2, '--to needs a value'],
	[['solve', '--to', 'a', '--to', 'b'], 2, 'given twice'],
	[['solve', '--width', '1e3'], 2, '--width needs a whole number'],
	[['solve', '--flip-energy', '0'], 2, 'a number above 0'],
	[['solve', 'a', 'b'], 2, 'unexpected "b"'],
	[['check', 'sample'], 2, 'ANSWER is missing'],
	[['plan', 'bus', '--loop', '--from', 'A'], 2, 'does not go with --loop'],
	[['solve'], 1, 'caption.in: no such file'],
	[['solve', '.'], 1, '.: expected a file, but found a directory'],
	[['solve', 'a\u001B[2J\nb'], 1, 'a<U+001B>[2J<U+000A>b: no such file'],
	[['solve', 'sample', '--width', '40'], 1, 'sample:8: the text runs 10 columns off'],
	[
		['solve', 'sample', '--width', '50001'],
		1,
		'--width: the number of columns is 50,001; the limit is 50,000',
	],
	[['solve', 'sample', '--to', 'Z'], 1, '--to: the font has no "Z"'],
	[
		['solve', 'sample', '--height', '4'],
		1,
		'--height: a height of 4 would cut off ink; the font needs 5 rows',
	],
	[['solve', 'sample', '--font', 'blod'], 1, 'use the bundled 7-row, 5x5, bold, tall or small'],
	[['solve', 'sample', '-o', 'none/out'], 1, 'none/out: its folder does not exist'],
	[['solve', 'sample', '-o', '.'], 1, 'found a directory'],
])('%j exits %i: %s', async (args, status, message) => {
	const result = await caption(args, {cwd: folderWith()});
	expect(result).toEqual({status, stdout: '', stderr: expect.stringContaining(message)});
	expect(result.stderr).not.toMatch(/\n\s+at |\u001B/);
});

test('a file over the size limit is refused', async () => {
	const cwd = folderWith({huge: ''});
	truncateSync(join(cwd, 'huge'), 2 ** 25 + 1);
	expect((await caption(['solve', 'huge'], {cwd})).stderr).toBe(
		'huge: the file is over the limit of 32 MiB\n',
	);
});

test('a stream that never ends is refused at the size limit', async () => {
	needs('/dev/zero');
	expect((await caption(['solve', '/dev/zero'])).stderr).toContain('over the limit of 32 MiB');
});

test('an output file survives bad input and a write that fails halfway', async () => {
	needs('POSIX shell');
	const cwd = folderWith({out: 'precious'});
	expect((await caption(['solve', 'sample', '--to', 'Z', '-o', 'out'], {cwd})).status).toBe(1);
	const cut = spawnSync(
		'bash',
		[
			'--norc',
			'-c',
			'trap "" XFSZ; ulimit -f 1; "$0" "$1" font bold -o out',
			process.execPath,
			cli,
		],
		{cwd, encoding: 'utf8'},
	);
	expect(cut.status).toBe(1);
	expect(cut.stderr).toMatch(/^out: /);
	expect(readdirSync(cwd)).toEqual(['out']);
	expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('precious');
});

test('writing through a link keeps the link', async () => {
	needs('symbolic links');
	const cwd = folderWith({real: 'old'});
	symlinkSync('real', join(cwd, 'link'));
	await caption(['solve', 'sample', '-o', 'link'], {cwd});
	expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
	expect(readFileSync(join(cwd, 'real'), 'utf8')).toBe('19 2 2 1 1\n');
});

test('captions that do not fit end with the one width that fits all', async () => {
	const cwd = folderWith({
		'list.csv': `text\n${[20, 9, 25, 21, 22].map((count) => 'o'.repeat(count)).join('\n')}`,
	});
	expect((await caption(['plan', 'list.csv', '--width', '84'], {cwd})).stderr).toMatch(
		/^list.csv: row 2: .*\nlist.csv: row 4: .*\nlist.csv: row 5: .*\nlist.csv: 4 captions of 5 cannot fit in 84 columns; --width 124 fits all, or --wrap .*\n$/,
	);
	expect(
		(await caption(['plan', 'list.csv', '--width', '124', '--effort', '0.01'], {cwd})).status,
	).toBe(0);
});

test.each([
	['plan', '-'],
	['drive', '-'],
])('%s gives one notice of stand-ins', async (...args) => {
	expect(await caption([...args, '--font', '5x5'], {input: 'Maß ö\nß\n'})).toMatchObject({
		status: 0,
		stderr: expect.stringMatching(
			/^standard input(:1)?: the font lacks some characters, so it shows ß as SS and ö as O\n$/,
		),
	});
});

test.each([
	['Сито Тамина', 'cp1251', true],
	['Łódź', 'cp1250', true],
	['Käse 2 m³ £4 Größe', 'cp1252', false],
])('%s in %s gets a notice: %s', async (text, encoding, isNoted) => {
	const {stderr} = await caption(['plan', '-', '--json', '--wrap', '--effort', '0.001'], {
		input: iconv.encode(text, encoding),
	});
	expect(stderr.includes('save it as UTF-8')).toBe(isNoted);
});

test('check gives one notice of stand-ins, even for an answer that fails', async () => {
	const {stderr} = await caption(['check', 'sample', '-', '--font', '5x5', '--to', 'É'], {
		input: '1 1',
	});
	expect(stderr.match(/the font lacks/g)).toHaveLength(1);
});
