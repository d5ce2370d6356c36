// A playlist from a file and flags, and its plan.
import type {Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {at, atCaption, checkAll, InputError} from '../core/errors.js';
import {glyphsOf, type Font} from '../core/font.js';
import {align, type Alignment, type Layout, type Rules} from '../core/layout.js';
import {checkLimit} from '../core/limits.js';
import {paginate} from '../core/pages.js';
import {plan, type Plan} from '../core/planner/plan.js';
import type {Playlist} from '../core/planner/playlist.js';
import {fittingGlyphs} from '../core/rules.js';
import {readInput, sourceName} from '../files/read.js';
import {parsePlaylistEntries, type PlaylistEntry} from '../formats/playlist.js';
import {withProgress} from '../terminal/progress.js';
import {loadDraft} from './problem.js';
import {alignmentOf} from './real-sign.js';
import {flagPlace} from './values.js';

export interface PlaylistFile {
	readonly source: string;
	readonly entries: readonly PlaylistEntry[];
}

export async function readPlaylist(path: string): Promise<PlaylistFile> {
	return {
		source: sourceName(path),
		entries: await readInput(path, parsePlaylistEntries, 'playlist'),
	};
}

/** The captions, or with `--wrap` their pages. Names every one that cannot be shown. */
export function fitCaptions(
	rules: Rules,
	{source, entries}: PlaylistFile,
	{wrap, reorder}: Flags,
): string[] {
	const pages = checkAll(entries, ({text, line}) =>
		atCaption({source, line}, text, () => {
			const parts = wrap ? paginate(rules, text) : [text];
			if (parts.length > 1 && reorder)
				throw new InputError(
					'it takes several pages, which --reorder would part; shorten it, or widen the sign',
				);
			if (wrap) return parts;
			fittingGlyphs(rules, text);
			return [text];
		}),
	).flat();
	at({source}, () => checkLimit('captions', pages.length));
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

	const file = await readPlaylist(path);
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
