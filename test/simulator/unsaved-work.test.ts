// Work that was not saved, and `caption last`.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import process from 'node:process';
import {describe, expect, test} from 'vitest';
import {cli, exactTotal, keys} from '../../scripts/terminal-session.js';
import {stampOf} from '../../source/formats/files/stamp.js';
import {caption, captionOnScreen, folderWith, inTerminal, senderTo} from '../support/command.js';
import {eventually} from '../support/signs.js';
import {needs} from '../support/system.js';

const stateEnv = () => ({XDG_STATE_HOME: folderWith()});
const keptFiles = (env) => readdirSync(join(env.XDG_STATE_HOME, 'flip-caption', 'unsaved'));
const signsOf = (session) => session.text().split('╰')[0];

async function quit(session) {
	session.write(keys.ctrl('c'));
	await session.exited;
}

async function typed(session, text) {
	await session.waitFor(' quit');
	session.write(text);
	await session.waitFor(`› ${text}`);
	return session;
}

const crashOnSignal = 'data:text/javascript,process.on("SIGUSR2",()=>{throw new Error("boom")})';

test.each(['Ctrl+C', 'SIGTERM', 'SIGHUP', 'a crash'])('the work survives %s', async (ending) => {
	const env = stateEnv();
	const first = inTerminal(['--import', crashOnSignal, cli, '--no-animation'], {env});
	await first.waitFor(' quit');
	await first.flip('Bern');
	await typed(first, 'Oslo');
	const shown = signsOf(first);
	if (ending === 'Ctrl+C') first.write(keys.ctrl('c'));
	else process.kill(first.pid, ending === 'a crash' ? 'SIGUSR2' : ending);
	await first.exited;
	expect(first.text()).toContain('caption last');

	const second = captionOnScreen(['last'], {env});
	await second.waitFor('› Oslo');
	expect(signsOf(second)).toBe(shown);
});

test('two simulators that exit together both keep their work, and /open offers it', async () => {
	const env = stateEnv();
	const sessions = await Promise.all(
		['One', 'Two'].map((text) => typed(inTerminal([cli], {env}), text)),
	);
	await Promise.all(sessions.map(quit));

	const session = captionOnScreen([], {env});
	await session.waitFor(' quit');
	const texts = [];
	for (const name of ['last', 'last-2']) {
		session.write(`${keys.ctrl('u')}/open la`);
		await session.waitFor(/last +unsaved work of[^]*last-2/);
		session.write(`${name.slice(2)}\r`);
		await session.waitFor(/› (One|Two)\n/);
		texts.push(/› (One|Two)\n/.exec(session.text())[1]);
	}

	expect(texts.sort()).toEqual(['One', 'Two']);
});

test('the latest ten are kept, each with the font of its problem', async () => {
	const env = stateEnv();
	for (let count = 1; count <= 12; count++) {
		const session = captionOnScreen(['sample', '--to', ''], {env});
		await quit(await typed(session, 'C'.repeat(count)));
	}

	expect(keptFiles(env)).toHaveLength(20);
	await captionOnScreen(['last-10'], {env}).waitFor('› CCC\n');
});

async function editedList(session) {
	await session.waitFor('In all');
	session.write(keys.delete);
	await session.waitFor('Deleted');
	return session;
}

const keptLists = (env) =>
	keptFiles(env)
		.filter((name) => name.endsWith('.json'))
		.flatMap(
			(name) =>
				JSON.parse(readFileSync(join(env.XDG_STATE_HOME, 'flip-caption/unsaved', name))).captions
					?.length ?? [],
		);

test('typed letters never push out an edited list, nor the work of a run that is open', async () => {
	const env = stateEnv();
	await quit(await editedList(captionOnScreen(['shop', '--effort', '0.01'], {env})));
	const open = await typed(inTerminal([cli], {env}), 'Still open');
	await eventually(() =>
		expect(keptFiles(env).filter((name) => name.endsWith('.json'))).toHaveLength(2),
	);
	for (let count = 1; count <= 11; count++)
		await quit(await typed(captionOnScreen([], {env}), 'x'));
	process.kill(open.pid, 'SIGKILL');
	await open.exited;

	expect([keptFiles(env).length, keptLists(env)]).toEqual([12, [7]]);
	await captionOnScreen(['last-11'], {env}).waitFor('› Still open');
});

describe('after a kill', () => {
	async function killed(name) {
		const work = JSON.stringify({effort: 0.01, captions: ['One', 'Two', 'Six']});
		const options = {
			env: stateEnv(),
			cwd: folderWith({'m.json': work, 'l.txt': 'One\nTwo\nSix\n'}),
		};
		const first = await editedList(inTerminal([cli, name], options));
		await eventually(() => expect(keptLists(options.env)).toEqual([2]));
		process.kill(first.pid, 'SIGKILL');
		await first.exited;
		return options;
	}

	test.each([
		['m.json', ['m.json'], '', 'm.json'],
		['m.json', [], '/open m.json\r', 'm.json'],
		['l.txt', ['l.txt'], '', 'sign.json'],
	])(
		'opening %s by %j%j offers the newer work, which is then saved to %s',
		async (name, args, input, saved) => {
			const options = await killed(name);
			const session = captionOnScreen(args, options);
			const send = senderTo(session);
			await session.waitFor(' quit');
			await send(input, `${name} has newer work that was not saved`);
			await send(keys.ctrl('o'), /2 captions[^]*1 {2}Two/);
			await send('/save\r', `To go on with it: caption ${saved}`);
			await quit(session);
			expect(JSON.parse(readFileSync(join(options.cwd, saved))).captions).toEqual(['Two', 'Six']);
			expect(keptFiles(options.env)).toEqual([]);
		},
	);

	test('"last" belongs to its file, but does not replace a later change of it unasked', async () => {
		const options = await killed('m.json');
		writeFileSync(join(options.cwd, 'm.json'), '{"captions": ["Later", "still"]}');
		const plain = captionOnScreen(['m.json'], options);
		await plain.waitFor('In all');
		await quit(plain);
		expect(plain.output()).not.toContain('newer work');

		const session = captionOnScreen(['last'], options);
		await session.waitFor('your edits are kept');
		await senderTo(session)('/save\r', 'm.json has been changed by another program');
		await quit(session);
		expect(keptLists(options.env)).toEqual([2]);
	});
});

test('a run that changed nothing, or saved its work, keeps nothing', async () => {
	const options = {env: stateEnv(), cwd: folderWith()};
	const idle = captionOnScreen(['shop', '--effort', '0.01'], options);
	await idle.waitFor('In all');
	await quit(idle);
	const saving = await typed(captionOnScreen([], options), 'Bern');
	saving.write('\r');
	await saving.waitFor('In 1 change');
	saving.write('/save\r');
	await saving.waitFor('Saved your work');
	await quit(saving);

	const {status, stderr} = await caption(['last'], options);
	expect([status, stderr]).toEqual([1, expect.stringContaining('no such unsaved work')]);
});

test('/save after "caption last" writes a file of the user\'s, not the kept one', async () => {
	const options = {env: stateEnv(), cwd: folderWith()};
	await quit(await typed(captionOnScreen([], options), 'Bern'));
	const session = captionOnScreen(['last'], options);
	await session.waitFor('› Bern');
	session.write(`${keys.ctrl('u')}/save\r`);
	await session.waitFor('Saved your work');
	expect(readdirSync(options.cwd)).toEqual(['sign.json']);
});

test('work that "last" brought back is kept again, once, even if nothing was done to it', async () => {
	const env = stateEnv();
	await quit(await typed(captionOnScreen([], {env}), 'Bern'));
	for (let count = 1; count <= 2; count++) {
		const session = captionOnScreen(['last'], {env});
		await session.waitFor('› Bern');
		await quit(session);
		expect(keptFiles(env)).toHaveLength(1);
	}
});

test('if the work cannot be kept, the captions are printed', async () => {
	const blocked = join(folderWith(), 'file');
	writeFileSync(blocked, '');
	const session = captionOnScreen(['--no-animation'], {env: {XDG_STATE_HOME: blocked}});
	await session.waitFor(' quit');
	await session.flip('Bern');
	await quit(await typed(session, 'Oslo'));
	expect(session.text()).toMatch(/could not be kept[^]*Your captions:\nBern\nOslo\n/);
});

test('the same sign comes back, whatever is in its text and its paths', async () => {
	const name = "it's \u009B31m.txt";
	const font = join(folderWith({[name]: '- *. \' .* $ ** " .*\n  *.   .*   .*   **'}), name);
	const env = stateEnv();
	const first = captionOnScreen(['--font', font, '--no-animation', '--width', '30'], {env});
	await first.waitFor(' quit');
	await first.flip(`-'$ "`);
	const shown = signsOf(await typed(first, '"$"'));
	await quit(first);

	const second = captionOnScreen(['last'], {env});
	await second.waitFor('› "$"');
	expect(signsOf(second)).toBe(shown);
	expect(first.output() + second.output()).not.toContain('\u009B');
});

test('at 80x24 a narrow sign and its preview stand side by side, and keep their zones', async () => {
	const cwd = folderWith({
		sign: '{"width": 30, "height": 14, "font": "small", "even": true, "zones": [{"width": 8}, {"left": 10}]}',
	});
	const options = {cwd, env: stateEnv()};
	const session = captionOnScreen(['--sign', 'sign', '--lines', '2', '--no-animation'], options);
	await session.waitFor(' quit');
	session.write('7|Old\u001B\rTown\r');
	await session.waitFor(
		/╭ This sign .*╮ +╭ A centred.*\n.*[█▀▄].*│ {2}│.*[█▀▄][^]*Spacings \d+ \/ [\d ]+\/ /,
	);
	await quit(session);
	await captionOnScreen(['last'], options).waitFor(
		/sign · small · 30 × 14 · 2 lines[^]*Spacings \d+ \/ [\d ]+\/ /,
	);
});

test('the work is on disk before any exit, an idle app writes nothing, and saving removes it', async () => {
	const env = stateEnv();
	const cwd = folderWith();
	const stamps = () =>
		keptFiles(env).map((name) => stampOf(join(env.XDG_STATE_HOME, 'flip-caption/unsaved', name)));
	const isKept = () => expect(keptFiles(env)).toEqual([expect.stringMatching(/\.json$/)]);
	const first = await typed(inTerminal([cli], {env, cwd}), 'Bern');
	await eventually(isKept);
	first.write('\r/save\r');
	await eventually(() => expect(keptFiles(env)).toEqual([]));

	await typed(first, 'Oslo');
	await eventually(isKept);
	const written = stamps();
	await new Promise((resolve) => setTimeout(resolve, 1500));
	expect(stamps()).toEqual(written);
	process.kill(first.pid, 'SIGKILL');
	await first.exited;
	await captionOnScreen(['last'], {env}).waitFor('› Oslo');
});

test('a list is planned under a limit on address space', async () => {
	needs('limits on address space');
	// Each is too little for a worker with the usual reserve. Later releases of Node need more for themselves.
	const kilobytes = process.version.startsWith('v20.') ? 1_500_000 : 4_000_000;
	const args = [
		'-c',
		`ulimit -v ${kilobytes}; exec "$@"`,
		'-',
		process.execPath,
		cli,
		'shop',
		'--effort',
		'0.01',
	];
	await inTerminal(args, {file: 'sh'}).waitFor(exactTotal);
});
