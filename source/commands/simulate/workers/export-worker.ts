// The thread that makes a report, a GIF, a table or a C header for the simulator, as `caption plan` would.
import {basename} from 'node:path';
import {parentPort, workerData} from 'node:worker_threads';
import {InputError} from '../../../core/base/errors.js';
import {checkLimit} from '../../../core/base/limits.js';
import {counted, grouped} from '../../../core/base/text.js';
import {pagesByText} from '../../../core/layout/playlist.js';
import {planPlaylist} from '../../../core/planner/plan.js';
import {defaultFlipEnergy} from '../../../core/savings/energy.js';
import {describeHeader, formatHeader} from '../../../formats/c-header.js';
import {formatTable} from '../../../formats/tables/plan-table.js';
import {checkGifSize} from '../../../race/gif/race.js';
import {createLane, createLanes, plannedLayouts} from '../../../race/lane.js';
import {withoutFlagAdvice} from '../../../simulator/model/state.js';
import {planOptionsOf} from '../../command-line/flags.js';
import {pageOfPlan} from '../../plan-page.js';
import {gifDrawer} from '../../write-gif.js';
import type {ChangeExport, Exported, ExportJob, ExportMessage, ListExport} from './export-jobs.js';

let reportedShare = 0;

/** Reports the progress of a part of the work, which runs from one share of the whole to another. */
const progressBetween =
	(start: number, end: number) =>
	(fraction: number): void => {
		const share = start + fraction * (end - start);
		if (share - reportedShare < 0.02) return;
		reportedShare = share;
		parentPort!.postMessage({share} satisfies ExportMessage);
	};

async function exportList({format, loaded, flags, argv}: ListExport): Promise<Exported> {
	const {sign, start, texts} = loaded;
	const pages = pagesByText(loaded, flags.reorder);
	const leftOut = pages.filter(({length}) => length === 0).length;
	if (leftOut > 0)
		throw new InputError(
			`${grouped(leftOut)} of the ${counted(texts.length, 'caption')} cannot be shown; mend or delete them in the List tab first`,
		);

	const playlist = {sign, start, captions: pages.flat()};
	checkLimit('captions', playlist.captions.length);
	if (format === 'gif') checkGifSize(sign, playlist.captions.length);
	const planned = format === 'gif' ? 0.3 : 0.9;
	const result = planPlaylist(playlist, {
		...planOptionsOf(flags),
		onProgress: progressBetween(0, planned),
	});
	if (format === 'html') return {data: pageOfPlan({loaded, playlist, result}, flags, argv)};
	if (format === 'header') {
		const run = {list: playlist, layouts: result.layouts};
		return {
			data: formatHeader(basename(flags.output!), run),
			remark: `It has ${describeHeader(run)}.`,
		};
	}

	if (format !== 'gif') return {data: formatTable(result.plan.steps, format)};

	const draw = await gifDrawer(
		createLanes(playlist, plannedLayouts(result)),
		flags.flipEnergy ?? defaultFlipEnergy,
	);
	return {data: draw(progressBetween(planned, 1))};
}

async function exportChange({
	ours,
	theirs,
	theirName,
	flipEnergy,
}: ChangeExport): Promise<Exported> {
	checkGifSize(ours.list.sign, 1);
	const draw = await gifDrawer(
		[createLane('This sign', ours), createLane(theirName, theirs)],
		flipEnergy,
	);
	return {data: draw(progressBetween(0, 1))};
}

const job = workerData as ExportJob;
try {
	const exported = await (job.format === 'change' ? exportChange(job) : exportList(job));
	parentPort!.postMessage(exported satisfies ExportMessage);
} catch (error) {
	if (!(error instanceof InputError)) throw error;
	const {reason} = withoutFlagAdvice(error.faults[0]!);
	parentPort!.postMessage({failure: reason} satisfies ExportMessage);
}
