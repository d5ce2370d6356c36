// A playlist to its plan, and the plan to a file. `caption plan` and the simulator's /save both do it here.
import {basename} from 'node:path';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import {defaultFlipEnergy} from '../core/savings/energy.js';
import {describeHeader, formatHeader, headerNotice} from '../formats/c-header.js';
import {tableKindOf, type TableKind} from '../formats/tables/captions.js';
import {formatTable} from '../formats/tables/plan-table.js';
import {lanesOfPlan} from '../race/lane.js';
import type {Options} from './command-line/options.js';
import {isHeaderName, isPageName} from './command-line/outputs.js';
import {
	fitPlaylist,
	planWithProgress,
	type LoadedPlaylist,
	type Stepper,
} from './settings/playlist.js';
import {checkGif, gifDrawer} from './write-gif.js';

/** The formats that the name of a file can ask for. */
export type ExportFormat = 'html' | 'header' | 'gif' | TableKind;

export function planFormatOf(path = ''): Exclude<ExportFormat, 'gif'> | undefined {
	if (isPageName(path)) return 'html';
	return isHeaderName(path) ? 'header' : tableKindOf(path);
}

export interface Planned {
	readonly loaded: LoadedPlaylist;
	readonly playlist: TypesetPlaylist;
	readonly result: PlanResult;
}

/** A GIF that would be too large is refused before the plan is made. */
export function planLoaded(loaded: LoadedPlaylist, options: Options, step: Stepper): Planned {
	const playlist = fitPlaylist(loaded, options);
	if (options.gif !== undefined) checkGif(playlist);
	return {loaded, playlist, result: planWithProgress(playlist, options, step)};
}

export interface Exported {
	readonly data: string | Uint8Array;
	/** What the user should know about the file, such as "6 frames of 224 bytes". */
	readonly contents?: string;
	/** Why the file may not serve its purpose. */
	readonly notice?: string;
}

/** `argv` holds the words of a command that makes this file. */
export async function exportPlan(
	format: ExportFormat,
	planned: Planned,
	options: Options,
	argv: readonly string[],
	step: Stepper,
): Promise<Exported> {
	const {playlist, result} = planned;
	switch (format) {
		case 'html': {
			const {pageOfPlan} = await import('./plan-page.js');
			return {data: pageOfPlan(planned, options, argv)};
		}

		case 'header': {
			const run = {list: playlist, layouts: result.layouts};
			return {
				data: formatHeader(basename(options.output!), run, options.dwell),
				contents: describeHeader(run),
				notice: headerNotice(run),
			};
		}

		case 'gif': {
			const lanes = lanesOfPlan(playlist, result);
			return {
				data: step('Drawing', await gifDrawer(lanes, options.flipEnergy ?? defaultFlipEnergy)),
			};
		}

		default:
			return {data: formatTable(result.plan.steps, format)};
	}
}
