// The thread that makes a report, a GIF, a table or a C header for the simulator, as `caption plan` would.
import {parentPort, workerData} from 'node:worker_threads';
// This import keeps Node from aborting when the thread is ended; see plan-worker.ts.
import 'linebreak';
import {InputError} from '../../../core/base/errors.js';
import {counted, grouped} from '../../../core/base/text.js';
import {pagesByText} from '../../../core/layout/playlist.js';
import {needsWholeCaptions} from '../../../core/planner/stages.js';
import {checkGifSize} from '../../../race/gif/race.js';
import {createLane} from '../../../race/lane.js';
import {withoutFlagAdvice} from '../../../simulator/model/state.js';
import {exportPlan, planLoaded, type Exported} from '../../plan-output.js';
import {loadPlaylist, type Stepper} from '../../settings/playlist.js';
import {gifDrawer} from '../../write-gif.js';
import type {ChangeExport, ExportJob, ExportMessage, ListExport} from './export-jobs.js';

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

async function exportList({format, options, name, argv}: ListExport): Promise<Exported> {
	const loaded = await loadPlaylist(undefined, options);
	const leftOut = pagesByText(loaded, needsWholeCaptions(options)).filter(
		({length}) => length === 0,
	).length;
	if (leftOut > 0)
		throw new InputError(
			`${grouped(leftOut)} of the ${counted(loaded.texts.length, 'caption')} cannot be shown; mend or delete them in the List tab first`,
		);

	const middle = format === 'gif' ? 0.3 : 0.9;
	const step: Stepper = (label, work) =>
		work(label === 'Planning' ? progressBetween(0, middle) : progressBetween(middle, 1));
	const planned = planLoaded({...loaded, file: {...loaded.file, source: name}}, options, step);
	return exportPlan(format, planned, options, argv, step);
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
