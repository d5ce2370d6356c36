import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {caption, folderWith} from '../support/command.js';
import {needs} from '../support/system.js';

const name = 'a\u001B[31m\u0007\u009B\u202Eb';
const raw = /[\u001B\u0007\u009B\u202E]/;
const [list, font, sign] = ['list', 'font', 'sign'].map((kind) => `${name}-${kind}`);
const plan = ['plan', list, '--sign', sign, '--effort', '0.001'];

test.each([
	[[...plan, '-o', 'out.html']],
	[[...plan, '-o', 'out.txt']],
	[[...plan, '-o', 'out.csv']],
	[[...plan, '--json']],
	[[...plan, '-o', `${name}/out.html`]],
	[['font', font]],
	[['font', font, '-o', 'out.h']],
	[['solve', '--font', font, '--to', 'A', '--show', '--json']],
	[['solve', list]],
	[['drive', '--sign', sign, '--to', 'A', '--state', `${name}-state`, '--json']],
])('no control character of a file name is written by %j', async (args) => {
	needs('control characters in file names');
	const cwd = folderWith({
		[list]: 'A\nAA\n',
		[font]: 'A *.\n  **\n',
		[sign]: JSON.stringify({font: ['bold', font], width: 8}),
	});
	const {stdout, stderr} = await caption(args, {cwd});
	const outputs = readdirSync(cwd).filter((file) => file.startsWith('out.'));
	const written = [stdout, stderr, ...outputs.map((file) => readFileSync(join(cwd, file), 'utf8'))];
	expect(written.join('')).not.toBe('');
	expect(written.join('')).not.toMatch(raw);
	if (args.includes('out.html'))
		expect(written.at(-1)).toContain('<h1>Flip-dot plan for a&lt;U+001B&gt;');
});

test.each([
	['name.h', /^name.h: this is a text font/],
	['name.yaff.gz', /^name.yaff.gz: this is a text font/],
	['name.txt', /^$/],
])('a font written to %s is a text font, and the notice is %s', async (output, notice) => {
	const cwd = folderWith();
	const {status, stderr} = await caption(['font', '5x5', '-o', output], {cwd});
	expect([status, stderr]).toEqual([0, expect.stringMatching(notice)]);
	expect((await caption(['font', output, '--json'], {cwd})).stdout).toContain('"height":5');
});
