// A playlist's layouts, as the flags ask for them.
import type {Flags} from '../command-line/flags.js';
import {at} from '../core/base/errors.js';
import {align, type Layout} from '../core/layout/layout.js';
import {plan, type Plan} from '../core/planner/plan.js';
import type {Playlist} from '../core/planner/playlist.js';
import {glyphsOf} from '../core/typesetting/characters.js';
import {withProgress} from '../terminal/progress.js';
import {alignmentOf} from './real-sign.js';
import {flagPlace} from './values.js';

export function planWithProgress(playlist: Playlist, {effort, reorder}: Flags): Plan {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) => plan(playlist, {effort, reorder, onProgress})),
	);
}

/** What a real sign is sent: the plan, unless `--layout` fixes the alignment. It plans only if it must. */
export function layoutsOf(
	playlist: Playlist,
	flags: Flags,
	planned = (): Plan => planWithProgress(playlist, flags),
): Layout[] {
	const alignment = alignmentOf(flags);
	if (!alignment) return planned().steps;

	const captions = flags.reorder ? planned().steps.map(({text}) => text) : playlist.captions;
	return captions.map((text) => ({
		text,
		spacings: align(glyphsOf(playlist.font, text), playlist, alignment),
	}));
}
