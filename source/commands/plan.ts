import process from 'node:process';
import {counted, printable} from '../core/base/text.js';
import type {PlanResult} from '../core/planner/plan.js';
import {defaultFlipEnergy, projectFlips, toJoules, yearlySaving} from '../core/savings/energy.js';
import {toJson} from '../formats/json.js';
import {describeOrder} from '../ui/figures.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import {warn} from '../ui/terminal/notices.js';
import {withProgress} from '../ui/terminal/progress.js';
import {adviceFor, describeAdvice, type Advice} from './advice.js';
import type {Options, Run} from './command-line/options.js';
import {checkDistinct, isHeaderName, suggestsSourceCode} from './command-line/outputs.js';
import {UsageError} from './command-line/usage-error.js';
import {exportPlan, planFormatOf, planLoaded} from './plan-output.js';
import {dwellForYear, isOwnList, loadPlaylist} from './settings/playlist.js';
import {noteChangedTable} from './settings/saved-table.js';
import {writeResult} from './write-result.js';

function planJson(
	{plan, flips: claimedFlips}: PlanResult,
	advice: readonly Advice[],
	options: Options,
): string {
	const {loop = false, flipEnergy = defaultFlipEnergy, signs, hours} = options;
	const dwell = dwellForYear(options);
	const withJoules = (flips: number): object => ({flips, joules: toJoules(flips, flipEnergy)});
	const projectionAt = (seconds: number): object => {
		const {day, year} = projectFlips(claimedFlips, plan.steps.length, seconds, options);
		return {
			dwell,
			signs,
			hours,
			perDay: withJoules(day),
			perYear: withJoules(year),
			savedPerYear: yearlySaving(plan, seconds, flipEnergy, options),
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

export const run: Run = async ([path], options, argv) => {
	if (path === undefined && !options.captions)
		throw new UsageError(
			'PLAYLIST is missing; use: caption plan PLAYLIST, or a --sign file that has "captions"',
		);
	const {gif, dwell, output, flipEnergy = defaultFlipEnergy} = options;
	if (dwell === 0) throw new UsageError('--dwell needs a number above 0 here, such as 2 or 0.5');
	checkDistinct(output ?? '-', gif);
	const loaded = await loadPlaylist(path, options, {mayWiden: true});
	if (isOwnList(path, options)) await noteChangedTable(options);
	const planned = planLoaded(loaded, options, withProgress);
	const {playlist, result} = planned;
	const theirFlips = result.ordinary.flips;
	const advice = (): Advice[] => adviceFor(loaded, playlist, options, theirFlips);
	const format = planFormatOf(output);
	if (options.json) {
		writeResult(output ?? '-', planJson(result, advice(), options), gif);
	} else if (format) {
		const {data, contents, notice} = await exportPlan(format, planned, options, argv, withProgress);
		writeResult(output!, data, gif);
		const flips = `${counted(result.plan.flips, 'flip')} ${options.loop ? 'a lap' : 'in all'}`;
		if (contents) {
			const lines = [
				`Wrote ${printable(output!)}: ${contents}. They take ${flips}${result.plan.forAnyOrder ? ' as listed' : ''}.`,
				describeOrder(result),
			];
			process.stdout.write(`${lines.filter(Boolean).join('\n')}\n`);
		}
		if (notice) warn(`${output!}: ${notice}`);
		if (format === 'html' && process.stderr.isTTY)
			warn(`Wrote ${output!}. Open it in a web browser.`);
	} else {
		const {planReport} = await loadWithInk(() => import('../report/plan.js'));
		const stream = output === undefined ? process.stdout : undefined;
		const extras = {
			dwell: dwellForYear(options),
			fleet: {signs: options.signs, hours: options.hours},
			flipEnergy,
			advice: advice().map((each) => describeAdvice(each, theirFlips)),
			isLoop: options.loop ?? false,
		};
		writeResult(output ?? '-', planReport(playlist, result, extras, stream), gif);
	}

	if (output !== undefined && suggestsSourceCode(output) && (options.json || !isHeaderName(output)))
		warn(
			`${output}: this is ${options.json ? 'JSON' : 'plain text'}, whatever its name; the only source code that caption writes is a C header, ending in .h`,
		);
	if (gif !== undefined)
		writeResult(gif, (await exportPlan('gif', planned, options, argv, withProgress)).data);
};
