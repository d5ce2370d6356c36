import process from 'node:process';
import type {Run} from '../command-line/catalogue.js';
import {defaults, type Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import type {Bitmap} from '../core/bitmap.js';
import {at} from '../core/errors.js';
import type {Font} from '../core/font.js';
import {signSize, type Rules} from '../core/layout.js';
import {paginate} from '../core/pages.js';
import {frameColumns} from '../display/viewport.js';
import {createDriveState} from '../drive/state.js';
import {smallestTerminal, usableWidth} from '../interaction/program.js';
import {changeJson, changeLine} from '../reports/changes.js';
import {displaySetup, fontLabel} from '../settings/interactive.js';
import {fitCaptions, layoutsOf, readPlaylist} from '../settings/playlist.js';
import {loadDraft, noteStandIns} from '../settings/problem.js';
import {addressesOf, alignmentOf, hasPort, openDriver} from '../settings/real-sign.js';
import {flagPlace} from '../settings/values.js';
import {Driver, type Compose} from '../signs/driver.js';
import {runClock} from '../signs/feeds/clock.js';
import {runFeed} from '../signs/feeds/lines.js';
import {testPattern} from '../signs/feeds/test-pattern.js';
import {within, written} from '../signs/links/link.js';
import {drawn, readingDwell, Schedule} from '../signs/schedule.js';
import {terminalSize} from '../terminal/capabilities.js';
import {loadWithInk} from '../terminal/load-ink.js';
import {warn} from '../terminal/notices.js';
import {abortOnSignals} from '../terminal/signals.js';
import type {Monitor} from '../ui/drive/run.js';

/** Milliseconds that a lost link gets to come back, when there is an end to what must be shown. */
const finitePatience = 30_000;
/** Milliseconds that a frame in flight gets after a signal. */
const signalGrace = 15_000;
const patternDwell = 2;

/** Shows one of the command's forms, to its end. */
type Performance = (schedule: Schedule, notify: Monitor['notify']) => Promise<void>;

function checkForm(path: string | undefined, flags: Flags): void {
	const forms = [path, flags.to, flags.clock || undefined, flags.testPattern || undefined];
	if (forms.filter((form) => form !== undefined).length !== 1) {
		throw new UsageError(
			'drive shows one of --to TEXT, - (lines from standard input), a PLAYLIST, --clock or --test-pattern',
		);
	}

	if (flags.fields !== undefined && (path ?? '-') === '-')
		throw new UsageError('--fields is for a playlist file');
	if (flags.latest && path !== '-')
		throw new UsageError('--latest is for lines from standard input: "caption drive - --latest"');
	if (flags.loop && (path ?? '-') === '-' && !flags.testPattern)
		throw new UsageError('--loop is for a playlist file, or --test-pattern');
	if (path === '-' && [flags.font, flags.sign, flags.stuck].includes('-'))
		throw new UsageError('only the captions can be standard input');
}

function inTurn(
	pictures: readonly Compose[],
	dwell: number,
	isLoop: boolean,
	patience: number,
): Performance {
	return async (schedule) => {
		if (!isLoop) schedule.options.driver.patience = patience;
		do for (const picture of pictures) await schedule.show(picture, dwell);
		while (isLoop);
	};
}

/** Checks what is to be shown before the port is opened. A plan is made after, from the sign's dots. */
async function prepare(
	path: string | undefined,
	rules: Rules,
	flags: Flags,
): Promise<(dots: () => Bitmap) => Performance> {
	const {to, loop = false} = flags;
	if (to !== undefined) {
		const pages = at(flagPlace('to'), () => paginate(rules, to));
		noteStandIns(rules.font, pages);
		return () => (schedule) => {
			schedule.options.driver.patience = 0;
			return schedule.showPages(pages);
		};
	}

	if (flags.clock) {
		at(flagPlace('clock'), () => paginate(rules, '0123456789:'));
		return () => runClock;
	}

	if (path === undefined) {
		const sign = signSize(rules);
		const pictures = at(flagPlace('testPattern'), () =>
			testPattern(sign, addressesOf(sign, flags)),
		);
		return () =>
			inTurn(
				pictures.map((picture) => () => picture),
				patternDwell,
				loop,
				0,
			);
	}

	if (path === '-') {
		return () => (schedule, notify) =>
			runFeed(schedule, process.stdin, {
				isLatest: flags.latest ?? false,
				notify,
				onEnd: () => (schedule.options.driver.patience = finitePatience),
			});
	}

	const captions = fitCaptions(rules, await readPlaylist(path, flags), {...flags, wrap: true});
	return (dots) => {
		const layouts = layoutsOf({...rules, captions, loop, from: dots()}, flags);
		return inTurn(
			layouts.map((layout) => () => drawn(rules, layout)),
			readingDwell,
			loop,
			finitePatience,
		);
	};
}

const isTerminal = process.stdout.isTTY && process.env.TERM !== 'dumb';

function isDrawn(flags: Flags): boolean {
	return isTerminal && !hasPort(flags) && !flags.json;
}

/** A sign that exists only on the screen is no wider than that. A clock leaves room for big dots. */
function defaultWidth({height}: Font, flags: Flags): number {
	if (!isDrawn(flags) || (flags.state ?? flags.protocol ?? flags.stuck) !== undefined)
		return defaults.width;
	const inside = Math.max(smallestTerminal.columns, usableWidth(terminalSize())) - frameColumns;
	return Math.min(defaults.width, inside, flags.clock ? 4 * height + 8 : Infinity);
}

async function monitorFor(
	path: string | undefined,
	rules: Rules,
	driver: Driver,
	flags: Flags,
): Promise<Monitor> {
	if (isDrawn(flags)) {
		const {liveMonitor, scrollingMonitor} = await loadWithInk(() => import('../ui/drive/run.js'));
		const state = createDriveState({
			...displaySetup(flags),
			rules,
			fontLabel: fontLabel(flags),
			shown: driver.memory.recall(),
		});
		return path === '-' && process.stdin.isTTY ? scrollingMonitor(state) : liveMonitor(state);
	}

	// With a port it is silent unless someone is watching, since cron mails whatever a job prints.
	const isSilent = !flags.json && hasPort(flags) && (!isTerminal || flags.port === '-');
	const stream = flags.port === '-' ? process.stderr : process.stdout;
	return {
		onChange: async (before, after) => {
			if (!isSilent)
				await written(stream, (flags.json ? changeJson : changeLine)(rules, before, after));
		},
		notify: warn,
		close: () => Promise.resolve(),
	};
}

export const run: Run = async ([path], flags) => {
	checkForm(path, flags);
	if (flags.port === '-' && process.stdout.isTTY)
		throw new UsageError('frames are not for a terminal; send "--port -" into a pipe or a file');

	const {problem: rules} = await loadDraft(undefined, flags, (font) => defaultWidth(font, flags));
	const begin = await prepare(path, rules, flags);
	let notify = warn;
	const driver = await openDriver(
		rules,
		flags.from === undefined ? undefined : rules.from,
		flags,
		(message) => {
			notify(message);
		},
	);
	const stop = new AbortController();
	let monitor: Monitor | undefined;
	try {
		const perform = begin(() => driver.memory.recall().dots);
		monitor = await monitorFor(path, rules, driver, flags);
		({notify} = monitor);
		driver.events = {...driver.events, onChange: monitor.onChange};
		abortOnSignals(stop, signalGrace);

		const {signal} = stop;
		await perform(
			new Schedule({driver, rules, alignment: alignmentOf(flags), dwell: flags.dwell, signal}),
			notify,
		);
		await within(Infinity, driver.caughtUp(), signal);
	} catch (error) {
		if (!stop.signal.aborted) throw error;
	} finally {
		await driver.close();
		await monitor?.close();
	}
};
