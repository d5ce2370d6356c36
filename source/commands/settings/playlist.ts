// A playlist from a file and flags.
import {at, attempt, InputError} from '../../core/base/errors.js';
import {grouped} from '../../core/base/text.js';
import {align, type DrawnLayout, type TypesetLayout} from '../../core/layout/layout.js';
import type {PlaylistText, TypesetPlaylist} from '../../core/layout/playlist.js';
import {planPlaylist, type PlanResult} from '../../core/planner/plan.js';
import {usualDwell} from '../../core/savings/energy.js';
import {widthToShow} from '../../core/typesetting/growth.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {misreadNotice, seemsMisread} from '../../formats/decode.js';
import {readInput, sourceName} from '../../formats/files/read.js';
import {parsePlaylistEntries, type PlaylistOptions} from '../../formats/playlist.js';
import {looksLikeTable, tableKindOf} from '../../formats/tables/captions.js';
import {templateOf, type FieldChoice} from '../../formats/tables/choice.js';
import {describeDoubts} from '../../formats/tables/doubts.js';
import {warn} from '../../ui/terminal/notices.js';
import {withProgress} from '../../ui/terminal/progress.js';
import {hasPort, longFlag, planOptionsOf, type Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {flagPlace} from '../command-line/value.js';
import {fitCaptions, seemsToBeTable, type PlaylistFile} from './fitting.js';
import {loadProblem} from './problem.js';
import {fixedLayoutOf} from './real-sign.js';
import {withColumns} from './setup.js';

/** The flag that chooses from a table, if one is given. */
export function choosingFlagOf({fields, template}: Flags): string | undefined {
	if (template !== undefined) return longFlag('template');
	return fields === undefined ? undefined : longFlag('fields');
}

export function fieldChoiceOf(flags: Flags): FieldChoice {
	const {template} = flags;
	const fields = flags.fields?.split(',').map((field) => field.trim());
	if (fields?.includes(''))
		throw new UsageError('--fields needs names or numbers with commas between, such as Name,Price');
	if (fields && template !== undefined)
		throw new UsageError('--fields does not go with --template, which names the fields itself');
	const parsed = attempt(() => templateOf({template}, {}));
	if (parsed instanceof InputError) throw new UsageError(`--template: ${parsed.reason}`);
	return {fields, template};
}

/** The format that a file's name promises, if it is not plain lines. */
export function listFormatOf(path: string): PlaylistOptions['table'] {
	return /\.(jsonl?|ndjson)(\.gz)?$/i.test(path) ? 'json' : tableKindOf(path);
}

export function parsePlaylistFile(
	source: string,
	bytes: Uint8Array,
	options: PlaylistOptions & FieldChoice,
): PlaylistFile {
	const entries = parsePlaylistEntries(bytes, options);
	const doubts = [...(seemsMisread(bytes) ? [misreadNotice] : []), ...describeDoubts(entries)];
	return {source, entries, notices: doubts.map((doubt) => `${source}: ${doubt}`)};
}

/** The captions of the sign file, as a playlist. */
export function ownPlaylist({sign = '', captions = []}: Flags): PlaylistFile {
	const source = sourceName(sign);
	if (captions.length === 0) throw new InputError('"captions" has no captions', {source});
	return {
		source,
		entries: captions.map((entry, index) => ({...entry, row: index + 1})),
		notices: [],
	};
}

/** Without a path, the list is that of the sign file. */
export async function readPlaylist(path: string | undefined, flags: Flags): Promise<PlaylistFile> {
	const choice = fieldChoiceOf(flags);
	if (path === undefined) return ownPlaylist(flags);
	const {lines, zones} = flags;
	const options = {table: listFormatOf(path), ...choice, lines, zones};
	const file = await readInput(
		path,
		(bytes) => parsePlaylistFile(sourceName(path), bytes, options),
		'playlist',
	);
	for (const notice of file.notices) warn(notice);
	return file;
}

export interface LoadedPlaylist extends PlaylistText {
	readonly file: PlaylistFile;
	readonly from: DrawnLayout;
}

/** The usual width, made wider if the captions need it. */
function widthToFit({sign, lettering}: SignSetup, file: PlaylistFile, flags: Flags): number {
	// Earlier releases widened the sign for a table in Markdown, so only other tables count here.
	if (flags.wrap || seemsToBeTable(file, flags, looksLikeTable)) return sign.columns;

	const texts = file.entries.map(({text}) => text);
	// A caption that no width would mend is refused later, with its place.
	const width = widthToShow({sign, lettering}, texts) ?? sign.columns;
	if (width > sign.columns)
		warn(
			`${file.source}: not every caption fits ${sign.columns} columns, so the sign has ${grouped(width)}; give your own sign's with --width`,
		);
	return width;
}

/** How to size a sign whose width nothing gives. */
interface Sizing {
	/** Gives a sign that suits these captions, if it knows one. */
	readonly prefer?: (usual: SignSetup, texts: readonly string[]) => SignSetup | undefined;
	/** Whether a caption that is too long makes the sign wider. */
	readonly mayWiden?: boolean;
}

export function checkLoop({loop, from}: Flags): void {
	if (loop && from !== undefined)
		throw new UsageError('--from does not go with --loop: a lap starts from its own last caption');
}

/** A playlist and its sign. The captions are not yet checked: `fitPlaylist` does that. */
export async function loadPlaylist(
	path: string | undefined,
	flags: Flags,
	{prefer, mayWiden}: Sizing = {},
): Promise<LoadedPlaylist> {
	const {loop, wrap} = flags;
	checkLoop(flags);
	const file = await readPlaylist(path, flags);
	const texts = file.entries.map(({text}) => text);
	const {sign, lettering, from} = await loadProblem(undefined, flags, (usual) => {
		// The width of a real sign is not ours to choose.
		if (hasPort(flags) || flags.stuck !== undefined) return usual;
		const preferred = prefer?.(usual, texts);
		if (preferred) return preferred;
		return mayWiden ? withColumns(usual, widthToFit(usual, file, flags)) : usual;
	});
	return {sign, lettering, texts, wrap, start: loop ? undefined : from.dots, file, from};
}

export function fitPlaylist(playlist: LoadedPlaylist, flags: Flags): TypesetPlaylist {
	const {sign, start, file} = playlist;
	return {sign, start, captions: fitCaptions(playlist, file, flags)};
}

export function planWithProgress(playlist: TypesetPlaylist, flags: Flags): PlanResult {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) =>
			planPlaylist(playlist, {...planOptionsOf(flags), onProgress}),
		),
	);
}

/** What a real sign is sent: the plan, unless `--layout` fixes the alignment. It plans only if it must. */
export function layoutsOf(
	playlist: TypesetPlaylist,
	flags: Flags,
	planned = (): PlanResult => planWithProgress(playlist, flags),
): readonly TypesetLayout[] {
	const alignment = fixedLayoutOf(flags);
	if (!alignment) return planned().layouts;

	const captions = flags.reorder
		? planned().layouts.map(({caption}) => caption)
		: playlist.captions;
	return captions.map((caption) => align(caption, alignment));
}

/** A fleet has no figures but those of a year, so it takes the usual dwell if none is given. */
export function dwellForYear({dwell, signs, hours}: Flags): number | undefined {
	return dwell ?? ((signs ?? hours) === undefined ? undefined : usualDwell);
}
