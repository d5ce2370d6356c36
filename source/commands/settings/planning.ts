import {at} from '../../core/base/errors.js';
import {planPlaylist, type PlanResult} from '../../core/planner/plan.js';
import type {TypesetPlaylist} from '../../core/planner/playlist.js';
import {withProgress} from '../../ui/terminal/progress.js';
import type {Flags} from '../command-line/flags.js';
import {flagPlace} from './values.js';

export function planWithProgress(playlist: TypesetPlaylist, {effort, reorder}: Flags): PlanResult {
	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) => planPlaylist(playlist, {effort, reorder, onProgress})),
	);
}
