// The captions and the simulator's part of a sign file.
import {writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {limits} from '../../source/core/base/limits.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	driveChanges,
	folderWith,
} from '../support/command.js';
import {eventually, startDrive} from '../support/signs.js';

const work = {width: 40, effort: 0.01, loop: true, captions: ['One', 'Two']};
const withWork = (keys) => ({
	cwd: folderWith({'work.json': JSON.stringify({...work, ...keys}, null, 1), 'other.txt': 'Six'}),
});
const sign = ['--sign', 'work.json'];
const textsOf = (steps) => steps.map(({text}) => text);

test('plan, play and drive take the captions only when they are given nothing else', async () => {
	const options = withWork({loop: false});
	const planned = async (...args) =>
		textsOf((await captionJson(['plan', ...sign, ...args], options)).steps);
	expect(await planned()).toEqual(['One', 'Two']);
	expect(await planned('other.txt')).toEqual(['Six']);
	expect(textsOf(await driveChanges(sign, options))).toEqual(['One', 'Two']);
	await captionOnScreen(['play', ...sign], options).waitFor(/1 +One[^]*2 +Two/);
});

test("a sign file's loop does not get in the way of one caption, a feed or --from", async () => {
	const options = {...withWork(), input: 'Fed\n'};
	expect(textsOf(await driveChanges([...sign, '--to', 'Hi'], options))).toEqual(['Hi']);
	expect(textsOf(await driveChanges([...sign, '-'], options))).toEqual(['Fed']);
	for (const command of [['plan'], ['sweep', '--to', 'B'], ['solve', '--to', 'B']])
		expect((await caption([...command, ...sign, '--from', 'A'], options)).stderr).toBe('');
});

test('drive reads edited captions again after a lap, and keeps them if the file is damaged', async () => {
	const {cwd} = withWork();
	const run = startDrive([...sign, '--dwell', '0.02'], {home: cwd});
	await eventually(() => expect(run.stdout).toMatch(/Two[^]*One/));
	writeFileSync(join(cwd, 'work.json'), JSON.stringify({...work, captions: ['Six', 'Ten']}));
	await eventually(() => expect(run.stdout).toMatch(/Ten[^]*Six/));
	writeFileSync(join(cwd, 'work.json'), '{"captions": [7]}');
	await eventually(() => expect(run.stderr).toContain('work.json'));
	run.stdout = '';
	await eventually(() => expect(run.stdout).toMatch(/Ten[^]*Six/));
});

test.each([
	[{captions: 'One'}, /work.json:5.*captions/],
	[{captions: ['One', 7]}, /work.json:.*(caption 2|captions\[1\]|item 2)/],
	[{captions: ['One', 'No 日本']}, /work.json: row 2/],
	[{simulator: []}, /work.json:9.*simulator/],
	[{simulator: {pins: [{glyph: -1, column: 0}]}}, /work.json:9.*simulator\.pins.*glyph/],
	[{simulator: {shown: {text: 7}}}, /work.json:9.*simulator\.shown\.text/],
	[{stuck: ['..', '.?']}, /work.json.*stuck/],
])('%j is refused with its place', async (keys, place) => {
	const {status, stderr} = await caption(['plan', ...sign], withWork(keys));
	expect([status, stderr]).toEqual([1, expect.stringMatching(place)]);
});

test('a sign file holds the largest list', async () => {
	const longest = 'é'.repeat(limits.characters.max);
	const options = withWork({captions: Array(limits.captions.max).fill(longest)});
	expect(await driveChanges([...sign, '--to', 'Hi'], options)).toHaveLength(1);
});

test('the bundled work goes on where it was left', async () => {
	await captionOnScreen(['examples/market.json']).waitFor(/In all: [^]*12 signs/);
});
