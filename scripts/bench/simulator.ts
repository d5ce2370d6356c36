// Times the built simulator from outside, through a pseudo-terminal.
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, keys, spawnInTerminal, type SessionOptions} from '../terminal-session.js';
import {medians, milliseconds, percentile, ratioResult, type Result} from './measure.js';
import {probe, probeArgs, probeEnv} from './probed.js';

const frameEnd = '\u001B[?2026l';

const large = {columns: 200, rows: 50};

async function start(args: string[], options: SessionOptions = {}) {
	const child = spawnInTerminal(args, {...options, env: probeEnv});
	const seen = {frames: 0, counts: 0, bytes: 0};
	let tail = '';
	let onFrame = () => {};
	child.onData((data) => {
		const frames = (tail + data).split(frameEnd).length - 1;
		tail = (tail + data).slice(1 - frameEnd.length);
		seen.bytes += data.length;
		seen.frames += frames;
		seen.counts += data.split('Spacings').length - 1;
		if (frames > 0) onFrame();
	});

	const nextFrame = () => new Promise<void>((resolve) => (onFrame = resolve));
	await nextFrame();
	return {
		seen,
		pid: child.pid,
		/** The time from a key to the end of the frame that answers it. */
		async press(input: string): Promise<number> {
			const before = performance.now();
			child.write(input);
			await nextFrame();
			return performance.now() - before;
		},
		quit: () =>
			new Promise((resolve) => {
				child.onExit(resolve);
				child.write(keys.ctrl('c'));
			}),
	};
}

async function firstFrame(): Promise<Result> {
	const simulator = async (): Promise<number> => {
		const before = performance.now();
		const app = await start([cli]);
		const elapsed = performance.now() - before;
		await app.quit();
		return elapsed;
	};

	const bareNode = async (): Promise<number> => {
		const before = performance.now();
		await new Promise((resolve) => spawnInTerminal(['-e', '']).onExit(resolve));
		return performance.now() - before;
	};

	const [ours, bare] = await medians(15, simulator, bareNode);
	return ratioResult("The simulator's first frame", ours, bare, 'bare Node', 8);
}

async function keystrokes(
	what: string,
	problem: string,
	opening: string,
	cycle: string[],
): Promise<Result> {
	const app = await start([cli, problem], large);
	await app.press(opening);
	const times: number[] = [];
	for (let index = 0; index < 300; index++) {
		// Pauses of 20 to 60 ms, so that some keys arrive while the heat map is being filled.
		await sleep(20 + ((index * 7) % 41));
		times.push(await app.press(cycle[index % cycle.length]));
	}

	await app.quit();
	const median = percentile(times, 0.5);
	const slow = percentile(times, 0.95);
	return {
		what,
		measured: `median ${milliseconds(median)}, 95th percentile ${milliseconds(slow)}, worst ${milliseconds(Math.max(...times))}`,
		target: '17 ms; 33 ms',
		isMet: median <= 17 && slow <= 33,
	};
}

async function animationAndIdle(problem: string): Promise<Result[]> {
	// A frame in which no dot moves is not written, so the caption goes on a blank sign with no gaps.
	const app = await start(
		[...probeArgs, cli, problem, '--from', '', '--min-gap', '0', '--max-gap', '0'],
		large,
	);
	await sleep(500);
	await app.press(keys.enter);
	const read = async () => ({...(await probe(app.pid)), ...app.seen, time: performance.now()});
	const before = await read();
	await sleep(4000);
	const after = await read();
	await sleep(2000);
	const resting = await read();
	await sleep(2000);
	const rested = await read();
	await app.quit();

	const [rate, countRate] = (['frames', 'counts'] as const).map(
		(what) => ((after[what] - before[what]) * 1000) / (after.time - before.time),
	);
	const load = (after.cpuMilliseconds - before.cpuMilliseconds) / (after.time - before.time);
	const bytes = rested.bytes - resting.bytes;
	return [
		{
			what: 'Animation, 30 x 2,000 in a 200x50 terminal',
			measured: `${rate.toFixed(1)} frames and ${countRate.toFixed(1)} counts a second, on ${(load * 100).toFixed(0)}% of a core`,
			target: '60 and 15, on 50%',
			isMet: rate >= 58 && countRate >= 15 && load < 1 / 2,
		},
		{
			what: 'Idle for 2 s',
			measured: `${bytes} bytes, ${rested.timers} timers`,
			target: 'none',
			isMet: bytes + rested.timers === 0,
		},
	];
}

async function manyChanges(size: typeof large): Promise<Result> {
	const app = await start(['--expose-gc', ...probeArgs, cli, '--no-animation'], size);
	const before = await probe(app.pid);
	for (let change = 1; change <= 10_000; change++) {
		await app.press(`Stop ${change}`);
		await app.press(keys.enter);
	}

	const growth = (await probe(app.pid)).liveMegabytes - before.liveMegabytes;
	await app.quit();
	return {
		what: `Growth of live memory over 10,000 changes at ${size.columns}x${size.rows}`,
		measured: `${growth.toFixed(1)} MB`,
		target: '20 MB',
		isMet: growth < 20,
	};
}

export async function* simulatorResults(problem: string): AsyncGenerator<Result> {
	const {backspace, tab, left, right, up, down} = keys;
	yield firstFrame();
	yield keystrokes('Keystroke to preview, 30 x 2,000 at 200x50', problem, backspace, [
		...'BAD',
		backspace,
		backspace,
		backspace,
	]);
	yield keystrokes('Arrow key on the heat map, the same', problem, tab + tab, [
		right,
		right,
		down,
		down,
		left,
		left,
		up,
		up,
	]);
	yield* await animationAndIdle(problem);
	yield manyChanges({columns: 80, rows: 24});
	yield manyChanges(large);
}
