// How soon a list has its figures again after a change, and how long a merge with its file takes.
import {execFileSync} from 'node:child_process';
import {setTimeout as sleep} from 'node:timers/promises';
import {grouped} from '../../source/core/base/text.js';
import {mergeRows} from '../../source/simulator/model/merge.js';
import {createRow} from '../../source/simulator/model/rows.js';
import {cli, exactTotal, keys} from '../terminal-session.js';
import {limitsArgs, terminal, writeList} from './list.js';
import {medians, milliseconds, percentile, ratioResult, timed, type Result} from './measure.js';
import {start, type TimedApp} from './timed-app.js';

const draftTotal = 'In all: ~';

function timeResult(what: string, time: number, most: number): Result {
	return {what, measured: milliseconds(time), target: `${most} ms`, isMet: time < most};
}

/** Each number gives another word, since texts that differ only in their digits would pair. */
const wordOf = (number: number): string =>
	String(number).replace(/\d/g, (digit) => 'abcdefghij'[Number(digit)]);

async function* merges(): AsyncGenerator<Result> {
	const texts = Array.from({length: 10_000}, (_, row) => `Item ${wordOf(row)} 2.20`);
	const rows = texts.map(createRow);
	const tables = {
		'with one new row': texts.with(5000, 'Scone 2.60'),
		reversed: texts.toReversed(),
		'with new prices': texts.map((text) => text.replace('2.20', '2.40')),
		'all different': texts.map((text) => `New ${text}`),
	};
	for (const [name, table] of Object.entries(tables)) {
		const merge = () => mergeRows(rows, rows, table, {pinsFor: ({pins}) => pins});
		const [time] = await medians(9, timed(merge));
		yield timeResult(`Merging 10,000 rows, ${name}`, time, 100);
	}
}

/** From the Enter that ends an edit. All but the first come while the worker plans the one before. */
async function editRows(app: TimedApp, count: number): Promise<Result> {
	const times: number[] = [];
	for (let edit = 0; edit < 15; edit++) {
		await app.timeUntil(`${keys.down}${keys.enter}${keys.backspace}x`, 'Esc cancel');
		await sleep(100);
		times.push(await app.timeUntil(keys.enter, draftTotal));
	}

	const what = `Figures after an edit to a row of ${grouped(count)} captions`;
	const result = timeResult(what, percentile(times, 0.5), 100);
	return {...result, measured: `${result.measured}; at most ${milliseconds(Math.max(...times))}`};
}

/** Limits plans the values in view ahead of time. So each change comes with the key that opens it, in a new run. */
async function changeSetting(): Promise<number> {
	const app = await start(limitsArgs, terminal);
	await app.waitFor(exactTotal);
	const time = await app.timeUntil(keys.shiftTab + keys.down + keys.right, draftTotal);
	await app.quit();
	return time;
}

async function* shortList(): AsyncGenerator<Result> {
	const app = await start(limitsArgs, terminal);
	await app.waitFor(exactTotal);
	yield editRows(app, 25);
	await app.quit();
	const [time] = await medians(5, changeSetting);
	yield timeResult('Figures after a change of setting, at 25 captions', time, 300);
}

async function* longList(): AsyncGenerator<Result> {
	const path = writeList(5000);
	const planned = timed(() =>
		execFileSync(process.execPath, [cli, 'plan', path, '--loop'], {stdio: 'ignore'}),
	)();

	const before = performance.now();
	const app = await start([cli, path], terminal);
	await app.waitFor(draftTotal);
	const drafted = performance.now() - before;
	yield ratioResult('The first figures of 5,000 captions', drafted, planned, '`plan`', 0.25);
	await app.waitFor(exactTotal);
	yield editRows(app, 5000);
	await app.quit();
}

export async function* editResults(): AsyncGenerator<Result> {
	yield* merges();
	yield* shortList();
	yield* longList();
}
