import {basename} from 'node:path';
import process from 'node:process';
import {counted, printable} from '../core/base/text.js';
import type {PlanResult} from '../core/planner/plan.js';
import {defaultFlipEnergy, projectFlips, toJoules, yearlySaving} from '../core/savings/energy.js';
import {describeHeader, formatHeader} from '../formats/c-header.js';
import {toJson} from '../formats/json.js';
import {tableKindOf} from '../formats/tables/captions.js';
import {formatTable} from '../formats/tables/plan-table.js';
import {plannedLayouts} from '../race/lane.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import {warn} from '../ui/terminal/notices.js';
import {adviceFor, describeAdvice, type Advice} from './advice.js';
import type {Run} from './command-line/catalogue.js';
import type {Flags} from './command-line/flags.js';
import {
	checkDistinct,
	isHeaderName,
	isPageName,
	suggestsSourceCode,
} from './command-line/outputs.js';
import {UsageError} from './command-line/usage-error.js';
import {dwellForYear, fitPlaylist, loadPlaylist, planWithProgress} from './settings/playlist.js';
import {checkGif, writeGif} from './write-gif.js';
import {writeResult} from './write-result.js';

function planJson({plan}: PlanResult, advice: readonly Advice[], flags: Flags): string {
	const {loop = false, flipEnergy = defaultFlipEnergy, signs, hours} = flags;
	const dwell = dwellForYear(flags);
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

export const run: Run = async ([path], flags, argv) => {
	if (path === undefined && !flags.captions)
		throw new UsageError(
			'PLAYLIST is missing; use: caption plan PLAYLIST, or a --sign file that has "captions"',
		);
	const {gif, dwell, output, flipEnergy = defaultFlipEnergy} = flags;
	if (dwell === 0) throw new UsageError('--dwell needs a number above 0 here, such as 2 or 0.5');
	checkDistinct(output ?? '-', gif);
	const loaded = await loadPlaylist(path, flags, {mayWiden: true});
	const playlist = fitPlaylist(loaded, flags);
	if (gif !== undefined) checkGif(playlist);

	const result = planWithProgress(playlist, flags);
	const theirFlips = result.ordinary.flips;
	const advice = (): Advice[] => adviceFor(loaded, playlist, flags, theirFlips);
	const table = tableKindOf(output ?? '');
	if (flags.json) {
		writeResult(output ?? '-', planJson(result, advice(), flags), gif);
	} else if (table) {
		writeResult(output!, formatTable(result.plan.steps, table), gif);
	} else if (isHeaderName(output)) {
		const run = {list: playlist, layouts: result.layouts};
		writeResult(output!, formatHeader(basename(output!), run), gif);
		const flips = `${counted(result.plan.flips, 'flip')} ${flags.loop ? 'a lap' : 'in all'}`;
		process.stdout.write(
			`Wrote ${printable(output!)}: ${describeHeader(run)}. They take ${flips}.\n`,
		);
	} else if (isPageName(output)) {
		const {pageOfPlan} = await import('./plan-page.js');
		writeResult(output!, pageOfPlan({loaded, playlist, result}, flags, argv), gif);
		if (process.stderr.isTTY) warn(`Wrote ${output!}. Open it in a web browser.`);
	} else {
		const {planReport} = await loadWithInk(() => import('../report/plan.js'));
		const stream = output === undefined ? process.stdout : undefined;
		const options = {
			dwell: dwellForYear(flags),
			fleet: {signs: flags.signs, hours: flags.hours},
			flipEnergy,
			advice: advice().map((each) => describeAdvice(each, theirFlips)),
			isLoop: flags.loop ?? false,
		};
		writeResult(output ?? '-', planReport(result, options, stream), gif);
	}

	if (output !== undefined && suggestsSourceCode(output) && (flags.json || !isHeaderName(output)))
		warn(
			`${output}: this is ${flags.json ? 'JSON' : 'plain text'}, whatever its name; the only source code that caption writes is a C header, ending in .h`,
		);
	if (gif !== undefined) await writeGif(gif, playlist, plannedLayouts(result), flipEnergy);
};
