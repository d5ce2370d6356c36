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
import type {Run} from './command-line/options.js';
import {checkDistinct} from './command-line/outputs.js';
import {loadProblem, typesetNext} from './settings/problem.js';
import {writeResult} from './write-result.js';

const contestFiles = {input: 'caption.in', output: 'caption.out'};

export const run: Run = async ([path], options) => {
	const isContest = path === undefined && options.to === undefined;
	if (isContest && !isFile(contestFiles.input)) {
		throw new InputError(
			'no such file here; name a problem, as in "caption solve sample", or give --to TEXT',
			{source: contestFiles.input},
		);
	}

	const resultPath = options.output ?? (isContest ? contestFiles.output : '-');
	const alsoPrints =
		resultPath !== '-' &&
		(options.show === true || (options.json === true && options.output === undefined));
	checkDistinct(resultPath, options.gif, alsoPrints);

	const problem = await loadProblem(isContest ? contestFiles.input : path, options);
	const {
		sign,
		from: {dots: before},
	} = problem;
	const caption = typesetNext(problem);
	const after = solveChange(sign, before, caption);
	const solution = describeChange(before, after);
	const {flipEnergy = defaultFlipEnergy} = options;

	if (options.gif !== undefined) {
		const {writeGif} = await import('./write-gif.js');
		const list = {sign, captions: [caption], start: before};
		await writeGif(options.gif, list, {name: 'Optimal', layouts: [after]}, flipEnergy, resultPath);
	}

	const spacings = `${formatSpacings(solution)}\n`;
	const others = options.json && baselinesOfChange(sign, before, caption);
	const json =
		others &&
		toJson({
			...solution,
			joules: toJoules(solution.flips, flipEnergy),
			baselines: others,
			bestFixed: bestFixed(others),
			ordinary: {flips: ordinaryOfChange(sign, before, caption).flips},
		});
	if (isContest && options.output === undefined) {
		writeResult(contestFiles.output, spacings);
		if (json) process.stdout.write(json);
	} else {
		writeResult(options.output ?? '-', json || spacings);
	}

	if (options.show) {
		const {showSolution} = await loadWithInk(() => import('../report/solution.js'));
		// JSON on standard output must stay JSON.
		showSolution(
			{sign, before, after},
			flipEnergy,
			json && options.output === undefined ? process.stderr : process.stdout,
		);
	}
};
