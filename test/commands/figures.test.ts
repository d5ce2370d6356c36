// Every figure that the built command prints as JSON, against an independent count.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import omggif from 'omggif';
import {expect, test} from 'vitest';
import {draw, fewestFlipsOfPlaylist, rankLayouts} from '../support/brute-force.js';
import {caption, captionJson, driveChanges, folderWith} from '../support/command.js';
import {bundledFont, drawingsOf} from '../support/fixtures.js';
import {alignedPicture, countAnyOrder, countPlan, countRun} from '../support/recount.js';

const stuck = Array.from({length: 7}, (_, row) =>
	Array.from({length: 24}, (_, column) => ({3: 'o', 8: '*'})[(row * 24 + column) % 29] ?? '.').join(
		'',
	),
);
const sign = {glyphs: drawingsOf(bundledFont('7-row')), columns: 24, minGap: 1, maxGap: 2, stuck};
const flags = ['--width', '24', '--stuck', 'stuck', '--flip-energy', '4'];
const captions = ['Oslo', 'Rio', 'Bern', 'Ely', 'Lima', 'Ulm'];
const folder = () => ({cwd: folderWith({stuck: stuck.join('\n'), list: captions.join('\n')})});
const start = alignedPicture(sign, 'Hi', 'centred');
const joulesOf = (flips) => expect.closeTo(flips * 0.004, 6);

test('solve', async () => {
	const result = await captionJson(['solve', '--from', 'Hi', '--to', 'Rio', ...flags], folder());
	const {spacings} = rankLayouts(sign, start, 'Rio')[0];
	const {
		steps: [count],
		baselines: {left, centred, right, redraw},
		bestFixed,
	} = countPlan(sign, ['Rio'], [{text: 'Rio', spacings}], start);
	expect(result).toEqual({
		text: 'Rio',
		lines: [{text: 'Rio', font: '7-row', top: 0, left: 0, width: 24, spacings}],
		spacings,
		...count,
		joules: joulesOf(count.flips),
		baselines: {left, centred, right, redraw},
		bestFixed: {alignment: bestFixed.alignment, flips: bestFixed.flips},
		ordinary: {flips: bestFixed.flips},
	});
});

test.each([
	[['--loop'], undefined],
	[['--from', 'Hi'], start],
])('plan %j', async (more, before) => {
	const result = await captionJson(['plan', 'list', ...more, '--dwell', '8', ...flags], folder());
	const counted = countPlan(sign, captions, result.steps, before);
	const perDay = (flips) => (flips * 86_400) / (8 * captions.length);
	const saved = 365 * perDay(counted.bestFixed.flips - counted.flips);
	expect(result).toEqual({
		...counted,
		flips: fewestFlipsOfPlaylist(sign, captions, before),
		steps: counted.steps.map((count, index) => ({
			...count,
			text: captions[index],
			spacings: expect.any(Array),
			lines: [expect.objectContaining({spacings: result.steps[index].spacings})],
		})),
		joules: joulesOf(counted.flips),
		anyOrder: countAnyOrder(sign, result.steps),
		optimal: true,
		advice: [],
		loop: !before,
		dwell: 8,
		perDay: {flips: perDay(counted.flips), joules: joulesOf(perDay(counted.flips))},
		perYear: {flips: 365 * perDay(counted.flips), joules: joulesOf(365 * perDay(counted.flips))},
		savedPerYear: {flips: saved, wattHours: expect.closeTo((saved * 0.004) / 3600, 2)},
	});
});

const changesOf = (args) =>
	driveChanges([...args, ...flags], {...folder(), input: captions.join('\n')});

test.each(['-', 'list'])('drive %s', async (source) => {
	const changes = await changesOf([source, '--from', 'Hi']);
	const pictures = changes.map(({spacings}, index) => draw(sign, captions[index], spacings));
	expect(changes).toMatchObject(countRun(sign, pictures, start).steps);
});

test('drive --test-pattern', async () => {
	const [dark, lit] = ['o', '*'].map((mark) => stuck.join('').split(mark).length - 1);
	const sound = 7 * 24 - dark - lit;
	expect((await changesOf(['--test-pattern'])).slice(0, 2)).toMatchObject([
		{turnedOn: sound, turnedOff: 0, wrongDots: dark},
		{turnedOn: 0, turnedOff: sound, wrongDots: lit},
	]);
});

test('sweep --wrap makes the pages anew for each minimum gap, as plan does', async () => {
	const run = (...args) =>
		captionJson([...args, '-', '--wrap', '--loop', '--width', '24'], {input: 'No 12\nUp 7'});
	const {cells} = await run('sweep', '--up-to', '3', '--playlist');
	const plans = await Promise.all(
		['0', '3'].map((gap) => run('plan', '--min-gap', gap, '--max-gap', '3')),
	);
	expect(plans.map(({steps}) => steps.length)).toEqual([2, 3]);
	expect([cells[3].flips, cells.at(-1).flips]).toEqual(plans.map(({flips}) => flips));
});

test('the GIF of a reordered plan ends on the saving that the report prints', async () => {
	const {cwd} = folder();
	const {stdout} = await caption(
		['plan', 'list', '--loop', '--reorder', '--width', '24', '--gif', 'out.gif'],
		{cwd},
	);
	const [saving] = /\d+% fewer than \w+/.exec(stdout);

	const gif = new omggif.GifReader(readFileSync(join(cwd, 'out.gif')));
	const pixels = Buffer.alloc(gif.width * gif.height * 4);
	for (let frame = 0; frame < gif.numFrames(); frame++) gif.decodeAndBlitFrameRGBA(frame, pixels);

	// The last line is green, in dots of 2 pixels, from 16 across and 30 above the bottom.
	const isGreen = (x, y) => pixels.readUIntBE((y * gif.width + x) * 4, 3) === 0x4cd787;
	const wanted = draw(
		{...sign, columns: 0},
		saving,
		[...saving].map((_, index) => Math.min(index, 1)),
	);
	expect(
		wanted.map((dots, row) =>
			dots.replace(/./g, (_, column) =>
				isGreen(16 + 2 * column, gif.height - 30 + 2 * row) ? '*' : '.',
			),
		),
	).toEqual(wanted);
});
