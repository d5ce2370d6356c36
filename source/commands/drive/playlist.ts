// A playlist on a sign. One that loops takes up an edit of its file at the end of the lap.

import {InputError} from '../../core/base/errors.js';
import {isSameContent} from '../../core/base/stamp.js';
import type {Bitmap} from '../../core/dots/bitmap.js';
import {asShown} from '../../core/dots/sign.js';
import type {TypesetLayout} from '../../core/layout/layout.js';
import type {TypesetPlaylist} from '../../core/layout/playlist.js';
import {planPlaylist} from '../../core/planner/plan.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {showPlaylist} from '../../drive/feeds/in-turn.js';
import type {Schedule} from '../../drive/schedule.js';
import {locate} from '../../formats/files/bundled.js';
import {stampOf} from '../../formats/files/stamp.js';
import {planOptionsOf} from '../command-line/flags.js';
import type {Options} from '../command-line/options.js';
import type {PlaylistFile} from '../settings/fitting.js';
import {
	fitPlaylist,
	isOwnList,
	layoutsOf,
	playlistOfWork,
	readPlaylist,
} from '../settings/playlist.js';
import {noteChangedTable} from '../settings/saved-table.js';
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
	options: Options,
): Promise<Prepared> {
	const {sign} = setup;
	const listOf = (file: PlaylistFile): TypesetPlaylist =>
		fitPlaylist({...setup, file, start: undefined}, {...options, wrap: true});
	const located = isOwnList(path, options)
		? locate(options.sign!, 'sign')
		: locate(path!, 'playlist');
	const readAgain = async (): Promise<PlaylistFile> =>
		isOwnList(path, options)
			? playlistOfWork(options.sign!, await readSignFile(options.sign!))
			: readPlaylist(path, options);
	let stamp = stampOf(located);
	const firstList = listOf(await readPlaylist(path, options));
	if (isOwnList(path, options)) await noteChangedTable(options);

	/** The layouts of the edited list, or undefined if it is unchanged or cannot be shown. */
	const reread = async (
		notify: (message: string) => void,
	): Promise<readonly TypesetLayout[] | undefined> => {
		const old = stamp;
		stamp = stampOf(located, old);
		if (isSameContent(stamp, old)) return undefined;
		try {
			const list = listOf(await readAgain());
			// A progress bar would be drawn across the screen of the sign.
			return layoutsOf(list, options, () => planPlaylist(list, planOptionsOf(options)));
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
				{...firstList, start: options.loop ? undefined : asShown(dots, sign.stuck)},
				options,
			);
		},
		show: (schedule) =>
			showPlaylist(
				schedule,
				layouts,
				options.loop ? () => reread(schedule.options.notify) : undefined,
			),
	};
}
