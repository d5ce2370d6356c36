import process from 'node:process';
import {printable} from '../../core/base/text.js';
import {changeJson, changeLine} from '../../drive/change-log.js';
import type {Driver} from '../../drive/driver.js';
import {written} from '../../drive/links/link.js';
import {parseQuietHours} from '../../drive/quiet-hours.js';
import {Schedule} from '../../drive/schedule.js';
import type {Monitor} from '../../drive/screen/monitors.js';
import {createDriveState} from '../../drive/screen/state.js';
import {untilAborted} from '../../drive/waiting.js';
import {hasTerminal} from '../../ui/terminal/capabilities.js';
import {loadWithInk} from '../../ui/terminal/load-ink.js';
import {warn} from '../../ui/terminal/notices.js';
import {abortOnSignals} from '../../ui/terminal/signals.js';
import {defaults} from '../command-line/flag-table.js';
import {flagWithValue, hasPort} from '../command-line/flags.js';
import {hasUnaskedPort, type Options, type Run} from '../command-line/options.js';
import {commandLine} from '../command-line/shell-words.js';
import {UsageError} from '../command-line/usage-error.js';
import {openDriver} from '../settings/connect.js';
import {columnsOnScreen, displaySetup, startsFromSameDots} from '../settings/interactive.js';
import {loadProblem, type LoadedProblem} from '../settings/problem.js';
import {fixedLayoutOf} from '../settings/real-sign.js';
import {withColumns} from '../settings/setup.js';
import {checkSource, prepare, withoutStrayLoop} from './sources.js';

/** Milliseconds that a frame in flight gets after a signal. */
const signalGrace = 15_000;

function isDrawn(options: Options): boolean {
	return hasTerminal() && !hasPort(options) && !options.json;
}

/** A sign that exists only on the screen is no wider than that. A clock leaves room for big dots. */
function defaultWidth(rows: number, path: string | undefined, options: Options): number {
	if (!isDrawn(options) || (options.state ?? options.protocol ?? options.stuck) !== undefined)
		return defaults.width;
	return Math.min(
		columnsOnScreen(),
		options.clock && options.clockFormat === undefined && path === undefined
			? 4 * rows + 8
			: Infinity,
	);
}

async function monitorFor(
	path: string | undefined,
	{sign, lettering}: LoadedProblem,
	driver: Driver,
	options: Options,
): Promise<Monitor> {
	if (isDrawn(options)) {
		const {liveMonitor, scrollingMonitor} = await loadWithInk(
			() => import('../../drive/screen/monitors.js'),
		);
		const state = createDriveState({
			...displaySetup(options),
			sign,
			lettering,
			shown: driver.shown,
			hasSameDots: startsFromSameDots(options),
			isTestPattern: options.testPattern,
			dwell: options.dwell,
		});
		return path === '-' && process.stdin.isTTY ? scrollingMonitor(state) : liveMonitor(state);
	}

	// With a port it is silent unless someone is watching, since cron mails whatever a job prints.
	const isSilent = !options.json && hasPort(options) && !hasTerminal();
	const stream = options.port === '-' ? process.stderr : process.stdout;
	return {
		onChange: async (before, after) => {
			if (isSilent) return;
			// cli.ts deals with a stream that fails. Here the error would be taken for a lost link.
			await written(stream, (options.json ? changeJson : changeLine)(sign, before, after)).catch(
				() => undefined,
			);
		},
		notify: warn,
		close: () => Promise.resolve(),
	};
}

export const run: Run = async ([path], given) => {
	const options = withoutStrayLoop(path, given);
	checkSource(path, options);
	if (hasUnaskedPort(options))
		throw new UsageError(
			`${printable(path!)} names a port, which is not opened unasked; to send to it, use: ${commandLine(['caption', 'drive', ...flagWithValue('sign', path!)])}`,
		);
	if (options.port === '-' && process.stdout.isTTY)
		throw new UsageError('frames are not for a terminal; send "--port -" into a pipe or a file');

	const problem = await loadProblem(undefined, options, (usual) =>
		withColumns(usual, defaultWidth(usual.sign.rows, path, options)),
	);
	const {sign, lettering, from} = problem;
	const prepared = await prepare(path, problem, options);
	let notify = warn;
	const driver = await openDriver(
		sign,
		options.from === undefined ? undefined : from,
		options,
		(message) => {
			notify(message);
		},
		{isUnattended: true},
	);
	const stop = new AbortController();
	let monitor: Monitor | undefined;
	let schedule: Schedule | undefined;
	let releaseSignals: (() => void) | undefined;
	try {
		prepared.plan?.(driver.shown.dots);
		monitor = await monitorFor(path, problem, driver, options);
		notify = monitor.notify;
		driver.listen({onChange: monitor.onChange});
		releaseSignals = abortOnSignals(stop, signalGrace);

		const {signal} = stop;
		const quietHours = parseQuietHours(options.quietHours ?? '');
		schedule = new Schedule({
			driver,
			sign,
			lettering,
			alignment: fixedLayoutOf(options),
			dwell: options.dwell,
			quietHours,
			notify,
			signal,
		});
		await prepared.show(schedule);
		await untilAborted(driver.caughtUp(), signal);
	} catch (error) {
		if (!stop.signal.aborted) throw error;
	} finally {
		await driver.close();
		schedule?.noteLastPage();
		await monitor?.close();
		releaseSignals?.();
	}
};
