import type {Flags} from '../command-line/flags.js';
import {at} from '../core/base/errors.js';
import {plan, type Plan} from '../core/planner/plan.js';
import type {Playlist} from '../core/planner/playlist.js';
import {flagPlace} from '../settings/values.js';
import {withProgress} from '../terminal/progress.js';

export function planWithProgress(playlist: Playlist, {effort, reorder}: Flags): Plan {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) => plan(playlist, {effort, reorder, onProgress})),
	);
}
