// A playlist from a file and flags.
import type {Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import type {Font} from '../core/fonts/font.js';
import type {Layout} from '../core/layout/layout.js';
import type {Playlist} from '../core/planner/playlist.js';
import {readInput, sourceName} from '../files/read.js';
import {seemsMisread} from '../formats/decode.js';
import type {PlaylistEntry} from '../formats/playlist-entry.js';
import {parsePlaylistEntries} from '../formats/playlist.js';
import {tableKindOf} from '../formats/tables/captions.js';
import {warn} from '../terminal/notices.js';
import {fitCaptions, type PlaylistFile} from './fitting.js';
import {loadDraft} from './problem.js';

export async function readPlaylist(path: string, flags: Flags): Promise<PlaylistFile> {
	const fields = flags.fields?.split(',').map((field) => field.trim());
	if (fields?.includes(''))
		throw new UsageError('--fields needs names or numbers with commas between, such as Name,Price');

	const options = {table: tableKindOf(path), fields};
	const source = sourceName(path);
	const parse = (bytes: Uint8Array): PlaylistEntry[] => {
		const entries = parsePlaylistEntries(bytes, options);
		if (seemsMisread(bytes))
			warn(
				`${source}: this is not UTF-8, and read as Windows-1252 its letters look wrong; save it as UTF-8`,
			);
		return entries;
	};

	return {source, entries: await readInput(path, parse, 'playlist')};
}

export interface PlaylistDefaults {
	/** The sign's width, if no flag gives it. */
	readonly width?: (font: Font, captions: readonly string[]) => number;
	/** The gap at which the captions must fit, if not the minimum. */
	readonly minGap?: number;
}

export async function loadPlaylist(
	path: string,
	flags: Flags,
	{width, minGap}: PlaylistDefaults = {},
): Promise<Playlist & {readonly from: Layout}> {
	const {loop = false} = flags;
	if (loop && flags.from !== undefined)
		throw new UsageError('--from does not go with --loop: a lap starts from its own last caption');

	const file = await readPlaylist(path, flags);
	const texts = file.entries.map(({text}) => text);
	const {problem} = await loadDraft(undefined, flags, width && ((font) => width(font, texts)));
	return {
		...problem,
		captions: fitCaptions({...problem, minGap: minGap ?? problem.minGap}, file, flags),
		loop,
	};
}
