import process from 'node:process';
import {at} from '../core/base/errors.js';
import {sweepPlans} from '../core/planner/sweep.js';
import {defaultSweepLimit, sweepChange, type SweepCell} from '../core/solver/sweep.js';
import {blankCaption, standInsIn} from '../core/typesetting/caption.js';
import {withSpacing} from '../core/typesetting/lettering.js';
import {typesetIfFits} from '../core/typesetting/typeset.js';
import {toJson} from '../formats/json.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import {withProgress} from '../ui/terminal/progress.js';
import {listFlags} from './command-line/catalogue.js';
import {longFlag, planOptionsOf} from './command-line/flags.js';
import type {Options, Run} from './command-line/options.js';
import {UsageError} from './command-line/usage-error.js';
import {flagPlace} from './command-line/value.js';
import {fitPlaylist, loadPlaylist} from './settings/playlist.js';
import {loadProblem, noteStandIns} from './settings/problem.js';

async function sweepProblem(
	path: string | undefined,
	upTo: number,
	options: Options,
): Promise<SweepCell[]> {
	const stray = listFlags.find(
		(name) =>
			options.given[name] !== undefined &&
			// Earlier releases accepted --wrap beside any sign file.
			!(name === 'wrap' && options.sign),
	);
	if (stray) throw new UsageError(`${longFlag(stray)} needs --playlist`);
	if (path === undefined && options.to === undefined) {
		throw new UsageError(
			'name a problem, as in "caption sweep sample", or give --to TEXT or --playlist FILE',
		);
	}

	const {sign, lettering, from, to, toPlace} = await loadProblem(path, options);
	const tightest = at(toPlace, () => typesetIfFits(sign, {...lettering, minGap: 0}, to));
	noteStandIns(standInsIn([from.caption, tightest ?? blankCaption]));
	return sweepChange(sign, lettering, from.dots, to, upTo);
}

async function sweepList(path: string, upTo: number, options: Options): Promise<SweepCell[]> {
	const playlist = await loadPlaylist(path, options);
	// A list that fits only at some of the gaps is still worth a map.
	fitPlaylist({...playlist, lettering: withSpacing(playlist.lettering, {minGap: 0})}, options);

	return at(flagPlace('effort'), () =>
		withProgress('Planning', (onProgress) =>
			sweepPlans(playlist, upTo, {...planOptionsOf(options), onProgress}),
		),
	);
}

export const run: Run = async ([path], options) => {
	const {playlist, upTo = defaultSweepLimit} = options;
	if (playlist !== undefined && (path ?? options.to) !== undefined)
		throw new UsageError('--playlist takes the place of a problem and of --to');

	const cells = await (playlist === undefined
		? sweepProblem(path, upTo, options)
		: sweepList(playlist, upTo, options));
	if (options.json) {
		process.stdout.write(toJson({cells}));
		return;
	}

	const {showSweep} = await loadWithInk(() => import('../report/sweep.js'));
	showSweep(
		playlist === undefined
			? 'Fewest flips'
			: `Fewest flips found${options.anyOrder ? ' in any order' : options.loop ? ' a lap' : ''}`,
		cells,
		upTo,
	);
};
