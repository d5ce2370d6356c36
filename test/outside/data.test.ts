// Checks against data that is not ours to ship. CAPTION_DATA names its folder; see CONTRIBUTING.md.
import {readdirSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import {setTimeout as sleep} from 'node:timers/promises';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {fromRows} from '../../source/core/dots/bitmap.js';
import {protocols} from '../../source/drive/protocols/protocols.js';
import {parseFont, parseProblem} from '../../source/index.js';
import {draw, flipsBetween} from '../support/brute-force.js';
import {caption, captionInTerminal, captionJson, captionOnScreen} from '../support/command.js';
import {drawingsOf} from '../support/fixtures.js';

if (!process.env.CAPTION_DATA) throw new Error('Set CAPTION_DATA to the folder of outside data.');

const path = (name) => join(process.env.CAPTION_DATA, name);
const read = (name) => readFileSync(path(name), 'utf8');
const optima = read('contest/optimum.tsv')
	.trim()
	.split('\n')
	.slice(1)
	.map((line) => line.split('\t'));

const fontFiles = ['fonts', 'font-formats'].flatMap((folder) =>
	readdirSync(path(`${folder}/expected`)).map((name) => [folder, name]),
);

test('all the data is there', () => {
	expect(optima.length).toBe(30);
	expect(fontFiles.length).toBe(13);
});

test.each(optima)('contest test %s takes %s flips', async (name, flips) => {
	const problem = parseProblem(read(`contest/${name}`));
	const sign = {...problem, glyphs: drawingsOf(problem.font)};
	const spacings = (await caption(['solve', path(`contest/${name}`)])).stdout
		.trim()
		.split(' ')
		.map(Number);
	const after = draw(sign, problem.to, spacings);
	expect(spacings.length).toEqual(problem.to.length);
	expect(after[0].length).toEqual(problem.columns);
	expect(spacings.slice(1).filter((gap) => gap < problem.minGap || gap > problem.maxGap)).toEqual(
		[],
	);
	expect(flipsBetween(draw(sign, problem.from.text, problem.from.spacings), after)).toBe(
		Number(flips),
	);
});

test('the damaged sample is refused at line 5', async () => {
	expect(await caption(['solve', path('contest/damaged-sample.txt')])).toMatchObject({
		status: 1,
		stderr: expect.stringContaining('damaged-sample.txt:5: expected'),
	});
});

test.each(fontFiles)('%s/%s matches dot for dot, on one baseline', async (folder, name) => {
	const {height, glyphs} = await captionJson([
		'font',
		path(`${folder}/${name.replace('.json', '')}`),
	]);
	const offsets = Object.entries(JSON.parse(read(`${folder}/expected/${name}`))).map(
		([character, {top, rows}]) => {
			const drawn = glyphs[character];
			const inked = drawn.filter((row) => row.includes('*'));
			const first = drawn.indexOf(inked[0]);
			const last = drawn.lastIndexOf(inked.at(-1));
			const left = Math.min(...inked.map((row) => row.indexOf('*')));
			const right = Math.max(...inked.map((row) => row.lastIndexOf('*')));
			expect(drawn.length, character).toEqual(height);
			expect(
				drawn.slice(first, last + 1).map((row) => row.slice(left, right + 1)),
				character,
			).toEqual(rows);
			return first - top;
		},
	);
	expect(new Set(offsets).size).toBe(1);
});

test.each([
	['cities-6.txt', {centred: 738, left: 684, right: 578}, 556, 472],
	['cities-50.txt', {centred: 5386, left: 4758, right: 4856}, 4146, 2945],
])(
	'%s costs %j, at most %i planned and %i reordered',
	async (name, baselines, most, mostReordered) => {
		const args = [
			'plan',
			path(`playlists/${name}`),
			'--loop',
			'--font',
			path('fonts/contest-5x5.txt'),
		];
		const plan = await captionJson(args);
		const reordered = await captionJson([...args, '--reorder']);
		expect(plan.baselines).toMatchObject(baselines);
		expect(reordered.baselines).toMatchObject(baselines);
		expect(plan.flips).toBeLessThanOrEqual(most);
		expect(reordered.flips).toBeLessThanOrEqual(mostReordered);
	},
);

test('the simulator scrolls and flips contest test 24 at 80x24', async () => {
	const session = captionInTerminal([path('contest/24.in'), '--speed', '8']);
	await session.waitFor('12,239 flips');
	session.write(keys.pageUp.repeat(40));
	await session.waitFor(' 0–75 of 2,000');
	session.write(keys.enter);
	await session.waitFor(/Type a caption[^]*12,239 flips/);
	expect(session.text()).toContain('╭ This sign');
});

const vectors = JSON.parse(read('signs/vectors.json'));

/** AlfaZeta's frames may show or keep their dots, so only each address's data must agree. */
const dataByAddress = (hex) =>
	Object.fromEntries(
		[...hex.matchAll(/808[34](..)((?:[0-7].){28})8F/g)].map(([, address, data]) => [address, data]),
	);

test('every picture of a sign gives the bytes that other projects agree on', () => {
	expect(vectors).toHaveLength(66);
	for (const {protocol, picture, addresses, upsideDown, hex} of vectors) {
		const ours = Buffer.from(protocols[protocol].encode(fromRows(picture), {addresses, upsideDown}))
			.toString('hex')
			.toUpperCase();
		if (protocol === 'hanover') expect(ours).toBe(hex);
		else
			expect(Object.entries(dataByAddress(ours)).sort()).toEqual(
				addresses
					.flat()
					.map((address) => [`0${address}`, dataByAddress(hex)[`0${address}`]])
					.sort(),
			);
	}
});

test.each([
	['inputs/one-column.csv', [], ['Milk 0.99', 'Tea 2,49', '12" Pizza']],
	['inputs/semicolon.csv', ['--fields', 'name,preis'], ['Käse 2,49 €', 'Brot 1,99 €']],
	['inputs/tabs.tsv', ['--fields', '1'], ['Milk', 'Tea']],
	['inputs/two-line-cell.csv', [], ['12 Harbour via Market', '7 Quay']],
	[
		'playlists/gtfs-stops.txt',
		['--fields', 'stop_name'],
		expect.arrayContaining(['Warszawa Śródmieście WKD']),
	],
])('%s %j gives its captions', async (name, flags, captions) => {
	expect(
		(
			await captionJson(['plan', path(name), ...flags, '--width', '200', '--effort', '0.01'])
		).steps.map(({text}) => text),
	).toEqual(captions);
});

test.each(['inputs/accents.txt', 'playlists/wkd-next-stop.txt'])(
	'%s is drawn with its accents, or in 5x5 with one notice',
	async (name) => {
		const results = await Promise.all(
			['7-row', 'bold', '5x5'].map((font) =>
				caption(['plan', path(name), '--font', font, '--wrap', '--effort', '0.01']),
			),
		);
		expect(results).toMatchObject([
			{status: 0, stderr: ''},
			{status: 0, stderr: ''},
			{status: 0, stderr: expect.stringMatching(/^.*the font lacks.*\n$/)},
		]);
	},
);

test('a table that is not named as one is refused with the flag that reads it', async () => {
	expect((await caption(['plan', path('playlists/gtfs-stops.txt')])).stderr).toContain(
		'give --fields',
	);
});

const pagesOf = async (args, input) => {
	const {stdout, stderr} = await caption(['drive', '-', '--json', '--dwell', '0', ...args], {
		input,
	});
	return {
		stderr,
		pages: stdout
			.split('\n')
			.filter(Boolean)
			.map((line) => JSON.parse(line)),
	};
};

test('all 132 real captions are whole on hanover-96x16', async () => {
	const captions = ['wkd-next-stop', 'wkd-departures', 'grocery', 'cities-50'].flatMap((name) =>
		read(`playlists/${name}.txt`).trim().split('\n'),
	);
	const {pages, stderr} = await pagesOf(['--sign', 'hanover-96x16'], captions.join('\n'));
	expect(captions.length).toBe(132);
	expect(stderr).toBe('');
	expect(pages.map(({lines}) => lines.map(({text}) => text).join(' '))).toEqual(captions);
});

test.each([
	['number-split.txt', ['--sign', 'alfazeta-28x14'], '1234.56'],
	['word-breaks.txt', ['--width', '28'], 'Good mor- ning Sta- tion St- Denis Air- port- bus'],
])('%s with %j is shown as %s', async (name, flags, shown) => {
	expect((await pagesOf(flags, read(`inputs/${name}`))).pages.map(({text}) => text).join(' ')).toBe(
		shown,
	);
});

test.each([
	['payloads.jsonl', [], ['Lunch'], 1],
	['payloads.jsonl', ['--fields', 'room,temperature'], ['hall 21.4'], 1],
	['emoji.txt', [], ['Cake in the kitchen', 'We ❤️ you', '118 ↗'], 1],
	['colour.txt', [], ['PASS'], 0],
	['feed-utf16.txt', [], ['Open', 'Gate 4', 'Closed'], 0],
])('the feed %s with %j shows %j', async (name, flags, texts, notices) => {
	const {pages, stderr} = await pagesOf(flags, readFileSync(path(`inputs/${name}`)));
	expect(pages.map(({text}) => text)).toEqual(texts);
	expect(stderr.split('\n').length - 1).toEqual(notices);
});

test.each([
	['inputs/stops.txt', true],
	['playlists/grocery.txt', false],
])('%s is taken for a table: %s', async (name, isTable) => {
	expect(
		(await caption(['plan', path(name), '--wrap', '--effort', '0.01'])).stderr.includes('--fields'),
	).toBe(isTable);
});

test.each([
	[['sample'], ['', '\t', '<', '\t', keys.down.repeat(3), '/', keys.escape, '?']],
	[['--width', '200', '--height', '40', '--to', 'Hi'], ['\r']],
	[
		['play', 'shop', '--effort', '0.01'],
		['H', '\r', ' ', '\r', keys.escape, '/wear\r'],
	],
	[['solve', 'sample', '--show'], []],
	[['font', '5x5'], []],
])('on the Linux console, %j draws only what its fonts have', async (args, inputs) => {
	const fonts = ['Lat15-Terminus16', 'Uni2-Terminus24x12'].map((name) =>
		parseFont(readFileSync(path(`fonts/${name}.psf.gz`))),
	);
	const session = captionOnScreen(args, {
		columns: 128,
		rows: 40,
		env: {TERM: 'linux', COLORTERM: ''},
	});
	await session.waitFor('█');
	for (const input of inputs) {
		session.write(input);
		await sleep(200);
	}

	const drawn = new Set(session.output().match(/[^\0-\x7F]/gu));
	expect(
		[...drawn].filter((character) => !fonts.every(({glyphs}) => glyphs.has(character))),
	).toEqual([]);
});

test('at 80x24, play shows every price of the grocery list', async () => {
	const session = captionOnScreen(['play', path('playlists/grocery.txt'), '--effort', '0.01']);
	await session.waitFor(' quit');
	expect(session.text()).toMatch(/2 lines[^]*╰─+╯/);
	expect(session.text()).not.toContain('┃');
});

// The figures are those of a first trial of the search.
test.each([
	['cities-50.txt', '', 12.6],
	['grocery.txt', '--sign hanover-96x16', 11.5],
	['grocery.txt', '--sign hanover-96x16 --even --elastic --align centre', 11.5],
	['wkd-next-stop.txt', '--sign hanover-96x16 --even --elastic --align centre', 5.2],
	['wkd-departures.txt', '--sign hanover-96x16 --even --elastic --align centre', 10.3],
])('%s with "%s" saves about %f per cent in any order', async (name, flags, percent) => {
	const args = [
		'plan',
		join(process.env.CAPTION_DATA, 'playlists', name),
		'--any-order',
		...flags.split(' ').filter(Boolean),
	];
	const {anyOrder} = await captionJson(args);
	expect(100 * (1 - anyOrder.flips / anyOrder.ordinaryFlips)).toBeGreaterThan(percent - 0.2);
});
