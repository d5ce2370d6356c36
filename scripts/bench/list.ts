// The simulator with a list, while its worker plans.
import {existsSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, exactTotal, keys, openSession} from '../terminal-session.js';
import {dragsFrom, firstLetter, medianOf} from './keys.js';
import {medians, milliseconds, percentile, ratioResult, type Result} from './measure.js';
import {probe, probeArgs, probeEnv, scratch} from './probed.js';
import {start} from './timed-app.js';

export const terminal = {columns: 80, rows: 24};
const places = ['Harbour', 'Airport', 'Museum', 'Zoo', 'Market', 'Bridge', 'Castle'];

export function writeList(length: number): string {
	const path = join(scratch, `list-${length}.txt`);
	const captions = Array.from(
		{length},
		(_, row) => `${places[row % places.length]} ${(row * 7919) % 1000}`,
	);
	writeFileSync(path, captions.join('\n'));
	return path;
}

/** The same caption is dragged as a row, as one change, and as a row in $CAPTION_RELEASE. They take turns. */
async function* dragOnRow(): AsyncGenerator<Result> {
	const dragger = async (
		args: string[],
		ready: string | RegExp,
		toAdjust: string,
		command = cli,
	) => {
		const [column, row] = await firstLetter(args, terminal, toAdjust);
		const app = await start([command, ...args], terminal);
		await app.waitFor(ready);
		await app.press(toAdjust);
		await app.press(keys.press(column, row) + keys.drag(column - 1, row));
		return {app, time: () => medianOf(app, dragsFrom(column - 4, row))};
	};

	const onRow = (command?: string) =>
		dragger([writeList(5000), '--effort', '0.01'], exactTotal, keys.tab.repeat(2), command);
	const release = process.env.CAPTION_RELEASE;
	const draggers = [
		await onRow(),
		await dragger(['--from', 'Airport 919', '--to', 'Harbour 0'], 'quit', keys.tab),
	];
	if (release) draggers.push(await onRow(join(release, 'dist/cli.js')));
	const [ofRow, ofChange, ofRelease] = await medians(5, ...draggers.map(({time}) => time));
	await Promise.all(draggers.map(({app}) => app.quit()));

	const what = 'A drag on a row of 5,000 captions';
	yield ratioResult(what, ofRow, ofChange, 'a drag on one change', 1.2);
	if (release) yield ratioResult(what, ofRow, ofRelease, 'the release', 1.2);
}

/** Typing a row is unsaved work, which is written once a second. */
async function keysWhileKeeping(): Promise<Result> {
	const app = await start([cli, writeList(10_000), '--effort', '0.001'], terminal);
	await app.waitFor(exactTotal);
	const times: number[] = [];
	await app.press('A');
	for (let count = 0; count < 400; count++) {
		await sleep(20);
		times.push(await app.press(count % 2 === 0 ? 'B' : keys.backspace));
	}

	await app.quit();
	const [median, slow, slowest] = [0.5, 0.95, 1].map((share) =>
		milliseconds(percentile(times, share)),
	);
	return {
		what: 'A key while 10,000 unsaved captions are being kept',
		measured: `${median}; 95% within ${slow}, the slowest ${slowest}`,
	};
}

async function longList(): Promise<Result> {
	const path = writeList(5000);

	const before = performance.now();
	const app = await start([...probeArgs, cli, path, '--no-animation'], terminal);
	await app.waitFor('5,000 captions');
	const rows = performance.now() - before;
	const key = await medianOf(app, [keys.down]);
	const wasPlanning = !app.hasShown(exactTotal);
	await app.waitFor(exactTotal);
	const planned = performance.now() - before;
	const {peakMegabytes} = await probe(app.pid);

	await app.press(keys.delete);
	const quitAt = performance.now();
	await app.quit();
	return {
		what: 'A list of 5,000 captions at 80x24',
		measured: `rows after ${milliseconds(rows)}, a key while planning ${milliseconds(key)}, the full plan after ${milliseconds(planned)}, ${peakMegabytes.toFixed(0)} MB, quitting in a plan ${milliseconds(performance.now() - quitAt)}`,
		target: '1,000 ms, 17 ms, 400 MB',
		isMet: wasPlanning && rows <= 1000 && key <= 17 && peakMegabytes < 400,
	};
}

const grocery = join(process.env.CAPTION_DATA ?? '', 'playlists/grocery.txt');
export const limitsArgs = [cli, existsSync(grocery) ? grocery : 'shop', '--sign', 'hanover-96x16'];

/** The times from entering Limits, once the list has its own plan. */
async function heatMap(): Promise<Result> {
	const session = openSession([...probeArgs, ...limitsArgs], {...terminal, env: probeEnv});
	await session.waitFor(exactTotal);
	const before = performance.now();
	session.write(keys.shiftTab);
	await session.waitFor(/min╲max(?![^]* {2}…)/);
	const estimated = performance.now() - before;
	await session.waitFor(/min╲max(?![^]*~)/);
	const exact = performance.now() - before;
	const resting = await probe(session.pid);
	await sleep(2000);
	const rested = await probe(session.pid);
	await session.close();

	const app = await start(limitsArgs, terminal);
	await app.press(keys.shiftTab);
	await app.press(keys.down);
	const key = await medianOf(app, [keys.right, keys.left]);
	await app.quit();
	return {
		what: 'The heat map of a list on hanover-96x16 at 80x24',
		measured: `estimates after ${milliseconds(estimated)}, exact after ${milliseconds(exact)}, a key while planning ${milliseconds(key)}, then ${milliseconds(rested.cpuMilliseconds - resting.cpuMilliseconds)} of CPU in 2 s`,
		target: '3,000 ms, 17 ms',
		isMet: estimated <= 3000 && key <= 17,
	};
}

export async function* listResults(): AsyncGenerator<Result> {
	yield longList();
	yield* dragOnRow();
	yield keysWhileKeeping();
	yield heatMap();
}
