// What a new user tries next.
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {gunzipSync} from 'node:zlib';
import {expect, test} from 'vitest';
import {keys} from '../../scripts/terminal-session.js';
import {caption, captionOnScreen, folderWith} from '../support/command.js';

async function open(args, options) {
	const session = captionOnScreen([...args, '--no-animation'], options);
	await session.waitFor('quit');
	return session;
}

test.each([
	['Thank you for visiting', 'takes a second line.'],
	['Thank you for visiting our little shop', 'takes a second line and a smaller font.'],
	[
		'Thank you for visiting our little shop, and do come again',
		/takes a second line and 1\d\d columns/,
	],
])('where no sign is chosen, %j simply shows', async (text, words) => {
	const session = await open([]);
	session.write(text);
	await session.waitFor(`› ${text}`);
	expect(session.text()).toMatch(words);
	session.write(keys.ctrl('u'));
	await session.waitFor('76 × 7 dots');
	session.write(`${text}\r`);
	await session.waitFor(/2 lines[^]*Type a caption/);
});

test.each([
	['--width', '76'],
	['--lines', '1'],
	['--font', '7-row'],
])('%s %s chooses the sign', async (...flags) => {
	const session = await open([...flags, '--to', 'Thank you for visiting']);
	expect(session.text()).toContain('does not fit');
});

const long = {list: 'Warszawa Śródmieście WKD\nPruszków WKD\n'};

test('a list that does not fit 84 columns takes the width that fits, unless it is to wrap', async () => {
	const cwd = folderWith(long);
	const args = ['plan', 'list', '--effort', '0.01', '--json'];
	const widened = await caption(args, {cwd});
	const {width} = JSON.parse(widened.stdout).steps[0].lines[0];
	expect(widened.stderr).toContain(`so the sign has ${width};`);
	expect((await caption([...args, '--width', String(width - 1)], {cwd})).status).toBe(1);

	const wrapped = await caption([...args, '--wrap'], {cwd});
	expect(wrapped.stderr).toBe('');
	expect(JSON.parse(wrapped.stdout).steps[0].lines[0].width).toBe(84);

	const race = await open(['play', 'list', '--effort', '0.01', '--lines', '1'], {cwd});
	expect(race.text()).toContain(`${width} × 7`);
});

test('the name of an output says its format, and whether it is compressed', async () => {
	const cwd = folderWith();
	const written = async (name) => {
		await caption(['plan', 'shop', '--effort', '0.01', '-o', name], {cwd});
		return readFileSync(join(cwd, name));
	};

	const json = await written('p.json');
	expect(JSON.parse(json).steps).toHaveLength(8);
	expect(gunzipSync(await written('p.json.gz'))).toEqual(json);
	expect(gunzipSync(await written('p.csv.gz'))).toEqual(await written('p.csv'));
});

test('saving stuck dots keeps the comments of their file', async () => {
	const row = '.'.repeat(12);
	const lines = [
		'// Platform 2',
		row,
		'',
		'// Replaced in May',
		row,
		row,
		row,
		row,
		'// The end',
		'',
	];
	const cwd = folderWith({'dots.txt': lines.join('\r\n')});
	const session = await open(
		['--font', '5x5', '--width', '12', '--stuck', 'dots.txt', '--to', 'A'],
		{cwd},
	);
	session.write('/stuck\r');
	await session.waitFor('is working');
	session.write(' s');
	await session.waitFor('Saved 1 stuck dot');
	const saved = readFileSync(join(cwd, 'dots.txt'), 'utf8').split('\r\n');
	expect(saved.map((line) => (line.startsWith('//') ? line : line.replace('o', '.')))).toEqual(
		lines,
	);
	expect(saved).not.toEqual(lines);
});

test('the help speaks of the command that was asked about', async () => {
	const overview = (await caption(['--help'])).stdout;
	expect(overview).toMatch(/--font[^]*--align/);
	expect(overview.split('\n').length).toBeLessThanOrEqual(24);
	expect((await caption(['font', '--help'])).stdout).not.toMatch(/next caption|a plan/);
});

test('addresses without quotes are told to take them', async () => {
	const {status, stderr} = await caption(['drive', '--addresses', '1', '2/3', '4', '--to', 'A']);
	expect(status).toBe(2);
	expect(stderr).toContain('in quotes: --addresses "1 2/3 4"');
});

test.each([['-'], ['']])(
	'bad addresses in a sign file name that file, with --port %j',
	async (port) => {
		const cwd = folderWith({
			'my.json': '{"width": 56, "protocol": "alfazeta", "addresses": "1 1"}',
		});
		const {status, stderr} = await caption(
			['drive', '--sign', 'my.json', '--to', 'A', '--port', port],
			{cwd},
		);
		expect(status).toBe(1);
		expect(stderr).toBe('my.json: the address 1 is given twice\n');
	},
);

test('a report names files without their folders, and owns up to wide letters', async () => {
	const folder = folderWith({'list.txt': 'Open\nShut\n', 'my.json': '{"width": 40}'});
	const pageWith = async (...flags) => {
		const output = join(folder, 'r.html');
		await caption([
			'plan',
			join(folder, 'list.txt'),
			`--sign=${join(folder, 'my.json')}`,
			'-o',
			output,
			...flags,
		]);
		return readFileSync(output, 'utf8');
	};

	const plain = await pageWith();
	expect(plain).toContain('caption plan list.txt --sign=my.json -o r.html');
	expect(plain).not.toContain(folder);
	expect(plain).not.toMatch(/wide[rn]/);
	expect(await pageWith('--elastic')).toMatch(/widens some by one column[^]*one column wider/);
});

test.each([
	[[], /2 lines · even letters, elastic, kept centred[^]*now stays centred/],
	[['--max-gap', '3'], /2 lines · gaps 1–3(?![^]*elastic)/],
])('with %j, a sign that grows shows %s', async (flags, shown) => {
	const session = await open(flags, {columns: 100});
	const [before] = session.lines();
	session.write('Frankfurt Hauptbahnhof Süd');
	await session.waitFor(shown);
	session.write(keys.ctrl('u'));
	await session.waitFor(before);
});

test('at 80x24, Limits shows all of a bus front under a title that starts with a fact', async () => {
	const session = await open(['--sign', 'bus-front', '--to', '12|Hauptbahnhof']);
	session.write(keys.tab + keys.tab);
	await session.waitFor('min╲max');
	expect(session.text()).toMatch(/^ 112 × 16[^]*╰─+╯/);
});
