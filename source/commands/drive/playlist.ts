// A playlist on a sign. One that loops takes up an edit of its file at the end of the lap.

import {InputError} from '../../core/base/errors.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import {asShown} from '../../core/dots/sign.js';
import type {TypesetLayout} from '../../core/layout/layout.js';
import {planPlaylist} from '../../core/planner/plan.js';
import type {Caption} from '../../core/typesetting/caption.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {showPlaylist} from '../../drive/feeds/in-turn.js';
import type {Schedule} from '../../drive/schedule.js';
import {locate} from '../../formats/files/bundled.js';
import {stampOf} from '../../formats/files/read.js';
import type {Flags} from '../command-line/flags.js';
import {fitCaptions} from '../settings/fitting.js';
import {layoutsOf, readPlaylist} from '../settings/playlist.js';

/** What `drive` was asked to show, after it has been checked. */
export interface Prepared {
	/** Lays out a list from the sign's dots. It runs once the port is open, and before the screen is taken. */
	readonly plan?: (dots: Bitmap) => void;
	readonly show: (schedule: Schedule) => Promise<void>;
}

/** Reads and checks the list. */
export async function preparePlaylist(
	path: string,
	setup: SignSetup,
	flags: Flags,
): Promise<Prepared> {
	const {sign} = setup;
	const read = async (): Promise<Caption[]> =>
		fitCaptions(setup, await readPlaylist(path, flags), {...flags, wrap: true});
	let stamp = stampOf(locate(path, 'playlist'));
	const captions = await read();

	/** The layouts of the edited list, or undefined if it is unchanged or cannot be shown. */
	const reread = async (
		notify: (message: string) => void,
	): Promise<readonly TypesetLayout[] | undefined> => {
		const newStamp = stampOf(locate(path, 'playlist'));
		if (newStamp === stamp) return undefined;
		stamp = newStamp;
		try {
			const list = {sign, captions: await read(), start: undefined};
			// A progress bar would be drawn across the screen of the sign.
			return layoutsOf(list, flags, () => planPlaylist(list, flags));
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			notify(`${error.faults[0]!.message}; the old list goes on`);
			return undefined;
		}
	};

	let layouts: readonly TypesetLayout[] = [];
	return {
		plan(dots) {
			layouts = layoutsOf(
				{sign, captions, start: flags.loop ? undefined : asShown(dots, sign.stuck)},
				flags,
			);
		},
		show: (schedule) =>
			showPlaylist(
				schedule,
				layouts,
				flags.loop ? () => reread(schedule.options.notify) : undefined,
			),
	};
}
