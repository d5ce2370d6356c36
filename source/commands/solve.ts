import process from 'node:process';
import {InputError} from '../core/base/errors.js';
import {formatSpacings} from '../core/layout/arrangement.js';
import {baselinesOfChange, bestFixed} from '../core/savings/baselines.js';
import {defaultFlipEnergy, toJoules} from '../core/savings/energy.js';
import {ordinaryOfChange} from '../core/savings/ordinary.js';
import {describeChange, solveChange} from '../core/solver/solve.js';
import {isFile} from '../formats/files/bundled.js';
import {toJson} from '../formats/json.js';
import {loadWithInk} from '../ui/terminal/load-ink.js';
import type {Run} from './command-line/catalogue.js';
import {checkDistinct} from './command-line/outputs.js';
import {loadProblem, typesetNext} from './settings/problem.js';
import {writeResult} from './write-result.js';

const contestFiles = {input: 'caption.in', output: 'caption.out'};

export const run: Run = async ([path], flags) => {
	const isContest = path === undefined && flags.to === undefined;
	if (isContest && !isFile(contestFiles.input)) {
		throw new InputError(
			'no such file here; name a problem, as in "caption solve sample", or give --to TEXT',
			{source: contestFiles.input},
		);
	}

	const resultPath = flags.output ?? (isContest ? contestFiles.output : '-');
	const alsoPrints =
		resultPath !== '-' &&
		(flags.show === true || (flags.json === true && flags.output === undefined));
	checkDistinct(resultPath, flags.gif, alsoPrints);

	const problem = await loadProblem(isContest ? contestFiles.input : path, flags);
	const {
		sign,
		from: {dots: before},
	} = problem;
	const caption = typesetNext(problem);
	const after = solveChange(sign, before, caption);
	const solution = describeChange(before, after);
	const {flipEnergy = defaultFlipEnergy} = flags;

	if (flags.gif !== undefined) {
		const {writeGif} = await import('./write-gif.js');
		const list = {sign, captions: [caption], start: before};
		await writeGif(flags.gif, list, {name: 'Optimal', layouts: [after]}, flipEnergy, resultPath);
	}

	const spacings = `${formatSpacings(solution)}\n`;
	const others = flags.json && baselinesOfChange(sign, before, caption);
	const json =
		others &&
		toJson({
			...solution,
			joules: toJoules(solution.flips, flipEnergy),
			baselines: others,
			bestFixed: bestFixed(others),
			ordinary: {flips: ordinaryOfChange(sign, before, caption).flips},
		});
	if (isContest && flags.output === undefined) {
		writeResult(contestFiles.output, spacings);
		if (json) process.stdout.write(json);
	} else {
		writeResult(flags.output ?? '-', json || spacings);
	}

	if (flags.show) {
		const {showSolution} = await loadWithInk(() => import('../report/solution.js'));
		// JSON on standard output must stay JSON.
		showSolution(
			{sign, before, after},
			flipEnergy,
			json && flags.output === undefined ? process.stderr : process.stdout,
		);
	}
};
