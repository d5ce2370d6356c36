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
import {planOptionsOf, type Flags} from '../command-line/flags.js';
import {fitCaptions, type PlaylistFile} from '../settings/fitting.js';
import {layoutsOf, ownPlaylist, readPlaylist} from '../settings/playlist.js';
import {readSignFile} from '../settings/sign-file.js';

/** What `drive` was asked to show, after it has been checked. */
export interface Prepared {
	/** Lays out a list from the sign's dots. It runs once the port is open, and before the screen is taken. */
	readonly plan?: (dots: Bitmap) => void;
	readonly show: (schedule: Schedule) => Promise<void>;
}

/** Reads and checks the list. Without a path, it is the captions of the sign file. */
export async function preparePlaylist(
	path: string | undefined,
	setup: SignSetup,
	flags: Flags,
): Promise<Prepared> {
	const {sign} = setup;
	const pagesOf = (file: PlaylistFile): Caption[] =>
		fitCaptions(setup, file, {...flags, wrap: true});
	const readAgain = async (): Promise<PlaylistFile> =>
		path === undefined
			? ownPlaylist({...(await readSignFile(flags.sign!)), sign: flags.sign})
			: readPlaylist(path, flags);
	const located = path === undefined ? locate(flags.sign!, 'sign') : locate(path, 'playlist');
	let stamp = stampOf(located);
	const captions = pagesOf(await readPlaylist(path, flags));

	/** The layouts of the edited list, or undefined if it is unchanged or cannot be shown. */
	const reread = async (
		notify: (message: string) => void,
	): Promise<readonly TypesetLayout[] | undefined> => {
		const newStamp = stampOf(located);
		if (newStamp === stamp) return undefined;
		stamp = newStamp;
		try {
			const list = {sign, captions: pagesOf(await readAgain()), start: undefined};
			// A progress bar would be drawn across the screen of the sign.
			return layoutsOf(list, flags, () => planPlaylist(list, planOptionsOf(flags)));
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
