// The comparison on every screen, against an ordinary sign that is worked out here, dot by dot.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {cli, keys} from '../../scripts/terminal-session.js';
import {draw, flipsBetween} from '../support/brute-force.js';
import {caption, captionOnScreen, folderWith, inTerminal} from '../support/command.js';
import {bundledFont, drawingsOf} from '../support/fixtures.js';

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

/** The cheapest of the three signs that show these captions, each from its own dots unless `start` is given. */
function ordinarySign([first, ...others], start) {
	const runs = Object.keys(margins).map((name) => {
		const pictures = [start ?? plainly(first, name), ...others.map((text) => plainly(text, name))];
		const changes = others.map((_, index) => flipsBetween(pictures[index], pictures[index + 1]));
		return {name, last: changes.at(-1), total: changes.reduce((a, b) => a + b)};
	});
	return runs.toSorted((a, b) => a.total - b.total)[0];
}

const texts = ['Harbour', 'Hospital', 'Airport', 'Old Town'];
const wide = {columns: 120, rows: 35};

async function typeAll(args, options = wide) {
	const session = captionOnScreen([...args, '--no-animation'], options);
	await session.waitFor('quit');
	session.write(texts.slice(1).join('\r') + '\r');
	await session.waitFor('Total after 3 changes');
	return session;
}

describe('the ordinary sign is a sign of its own', () => {
	const {name, last, total} = ordinarySign(texts);

	test('in the simulator', async () => {
		const session = await typeAll(['--from', 'Harbour']);
		expect(session.text()).toMatch(new RegExp(`${name} +▆+ +${last} +${name} +▆+ +${total} `));
	});

	test('but starts from the same dots if the first caption has spacings', async () => {
		const spacings = [10, 2, 2, 2, 2, 2, 2];
		const theirs = ordinarySign(texts, draw(sign, 'Harbour', spacings));
		const session = await typeAll(['--from', 'Harbour', '--from-spacings', spacings.join(' ')]);
		expect(theirs.total).not.toBe(total);
		expect(session.text()).toMatch(new RegExp(`${theirs.name} +▆+ +${theirs.total} `));
	});

	const list = ['list', '--from', 'Harbour', '--width', '58', '--effort', '0.01'];
	const folder = () => folderWith({list: texts.slice(1).join('\n')});

	test('in the race', async () => {
		const session = captionOnScreen(['play', ...list], {...wide, cwd: folder()});
		await session.waitFor('quit');
		session.write('\r\r\r');
		await session.waitFor('finished');
		expect(session.text()).toMatch(new RegExp(`${name} ─+ ${total} flips`, 'i'));
		expect(session.text()).toMatch(new RegExp(`Old Town +\\d+ +${last} `));
	});

	test('in the report', async () => {
		const cwd = folder();
		await caption(['plan', ...list, '-o', 'r.html'], {cwd});
		const page = readFileSync(join(cwd, 'r.html'), 'utf8');
		expect(page).toContain(`${name} text</strong>, which takes ${total}.`);
		expect([...page.matchAll(/class="flips">(\d+)/g)].at(-1)[1]).toBe(String(last));
	});

	test('on the screen of drive', async () => {
		const args = [
			'drive',
			'--from',
			'Harbour',
			'--width',
			'58',
			'--dwell',
			'0',
			'--no-animation',
			'-',
		];
		const script = `{ printf 'Hospital\\nAirport\\nOld Town\\n'; sleep 60; } | "$0" "$@"`;
		const session = inTerminal(['-c', script, process.execPath, cli, ...args], {
			...wide,
			file: 'sh',
		});
		await session.waitFor('Total after 3 changes');
		expect(session.text()).toMatch(new RegExp(`${name} +▆+ +${last} +${name} +▆+ +${total} `));
	});
});

test('a change that costs us more than the ordinary sign says so', async () => {
	const session = captionOnScreen(['--from', 'Harbour', '--no-animation'], wide);
	await session.waitFor('quit');
	session.write(`Hospital\rHospitals${keys.tab}r${keys.tab}${keys.tab}`);
	await session.waitFor(/laid out by hand[^]*\d+ more than left-aligned/);
	expect(ordinarySign(['Hospital', 'Hospitals']).name).toBe('left-aligned');
});

test.each([
	[80, 24],
	[120, 35],
	[200, 50],
])('at %ix%i Type is calm: few figures, and no curve or heat map', async (columns, rows) => {
	const session = await typeAll([], {columns, rows});
	const text = session.text();
	expect(text.match(/\d%/g)).toHaveLength(1);
	expect(text.match(/\d J/g)).toHaveLength(2);
	const [, flips] = /· (\d+) flips/.exec(text);
	expect(text.match(new RegExp(`\\b${flips}\\b`, 'g')).length).toBeLessThanOrEqual(2);
	expect(text).not.toMatch(/min╲max|margin/);
	expect(text.includes('● ● ●')).toBe(columns >= 120);
});
