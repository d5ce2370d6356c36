// A playlist's captions on one sign: as they are, as pages, or refused.
import {at, atCaption, attempt, checkAll, combine, InputError} from '../../core/base/errors.js';
import {checkLimit, limits} from '../../core/base/limits.js';
import {largest} from '../../core/base/numbers.js';
import {counted, grouped, numbered, quoted} from '../../core/base/text.js';
import type {Sign} from '../../core/dots/sign.js';
import {countSetAside, withEntryPins} from '../../core/layout/entry-pins.js';
import {typesetEntry} from '../../core/layout/playlist.js';
import {needsWholeCaptions} from '../../core/planner/stages.js';
import {standInsIn, type Caption} from '../../core/typesetting/caption.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {shortfallOf, typesetIfFits, type Shortfall} from '../../core/typesetting/typeset.js';
import type {PlaylistEntry} from '../../formats/playlist.js';
import {looksLikeAnyTable} from '../../formats/tables/captions.js';
import {isChosen} from '../../formats/tables/choice.js';
import {warn} from '../../ui/terminal/notices.js';
import type {Options} from '../command-line/options.js';
import {noteStandIns} from './problem.js';

export interface PlaylistFile {
	readonly source: string;
	readonly entries: readonly PlaylistEntry[];
	/** Doubts about how it was read. */
	readonly notices: readonly string[];
	/** Whether it is a sign file. */
	readonly isWork?: boolean;
}

const mostNamed = {faults: 10, tooLong: 3};

/** The first few captions that cannot be shown, and what would mend them all. */
function refusal(
	sign: Sign,
	{source, entries}: PlaylistFile,
	faults: readonly InputError[],
	tooLong: readonly (PlaylistEntry & Shortfall)[],
): InputError {
	const widest = largest(tooLong.map(({width}) => width));
	const remedy =
		!sign.isReal && widest <= limits.columns.max
			? `--width ${widest} fits all, or --wrap`
			: sign.isReal
				? 'use a narrower font or more --lines, or --wrap, which'
				: '--wrap';
	const notes = [
		faults.length > mostNamed.faults &&
			`${grouped(faults.length - mostNamed.faults)} more cannot be shown`,

		tooLong.length > 0 &&
			`${counted(tooLong.length, 'caption')} of ${grouped(entries.length)} cannot fit in ${counted(sign.columns, 'column')}; ${remedy} splits them into pages`,
	];
	return combine([
		...faults.slice(0, mostNamed.faults),
		...tooLong
			.slice(0, mostNamed.tooLong)
			.map(
				({text, reason, line, row}) =>
					new InputError(`${quoted(text)}: ${reason}`, {source, line, row}),
			),
		...notes.flatMap((note) => (note ? new InputError(note, {source}) : [])),
	]);
}

/** Whether a file that was read as plain lines is probably a table. */
export function seemsToBeTable(
	{entries}: PlaylistFile,
	options: Options,
	isTable = looksLikeAnyTable,
): boolean {
	return (
		entries[0]!.row === undefined && !isChosen(options) && isTable(entries.map(({text}) => text))
	);
}

/** The captions, or with `--wrap` their pages. */
export function fitCaptions(
	{sign, lettering}: SignSetup,
	file: PlaylistFile,
	options: Options,
): Caption[] {
	const {wrap} = options;
	const {source, entries} = file;
	if (seemsToBeTable(file, options))
		warn(
			`${source}: this looks like a table; to pick from it, give --fields and the names of the fields to show`,
		);

	const tooLong: (PlaylistEntry & Shortfall)[] = [];
	const pagesOf = (entry: PlaylistEntry): Caption[] => {
		if (wrap) return typesetEntry({sign, lettering, wrap}, entry.text, needsWholeCaptions(options));
		const caption = typesetIfFits(sign, lettering, entry.text);
		if (!caption) tooLong.push({...entry, ...shortfallOf(sign, lettering, entry.text)});
		return caption ? [caption] : [];
	};

	const rowsWithPinsAside: number[] = [];
	const pinnedPagesOf = (entry: PlaylistEntry): Caption[] => {
		const pinned = withEntryPins(pagesOf(entry), entry.pins);
		if (countSetAside(pinned, entry.pins) > 0) rowsWithPinsAside.push(entry.row!);
		return pinned;
	};

	const pages = attempt(() =>
		checkAll(entries, (entry) =>
			atCaption({source, ...entry}, entry.text, () => pinnedPagesOf(entry)),
		).flat(),
	);
	if (pages instanceof InputError || tooLong.length > 0)
		throw refusal(sign, file, pages instanceof InputError ? pages.faults : [], tooLong);

	at({source}, () => checkLimit('captions', pages.length));
	noteStandIns(standInsIn(pages), source);
	if (rowsWithPinsAside.length > 0)
		warn(
			`${source}: ${numbered('row', rowsWithPinsAside)}: the pins that these settings do not allow are set aside`,
		);
	return pages;
}
