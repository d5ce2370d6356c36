// The forms of `caption drive`: what its operand and flags ask it to show.
import process from 'node:process';
import type {Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {at} from '../core/base/errors.js';
import type {Bitmap} from '../core/dots/bitmap.js';
import {asShown} from '../core/dots/sign.js';
import {draw} from '../core/layout/draw.js';
import {standInsIn} from '../core/typesetting/caption.js';
import type {SignSetup} from '../core/typesetting/lettering.js';
import {paginate} from '../core/typesetting/typeset.js';
import {shownOfLayout} from '../formats/state.js';
import {fitCaptions} from '../settings/fitting.js';
import {readsStandardInput} from '../settings/fonts.js';
import {readPlaylist} from '../settings/playlist.js';
import {noteStandIns} from '../settings/problem.js';
import {flagPlace} from '../settings/values.js';
import {addressesOf} from './connect.js';
import type {Compose} from './driver.js';
import {clockLettering, runClock} from './feeds/clock.js';
import {runFeed} from './feeds/lines.js';
import {testPattern} from './feeds/test-pattern.js';
import {layoutsOf} from './layouts.js';
import {readingDwell, type Schedule} from './schedule.js';

/** Milliseconds that a lost link gets to come back, when there is an end to what must be shown. */
const finitePatience = 30_000;
const patternDwell = 2;

/** Shows one of the command's forms, to its end. */
type Performance = (schedule: Schedule, notify: (message: string) => void) => Promise<void>;

export function checkForm(path: string | undefined, flags: Flags): void {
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
	if (path === '-' && readsStandardInput(flags))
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
export async function prepare(
	path: string | undefined,
	setup: SignSetup,
	flags: Flags,
): Promise<(dots: () => Bitmap) => Performance> {
	const {sign, lettering} = setup;
	const {to, loop = false} = flags;
	if (to !== undefined) {
		const pages = at(flagPlace('to'), () => paginate(sign, lettering, to));
		noteStandIns(standInsIn(pages));
		return () => (schedule) => {
			schedule.options.driver.patience = 0;
			return schedule.showPages(pages);
		};
	}

	if (flags.clock) {
		const forClock = at(flagPlace('clock'), () => clockLettering(setup));
		return () => (schedule) => runClock(schedule, forClock);
	}

	if (path === undefined) {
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

	const captions = fitCaptions(setup, await readPlaylist(path, flags), {...flags, wrap: true});
	return (dots) => {
		const layouts = layoutsOf(
			{sign, captions, start: loop ? undefined : asShown(dots(), sign.stuck)},
			flags,
		);
		return inTurn(
			layouts.map((layout) => () => shownOfLayout(draw(sign, layout))),
			readingDwell,
			loop,
			finitePatience,
		);
	};
}
