import process from 'node:process';
import type {Run} from '../command-line/catalogue.js';
import {longFlag, type Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {at} from '../core/base/errors.js';
import {sweepPlaylist} from '../core/planner/sweep.js';
import {defaultSweepLimit, sweep, type SweepCell} from '../core/solver/sweep.js';
import {glyphsOf} from '../core/typesetting/characters.js';
import {toJson} from '../formats/json.js';
import {loadPlaylist} from '../settings/playlist.js';
import {loadDraft, noteStandIns} from '../settings/problem.js';
import {flagPlace} from '../settings/values.js';
import {loadWithInk} from '../terminal/load-ink.js';
import {withProgress} from '../terminal/progress.js';

async function sweepChange(
	path: string | undefined,
	upTo: number,
	flags: Flags,
): Promise<SweepCell[]> {
	const stray = (['loop', 'effort', 'reorder', 'wrap', 'fields'] as const).find(
		(name) => flags[name] !== undefined && !(name === 'wrap' && flags.sign),
	);
	if (stray) throw new UsageError(`${longFlag(stray)} needs --playlist`);
	if (path === undefined && flags.to === undefined) {
		throw new UsageError(
			'name a problem, as in "caption sweep sample", or give --to TEXT or --playlist FILE',
		);
	}

	const {problem, places} = await loadDraft(path, flags);
	at(places.to, () => glyphsOf(problem.font, problem.to));
	noteStandIns(problem.font, [problem.from.text, problem.to]);
	return sweep(problem, upTo).cells;
}

async function sweepList(path: string, upTo: number, flags: Flags): Promise<SweepCell[]> {
	// A list that fits only at some of the gaps is still worth a map.
	const playlist = await loadPlaylist(path, flags, {minGap: flags.wrap ? undefined : 0});
	const {effort, reorder} = flags;
	return at(
		flagPlace('effort'),
		() =>
			withProgress('Planning', (onProgress) =>
				sweepPlaylist(playlist, upTo, {effort, reorder, onProgress}),
			).cells,
	);
}

export const run: Run = async ([path], flags) => {
	const {playlist, upTo = defaultSweepLimit} = flags;
	if (playlist !== undefined && (path ?? flags.to) !== undefined)
		throw new UsageError('--playlist takes the place of a problem and of --to');

	const cells = await (playlist === undefined
		? sweepChange(path, upTo, flags)
		: sweepList(playlist, upTo, flags));
	if (flags.json) {
		process.stdout.write(toJson({cells}));
		return;
	}

	const {showSweep} = await loadWithInk(() => import('../reports/sweep.js'));
	showSweep(
		playlist === undefined ? 'Fewest flips' : `Fewest flips found${flags.loop ? ' a lap' : ''}`,
		cells,
		upTo,
	);
};
