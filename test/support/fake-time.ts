// Runs `drive` in this process on a fake clock, and records when each picture goes out.
import {PassThrough} from 'node:stream';
import {setImmediate as nextTurn} from 'node:timers/promises';
import {onTestFinished, vi} from 'vitest';
import {prepare} from '../../source/commands/drive/sources.js';
import {loadSetup} from '../../source/commands/settings/setup.js';
import {planConnection} from '../../source/drive/connection.js';
import {Driver} from '../../source/drive/driver.js';
import {parsePort} from '../../source/drive/links/port.js';
import {createMemory} from '../../source/drive/memory.js';
import {protocols} from '../../source/drive/protocols/protocols.js';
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
	// With `hasLink`, frames go to a standard output that refuses them while `isLinkDown` is set.
	const connection = flags.hasLink && planConnection(setup.sign, parsePort('-'), protocols.pbm, {});
	if (connection) {
		const write = (_, done) => done(run.isLinkDown ? new Error('the link is down') : undefined);
		const stdoutSpy = vi.spyOn(process, 'stdout', 'get').mockReturnValue({write});
		onTestFinished(() => stdoutSpy.mockRestore());
	}

	const driver = new Driver({connection, memory: createMemory(setup)});
	await driver.open();
	stop.signal.addEventListener('abort', () => void driver.close());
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
	prepared.plan?.(driver.shown.dots);
	prepared.show(schedule).then(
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
			if (vi.getTimerCount() > (connection ? 4 : 2)) note('too many timers');
			vi.advanceTimersToNextTimer();
		}

		return run.log.splice(0);
	};

	return run;
}
