import {basename} from 'node:path';
import process from 'node:process';
import {defaultFlipEnergy, projectFlips, toJoules, yearlySaving} from '../core/savings/energy.js';
import {sourceName} from '../formats/files/read.js';
import {writeOutput} from '../formats/files/write.js';
import {toJson} from '../formats/json.js';
import {formatTable, tableKindOf} from '../formats/tables/captions.js';
import {plannedLayouts} from '../race/lane.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import {warn} from '../ui/terminal/notices.js';
import type {Run} from './command-line/catalogue.js';
import {checkDistinct, isPageName} from './command-line/outputs.js';
import {commandLine} from './command-line/shell-words.js';
import {UsageError} from './command-line/usage-error.js';
import {fitPlaylist, loadPlaylist, planWithProgress} from './settings/playlist.js';
import {checkGif, writeGif} from './write-gif.js';

export const run: Run = async ([path = ''], flags, argv) => {
	const {gif, dwell, output, flipEnergy = defaultFlipEnergy} = flags;
	if (dwell === 0) throw new UsageError('--dwell needs a number above 0 here, such as 2 or 0.5');
	checkDistinct(output ?? '-', gif);
	const playlist = fitPlaylist(await loadPlaylist(path, flags), flags);
	if (gif !== undefined) checkGif(playlist);

	const result = planWithProgress(playlist, flags);
	const {plan} = result;
	const isLoop = flags.loop ?? false;
	const table = tableKindOf(output ?? '');
	if (table && !flags.json) {
		writeOutput(output!, formatTable(plan.steps, table));
	} else if (isPageName(output)) {
		const {planPage} = await import('../report/page/page.js');
		const options = {
			name: basename(sourceName(path)),
			command: commandLine(['caption', ...argv]),
			dwell,
			flipEnergy,
			isReordered: flags.reorder,
		};
		writeOutput(output!, planPage(playlist, result, options));
		if (process.stderr.isTTY) warn(`Wrote ${output!}. Open it in a web browser.`);
	} else if (flags.json) {
		const withJoules = (flips: number): object => ({flips, joules: toJoules(flips, flipEnergy)});
		const projectionAt = (seconds: number): object => {
			const {day, year} = projectFlips(plan.flips, plan.steps.length, seconds);
			return {
				dwell,
				perDay: withJoules(day),
				perYear: withJoules(year),
				savedPerYear: yearlySaving(plan, seconds, flipEnergy),
			};
		};

		const projection = dwell === undefined ? {} : projectionAt(dwell);
		writeOutput(
			output ?? '-',
			toJson({...withJoules(plan.flips), ...plan, loop: isLoop, ...projection}),
		);
	} else {
		const {planReport} = await loadWithInk(() => import('../report/plan.js'));
		const stream = output === undefined ? process.stdout : undefined;
		writeOutput(output ?? '-', planReport(plan, {isLoop, dwell, flipEnergy}, stream));
	}

	if (gif !== undefined) await writeGif(gif, playlist, plannedLayouts(result), flipEnergy);
};
