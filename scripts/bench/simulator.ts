// Times the built simulator from outside, through a pseudo-terminal.
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, keys, spawnInTerminal} from '../terminal-session.js';
import {keyResults} from './keys.js';
import {medians, ratioResult, type Result} from './measure.js';
import {probe, probeArgs} from './probed.js';
import {start} from './timed-app.js';

const large = {columns: 200, rows: 50};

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
	return ratioResult("The simulator's first frame", ours, bare, 'bare Node', 10);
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
			target: '60 and 15, on 65%',
			isMet: rate >= 58 && countRate >= 58 / 4 && load <= 0.65,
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
	const usual = ['--from', 'Type to flip', '--to', 'Hello world'];
	yield* keyResults('the default sign', usual, {columns: 80, rows: 24}, 17);
	yield* keyResults('the default sign', usual, {columns: 120, rows: 35}, 17);
	yield* keyResults('30 x 2,000', [problem], large, 33);
	yield firstFrame();
	yield* await animationAndIdle(problem);
}

export async function* memoryResults(): AsyncGenerator<Result> {
	yield manyChanges({columns: 80, rows: 24});
	yield manyChanges(large);
}
