import {mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {Readable, Writable} from 'node:stream';
import {onTestFinished, vi} from 'vitest';
import {main} from '../../dist/commands/main.js';
import {cli, openSession} from '../../scripts/terminal-session.js';

function collector() {
	const chunks = [];
	const stream = new Writable({
		write(chunk, _, done) {
			chunks.push(chunk);
			done();
		},
	});
	return {stream, bytes: () => Buffer.concat(chunks)};
}

async function runHere(args, {cwd = '.', input = '', env = {}, encoding = 'utf8'} = {}) {
	const stdout = collector();
	const stderr = collector();
	const old = {cwd: process.cwd(), env: process.env};
	const spies = [
		vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
		vi.spyOn(process, 'stdout', 'get').mockReturnValue(stdout.stream),
		vi.spyOn(process, 'stderr', 'get').mockReturnValue(stderr.stream),
	];
	process.chdir(cwd);
	process.env = {...env};
	try {
		const status = await main(args);
		return {
			status,
			stdout: encoding === 'buffer' ? stdout.bytes() : String(stdout.bytes()),
			stderr: String(stderr.bytes()),
		};
	} finally {
		process.chdir(old.cwd);
		process.env = old.env;
		for (const spy of spies) spy.mockRestore();
	}
}

let turn = Promise.resolve();

/** Runs the built command in this process. Runs take turns, since each borrows the process's streams. */
export function caption(args, options) {
	const run = turn.then(() => runHere(args, options));
	turn = run.catch(() => {});
	return run;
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
	const session = openSession(args, options);
	onTestFinished(() => session.close());
	return session;
}

export const captionInTerminal = (args, options) => inTerminal([cli, ...args], options);
