// The time from a key, or a report of the mouse, to the end of the frame that answers it.
import {setTimeout as sleep} from 'node:timers/promises';
import {cli, keys, openSession, type SessionOptions} from '../terminal-session.js';
import {milliseconds, percentile, type Result} from './measure.js';
import {start, type TimedApp} from './timed-app.js';

const {backspace, tab, left, right, up, down} = keys;
const presses = 60;
/** More than Limits has settings. */
const toLastSetting = down.repeat(20);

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

/**
 * The settings that Limits shows for a sign. They are taken from the last to the first, since a
 * chosen height can hide the setting below it.
 */
async function settingsOf(args: string[], terminal: SessionOptions): Promise<string[]> {
	const session = openSession([cli, ...args], terminal);
	await session.waitFor('quit');
	session.write(tab + tab + toLastSetting);
	const names = ['Compare with'];
	while (names.at(-1) !== 'Minimum gap') {
		await session.waitFor(`› ${names.at(-1)}`);
		session.write(right + left + up);
		const other = new RegExp(`› (?!${names.at(-1)})(\\w[\\w ]*?) +‹`);
		await session.waitFor(other);
		names.push(other.exec(session.text())![1]);
	}

	await session.close();
	return names;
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
	const settings = await settingsOf(args, terminal);
	const app = await start([cli, ...args], terminal);
	const typing = await medianOf(app, [backspace, 'A', backspace, 'B']);

	await app.press(tab + keys.press(column, row));
	const dragging = await medianOf(app, dragsFrom(column, row));

	await app.press(`${keys.release(column, row)}o${tab}${toLastSetting}`);
	const bySetting: [string, number][] = [];
	for (const name of settings) {
		bySetting.push([name, await medianOf(app, [right, left])]);
		if (name !== settings.at(-1)) await app.press(up);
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
