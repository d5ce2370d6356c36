import {existsSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {dotPath} from '../../source/report/page/dots.js';
import {everyOrder} from '../support/brute-force.js';
import {caption, captionJson, folderWith} from '../support/command.js';
import {pageOf, raceFlipsOf, rowFlipsOf} from './read-page.js';

test('a report of a reordered plan gives the flips of each caption on both signs', async () => {
	const args = ['plan', 'bus', '--loop', '--reorder', '--effort', '0.01'];
	const {flips, steps, bestFixed} = await captionJson(args);
	const page = await pageOf(args);
	const counts = [...page.matchAll(/class="flips">(\d+) flip/g)].map(([, count]) => Number(count));
	expect(counts.filter((_, index) => index % 2 === 0)).toEqual(steps.map((step) => step.flips));
	expect(counts.reduce((a, b) => a + b)).toBe(flips + bestFixed.flips);
	expect(page).toContain('keeps the given order');
	expect(page).not.toContain('spends more');
});

test.each([[[]], [['--elastic']]])(
	'with %j, the order alone is for the alignment of the rival',
	async (flags) => {
		const args = [
			'plan',
			'shop',
			'--loop',
			'--reorder',
			'--align',
			'centre',
			'--even',
			'--effort',
			'0.05',
			...flags,
		];
		expect((await captionJson(args)).bestFixedReordered).toEqual({alignment: 'right', flips: 702});
		expect(await pageOf(args)).toContain('The order alone would give 1,124 flips');
		expect((await caption(args)).stdout).toMatch(/Order alone, centred +1,124 flips/);
	},
);

test('where zones differ in their alignment, the order alone is the best order of that sign', async () => {
	const texts = ['7|Zoo', '112|Old Town', '9|Airport', '40|Quay', '118|Old Mill'];
	const args = ['plan', '-', '--sign', 'bus-front', '--loop', '--align', 'left', '--effort'];
	const totals = [];
	for (const order of everyOrder(texts.slice(1))) {
		const input = [texts[0], ...order].join('\n');
		totals.push((await captionJson([...args, '0.000001'], {input})).ordinary.flips);
	}

	const {stdout} = await caption([...args, '0.05', '--reorder'], {input: texts.join('\n')});
	expect(Math.min(...totals)).toBeLessThan(totals[0]);
	expect(stdout).toMatch(
		new RegExp(`Order alone, ordinary +${Math.min(...totals).toLocaleString('en')} flips`),
	);
});

test.each([
	[
		'stuck dots',
		{
			stuck: Array.from({length: 7}, () => 'o'.repeat(12) + '.'.repeat(20)),
			captions: ['Hi', 'Hill'],
		},
		/away from stuck dots.* shows 0 wrong dots, and the ordinary sign [1-9]/,
	],
	[
		'pins',
		{captions: [0, 9].map((column) => ({text: 'Hi', pins: [{glyph: 0, column}]}))},
		/In 2 captions, letters were placed by hand/,
	],
])('a loss to %s is called a cost, and its reason comes next', async (_, settings, reason) => {
	const sign = JSON.stringify({width: 32, loop: true, ...settings});
	const page = await pageOf(['plan', '--sign', 'sign.json'], {'sign.json': sign});
	const [claim, next, year] = page.match(/<p[ >].*?<\/p>/g);
	expect(claim).toContain('more than');
	expect(next).toMatch(reason);
	expect(year).toMatch(/that costs about \d/);
	expect(page).toMatch(/The cost in a year.*Added by the plan.*data-figure="energy">\d/);
});

test('with a free order, the rows of each sign follow its race', async () => {
	const texts = ['Gate 1', 'Closed', 'Gate 2', 'Closed now', 'Gate 3'];
	const page = await pageOf(['plan', 'list', '--loop', '--reorder', '--effort', '0.01'], {
		list: texts.join('\n'),
	});
	const headings = page.match(/(?<=<bdi>)[^<]*/g);
	expect(headings.filter((_, index) => index % 2 === 0)).not.toEqual(texts);
	expect(headings.filter((_, index) => index % 2 === 1)).toEqual(texts);
	expect(rowFlipsOf(page)).toEqual(raceFlipsOf(page));
});

test.each([
	[['gates', '--effort', '0.01'], true],
	[['shop', '--effort', '0.01'], false],
	[['--sign', 'pinned.json'], false],
])(
	'for %j, it is %s that the plan spends more on some changes to save on others',
	async (list, isSo) => {
		const captions = [0, 9].map((column) => ({text: 'Hi', pins: [{glyph: 0, column}]}));
		const page = await pageOf(['plan', ...list, '--loop'], {
			gates: 'Gate 1\nBay 1\nGate 12\nBay 12\nGate 7\nBay 7',

			'pinned.json': JSON.stringify({captions}),
		});
		expect(page.includes('The plan spends more on some changes')).toBe(isSo);
	},
);

test('a long list gives a page of a few megabytes, which says what it leaves out', async () => {
	const list = Array.from({length: 1500}, (_, index) => `Platform ${index} Central`).join('\n');
	const page = await pageOf(['plan', 'list', '--width', '112', '--effort', '0.000001'], {list});
	expect(page.length).toBeLessThan(3_500_000);
	expect(page).toMatch(/only the first [\d,]+ of 1,500 are drawn/);
});

test('each dot is one short line of the path', () => {
	const rows = ['**.*', '.***'];
	expect(dotPath({rows: 2, columns: 4}, (row, column) => rows[row][column] === '*')).toBe(
		'M0 0h.01M1 0h.01M3 0h.01M1 1h.01M2 1h.01M3 1h.01',
	);
});

test.each([
	[['plan', 'bus', '-o', 'x.pdf'], /cannot write PDF; it writes text/],
	[['plan', 'bus', '-o', 'x.XLSX'], /cannot write XLSX/],
	[['plan', 'bus', '--gif', 'x.png'], /writes a GIF, not PNG/],
	[['plan', 'bus', '--json', '-o', 'x.html'], /--json does not write a web page/],
	[['solve', 'sample', '-o', 'x.gif'], /use --gif/],
	[['solve', 'sample', '-o', 'x.html'], /cannot write HTML/],
	[['font', 'bold', '-o', 'x.bdf'], /it writes a text font/],
])('%j is a usage error, and writes nothing', async (args, message) => {
	const cwd = folderWith();
	expect(await caption(args, {cwd})).toMatchObject({
		status: 2,
		stderr: expect.stringMatching(message),
	});
	expect(existsSync(join(cwd, args.at(-1)))).toBe(false);
});

test('both wear maps have one scale, so only the busier sign reaches its top', async () => {
	const page = await pageOf(['plan', 'shop', '--loop', '--effort', '0.01']);
	const maps = [...page.matchAll(/aria-label="Wear map.*?busiest dot: (\d+)/gs)];
	const [planned, ordinary] = maps.map(([markup, busiest]) => ({
		busiest: Number(busiest),
		reachesTop: [...markup.matchAll(/<path stroke="[^"]*" d="([^"]*)"/g)].at(-1)[1] !== '',
	}));
	expect(planned.busiest).toBeLessThan(ordinary.busiest);
	expect(planned.reachesTop).toBe(false);
	expect(ordinary.reachesTop).toBe(true);
});

test.each([
	[['-o', 'x.c'], 'plain text'],
	[['-o', 'x.py'], 'plain text'],
	[['-o', 'x.h', '--json'], 'JSON'],
])('%j is written as before, with a notice', async (flags, kind) => {
	const {status, stderr} = await caption(['plan', 'shop', '--effort', '0.01', ...flags], {
		cwd: folderWith(),
	});
	expect([status, stderr]).toEqual([
		0,
		expect.stringContaining(`this is ${kind}, whatever its name`),
	]);
});
