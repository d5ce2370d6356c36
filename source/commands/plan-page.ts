// The web page of a plan, for `caption plan` and for the simulator's /save.
import {basename} from 'node:path';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import {defaultFlipEnergy} from '../core/savings/energy.js';
import {planPage} from '../report/page/page.js';
import {adviceFor, describeAdvice} from './advice.js';
import type {Options} from './command-line/options.js';
import {commandLine} from './command-line/shell-words.js';
import {dwellForYear, type LoadedPlaylist} from './settings/playlist.js';

/** A page is handed to others, who have no use for its author's folders. */
function folderRemover(
	playlist: string,
	{sign, stuck, output, gif, font = []}: Options,
): (text: string) => string {
	const paths = [playlist, sign, stuck, output, gif, ...font.map(({name}) => name)]
		.filter((path) => typeof path === 'string')
		.sort((a, b) => b.length - a.length);
	return (text) => paths.reduce((rest, path) => rest.replaceAll(path, () => basename(path)), text);
}

/** `argv` holds the words of a command that makes this page. */
export function pageOfPlan(
	{
		loaded,
		playlist,
		result,
	}: {loaded: LoadedPlaylist; playlist: TypesetPlaylist; result: PlanResult},
	options: Options,
	argv: readonly string[],
): string {
	const {source} = loaded.file;
	const withoutFolders = folderRemover(source, options);
	const theirFlips = result.ordinary.flips;
	return planPage(playlist, result, {
		name: basename(source),
		command: commandLine(['caption', ...argv.map(withoutFolders)]),
		dwell: dwellForYear(options),
		fleet: {signs: options.signs, hours: options.hours},
		flipEnergy: options.flipEnergy ?? defaultFlipEnergy,
		advice: adviceFor(loaded, playlist, options, theirFlips).map((each) =>
			describeAdvice(each, theirFlips, `${each.words},`),
		),

		hasZones: Boolean(options.zones?.length),
	});
}
