import process from 'node:process';
import {at, attempt, InputError} from '../core/base/errors.js';
import {counted, grouped} from '../core/base/text.js';
import {checkLayout} from '../core/layout/checks.js';
import {draw} from '../core/layout/layout.js';
import {withLikeliestBreaks} from '../core/layout/spaced-text.js';
import {describeChange, solveChange} from '../core/solver/solve.js';
import {standInsIn} from '../core/typesetting/caption.js';
import {typeset} from '../core/typesetting/typeset.js';
import {readInput, sourceName} from '../formats/files/read.js';
import {toJson} from '../formats/json.js';
import {parseAnswer} from '../formats/spacings.js';
import {describeTurns} from '../ui/figures.js';
import type {Run} from './command-line/options.js';
import {UsageError} from './command-line/usage-error.js';
import {loadProblem, noteStandIns} from './settings/problem.js';

export const run: Run = async ([problemPath, answerPath = ''], options) => {
	if (problemPath === '-' && answerPath === '-')
		throw new UsageError('only one of the two files can be standard input');

	const problem = await loadProblem(problemPath, options);
	const {sign, from} = problem;
	const {line, ...answer} = await readInput(answerPath, parseAnswer);
	const {caption} = withLikeliestBreaks(problem.lettering, (lettering) => ({
		caption: at(problem.toPlace, () => typeset(sign, lettering, problem.to)),
		...answer,
	}));
	noteStandIns(standInsIn([from.caption, caption]));
	const best = describeChange(from.dots, solveChange(sign, from.dots, caption));
	const count = attempt(() => {
		checkLayout({caption, ...answer});
		return describeChange(from.dots, draw(sign, {caption, ...answer}));
	});

	const wrongDots = count instanceof InputError ? undefined : count.wrongDots;
	const fail = (reason: string, flips: number | null): InputError => {
		if (options.json)
			process.stdout.write(
				toJson({
					legal: flips !== null,
					optimal: false,
					flips,
					fewestFlips: best.flips,
					wrongDots,
					reason,
				}),
			);
		return new InputError(reason, {source: sourceName(answerPath), line});
	};

	if (count instanceof InputError) throw fail(count.reason, null);

	const {flips} = count;
	if (wrongDots !== best.wrongDots) {
		throw fail(
			`legal, but not optimal: ${counted(wrongDots!, 'wrong dot')}, where "caption solve" has ${grouped(best.wrongDots!)}`,
			flips,
		);
	}

	if (flips > best.flips) {
		throw fail(
			`legal, but not optimal: ${counted(flips, 'flip')}, ${grouped(flips - best.flips)} more than the best (${grouped(best.flips)}), which "caption solve" gives`,
			flips,
		);
	}

	process.stdout.write(
		options.json
			? toJson({legal: true, optimal: true, flips, fewestFlips: best.flips, wrongDots})
			: `Optimal: ${counted(flips, 'flip')} ${describeTurns(count)}.\n`,
	);
};
