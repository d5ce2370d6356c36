// Times `caption drive -` from outside: lines in on one pipe, frames out on another.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {createServer, type AddressInfo} from 'node:net';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {deferred} from '../../source/drive/waiting.js';
import {cli} from '../terminal-session.js';
import {medians, milliseconds, type Result} from './measure.js';
import {probe, probeArgs, probeEnv, scratch} from './probed.js';

const sign = [
	'--protocol',
	'hanover',
	'--port',
	'-',
	'--font',
	'bold',
	'--width',
	'112',
	'--height',
	'16',
];
const frameBytes = 456;

function start() {
	const child = spawn(process.execPath, ['--expose-gc', ...probeArgs, cli, 'drive', '-', ...sign], {
		env: probeEnv,
		stdio: ['pipe', 'pipe', 'inherit'],
	});
	let received = 0;
	let sent = 0;
	let arrival = deferred();
	child.stdout.on('data', ({length}) => {
		received += length;
		if (received === sent * frameBytes) arrival.resolve();
	});
	return {
		child,
		/** The time from writing so many lines to the last byte of their frames. */
		async send(count: number): Promise<number> {
			const lines = Array.from({length: count}, () => `No. ${++sent}\n`).join('');
			arrival = deferred();
			const before = performance.now();
			child.stdin.write(lines);
			await arrival.promise;
			return performance.now() - before;
		},
	};
}

/** To a receiver on loopback, with no serial wire to wait for. */
async function framesOverTcp(): Promise<Result> {
	const times: number[] = [];
	const server = createServer((socket) => {
		times.push(performance.now());
		socket.resume();
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	const port = `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`;
	const flags = [
		'--protocol',
		'pbm',
		'--port',
		port,
		'--state',
		join(scratch, 'state'),
		'--from',
		'',
	];
	const child = spawn(process.execPath, [cli, 'drive', '-', ...flags], {
		stdio: ['pipe', 'ignore', 'inherit'],
	});
	child.stdin.end(Array.from({length: 51}, (_, index) => `No. ${index}\n`).join(''));
	await once(child, 'exit');
	server.close();
	const rate = (1000 * (times.length - 1)) / (times.at(-1)! - times[0]);
	return {what: '`drive`: frames over TCP', measured: `${rate.toFixed(1)} a second`};
}

export async function* driveResults(): AsyncGenerator<Result> {
	const {child, send} = start();
	const [latency] = await medians(500, () => sleep(2).then(() => send(1)));
	yield {
		what: '`drive`: line in to frame out, 112 x 16',
		measured: `median ${milliseconds(latency)}`,
		target: '5 ms',
		isMet: latency <= 5,
	};

	child.stdin.end();
	yield framesOverTcp();
}

export async function* driveMemoryResults(): AsyncGenerator<Result> {
	const {child, send} = start();
	const live: number[] = [];
	while (live.length < 4) {
		await send(25_000);
		live.push((await probe(child.pid!)).liveMegabytes);
	}

	yield {
		what: 'Its live memory after each quarter of 100,000 lines',
		measured: `${live.map((megabytes) => megabytes.toFixed(1)).join(', ')} MB`,
		target: 'level, within 5%',
		isMet: live[3] <= live[0] * 1.05,
	};

	const {timers} = await probe(child.pid!);
	child.stdin.end();
	yield {
		what: 'Between its changes',
		measured: `${timers} timers`,
		target: 'none',
		isMet: timers === 0,
	};
}
