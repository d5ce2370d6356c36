import {at, InputError, type Place} from '../core/base/errors.js';
import {checkCount} from '../core/base/limits.js';
import type {PinnedText} from '../core/layout/entry-pins.js';
import {decodeText, type Content} from './decode.js';
import {captionOf, readLines} from './lines.js';
import {parseTable, type TableKind} from './tables/captions.js';
import {templateOf, type FieldChoice} from './tables/choice.js';
import {doubtAboutText} from './tables/doubts.js';
import {parseJsonRows} from './tables/json-rows.js';
import {captionOfRow, doubtOfRow, type Doubt, type PickedRow} from './tables/table-row.js';
import type {SignShape, Template} from './tables/template.js';

export interface PlaylistOptions extends SignShape {
	/** Reads the content as a table, or as a JSON list or JSON Lines. */
	readonly table?: TableKind | 'json';
	/** The fields to show, by name or by number from 1. They imply a table. */
	readonly fields?: readonly string[];
}

/** A caption of a playlist, and the line or row that it came from. */
export interface PlaylistEntry extends Place, PinnedText {
	readonly doubt?: Doubt;
	/** The row of a table or of JSON, from which the caption can be made again for another sign. */
	readonly picked?: PickedRow;
}

/** JSON has no comments, but people write them. The parser then names the comment, which would otherwise be a caption. */
function withoutOpeningComments(text: string): string {
	const comment = /\s*(?:(?:\/\/|#|```)[^\r\n]*|\/\*[^]*?\*\/)/y;
	let end = 0;
	while (comment.test(text)) end = comment.lastIndex;
	// After a comment, a line such as "[closed]" is still a caption.
	return end > 0 && /^\s*(?:\{\s*"|\[\s*[[{"])/.test(text.slice(end)) ? text.slice(end) : text;
}

/** Undefined for a list of plain lines. */
function pickRows(
	text: string,
	table: PlaylistOptions['table'],
	template: Template | undefined,
): PickedRow[] | undefined {
	// A file of plain lines stays a playlist, whatever its name.
	const mayBeJson = table === 'json' || (!table && template);
	const jsonStart = table ? /^\s*[[{"]|\n\{"/ : /^\s*(\[\s*)?\{/;
	if (mayBeJson && jsonStart.test(withoutOpeningComments(text)))
		return parseJsonRows(text, template);
	if (table === 'csv' || table === 'tsv') return parseTable(text, table, template?.fields);
	return template && parseTable(text, 'csv', template.fields);
}

export function parsePlaylistEntries(
	content: Content,
	options: PlaylistOptions & FieldChoice = {},
): PlaylistEntry[] {
	const {table, headerRow = 0} = options;
	const text = decodeText(content);
	const template = templateOf(options, options);
	const rows = pickRows(text, table, template)?.filter(({row = Infinity}) => row > headerRow);
	if (rows?.length === 0) throw new InputError('no row has a caption in the fields picked');
	if (rows)
		return rows.map((picked) => {
			const caption = at(picked, () => captionOfRow(picked, template, options));
			const doubt = doubtOfRow(picked, template) ?? doubtAboutText(caption, false);
			const {row, line} = picked;
			return {row, line, text: caption, doubt, picked};
		});

	const entries: PlaylistEntry[] = [];
	for (const line of readLines(text)) {
		at(line, () => {
			const entry = {
				text: captionOf(line),
				line: line.line,
				doubt: doubtAboutText(line.text, true),
			};
			checkCount('captions', entries.push(entry));
		});
	}

	if (entries.length === 0) throw new InputError('the file is empty; expected one caption a line');
	return entries;
}

/** Reads a playlist: one caption a line or a row, without blank ones or white space at either end. */
export function parsePlaylist(content: Content, options?: PlaylistOptions): string[] {
	return parsePlaylistEntries(content, options).map(({text}) => text);
}
