import process from 'node:process';
import {attempt, InputError} from '../core/errors.js';
import {countFlips} from '../core/flips.js';
import {drawLayout} from '../core/layout.js';
import {checkLayout} from '../core/rules.js';
import {solve} from '../core/solve.js';
import {counted, grouped} from '../core/text.js';
import {checkDraft} from '../formats/problem.js';
import {parseAnswer} from '../formats/spacings.js';
import type {Run} from './catalogue.js';
import {readInput, sourceName} from './files.js';
import {toJson} from './output.js';
import {loadDraft} from './settings.js';
import {UsageError} from './usage-error.js';

export const run: Run = async ([problemPath, answerPath = ''], flags) => {
	if (problemPath === '-' && answerPath === '-')
		throw new UsageError('only one of the two files can be standard input');

	const problem = checkDraft(await loadDraft(problemPath, flags));
	const {spacings, line} = await readInput(answerPath, parseAnswer);
	const best = solve(problem);
	const count = attempt(() => {
		const layout = {text: problem.to, spacings};
		checkLayout(problem, layout);
		return countFlips(drawLayout(problem, problem.from), drawLayout(problem, layout));
	});

	const fail = (reason: string, flips: number | null): InputError => {
		if (flags.json)
			process.stdout.write(
				toJson({legal: flips !== null, optimal: false, flips, fewestFlips: best.flips, reason}),
			);
		return new InputError(reason, {source: sourceName(answerPath), line});
	};

	if (count instanceof InputError) throw fail(count.reason, null);

	const {flips, turnedOn, turnedOff} = count;
	if (flips > best.flips) {
		throw fail(
			`legal, but not optimal: ${counted(flips, 'flip')}, ${grouped(flips - best.flips)} more than the best (${grouped(best.flips)}), which "caption solve" gives`,
			flips,
		);
	}

	process.stdout.write(
		flags.json
			? toJson({legal: true, optimal: true, flips, fewestFlips: best.flips})
			: `Optimal: ${counted(flips, 'flip')} (${grouped(turnedOn)} on, ${grouped(turnedOff)} off).\n`,
	);
};
