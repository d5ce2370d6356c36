// --align, --drift and --valign.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {solve} from '../../source/index.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {bundledFont, drawingsOf, sample} from '../support/fixtures.js';
import {alignedPicture, countRun} from '../support/recount.js';

const change = [
	'--font',
	'bar',
	'--width',
	'40',
	'--from',
	'I',
	'--from-spacings',
	'9',
	'--to',
	'I',
];

test.each([
	[[], 9],
	[['--align', 'left'], 0],
	[['--align', 'left', '--drift', '9'], 9],
	[['--align', 'Right'], 39],
	[['--align', 'center'], 19],
	[['--align', 'centred', '--drift', '10'], 9],
	[['--drift', '9'], 19],
	[['--align', 'free', '--drift', '0'], 9],
])('with %j, a caption that stood at column 9 goes to %i', async (flags, margin) => {
	const {spacings} = await captionJson(['solve', ...change, ...flags], {
		cwd: folderWith({bar: 'I *'}),
	});
	expect(spacings[0]).toBe(margin);
});

test.each([
	['0 1 1 1 1', 'left', 'Optimal'],
	[
		'2 1 1 1 1',
		'left',
		'"NEERC" starts 2 columns too far right for left-aligned text with a drift of 0',
	],
	['7 1 1 1 1', 'centre', 'starts 1 column too far left for centred text with a drift of 4'],
	['16 2 1 1 1', 'centre', 'ends 1 column too far right'],
	['23 1 1 1 1', 'right', 'ends 1 column too far left'],
])('check judges %s under --align %s', async (input, align, verdict) => {
	const {stdout, stderr} = await caption(
		['check', 'sample', '-', '--align', align, '--max-gap', input.includes(' 2') ? '2' : '1'],
		{input},
	);
	expect(stdout + stderr).toContain(verdict);
});

test.each([
	[['--align', 'middle'], '{}', 2, '--align needs free, left, centre or right, but got "middle"'],
	[['--drift', '50001'], '{}', 1, '--drift: the drift is 50,001; the limit is 50,000'],
	[[], '{\n"valign": "centre"}', 1, 'sign:2: "valign" needs top, middle or bottom'],
	[
		[],
		'{"zones": [{"align": "top"}]}',
		1,
		'sign:1: zone 1: "align" needs free, left, centre or right',
	],
])('%j with the sign file %j is refused', async (flags, sign, status, message) => {
	const result = await caption(['solve', '--to', 'A', '--sign', 'sign', ...flags], {
		cwd: folderWith({sign}),
	});
	expect(result).toMatchObject({status, stderr: expect.stringContaining(message)});
});

test.each([
	[{align: 'middle'}, '"align" needs free, left, centre or right, but got "middle"'],
	[{zones: [{valign: 1}]}, 'zone 1: "valign" needs top, middle or bottom'],
	[{drift: -1}, 'the drift is -1'],
])('the library refuses %j', (rules, message) => {
	expect(() => solve({...sample, ...rules})).toThrow(message);
});

test.each([
	['top', [0], [0, 10, 20, 30]],
	['middle', [16], [1, 11, 21, 31]],
	['bottom', [33], [3, 13, 23, 33]],
])('with --valign %s, one line stands on row %j and four on %j', async (valign, one, four) => {
	const topsOf = async (to) => {
		const {lines} = await captionJson([
			'solve',
			'--height',
			'40',
			'--lines',
			'4',
			'--valign',
			valign,
			'--to',
			to,
		]);
		return lines.map(({top}) => top);
	};

	expect(await topsOf('A')).toEqual(one);
	expect(await topsOf('A\\nB\\nC\\nD')).toEqual(four);
});

test('the ordinary sign keeps each zone in its own alignment, and the others in the cheapest', async () => {
	const cwd = folderWith({
		sign: '{"width": 70, "zones": [{"width": 14, "align": "right"}, {"left": 16}]}',
		list: '7|Quay\n12|Quay Road\n9|Quay West',
	});
	const args = ['plan', 'list', '--sign', 'sign', '--loop', '--effort', '0.01'];
	const {ordinary, baselines, steps} = await captionJson(args, {cwd});
	const flipsOf = (columns, texts, alignment) => {
		const sign = {glyphs: drawingsOf(bundledFont('7-row')), columns, minGap: 1};
		return countRun(
			sign,
			texts.map((text) => alignedPicture(sign, text, alignment)),
		).flips;
	};

	expect(ordinary).toEqual({
		flips:
			flipsOf(14, ['7', '12', '9'], 'right') +
			flipsOf(54, ['Quay', 'Quay Road', 'Quay West'], 'left'),
	});
	expect([baselines.left, baselines.centred, baselines.right]).not.toContain(ordinary.flips);
	expect(steps[0].lines[0].spacings).toEqual([10]);
	expect((await caption(args, {cwd})).stdout).toMatch(
		new RegExp(`ordinary text\\n[^]*ordinary +▆+ +${ordinary.flips}`),
	);
});

test('the saving is against the alignment asked for, and a cheaper fixed one is named', async () => {
	const cwd = folderWith({list: 'Gate 1\nGate 1 closed\nGate 1 open'});
	const args = ['plan', 'list', '--loop', '--align', 'centre', '--dwell', '10', '--effort', '0.01'];
	const {flips, ordinary, baselines, bestFixed, savedPerYear} = await captionJson(args, {cwd});
	expect(ordinary.flips).toBe(baselines.centred);
	expect(savedPerYear.flips).toBe(((ordinary.flips - flips) * 8640 * 365) / 3);

	const words = `Plain left-aligned text would take fewer flips still: ${bestFixed.flips}.`;
	expect((await caption(args, {cwd})).stdout).toContain(`fewer than centred text\n${words}`);
	await caption([...args, '-o', 'r.html'], {cwd});
	const page = readFileSync(join(cwd, 'r.html'), 'utf8');
	expect(page.replace(/<p data-figure="summary">.*?<\/p>/, '')).toContain(
		`fewer than centred text</strong>, which takes ${ordinary.flips}.</p><p>${words}`,
	);
});

test('on the bus front the route holds its place, and --align moves only the destination', async () => {
	const args = [
		'plan',
		'routes',
		'--sign',
		'bus-front',
		'--loop',
		'--effort',
		'0.01',
		'--align',
		'left',
	];
	const lines = (await captionJson(args)).steps.flatMap((step) => step.lines);
	const marginsOf = (isChosen) => new Set(lines.filter(isChosen).map(({spacings}) => spacings[0]));
	expect(marginsOf(({text}) => text === '7')).toEqual(new Set([7]));
	expect(marginsOf(({left}) => left > 0)).toEqual(new Set([0]));
});

test.each([
	['left', 0],
	['right', 38],
])('in a tie, a plan that is kept %s goes to that edge', async (align, margin) => {
	const cwd = folderWith({font: 'A ** B .*', list: 'A\nB'});
	const {steps} = await captionJson(
		['plan', 'list', '--font', 'font', '--width', '40', '--loop', '--align', align, '--drift', '9'],
		{cwd},
	);
	expect(steps.map(({spacings}) => spacings)).toEqual([[margin], [margin]]);
});
