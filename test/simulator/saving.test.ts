// /save in the built simulator, and what the other commands make of its files.
import {
	chmodSync,
	mkdirSync,
	readdirSync,
	readFileSync,
	renameSync,
	rmSync,
	symlinkSync,
	writeFileSync,
} from 'node:fs';
import {join} from 'node:path';
import {expect, test} from 'vitest';
import {cli, keys} from '../../scripts/terminal-session.js';
import {flipsBetween} from '../support/brute-force.js';
import {
	caption,
	captionInTerminal,
	captionJson,
	captionOnScreen,
	folderWith,
	inTerminal,
	senderTo,
} from '../support/command.js';
import {needs, withoutRootsRights} from '../support/system.js';
import {eventually, fakeSigns, hanoverPictures, startDrive} from '../support/signs.js';

const {down, up, right, enter, tab} = keys;
/** The message after a save, and not the claim's line about a year. */
const saved = /Saved (?!in a year)/;

async function open(args, files, start = captionOnScreen) {
	const cwd = folderWith(files);
	const session = start([...args, '--no-animation'], {cwd, columns: 100, rows: 36});
	await session.waitFor(' quit');
	const send = senderTo(session);
	const read = (name) => readFileSync(join(cwd, name), 'utf8');
	const write = (name, text) => writeFileSync(join(cwd, name), text);
	return {session, send, cwd, read, write};
}

/** Starts the command from a shell script, whose arguments it is. */
const behind = (script) => (args, options) =>
	inTerminal(['-c', script, '-', process.execPath, cli, ...args], {...options, file: 'sh'});

test('the screen, the exports, plan and the frames of drive agree to the flip', async () => {
	const table = 'line,destination\n12,Harbour\n7,Old Town\n31,Airport\n4,Zoo\n';
	const {session, send, cwd, read} = await open(
		['routes.csv'],
		{'routes.csv': table},
		captionInTerminal,
	);
	await send(` ${down} ${enter}`, 'In all');
	await send(`${tab.repeat(3)}${keys.end}`, /› Signs/);
	await send(`300${enter}${keys.home}${down}${right}${tab}`, /gaps 1–3[^]*In all: \d[^]*300 signs/);
	const lap = Number(/In all: (\d+) flips/.exec(session.text())[1]);
	const year = /Saved in a year: (.*) flips, (.*Wh)/.exec(session.text());
	await send('/save\r', 'Saved your work. To go on with it: caption sign.json');

	for (const name of ['report.html', 'race.gif', 'plan.csv', 'plan.h']) {
		await send(`/save ${name}\r`, `Saved ${name}.`);
		const fromScreen = readFileSync(join(cwd, name));
		rmSync(join(cwd, name));
		await caption(['plan', '--sign', 'sign.json', name.endsWith('gif') ? '--gif' : '-o', name], {
			cwd,
		});
		expect(fromScreen.equals(readFileSync(join(cwd, name))), name).toBe(true);
	}

	expect(read('report.html')).toContain('value="300"');
	const plan = await captionJson(['plan', '--sign', 'sign.json'], {cwd});
	expect(plan.flips).toBe(lap);
	expect((await caption(['plan', '--sign', 'sign.json'], {cwd})).stdout).toContain(year[2]);

	const sign = await fakeSigns.tcp();
	const link = ['--protocol', 'hanover', '--port', sign.port, '--dwell', '0.01'];
	startDrive(['--sign', 'sign.json', ...link], {home: cwd});
	await eventually(() => expect(hanoverPictures(sign.bytes()).length).toBeGreaterThan(12));
	const frames = hanoverPictures(sign.bytes()).slice(7, 12);
	const flips = frames.slice(1).map((frame, index) => flipsBetween(frames[index], frame));
	expect(flips.reduce((a, b) => a + b)).toBe(lap);
});

test('the folder with the work and its fonts can be moved', async () => {
	const {send, cwd, write} = await open(['sample']);
	mkdirSync(join(cwd, 'job/fonts'), {recursive: true});
	write('job/fonts/mine.txt', 'N *. E .* R ** C *.\n  *.   .*   **   .*');
	await send('/save job/problem.json\r', 'Saved your work');
	await send('/font job/fonts/mine.txt\r', 'mine.txt font');
	await send('/save job/mine\r', 'caption job/mine.json');

	const moved = join(folderWith(), 'elsewhere');
	renameSync(join(cwd, 'job'), moved);
	expect(JSON.parse(readFileSync(join(moved, 'mine.json'))).font).toEqual(['fonts/mine.txt']);
	const session = inTerminal([cli, join(moved, 'problem.json')]);
	await session.waitFor(/› NEERC[^]*Spacings 19 2 2 1 1 · 61 flips/);
	await inTerminal([cli, join(moved, 'mine.json')]).waitFor('mine.json · mine.txt');
});

test('work that is saved through a link finds its font, however it is reached', async () => {
	needs('symbolic links');
	const {send, cwd} = await open(['--font', 'mine.txt'], {'mine.txt': 'A *.\n  **'});
	mkdirSync(join(cwd, 'deep/er'), {recursive: true});
	symlinkSync(join(cwd, 'deep/er'), join(cwd, 'link'));
	await send('/save link/work.json\r', 'Saved your work');
	for (const folder of ['link', 'deep/er'])
		await captionInTerminal([join(cwd, folder, 'work.json')]).waitFor('work.json · mine.txt');
});

test('saving over a sign file keeps its wiring, and opening it there opens no port', async () => {
	const sign = await fakeSigns.tcp();
	const kept = {protocol: 'hanover', port: sign.port, addresses: '3', quietHours: '22-7'};
	const files = {'hall.json': JSON.stringify({width: 40, ...kept})};
	const {send, read} = await open([], files);
	await send('/open hall.json\r', /40 × 7[^]*port/);
	await send('Hi\r', 'In 1 change');
	await send('/save\r', 'caption hall.json');
	expect(JSON.parse(read('hall.json'))).toMatchObject({width: 40, captions: ['Hi'], ...kept});
	expect(sign.bytes()).toHaveLength(0);
});

test.each(['sign.json', 'captions.txt', 'report.html'])(
	'%s is replaced unasked only while it is as we wrote it',
	async (name) => {
		const {session, send, read, write} = await open(['--effort', '0.01'], {[name]: 'precious'});
		await session.flip('One');
		await send(`/save ${name}\r`, new RegExp(`${name} exists already.* Replace it\\?`));
		await send('n', 'Nothing was saved');
		expect(read(name)).toBe('precious');
		await send(`/save ${name}\r`, 'Replace it?');
		await send('y', saved);
		await session.flip('Two');
		await send(`/save ${name}\r`, saved);
		expect(read(name)).toMatch(/One[^]*Two/);

		write(name, 'edited elsewhere');
		await send(`/save ${name}\r`, /has been changed by another program[^]*Replace\s+it\?/);
		// The work's own file is watched, so the news that it is damaged may come at once.
		await send(keys.escape, /Nothing was saved|stays as it was/);
		expect(read(name)).toBe('edited elsewhere');
	},
);

test('a file of stuck dots that was edited elsewhere is not replaced unasked', async () => {
	const picture = '............\n'.repeat(7);
	const {send, read, write} = await open(['--stuck', 'stuck.txt'], {'stuck.txt': picture});
	await send('/stuck\r', 'is working');
	write('stuck.txt', `// Checked today\n${picture}`);
	await send(' s', 'Replace it?');
	expect(read('stuck.txt')).not.toMatch(/^[.o]*o/m);
	await send('y', 'Saved 1 stuck dot');
	expect(read('stuck.txt')).toMatch(/Checked today[^]*o/);
});

test('a full disk gives a message, and keeps the old file and the work', async () => {
	// The shell's limit on the size of a file makes a write fail halfway, as a full disk does.
	const limited = behind('trap "" XFSZ; ulimit -f 1; exec "$@"');
	const list = Array.from({length: 200}, (_, index) => `Gate ${index}`);
	const old = JSON.stringify({effort: 0.01, captions: list});
	const {session, send, cwd, read} = await open(['work.json'], {'work.json': old}, limited);
	await send(`${keys.delete}/save\r`, 'Not saved: ');
	expect(session.text()).toContain('199 captions');
	expect([readdirSync(cwd), read('work.json')]).toEqual([['work.json'], old]);
});

test('a read-only folder gives a message', async () => {
	const start = behind(`exec ${withoutRootsRights} "$@"`);
	const {send, cwd} = await open(['shop', '--effort', '0.01'], {}, start);
	mkdirSync(join(cwd, 'locked'));
	chmodSync(join(cwd, 'locked'), 0o500);
	await send('/save locked/work.json\r', /Apples[^]*Not saved: locked\/work.json: .*permission/);
	await send('/save locked/plan.csv\r', /Apples[^]*Not saved: locked\/plan.csv: .*permission/);
});

test('a long export shows its progress, takes keys meanwhile, and leaves no part on exit', async () => {
	const list = Array.from({length: 300}, (_, index) => `Gate ${index}`).join('\n');
	const {session, send, cwd} = await open(['list.txt'], {'list.txt': list});
	await send('/save race.gif\r', /Writing race.gif \d+%/);
	await send(`${down}${down}${up}`, /› +2 +Gate 1 [^]*Writing race.gif/);
	session.write(keys.ctrl('c'));
	await session.exited;
	await session.waitFor('race.gif was not finished');
	expect(readdirSync(cwd)).toEqual(['list.txt']);
});

test('with no list, the GIF is of the last change', async () => {
	const {send, cwd} = await open(['sample']);
	await send(enter, 'In 1 change');
	await send('/save one.gif\r', 'Saved one.gif');
	expect(readFileSync(join(cwd, 'one.gif'), 'latin1')).toMatch(/^GIF89a/);
	await send('/save one.png\r', '"one.png" must end in .json, .html, .gif, .csv, .h or .txt');
});

test('a header that is too large for an AVR is saved with a notice', async () => {
	const cwd = folderWith({'list.txt': 'A\n'.repeat(128)});
	const flags = ['--width', '256', '--height', '8', '--effort', '0.01'];
	const session = captionInTerminal(['list.txt', ...flags], {cwd});
	await session.waitFor(' quit');
	await senderTo(session)('/save plan.h\r', /Saved plan.h[^]*avr-gcc\s+refuses[^]*32,767/);
});
