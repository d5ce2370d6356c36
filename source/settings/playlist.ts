// What `plan` and `play` share: a playlist from a file and flags, and its plan.
import type {Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {at} from '../core/errors.js';
import type {Font} from '../core/font.js';
import {checkCaptions, plan, type Plan, type Playlist} from '../core/planner/plan.js';
import {readInput, sourceName} from '../files/read.js';
import {parsePlaylistEntries} from '../formats/playlist.js';
import {withProgress} from '../terminal/progress.js';
import {flagPlace, loadDraft} from './problem.js';

export async function loadPlaylist(
	path: string,
	flags: Flags,
	defaultWidth?: (font: Font, captions: readonly string[]) => number,
): Promise<Playlist> {
	const {loop = false} = flags;
	if (loop && flags.from !== undefined)
		throw new UsageError('--from does not go with --loop: a lap starts from its own last caption');

	const entries = await readInput(path, parsePlaylistEntries, 'playlist');
	const captions = entries.map(({text}) => text);
	const {problem} = await loadDraft(
		undefined,
		flags,
		defaultWidth && ((font) => defaultWidth(font, captions)),
	);
	checkCaptions(problem, captions, (index) => ({
		source: sourceName(path),
		line: entries[index]!.line,
	}));
	return {...problem, captions, loop};
}

export function planWithProgress(playlist: Playlist, effort?: number): Plan {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) => plan(playlist, {effort, onProgress})),
	);
}
