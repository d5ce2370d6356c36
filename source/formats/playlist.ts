import {at, InputError} from '../core/errors.js';
import {checkCount} from '../core/limits.js';
import {decodeText, type Content} from './decode.js';
import {captionOf, readLines} from './lines.js';

export interface PlaylistEntry {
	readonly text: string;
	readonly line: number;
}

export function parsePlaylistEntries(content: Content): PlaylistEntry[] {
	const entries: PlaylistEntry[] = [];
	for (const line of readLines(decodeText(content))) {
		at(line, () => {
			checkCount('captions', entries.push({text: captionOf(line), line: line.line}));
		});
	}

	if (entries.length === 0) throw new InputError('the file is empty; expected one caption a line');
	return entries;
}

/** Reads a playlist: one caption a line, without blank lines or white space at either end. */
export function parsePlaylist(content: Content): string[] {
	return parsePlaylistEntries(content).map(({text}) => text);
}
