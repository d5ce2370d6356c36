// What `caption drive` can be asked to show: one caption, a feed, a clock, a playlist or the test pattern.
import process from 'node:process';
import {at} from '../../core/base/errors.js';
import {readingDwell} from '../../core/layout/playlist.js';
import {standInsIn} from '../../core/typesetting/caption.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {createClock, type Clock} from '../../drive/clock/clock.js';
import {defaultClockFormat} from '../../drive/clock/codes.js';
import {timeLanguage} from '../../drive/clock/format-time.js';
import {checkTimeZone} from '../../drive/clock/time-zone.js';
import {runFeed} from '../../drive/feeds/feed.js';
import {showInTurn} from '../../drive/feeds/in-turn.js';
import {Inbox} from '../../drive/feeds/inbox.js';
import {createLineReader} from '../../drive/feeds/line-reader.js';
import {testPattern} from '../../drive/feeds/test-pattern.js';
import {finitePatience, type Schedule} from '../../drive/schedule.js';
import {templateOf} from '../../formats/tables/choice.js';
import type {Options} from '../command-line/options.js';
import {UsageError} from '../command-line/usage-error.js';
import {flagPlace} from '../command-line/value.js';
import {addressesOf} from '../settings/connect.js';
import {readsStandardInput} from '../settings/fonts.js';
import {choosingFlagOf, fieldChoiceOf} from '../settings/playlist.js';
import {noteStandIns} from '../settings/problem.js';
import {preparePlaylist, type Prepared} from './playlist.js';

const patternDwell = 2;

function countSources(path: string | undefined, options: Options): number {
	// Beside a feed, the clock only fills the gaps.
	const hasClockAlone = options.clock === true && path !== '-';
	const given = [path !== undefined, options.to !== undefined, hasClockAlone, options.testPattern];
	return given.filter(Boolean).length;
}

/** A sign file's `loop` is about a list. It must not make a single caption or a feed repeat. */
export function withoutStrayLoop(path: string | undefined, options: Options): Options {
	const showsList = path === undefined ? countSources(path, options) === 0 : path !== '-';
	return showsList ? options : {...options, loop: options.given.loop};
}

export function checkSource(path: string | undefined, options: Options): void {
	const count = countSources(path, options);
	if (count > 1 || (count === 0 && !options.captions)) {
		throw new UsageError(
			'drive needs one thing to show: --to TEXT, a PLAYLIST, - for standard input, --clock or --test-pattern. Only - and --clock can be combined.',
		);
	}

	const choosing = choosingFlagOf(options);
	if (choosing && path === undefined)
		throw new UsageError(`${choosing} is for a playlist, or for lines from standard input`);
	if (options.latest && path !== '-')
		throw new UsageError('--latest is for lines from standard input: "caption drive - --latest"');
	if (options.loop && (path === '-' || options.clock))
		throw new UsageError('--loop is for a playlist file, --to or --test-pattern');
	if (path === '-' && readsStandardInput(options))
		throw new UsageError('only the captions can be standard input');
}

function prepareCaption({sign, lettering}: SignSetup, text: string, isLoop?: boolean): Prepared {
	const pages = at(flagPlace('to'), () => paginate(sign, lettering, text));
	noteStandIns(standInsIn(pages));
	// A caption of one page has nothing to repeat.
	if (!isLoop || pages.length === 1)
		return {
			show: (schedule) =>
				showInTurn(
					schedule,
					pages.map((page) => schedule.compose(page)),
					readingDwell,
				),
		};

	return {
		show(schedule) {
			if (schedule.isQuiet) schedule.noteQuiet('nothing is sent before then');
			return runFeed(schedule, {pages});
		},
	};
}

function prepareClock(setup: SignSetup, {clockFormat}: Options): Clock {
	return at(flagPlace(clockFormat === undefined ? 'clock' : 'clockFormat'), () =>
		createClock(setup, clockFormat ?? defaultClockFormat, timeLanguage(process.env)),
	);
}

function prepareFeed({lettering}: SignSetup, options: Options, clock: Clock | undefined): Prepared {
	const template = templateOf(fieldChoiceOf(options), lettering);
	const show = async (schedule: Schedule): Promise<void> => {
		const {driver, notify} = schedule.options;
		const inbox = new Inbox(createLineReader(schedule.options, template, notify), options.latest);
		void inbox.fill(process.stdin, {dropsPages: template !== undefined}).then(() => {
			driver.giveUpAfter(finitePatience);
		});
		try {
			await runFeed(schedule, {inbox, clock});
		} finally {
			process.stdin.destroy();
		}
	};

	return {show};
}

/** Checks what is to be shown, before the port is opened. */
export async function prepare(
	path: string | undefined,
	setup: SignSetup,
	options: Options,
): Promise<Prepared> {
	if (options.clock || options.quietHours) checkTimeZone();
	if (options.to !== undefined) return prepareCaption(setup, options.to, options.loop);

	const clock = options.clock ? prepareClock(setup, options) : undefined;
	if (path === '-') return prepareFeed(setup, options, clock);
	if (path !== undefined || countSources(path, options) === 0)
		return preparePlaylist(path, setup, options);
	if (clock) return {show: (schedule) => runFeed(schedule, {clock})};

	const pictures = at(flagPlace('testPattern'), () =>
		testPattern(setup.sign, addressesOf(setup.sign, options)),
	);
	const composers = pictures.map((picture) => () => picture);
	return {show: (schedule) => showInTurn(schedule, composers, patternDwell, options.loop)};
}
