// The comparison on every screen, against an ordinary sign that is worked out here, dot by dot.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import fc from 'fast-check';
import {GifReader} from 'omggif';
import {describe, expect, test} from 'vitest';
import {cli, keys} from '../../../scripts/terminal-session.js';
import {draw, flipsBetween} from '../../support/brute-force.js';
import {
	caption,
	captionJson,
	captionOnScreen,
	folderWith,
	inTerminal,
} from '../../support/command.js';
import {bundledFont, drawingsOf} from '../../support/fixtures.js';

const sign = {glyphs: drawingsOf(bundledFont('7-row')), columns: 58};
const margins = {
	'left-aligned': () => 0,
	centred: (spare) => spare >> 1,
	'right-aligned': (spare) => spare,
};

function plainly(text, name) {
	const width = [...text].reduce((sum, letter) => sum + sign.glyphs[letter][0].length + 1, -1);
	return draw(sign, text, [margins[name](sign.columns - width), ...Array(text.length - 1).fill(1)]);
}

/** The flips of a sign that shows these captions, from its own dots unless `start` is given. */
function signNamed(name, [first, ...others], start) {
	const pictures = [start ?? plainly(first, name), ...others.map((text) => plainly(text, name))];
	const changes = others.map((_, index) => flipsBetween(pictures[index], pictures[index + 1]));
	return {name, last: changes.at(-1), total: changes.reduce((a, b) => a + b)};
}

const cheapestSign = (texts, start) =>
	Object.keys(margins)
		.map((name) => signNamed(name, texts, start))
		.toSorted((a, b) => a.total - b.total)[0];

const texts = ['Harbour', 'Hospital', 'Airport', 'Old Town'];
const wide = {columns: 120, rows: 35};
const fromHarbour = ['--from', 'Harbour', '--width', '58'];

async function open(args, options = wide) {
	const session = captionOnScreen([...args, '--no-animation'], options);
	await session.waitFor('quit');
	return session;
}

/** Our flips in all, from the summary on exit. */
async function quit(session) {
	session.write(keys.ctrl('c'));
	await session.exited;
	return Number(/In \d+ changes?: (\d+) flips/.exec(session.text())[1]);
}

const savedAgainst = (theirs, ours) =>
	`${Math.floor(Math.round((1000 * (theirs - ours)) / theirs) / 10)}% fewer`;

describe('the ordinary sign is a centred sign of its own', () => {
	const centred = signNamed('centred', texts);

	test('in the simulator, and on exit too', async () => {
		const session = await open(fromHarbour);
		await session.flip(...texts.slice(1));
		const screen = session.text();
		expect(screen).toMatch(new RegExp(`A centred sign ─+ ${centred.last} flips`));
		const ours = await quit(session);
		const totals = `In 3 changes: ${ours} flips against ${centred.total}`;
		const saving = savedAgainst(centred.total, ours);
		expect(screen).toContain(`${totals}, ${saving} than a centred sign\n`);
		expect(session.text()).toContain(`It flips ${saving} dots than a centred sign.\n${totals}\n`);
	});

	// Centred, the first word stands too far to the right to stay there. A left-aligned sign keeps it.
	const growing = ['Gate', 'Gate 4 open'];
	const fromGate = ['--from', growing[0], '--width', '58'];
	const cheapest = cheapestSign(growing);
	const admission = `a ${cheapest.name} sign takes only ${cheapest.total}`;

	test('and the simulator admits an alignment that beats ours, on exit too', async () => {
		const session = await open(fromGate);
		await session.flip(growing[1]);
		expect(session.text()).toContain(admission);
		expect(await quit(session)).toBeGreaterThan(cheapest.total);
		expect(session.text()).toContain(admission);
	});

	test('but starts from the same dots if the first caption has spacings', async () => {
		const spacings = [10, 2, 2, 2, 2, 2, 2];
		const theirs = signNamed('centred', texts, draw(sign, 'Harbour', spacings));
		const session = await open([...fromHarbour, '--from-spacings', spacings.join(' ')]);
		await session.flip(...texts.slice(1));
		const ours = await quit(session);
		expect(theirs.total).not.toBe(centred.total);
		expect(session.text()).toContain(`${ours} flips against ${theirs.total}\n`);
	});

	function drive(flags, captions) {
		const args = ['drive', ...flags, '--dwell', '0', '--no-animation', '-'];
		const script = `{ printf '${captions.join('\\n')}\\n'; sleep 60; } | "$0" "$@"`;
		return inTerminal(['-c', script, process.execPath, cli, ...args], {...wide, file: 'sh'});
	}

	test('on the screen of drive', async () => {
		const {last, total} = centred;
		const session = drive(fromHarbour, texts.slice(1));
		await session.waitFor(new RegExp(`In 3 changes: \\d+ flips against ${total}\\n`));
		expect(session.text()).toMatch(
			new RegExp(`A centred sign ─+ ${last} flips[^]*a centred sign +▆+ +${last} flips`),
		);
		await drive(fromGate, growing.slice(1)).waitFor(admission);
	});
});

describe('with --from, every sign of a plan starts from those dots', () => {
	const {name, last, total} = cheapestSign(texts, plainly('Harbour', 'centred'));
	const list = ['list', ...fromHarbour, '--effort', '0.01'];
	const folder = () => folderWith({list: texts.slice(1).join('\n')});

	test('in the List tab', async () => {
		const session = captionOnScreen(['play', ...list, '--speed', '16'], {...wide, cwd: folder()});
		await session.waitFor(/In all: \d[^]*Space replay/);
		expect(session.text()).toMatch(
			new RegExp(`than a ${name} sign\\.\\n.*In all: \\d+ flips against ${total}\\n`),
		);
		expect(session.text()).toMatch(new RegExp(`Old Town +\\d+ +${last} `));
	});

	test('in the report', async () => {
		const cwd = folder();
		await caption(['plan', ...list, '-o', 'r.html'], {cwd});
		const page = readFileSync(join(cwd, 'r.html'), 'utf8');
		expect(page).toContain(`${name} text</strong>, which takes ${total}.`);
		expect([...page.matchAll(/class="flips">(\d+)/g)].at(-1)[1]).toBe(String(last));
	});

	test('in the text, in JSON and in the GIF, for any list', async () => {
		const word = fc.constantFrom(...texts, 'Gate 4', 'Open', 'Zoo');
		await fc.assert(
			fc.asyncProperty(fc.array(word, {minLength: 2, maxLength: 3}), async ([from, ...others]) => {
				const cwd = folderWith({list: others.join('\n')});
				const start = plainly(from, 'centred');
				const theirs = cheapestSign([from, ...others], start);
				const args = ['plan', 'list', '--from', from, '--width', '58', '--effort', '0.001'];
				const json = await captionJson([...args, '--gif', 'json.gif'], {cwd});
				expect(json.ordinary.flips).toBe(theirs.total);
				const {stdout} = await caption([...args, '--gif', 'text.gif'], {cwd});
				expect(stdout).toMatch(new RegExp(`^${theirs.name} +▆* +${theirs.total} `, 'm'));

				// The first frame shows the same dots on both signs, so its two halves are alike under their labels.
				const gif = new GifReader(readFileSync(join(cwd, 'text.gif')));
				const pixels = Buffer.alloc(gif.width * gif.height * 4);
				gif.decodeAndBlitFrameRGBA(0, pixels);
				const band = (top) => pixels.subarray(top * gif.width * 4, (top + 7 * 14) * gif.width * 4);
				expect(band(38).equals(band(38 + 136))).toBe(true);
			}),
			{numRuns: 4},
		);
	});

	test('in the saving a year, on a sign with several fonts', async () => {
		const cwd = folderWith({list: 'Gate 4\nOpen today'});
		const args = ['plan', 'list', '--sign', 'hanover-96x16', '--from', 'Gate 4', '--dwell', '10'];
		const {savedPerYear, ordinary, advice} = await captionJson(args, {cwd});
		const text = (await caption(args, {cwd})).stdout.replace(/\s+/g, ' ');
		expect(text).toMatch(new RegExp(`Saved a year.* ${savedPerYear.wattHours.toPrecision(3)} Wh`));
		for (const {ordinaryFlips} of advice)
			expect(text).toContain(`takes ${ordinaryFlips} flips, not ${ordinary.flips}`);
	});
});

test('the ordinary sign never changes by itself, and follows an alignment', async () => {
	const session = await open([]);
	for (const [index, letter] of [...'Good-morning'].entries()) {
		session.write(letter);
		await session.waitFor(`› ${'Good-morning'.slice(0, index + 1)}`);
		expect(
			session
				.text()
				.match(/\S+ sign +▆/g)
				.map((line) => line.split(' ')[0]),
		).toEqual(['this', 'centred']);
	}

	session.write(keys.ctrl('c'));
	const aligned = await open(['--align', 'right', '--to', 'Hi']);
	expect(aligned.text()).toMatch(/kept right[^]*a right-aligned sign +▆/);
});

test.each([
	[80, 24, 76],
	[88, 24, 84],
	[120, 35, 84],
	[200, 50, 84],
])(
	'at %ix%i the sign has %i columns, few figures, and its status bar at the bottom',
	async (columns, rows, width) => {
		const session = await open([], {columns, rows});
		await session.flip(...texts);
		const text = session.text();
		expect(text).toContain(`${width} × 7 dots`);
		expect(text.match(/\d%/g)).toHaveLength(1);
		expect(text.match(/\d (J|Wh)/g)).toEqual([expect.stringContaining('Wh')]);
		expect(session.lines().at(-2)).toMatch(/Spacings [\d ]+· \d+ flips \(\d+ on, \d+ off\)$/);
		expect(session.lines().at(-1)).toMatch(/quit$/);
		expect(text.includes('· · ·')).toBe(columns === 200);
	},
);

test('play takes a second line before it clips a caption', async () => {
	const cwd = folderWith({list: 'Tea 1,99\nOrganic apple juice 2,49'});
	const session = await open(['play', 'list', '--effort', '0.01'], {cwd});
	expect(session.text()).toMatch(/76 × 15 · 2 lines[^]*╰─+╯/);
	expect(session.text()).not.toContain('┃');
});
