// The web page of a plan, for `caption plan` and for the simulator's /save.
import {basename} from 'node:path';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import type {PlanResult} from '../core/planner/plan.js';
import {defaultFlipEnergy} from '../core/savings/energy.js';
import {planPage} from '../report/page/page.js';
import {adviceFor, describeAdvice} from './advice.js';
import type {Flags} from './command-line/flags.js';
import {commandLine} from './command-line/shell-words.js';
import {dwellForYear, type LoadedPlaylist} from './settings/playlist.js';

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

/** `argv` holds the words of a command that makes this page. */
export function pageOfPlan(
	{
		loaded,
		playlist,
		result,
	}: {loaded: LoadedPlaylist; playlist: TypesetPlaylist; result: PlanResult},
	flags: Flags,
	argv: readonly string[],
): string {
	const {source} = loaded.file;
	const withoutFolders = folderRemover(source, flags);
	const theirFlips = result.ordinary.flips;
	return planPage(playlist, result, {
		name: basename(source),
		command: commandLine(['caption', ...argv.map(withoutFolders)]),
		dwell: dwellForYear(flags),
		fleet: {signs: flags.signs, hours: flags.hours},
		flipEnergy: flags.flipEnergy ?? defaultFlipEnergy,
		advice: adviceFor(loaded, playlist, flags, theirFlips).map((each) =>
			describeAdvice(each, theirFlips, `${each.words},`),
		),

		hasZones: Boolean(flags.zones?.length),
	});
}
