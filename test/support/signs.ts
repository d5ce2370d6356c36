// Stand-ins for a sign: each listens on a loopback socket or a pseudo-terminal of its own.
import {spawn} from 'node:child_process';
import {createSocket} from 'node:dgram';
import {once} from 'node:events';
import {rmSync, symlinkSync} from 'node:fs';
import {createServer} from 'node:net';
import {join} from 'node:path';
import {PassThrough} from 'node:stream';
import {setTimeout as sleep} from 'node:timers/promises';
import {onTestFinished, vi} from 'vitest';
import {cli} from '../../scripts/terminal-session.js';
import {draw} from './brute-force.js';
import {folderWith, runHere, streamTo} from './command.js';
import {bundledFont, drawingsOf} from './fixtures.js';
import {needs} from './system.js';

export const eventually = (check) => vi.waitFor(check, {timeout: 30_000, interval: 10});

/** `cut` takes the link away and `mend` brings it back, at the same port. */
async function fakeSign(start) {
	const chunks = [];
	const sign = {
		bytes: () => Buffer.concat(chunks),
		async mend() {
			Object.assign(sign, await start((chunk) => chunks.push(chunk), sign));
		},
	};
	await sign.mend();
	onTestFinished(() => sign.cut());
	return sign;
}

export const fakeSigns = {
	tcp: () =>
		fakeSign(async (receive, {number = 0}) => {
			const sockets = [];
			const server = createServer((socket) =>
				sockets.push(socket.on('data', receive).on('error', () => {})),
			);
			await once(server.listen(number, '127.0.0.1'), 'listening');
			const {port} = server.address();
			return {
				number: port,
				port: `tcp://127.0.0.1:${port}`,
				cut() {
					server.close();
					for (const socket of sockets) socket.destroy();
				},
			};
		}),
	udp: () =>
		fakeSign(async (receive, {number = 0}) => {
			const closing = new AbortController();
			const socket = createSocket({type: 'udp4', signal: closing.signal}, receive);
			await once(socket.bind(number, '127.0.0.1'), 'listening');
			const {port} = socket.address();
			return {number: port, port: `udp://127.0.0.1:${port}`, cut: () => closing.abort()};
		}),
	serial: () =>
		fakeSign(async (receive, {port = join(folderWith(), 'ttySIGN')}) => {
			needs('Unix pseudo-terminals');
			const terminal = spawn(process.execPath, [join(import.meta.dirname, 'pty-relay.js')]);
			const exited = once(terminal, 'exit');
			terminal.stdout.on('data', receive);
			symlinkSync(String(await once(terminal.stderr, 'data')), port);
			const cut = () => {
				// The link goes first, since another test's terminal may take the name that it points to.
				rmSync(port, {force: true});
				terminal.kill('SIGKILL');
				return exited;
			};

			return {port, cut};
		}),
};

/** The pictures in a stream of Hanover frames, read with no help from the product. */
export function hanoverPictures(bytes, rows = 7) {
	const frames = bytes.toString('latin1').split('\u0002').slice(1);
	return frames.map((frame) => {
		const [, data] = /^1[\dA-F]{3}([\dA-F]+)\u0003[\dA-F]{2}$/.exec(frame);
		const columns = data
			.match(new RegExp(`.{${2 * Math.ceil(rows / 8)}}`, 'g'))
			.map((hex) => Buffer.from(hex, 'hex'));
		return Array.from({length: rows}, (_, row) =>
			columns.map((column) => '.*'[(column[row >> 3] >> (row & 7)) & 1]).join(''),
		);
	});
}

/** What a run of `caption drive --json` has printed so far. */
function driveOutput() {
	const run = {
		stdout: '',
		stderr: '',
		changes: () =>
			run.stdout
				.split('\n')
				.slice(0, -1)
				.map((line) => JSON.parse(line)),
		texts: () => run.changes().map(({text}) => text),
	};
	return run;
}

/** Starts `caption drive --json` as a process, with a home folder of its own unless given one. */
export function startDrive(args, {home = folderWith(), nodeArgs = [], env, prefix = []} = {}) {
	const [file, ...words] = [
		...prefix,
		process.execPath,
		...nodeArgs,
		cli,
		'drive',
		'--json',
		...args,
	];
	const child = spawn(file, words, {
		cwd: home,
		env: {HOME: home, XDG_STATE_HOME: join(home, 'states'), ...env},
	});
	const exited = once(child, 'close').then(([code]) => code);
	// Windows cannot remove the folder while a process still runs in it.
	onTestFinished(async () => {
		child.kill('SIGKILL');
		await exited;
	});
	const run = driveOutput();
	child.stdin.on('error', () => {});
	for (const name of ['stdout', 'stderr'])
		child[name].setEncoding('utf8').on('data', (text) => (run[name] += text));
	return Object.assign(run, {
		child,
		stdin: child.stdin,
		exited,
	});
}

/** The same in this process, one run at a time. Its clock keeps running, and `skip` moves it on. */
export function driveHere(args, {home = folderWith()} = {}) {
	vi.useFakeTimers({
		toFake: ['setTimeout', 'clearTimeout', 'performance'],
		shouldAdvanceTime: true,
		advanceTimeDelta: 5,
	});
	const run = driveOutput();
	const streams = {
		stdin: new PassThrough(),
		stdout: streamTo((text) => (run.stdout += text)),
		stderr: streamTo((text) => (run.stderr += text)),
	};
	const exited = runHere(['drive', '--json', ...args], {
		streams,
		cwd: home,
		env: {XDG_STATE_HOME: home},
	});

	/** In short steps, so that sockets have time to answer. It stops early once `isDone`. */
	const skip = async (seconds, isDone = () => false) => {
		for (let step = 0; step < 10 * seconds && !isDone(); step++) {
			await vi.advanceTimersByTimeAsync(100);
			await sleep(2);
		}
	};

	let hasExited = false;
	void exited.finally(() => (hasExited = true));
	const finish = async () => {
		streams.stdin.end();
		await skip(60, () => hasExited);
		return exited;
	};

	onTestFinished(async () => {
		await finish();
		vi.useRealTimers();
	});
	return Object.assign(run, {stdin: streams.stdin, exited, skip, finish});
}

const glyphs = drawingsOf(bundledFont('7-row'));
export const pictureOf = ({text, spacings}, columns = 84) =>
	draw({glyphs, columns}, text, spacings);
