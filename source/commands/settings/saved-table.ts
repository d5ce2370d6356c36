// The table that saved work was made from.
import {crc32} from 'node:zlib';
import {readInput, sourceName} from '../../formats/files/read.js';
import {stampOf} from '../../formats/files/stamp.js';
import {parsePlaylistEntries, type PlaylistEntry} from '../../formats/playlist.js';
import type {SavedSimulator} from '../../formats/saved-simulator.js';
import type {FieldChoice} from '../../formats/tables/choice.js';
import {warn} from '../../ui/terminal/notices.js';
import type {Options} from '../command-line/options.js';
import {commandLine} from '../command-line/shell-words.js';
import {listFormatOf} from './playlist.js';

type SavedTable = NonNullable<SavedSimulator['table']>;

export function choiceOfSavedTable({template, fields, ticks, headerRow}: SavedTable): FieldChoice {
	return {template, fields, ticks, headerRow};
}

/** Tells whether the cells that were chosen from a table have changed. */
export function checksumOf(entries: readonly PlaylistEntry[]): number {
	return crc32(JSON.stringify(entries.map(({picked}) => picked!.cells)));
}

/**
 * The commands show the work's own captions, so they say if its table has moved on. Someone else may have written
 * the work and named any file, so nothing of that file is shown. One that was not handed over is no news.
 */
export async function noteChangedTable(options: Options): Promise<void> {
	const {sign = '', simulator, lines, zones} = options;
	const table = simulator?.table;
	if (!table || table.path === '-' || stampOf(table.path).kind !== 'file') return;

	const reading = {table: listFormatOf(table.path), ...choiceOfSavedTable(table), lines, zones};
	const checksum = await readInput(table.path, (bytes) =>
		checksumOf(parsePlaylistEntries(bytes, reading)),
	).catch(() => undefined);
	if (checksum !== table.checksum)
		warn(
			`${sourceName(sign)}: its table ${table.path} has changed, but these are the work's own captions; to bring the changes in, use: ${commandLine(['caption', sign])}`,
		);
}
