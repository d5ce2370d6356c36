import {defaultFlipEnergy, toJoules} from '../core/energy.js';
import {projectFlips, planLines} from '../display/plan-report.js';
import type {Run} from './catalogue.js';
import {writeOutput} from './files.js';
import {checkGif, writeGif} from './gif.js';
import {reportWidth, toJson} from './output.js';
import {loadPlaylist, planWithProgress} from './playlist.js';
import {print, toText} from './report.js';

export const run: Run = async ([path = ''], flags) => {
	const {gif, dwell, output, flipEnergy = defaultFlipEnergy} = flags;
	const playlist = await loadPlaylist(path, flags);
	if (gif !== undefined) checkGif(gif, playlist);

	const plan = planWithProgress(playlist, flags.effort);
	const isLoop = playlist.loop ?? false;
	if (flags.json) {
		const withJoules = (flips: number): object => ({flips, joules: toJoules(flips, flipEnergy)});
		const use =
			dwell === undefined ? undefined : projectFlips(plan.flips, plan.steps.length, dwell);
		const projection = use && {dwell, perDay: withJoules(use.day), perYear: withJoules(use.year)};
		writeOutput(
			output ?? '-',
			toJson({...withJoules(plan.flips), ...plan, loop: isLoop, ...projection}),
		);
	} else {
		const lines = planLines(plan, {isLoop, dwell, flipEnergy, width: Math.min(78, reportWidth())});
		if (output === undefined) print(lines);
		else writeOutput(output, toText(lines));
	}

	if (gif !== undefined)
		await writeGif(
			gif,
			playlist,
			plan.steps.map(({spacings}) => spacings),
			'Planned',
			flipEnergy,
		);
};
