import type {Flags} from '../commands/command-line/flags.js';
import {planWithProgress} from '../commands/settings/planning.js';
import {alignmentOf} from '../commands/settings/real-sign.js';
import {align, type Layout} from '../core/layout/layout.js';
import type {PlanResult} from '../core/planner/plan.js';
import type {TypesetPlaylist} from '../core/planner/playlist.js';

/** What a real sign is sent: the plan, unless `--layout` fixes the alignment. It plans only if it must. */
export function layoutsOf(
	playlist: TypesetPlaylist,
	flags: Flags,
	planned = (): PlanResult => planWithProgress(playlist, flags),
): readonly Layout[] {
	const alignment = alignmentOf(flags);
	if (!alignment) return planned().layouts;

	const captions = flags.reorder
		? planned().layouts.map(({caption}) => caption)
		: playlist.captions;
	return captions.map((caption) => align(caption, alignment));
}
