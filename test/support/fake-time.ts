// Runs `drive` in this process on a fake clock, with no port, and records when each picture goes out.
import {PassThrough} from 'node:stream';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {onTestFinished, vi} from 'vitest';
import {prepare} from '../../source/commands/drive/sources.js';
import {loadSetup} from '../../source/commands/settings/setup.js';
import {Driver} from '../../source/drive/driver.js';
import {createMemory} from '../../source/drive/memory.js';
import {parseQuietHours} from '../../source/drive/quiet-hours.js';
import {Schedule} from '../../source/drive/schedule.js';

export async function driveAt(time, path, flags = {}, zone = 'UTC') {
	const stdin = new PassThrough();
	const stop = new AbortController();
	const stdinSpy = vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin);
	vi.stubEnv('TZ', zone);
	vi.stubEnv('LC_ALL', 'C');
	vi.useFakeTimers({
		toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'],
		now: new Date(time),
	});
	onTestFinished(() => {
		stop.abort();
		vi.useRealTimers();
		vi.unstubAllEnvs();
		stdinSpy.mockRestore();
	});

	const setup = await loadSetup({width: 40, ...flags});
	const run = {stdin, log: [], hasEnded: false};
	const note = (text) => run.log.push(`${new Date().toISOString().slice(11, 19)} ${text}`);
	const driver = new Driver({memory: createMemory(setup)});
	driver.listen({onChange: async (_, {caption}) => note(caption.text)});
	const schedule = new Schedule({
		...setup,
		driver,
		dwell: flags.dwell,
		quietHours: parseQuietHours(flags.quietHours ?? ''),
		notify: (message) => note(`! ${message}`),
		signal: stop.signal,
	});
	const prepared = await prepare(path, setup, flags);
	prepared(() => driver.shown.dots)(schedule).then(
		() => {
			run.hasEnded = true;
			schedule.noteLastPage();
		},
		(error) => stop.signal.aborted || note(`failed: ${error.stack}`),
	);

	const settle = async () => {
		for (let turn = 0; turn < 30; turn++) await nextTurn();
	};

	/** Lets so many seconds pass, and checks that no more than one timer runs meanwhile. */
	run.wait = async (seconds) => {
		let isOver = false;
		setTimeout(() => (isOver = true), seconds * 1000);
		for (await settle(); !isOver; await settle()) {
			if (vi.getTimerCount() > 2) note('too many timers');
			vi.advanceTimersToNextTimer();
		}

		return run.log.splice(0);
	};

	return run;
}
