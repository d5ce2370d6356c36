import type {Flags} from '../command-line/flags.js';
import {align, type Layout} from '../core/layout/layout.js';
import type {Plan} from '../core/planner/plan.js';
import type {Playlist} from '../core/planner/playlist.js';
import {glyphsOf} from '../core/typesetting/characters.js';
import {planWithProgress} from '../reports/planning.js';
import {alignmentOf} from '../settings/real-sign.js';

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
