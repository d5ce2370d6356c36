import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {formatState, parseState} from '../../source/formats/state.js';
import {fromRows} from '../../source/index.js';
import {caption, captionJson, folderWith} from '../support/command.js';

const change = ['--from', 'Harbour Square', '--to', 'Hospital', '--even', '--elastic'];

test('wide letters are printed as 1+, and read back the same', async () => {
	const {spacings, widened, lines} = await captionJson(['solve', ...change]);
	const printed = (await caption(['solve', ...change])).stdout.trim();
	expect(widened.length).toBeGreaterThan(0);
	expect(lines[0].widened).toEqual(widened);
	expect(printed).toBe(
		spacings.map((gap, index) => gap + (widened.includes(index) ? '+' : '')).join(' '),
	);
	const again = ['solve', '--from', 'Hospital', '--from-spacings', printed, '--to', 'Hospital'];
	expect((await captionJson([...again, '--elastic'])).flips).toBe(0);
	expect((await captionJson(again)).flips).toBeGreaterThan(0);
});

test('check takes wide letters only with --elastic', async () => {
	const cwd = folderWith({
		'p.in': '3 12 4 1 1\no .**.\n  *..*\n  .**.\noo\n0+ 1\noo\n',
		'a.txt': '0+ 1\n',
	});
	expect((await caption(['check', 'p.in', 'a.txt', '--elastic'], {cwd})).stdout).toMatch(
		/^Optimal: 0 flips/,
	);
	expect((await caption(['check', 'p.in', 'a.txt'], {cwd})).stderr).toMatch(
		/wide "o", but that needs --elastic/,
	);
});

test('the bus front is even and elastic, as its plan and its table show', async () => {
	const cwd = folderWith();
	const args = ['plan', 'routes', '--sign', 'bus-front', '--effort', '0.02'];
	const lines = (await captionJson(args)).steps.flatMap((step) => step.lines);
	const {wide} = await captionJson(['font', '7-row']);
	for (const {text, spacings, widened, font} of lines) {
		expect(
			spacings.filter((gap, index) => index > 0 && text[index - 1] !== ' ' && gap !== 1),
		).toEqual([]);
		if (font === '7-row') for (const index of widened) expect(wide).toHaveProperty(text[index]);
	}

	expect(lines.some(({widened}) => widened.length > 0)).toBe(true);
	await caption([...args, '-o', 'plan.csv'], {cwd});
	expect(readFileSync(join(cwd, 'plan.csv'), 'utf8')).toMatch(/ 1\+ /);
});

test('a state file remembers which letters are wide', () => {
	const shown = {
		caption: {text: 'o', lines: []},
		spacings: [0],
		widened: [0],
		dots: fromRows(['**']),
	};
	expect(parseState(formatState(shown), shown.dots)).toEqual(shown);
});
