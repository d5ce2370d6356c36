import {basename} from 'node:path';
import process from 'node:process';
import type {PlanResult} from '../core/planner/plan.js';
import {
	defaultFlipEnergy,
	projectFlips,
	toJoules,
	usualDwell,
	yearlySaving,
} from '../core/savings/energy.js';
import {sourceName} from '../formats/files/read.js';
import {writeOutput} from '../formats/files/write.js';
import {toJson} from '../formats/json.js';
import {formatTable, tableKindOf} from '../formats/tables/captions.js';
import {plannedLayouts} from '../race/lane.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import {warn} from '../ui/terminal/notices.js';
import {adviceFor, describeAdvice, type Advice} from './advice.js';
import type {Run} from './command-line/catalogue.js';
import type {Flags} from './command-line/flags.js';
import {checkDistinct, isPageName} from './command-line/outputs.js';
import {commandLine} from './command-line/shell-words.js';
import {UsageError} from './command-line/usage-error.js';
import {fitPlaylist, loadPlaylist, planWithProgress} from './settings/playlist.js';
import {checkGif, writeGif} from './write-gif.js';

/** A fleet has no figures but those of a year, so it takes the usual dwell if none is given. */
function dwellOf({dwell, signs, hours}: Flags): number | undefined {
	return dwell ?? ((signs ?? hours) === undefined ? undefined : usualDwell);
}

function planJson({plan}: PlanResult, advice: readonly Advice[], flags: Flags): string {
	const {loop = false, flipEnergy = defaultFlipEnergy, signs, hours} = flags;
	const dwell = dwellOf(flags);
	const withJoules = (flips: number): object => ({flips, joules: toJoules(flips, flipEnergy)});
	const projectionAt = (seconds: number): object => {
		const {day, year} = projectFlips(plan.flips, plan.steps.length, seconds, flags);
		return {
			dwell,
			signs,
			hours,
			perDay: withJoules(day),
			perYear: withJoules(year),
			savedPerYear: yearlySaving(plan, seconds, flipEnergy, flags),
		};
	};

	return toJson({
		...withJoules(plan.flips),
		...plan,
		loop,
		...(dwell !== undefined && projectionAt(dwell)),
		advice: advice.map((each) => ({flags: each.flags, ordinaryFlips: each.ordinaryFlips})),
	});
}

/** A page is handed to others, who have no use for its author's folders. */
function folderRemover(
	playlist: string,
	{sign, stuck, output, gif, font = []}: Flags,
): (text: string) => string {
	const paths = [playlist, sign, stuck, output, gif, ...font.map(({name}) => name)]
		.filter((path) => path !== undefined)
		.sort((a, b) => b.length - a.length);
	return (text) => paths.reduce((rest, path) => rest.replaceAll(path, () => basename(path)), text);
}

export const run: Run = async ([path = ''], flags, argv) => {
	const {gif, dwell, output, flipEnergy = defaultFlipEnergy} = flags;
	if (dwell === 0) throw new UsageError('--dwell needs a number above 0 here, such as 2 or 0.5');
	checkDistinct(output ?? '-', gif);
	const loaded = await loadPlaylist(path, flags, {mayWiden: true});
	const playlist = fitPlaylist(loaded, flags);
	if (gif !== undefined) checkGif(playlist);

	const result = planWithProgress(playlist, flags);
	const theirFlips = result.ordinary.flips;
	const advice = adviceFor(loaded, playlist, flags, theirFlips);
	const options = {
		dwell: dwellOf(flags),
		fleet: {signs: flags.signs, hours: flags.hours},
		flipEnergy,
		advice: advice.map((each) => describeAdvice(each, theirFlips)),
	};
	const table = tableKindOf(output ?? '');
	if (flags.json) {
		writeOutput(output ?? '-', planJson(result, advice, flags));
	} else if (table) {
		writeOutput(output!, formatTable(result.plan.steps, table));
	} else if (isPageName(output)) {
		const {planPage} = await import('../report/page/page.js');
		const name = basename(sourceName(path));
		const withoutFolders = folderRemover(path, flags);
		const command = commandLine(['caption', ...argv.map(withoutFolders)]);
		writeOutput(
			output!,
			planPage(playlist, result, {
				...options,
				advice: options.advice.map(withoutFolders),
				name,
				command,
				isReordered: flags.reorder,
				hasZones: Boolean(flags.zones?.length),
			}),
		);
		if (process.stderr.isTTY) warn(`Wrote ${output!}. Open it in a web browser.`);
	} else {
		const {planReport} = await loadWithInk(() => import('../report/plan.js'));
		const stream = output === undefined ? process.stdout : undefined;
		writeOutput(
			output ?? '-',
			planReport(result, {...options, isLoop: flags.loop ?? false}, stream),
		);
	}

	if (gif !== undefined) await writeGif(gif, playlist, plannedLayouts(result), flipEnergy);
};
