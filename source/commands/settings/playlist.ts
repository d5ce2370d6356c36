// A playlist from a file and flags.
import {at, attempt, InputError} from '../../core/base/errors.js';
import {grouped} from '../../core/base/text.js';
import {align, draw, type DrawnLayout, type TypesetLayout} from '../../core/layout/layout.js';
import type {PlaylistText, TypesetPlaylist} from '../../core/layout/playlist.js';
import {planPlaylist, type PlanResult} from '../../core/planner/plan.js';
import {usualDwell} from '../../core/savings/energy.js';
import {widthToShow} from '../../core/typesetting/growth.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {decodeText, misreadNotice, seemsMisread} from '../../formats/decode.js';
import {readInput, sourceName} from '../../formats/files/read.js';
import {parseJsonObject} from '../../formats/json.js';
import {doubtAboutFormat} from '../../formats/other-formats.js';
import {parsePlaylistEntries, type PlaylistOptions} from '../../formats/playlist.js';
import {looksLikeTable, tableKindOf} from '../../formats/tables/captions.js';
import {isChosen, templateOf, type FieldChoice} from '../../formats/tables/choice.js';
import {describeDoubts} from '../../formats/tables/doubts.js';
import {warn} from '../../ui/terminal/notices.js';
import {withProgress} from '../../ui/terminal/progress.js';
import {hasPort, longFlag, planOptionsOf} from '../command-line/flags.js';
import {looksLikeSignFile, type Options, type SignFile} from '../command-line/options.js';
import {UsageError} from '../command-line/usage-error.js';
import {flagPlace} from '../command-line/value.js';
import {fitCaptions, seemsToBeTable, type PlaylistFile} from './fitting.js';
import {loadProblem, startingLayout} from './problem.js';
import {fixedLayoutOf} from './real-sign.js';
import {restoreMoment} from './saved-moment.js';
import {withColumns} from './setup.js';
import {parseSignFile} from './sign-file.js';

/** The flag that chooses from a table, if one is given. */
export function choosingFlagOf({fields, template}: Options): string | undefined {
	if (template !== undefined) return longFlag('template');
	return fields === undefined ? undefined : longFlag('fields');
}

export function fieldChoiceOf(options: Options): FieldChoice {
	const {template} = options;
	const fields = options.fields?.split(',').map((field) => field.trim());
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

/** The captions of a sign file, as a playlist. */
export function playlistOfWork(path: string, {captions = []}: SignFile): PlaylistFile {
	const source = sourceName(path);
	if (captions.length === 0)
		throw new InputError('this sign file has no "captions" to show', {source});
	const entries = captions.map((entry, index) => ({...entry, row: index + 1}));
	return {source, entries, notices: [], isWork: true};
}

/** A sign file gives its captions, unless fields are chosen from it. */
export function parsePlaylistFile(
	source: string,
	bytes: Uint8Array,
	options: PlaylistOptions & FieldChoice,
): PlaylistFile {
	const text = decodeText(bytes);
	const work =
		!isChosen(options) && looksLikeSignFile(text)
			? attempt(() => parseSignFile(text, source))
			: undefined;
	if (work && !(work instanceof InputError)) return playlistOfWork(source, work);

	// Earlier releases read a list such as {"lines": ["Open"]}, whose key a sign file has too.
	const entries = attempt(() => parsePlaylistEntries(text, options));
	if (work && (entries instanceof InputError || 'simulator' in parseJsonObject(text))) throw work;
	if (entries instanceof InputError) throw entries;
	const isPlainLines = entries[0]?.picked === undefined;
	const otherFormat = isPlainLines ? doubtAboutFormat(text, source) : undefined;
	const doubts = [
		...(work
			? [`this is read as a plain list, since it is no sign file: ${work.faults[0]!.reason}`]
			: []),
		...(seemsMisread(bytes) ? [misreadNotice] : []),
		...(otherFormat ? [otherFormat] : []),
		...describeDoubts(entries),
	];
	return {source, entries, notices: doubts.map((doubt) => `${source}: ${doubt}`)};
}

/** Whether the list at this path, or the lack of one, stands for the captions of the run's own sign file. */
export function isOwnList(path: string | undefined, options: Options): boolean {
	return path === undefined || (path === options.sign && path !== '-' && !isChosen(options));
}

export async function readPlaylist(
	path: string | undefined,
	options: Options,
): Promise<PlaylistFile> {
	const choice = fieldChoiceOf(options);
	if (path === undefined || isOwnList(path, options)) return playlistOfWork(options.sign!, options);
	const {lines, zones} = options;
	const reading = {table: listFormatOf(path), ...choice, lines, zones};
	const file = await readInput(
		path,
		(bytes) => parsePlaylistFile(sourceName(path), bytes, reading),
		'playlist',
	);
	for (const notice of file.notices) warn(notice);
	// A stream can be read only once, so it was not known for a sign file in time.
	if (file.isWork && options.sign === undefined)
		warn(`${file.source}: only its captions are used; to use its sign too, give it with --sign`);
	return file;
}

export interface LoadedPlaylist extends PlaylistText {
	readonly file: PlaylistFile;
	readonly from: DrawnLayout;
	/** What a sign with this lettering shows before the first caption. */
	readonly startOn: (setup: SignSetup) => TypesetLayout;
}

/** The usual width, made wider if the captions need it. */
function widthToFit({sign, lettering}: SignSetup, file: PlaylistFile, options: Options): number {
	// Earlier releases widened the sign for a table in Markdown, so only other tables count here.
	if (options.wrap || seemsToBeTable(file, options, looksLikeTable)) return sign.columns;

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

export function checkLoop({loop, from}: Options): void {
	if (loop && from !== undefined)
		throw new UsageError('--from does not go with --loop: a lap starts from its own last caption');
}

/** A playlist and its sign. The captions are not yet checked: `fitPlaylist` does that. */
export async function loadPlaylist(
	path: string | undefined,
	options: Options,
	{prefer, mayWiden}: Sizing = {},
): Promise<LoadedPlaylist> {
	const {loop, wrap} = options;
	checkLoop(options);
	const file = await readPlaylist(path, options);
	const texts = file.entries.map(({text}) => text);
	const {sign, lettering, from} = await loadProblem(undefined, options, (usual) => {
		// The width of a real sign is not ours to choose.
		if (hasPort(options) || options.stuck !== undefined) return usual;
		const preferred = prefer?.(usual, texts);
		if (preferred) return preferred;
		return mayWiden ? withColumns(usual, widthToFit(usual, file, options)) : usual;
	});
	const savedStart =
		isOwnList(path, options) && options.from === undefined ? options.simulator?.start : undefined;
	const startOn = (setup: SignSetup): TypesetLayout =>
		savedStart ? restoreMoment(setup, savedStart).layout : startingLayout(setup, options);
	const start = loop ? undefined : draw(sign, startOn({sign, lettering})).dots;
	return {sign, lettering, texts, wrap, start, startOn, file, from};
}

/** What `plan`, `drive` and an export give to the planner. */
export function fitPlaylist(
	playlist: SignSetup & Pick<LoadedPlaylist, 'start' | 'file'>,
	options: Options,
): TypesetPlaylist {
	const {sign, start, file} = playlist;
	return {sign, start, captions: fitCaptions(playlist, file, options)};
}

export function planWithProgress(
	playlist: TypesetPlaylist,
	options: Options,
	step: Stepper = withProgress,
): PlanResult {
	return at(flagPlace('effort'), () =>
		step('Planning', (onProgress) =>
			planPlaylist(playlist, {...planOptionsOf(options), onProgress}),
		),
	);
}

/** Runs a slow step, and shows its progress. */
export type Stepper = <T>(
	label: 'Planning' | 'Drawing',
	work: (onProgress: (fraction: number) => void) => T,
) => T;

/** What a real sign is sent: the plan, unless `--layout` fixes the alignment. It plans only if it must. */
export function layoutsOf(
	playlist: TypesetPlaylist,
	options: Options,
	planned = (): PlanResult => planWithProgress(playlist, options),
): readonly TypesetLayout[] {
	const alignment = fixedLayoutOf(options);
	if (!alignment) return planned().layouts;

	const captions = options.reorder
		? planned().layouts.map(({caption}) => caption)
		: playlist.captions;
	return captions.map((caption) => align(caption, alignment));
}

/** A fleet has no figures but those of a year, so it takes the usual dwell if none is given. */
export function dwellForYear({dwell, signs, hours}: Options): number | undefined {
	return dwell ?? ((signs ?? hours) === undefined ? undefined : usualDwell);
}
