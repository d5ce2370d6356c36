import {at, InputError} from '../core/base/errors.js';
import {checkCount} from '../core/base/limits.js';
import {decodeText, type Content} from './decode.js';
import {captionOf, readLines, type PlaylistEntry} from './lines.js';
import {parseTable, type TableKind} from './tables/captions.js';
import type {SignShape} from './tables/join.js';
import {parseJsonRows} from './tables/json-rows.js';

export interface PlaylistOptions extends SignShape {
	/** Reads the content as a table, or as a JSON list or JSON Lines. */
	readonly table?: TableKind | 'json';
	/** The fields to show, by name or by number from 1. They imply a table. */
	readonly fields?: readonly string[];
}

/** JSON has no comments, but people write them. The parser then names the comment, which would otherwise be a caption. */
function withoutOpeningComments(text: string): string {
	const comment = /\s*(?:(?:\/\/|#|```)[^\r\n]*|\/\*[^]*?\*\/)/y;
	let end = 0;
	while (comment.test(text)) end = comment.lastIndex;
	// After a comment, a line such as "[closed]" is still a caption.
	return end > 0 && /^\s*(?:\{\s*"|\[\s*[[{"])/.test(text.slice(end)) ? text.slice(end) : text;
}

export function parsePlaylistEntries(
	content: Content,
	{table, fields, ...shape}: PlaylistOptions = {},
): PlaylistEntry[] {
	const text = decodeText(content);
	// A file of plain lines stays a playlist, whatever its name.
	const mayBeJson = table === 'json' || (!table && fields);
	if (
		mayBeJson &&
		(table ? /^\s*[[{"]|\n\{"/ : /^\s*(\[\s*)?\{/).test(withoutOpeningComments(text))
	)
		return parseJsonRows(text, fields, shape);
	if (table === 'csv' || table === 'tsv') return parseTable(text, table, fields, shape);
	if (fields) return parseTable(text, 'csv', fields, shape);

	const entries: PlaylistEntry[] = [];
	for (const line of readLines(text)) {
		at(line, () => {
			checkCount('captions', entries.push({text: captionOf(line), line: line.line}));
		});
	}

	if (entries.length === 0) throw new InputError('the file is empty; expected one caption a line');
	return entries;
}

/** Reads a playlist: one caption a line or a row, without blank ones or white space at either end. */
export function parsePlaylist(content: Content, options?: PlaylistOptions): string[] {
	return parsePlaylistEntries(content, options).map(({text}) => text);
}
