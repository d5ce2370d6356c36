// The time from a key, or a report of the mouse, to the end of the frame that answers it.
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, keys, openSession, type SessionOptions} from '../terminal-session.js';
import {milliseconds, percentile, type Result} from './measure.js';
import {start, type TimedApp} from './timed-app.js';

const {backspace, tab, left, right, down} = keys;
const presses = 60;
const settings = [
	'Minimum gap',
	'Maximum gap',
	'Word gap',
	'Letters',
	'Alignment',
	'Model',
	'Width',
	'Height',
	'Lines',
	'Font',
	'Compare with',
];

export async function medianOf(app: TimedApp, cycle: string[]): Promise<number> {
	const times: number[] = [];
	for (let index = 0; index < presses; index++) {
		await sleep(20);
		times.push(await app.press(cycle[index % cycle.length]));
	}

	return percentile(times, 0.5);
}

/** A cell in the first letter of the lower sign, found by the mark that Adjust draws under it. */
export async function firstLetter(
	args: string[],
	terminal: SessionOptions,
	toAdjust = tab,
): Promise<[left: number, top: number]> {
	const session = openSession([cli, ...args], terminal);
	await session.waitFor('quit');
	session.write(toAdjust);
	await session.waitFor('at column');
	const lines = session.lines();
	await session.close();
	const marks = lines.findIndex((line) => line.includes('╰')) + 1;
	return [lines[marks].indexOf('━'), marks - 3];
}

export const dragsFrom = (column: number, row: number): string[] =>
	[1, 2, 3, 2, 1, 0].map((step) => keys.drag(column + step, row));

export async function* keyResults(
	what: string,
	args: string[],
	terminal: SessionOptions,
	target: number,
): AsyncGenerator<Result> {
	const [column, row] = await firstLetter(args, terminal);
	const app = await start([cli, ...args], terminal);
	const typing = await medianOf(app, [backspace, 'A', backspace, 'B']);

	await app.press(tab + keys.press(column, row));
	const dragging = await medianOf(app, dragsFrom(column, row));

	await app.press(`${keys.release(column, row)}o${tab}`);
	const bySetting: [string, number][] = [];
	for (const name of settings) {
		bySetting.push([name, await medianOf(app, [right, left])]);
		if (name !== settings.at(-1)) await app.press(down);
	}

	await app.quit();
	bySetting.sort((a, b) => a[1] - b[1]);
	const [slowestName, slowest] = bySetting.at(-1)!;
	yield {
		what: `A key to its frame: ${what} at ${terminal.columns}x${terminal.rows}`,
		measured: `typing ${milliseconds(typing)}, dragging ${milliseconds(dragging)}, settings ${milliseconds(bySetting[0][1])} to ${milliseconds(slowest)} (${slowestName})`,
		target: `${target} ms`,
		isMet: Math.max(typing, dragging, slowest) <= target,
	};
}
