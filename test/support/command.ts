import {EventEmitter} from 'node:events';
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {PassThrough, Readable, Writable} from 'node:stream';
import {onTestFinished, vi} from 'vitest';
import {main} from '../../dist/commands/main.js';
import {
	cli,
	keys,
	openSession,
	scratchStateEnv,
	watchTerminal,
} from '../../scripts/terminal-session.js';
import {needs} from './system.js';

let turn = Promise.resolve();

/** Runs the built command in this process. Runs take turns, since each borrows the process's streams. */
export function runHere(args, {streams, cwd = '.', env = {}}) {
	const run = turn.then(async () => {
		const old = {cwd: process.cwd(), env: process.env};
		const spies = Object.entries(streams).map(([name, stream]) =>
			vi.spyOn(process, name, 'get').mockReturnValue(stream),
		);
		process.chdir(cwd);
		process.env = {...scratchStateEnv(), ...env};
		try {
			return await main(args);
		} finally {
			process.chdir(old.cwd);
			process.env = old.env;
			for (const spy of spies) spy.mockRestore();
		}
	});
	turn = run.catch(() => {});
	return run;
}

export function streamTo(receive) {
	return new Writable({
		write(chunk, _, done) {
			receive(chunk);
			done();
		},
	});
}

export async function caption(args, {input = '', encoding = 'utf8', ...options} = {}) {
	const stdout = [];
	const stderr = [];
	const streams = {
		stdin: Readable.from([Buffer.from(input)]),
		stdout: streamTo((chunk) => stdout.push(chunk)),
		stderr: streamTo((chunk) => stderr.push(chunk)),
	};
	const status = await runHere(args, {streams, ...options});
	return {
		status,
		stdout: encoding === 'buffer' ? Buffer.concat(stdout) : String(Buffer.concat(stdout)),
		stderr: String(Buffer.concat(stderr)),
	};
}

/** Like `captionInTerminal`, but in this process. It serves where a test needs only keys and the screen. */
export function captionOnScreen(args, {columns = 80, rows = 24, cwd, env} = {}) {
	const events = new EventEmitter();
	const stdin = Object.assign(new PassThrough(), {
		isTTY: true,
		setRawMode() {},
		ref() {},
		unref() {},
	});
	const stdout = streamTo((chunk) => events.emit('data', String(chunk).replaceAll('\n', '\r\n')));
	Object.assign(stdout, {isTTY: true, columns, rows});
	const session = watchTerminal({
		cols: columns,
		rows,
		onData: (listener) => events.on('data', listener),
		onExit: (listener) => events.on('exit', listener),
		write: (input) => stdin.write(input),
		kill: () => stdin.write(keys.ctrl('c')),
	});
	onTestFinished(() => session.close());

	const streams = {stdin, stdout, stderr: stdout};
	const terminalEnv = {TERM: 'xterm-256color', LANG: 'C.UTF-8', COLORTERM: 'truecolor', ...env};
	void runHere(args, {streams, cwd, env: terminalEnv}).then((exitCode) =>
		events.emit('exit', {exitCode}),
	);
	return session;
}

export async function captionJson(args, options) {
	const {stdout} = await caption([...args, '--json'], options);
	return JSON.parse(stdout);
}

/** The changes that `caption drive` makes, with no time between them. */
export async function driveChanges(args, options) {
	const {stdout} = await caption(['drive', '--json', '--dwell', '0', ...args], options);
	return stdout
		.split('\n')
		.slice(0, -1)
		.map((line) => JSON.parse(line));
}

/** A folder with these files, for the length of one test. */
export function folderWith(files = {}) {
	const folder = mkdtempSync(join(tmpdir(), 'caption-test-'));
	onTestFinished(() => rmSync(folder, {recursive: true}));
	for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
	return folder;
}

export function inTerminal(args, options) {
	needs('Unix pseudo-terminals');
	const session = openSession(args, options);
	onTestFinished(() => session.close());
	return session;
}

export const captionInTerminal = (args, options) => inTerminal([cli, ...args], options);

/** Bash, in which `caption` is the built command. */
export async function openShell(env) {
	const shell = inTerminal(['--norc', '--noediting'], {
		file: 'bash',
		columns: 200,
		env: {PS1: 'ready> ', HISTFILE: '', ...env},
	});
	await shell.waitFor('ready>');
	shell.write(`caption() { '${process.execPath}' '${cli}' "$@"; }; clear\r`);
	return shell;
}

/** Gives a function that types some input, and waits until the screen shows what is expected. */
export const senderTo = (session) => async (input, expected) => {
	session.write(input);
	await session.waitFor(expected);
};
