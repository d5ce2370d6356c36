// What the scoreboard costs, in CPU time. $CAPTION_RELEASE is the folder of a built release to take turns with.
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, exactTotal, keys, type SessionOptions} from '../terminal-session.js';
import {medians, milliseconds, ratioResult, type Result} from './measure.js';
import {probe, probeArgs} from './probed.js';
import {start, type TimedApp} from './timed-app.js';

interface Activity {
	readonly what: string;
	readonly args: string[];
	/** Leads to the screen that has the scoreboard. */
	readonly prepare: (app: TimedApp) => Promise<void>;
	/** One turn. It leaves the app at rest, so that the other has the machine to itself. */
	readonly run: (app: TimedApp) => Promise<void>;
}

const rounds = 15;
const mostRatio = 1.1;

const typing: Activity = {
	what: 'A key in Type',
	args: ['--no-animation'],
	async prepare(app) {
		for (const caption of ['Harbour', 'Hospital', 'Airport', 'Old Town']) {
			await app.press(caption);
			await app.press(keys.enter);
		}

		await app.press('Hello world');
	},
	async run(app) {
		for (let count = 0; count < 15; count++)
			for (const key of [keys.backspace, 'A', keys.backspace, 'B']) await app.press(key);
	},
};

const playing: Activity = {
	what: 'A frame of a playing list',
	args: ['shop', '--effort', '0.01'],
	async prepare(app) {
		await app.waitFor(exactTotal);
		// A paused list may have no room for the scoreboard.
		await app.press(' ');
		await app.press(' ');
	},
	async run(app) {
		await app.press(' ');
		// This is about the time of one caption.
		await sleep(2500);
		await app.press(' ');
	},
};

async function cpuPerFrame(app: TimedApp, {run}: Activity): Promise<number> {
	const before = {...(await probe(app.pid)), ...app.seen};
	await run(app);
	const after = {...(await probe(app.pid)), ...app.seen};
	return (after.cpuMilliseconds - before.cpuMilliseconds) / (after.frames - before.frames);
}

async function measure(activity: Activity, terminal: SessionOptions): Promise<Result> {
	const release = process.env.CAPTION_RELEASE;
	const apps: TimedApp[] = [];
	for (const command of release ? [cli, join(release, 'dist/cli.js')] : [cli]) {
		const app = await start([...probeArgs, command, ...activity.args], terminal);
		await activity.prepare(app);
		apps.push(app);
	}

	const hasScoreboard = apps[0].hasShown('This sign makes');
	const [ours, released] = await medians(
		rounds,
		...apps.map((app) => () => cpuPerFrame(app, activity)),
	);
	for (const app of apps) await app.quit();

	const what = `${activity.what}, with the scoreboard at ${terminal.columns}x${terminal.rows}, in CPU time`;
	if (!hasScoreboard) throw new Error(`${what}: the scoreboard was not on the screen`);
	return release
		? ratioResult(what, ours, released, 'the release', mostRatio)
		: {what, measured: milliseconds(ours)};
}

export async function* scoreboardResults(): AsyncGenerator<Result> {
	for (const activity of [typing, playing]) {
		yield measure(activity, {columns: 120, rows: 35});
		yield measure(activity, {columns: 200, rows: 50});
	}
}
