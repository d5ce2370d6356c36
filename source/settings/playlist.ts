// A playlist from a file and flags, and its plan.
import type {Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {glyphsOf} from '../core/characters/typeset.js';
import {at, atCaption, attempt, checkAll, combine, InputError} from '../core/errors.js';
import type {Font} from '../core/font.js';
import {align, type Alignment, type Layout, type Rules} from '../core/layout.js';
import {checkLimit, limits} from '../core/limits.js';
import {largest} from '../core/numbers.js';
import {paginate} from '../core/pages.js';
import {plan, type Plan} from '../core/planner/plan.js';
import type {Playlist} from '../core/planner/playlist.js';
import {widthNeeded} from '../core/rules.js';
import {counted, grouped, quoted} from '../core/text.js';
import {readInput, sourceName} from '../files/read.js';
import {seemsMisread} from '../formats/decode.js';
import {parsePlaylistEntries, type PlaylistEntry} from '../formats/playlist.js';
import {looksLikeTable, tableKindOf} from '../formats/tables/captions.js';
import {warn} from '../terminal/notices.js';
import {withProgress} from '../terminal/progress.js';
import {loadDraft, noteStandIns} from './problem.js';
import {alignmentOf} from './real-sign.js';
import {flagPlace} from './values.js';

export interface PlaylistFile {
	readonly source: string;
	readonly entries: readonly PlaylistEntry[];
}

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

const mostNamed = {faults: 10, tooLong: 3};

/** The first few captions that cannot be shown, and what would mend them all. */
function refusal(
	rules: Rules,
	{source, entries}: PlaylistFile,
	faults: readonly InputError[],
	tooLong: readonly (PlaylistEntry & {width: number})[],
): InputError {
	const widest = largest(tooLong.map(({width}) => width));
	const remedy = widest <= limits.columns.max ? `--width ${widest} fits all, or --wrap` : '--wrap';
	const notes = [
		faults.length > mostNamed.faults &&
			`${grouped(faults.length - mostNamed.faults)} more cannot be shown`,
		entries[0]!.row === undefined &&
			looksLikeTable(entries.map(({text}) => text)) &&
			'this looks like a table; to pick from it, give --fields and the names of the fields to show',
		tooLong.length > 0 &&
			`${counted(tooLong.length, 'caption')} of ${grouped(entries.length)} cannot fit in ${counted(rules.columns, 'column')}; ${remedy} splits them into pages`,
	];
	return combine([
		...faults.slice(0, mostNamed.faults),
		...tooLong
			.slice(0, mostNamed.tooLong)
			.map(
				({text, width, ...place}) =>
					new InputError(
						`${quoted(text)}: the text does not fit, by ${counted(width - rules.columns, 'column')}`,
						{source, ...place},
					),
			),
		...notes.flatMap((note) => (note ? new InputError(note, {source}) : [])),
	]);
}

/** The captions, or with `--wrap` their pages. */
export function fitCaptions(rules: Rules, file: PlaylistFile, {wrap, reorder}: Flags): string[] {
	const {source, entries} = file;
	const tooLong: (PlaylistEntry & {width: number})[] = [];
	const pagesOf = (entry: PlaylistEntry): string[] => {
		const width = widthNeeded(glyphsOf(rules.font, entry.text), rules.minGap);
		if (width <= rules.columns) return [entry.text];
		if (wrap && reorder)
			throw new InputError(
				'it takes several pages, which --reorder would part; shorten it, or widen the sign',
			);
		if (wrap) return paginate(rules, entry.text);
		tooLong.push({...entry, width});
		return [];
	};

	const pages = attempt(() =>
		checkAll(entries, (entry) =>
			atCaption({source, ...entry}, entry.text, () => pagesOf(entry)),
		).flat(),
	);
	if (pages instanceof InputError || tooLong.length > 0)
		throw refusal(rules, file, pages instanceof InputError ? pages.faults : [], tooLong);

	at({source}, () => checkLimit('captions', pages.length));
	noteStandIns(rules.font, pages, source);
	return pages;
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

export function planWithProgress(playlist: Playlist, {effort, reorder}: Flags): Plan {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) => plan(playlist, {effort, reorder, onProgress})),
	);
}

export function alignedLayouts(playlist: Playlist, alignment: Alignment): Layout[] {
	return playlist.captions.map((text) => ({
		text,
		spacings: align(glyphsOf(playlist.font, text), playlist, alignment),
	}));
}

/** What a real sign is sent: the plan, unless `--layout` fixes the alignment. */
export function layoutsOf(playlist: Playlist, flags: Flags): Layout[] {
	const alignment = alignmentOf(flags);
	if (alignment && !flags.reorder) return alignedLayouts(playlist, alignment);
	const {steps} = planWithProgress(playlist, flags);
	return alignment
		? alignedLayouts({...playlist, captions: steps.map(({text}) => text)}, alignment)
		: steps;
}
