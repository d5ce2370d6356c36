import {strictEqual} from 'node:assert';
import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {parseProblem, solve, type Problem} from '../../dist/index.js';
import {cli} from '../terminal-session.js';
import {solvePlainly, type PackedProblem} from './baseline.js';
import {medians, milliseconds, ratioResult, timed, type Result} from './measure.js';
import {lastReading, probeArgs, probeEnv} from './probed.js';

function pack({font, columns, minGap, maxGap, from, to}: Problem): PackedProblem {
	const glyphs = new Map(
		[...font.glyphs].map(([letter, {words}]) => [letter, Int32Array.from(words)]),
	);
	return {
		columns,
		minGap,
		maxGap,
		glyphs,
		to,
		glyphWidth: glyphs.get(' ')!.length,
		from: from.text,
		fromSpacings: from.spacings,
	};
}

async function againstBaseline(
	what: string,
	path: string,
	rounds: number,
	most: number,
): Promise<Result> {
	const problem = parseProblem(readFileSync(path));
	const packed = pack(problem);
	strictEqual(solve(problem).flips, solvePlainly(packed).flips);
	const [ours, plain] = await medians(
		rounds,
		timed(() => solve(problem)),
		timed(() => solvePlainly(packed)),
	);
	return ratioResult(what, ours, plain, 'the baseline', most);
}

async function gapRanges(path: string): Promise<Result> {
	const problem = parseProblem(readFileSync(path));
	const [narrow, wide] = await medians(
		500,
		...[30, 1000].map((maxGap) => timed(() => solve({...problem, minGap: 0, maxGap}))),
	);
	return {
		what: 'Gap range 0-1000 against 0-30',
		measured: `${(wide / narrow).toFixed(2)} x (${milliseconds(wide)} / ${milliseconds(narrow)})`,
		target: 'the same, within 15%',
		isMet: Math.abs(wide / narrow - 1) <= 0.15,
	};
}

function peakMemory(path: string): Result {
	execFileSync(process.execPath, [...probeArgs, cli, 'solve', path], {env: probeEnv});
	const {peakMegabytes} = lastReading();
	return {
		what: 'Peak memory of `caption solve` on that',
		measured: `${peakMegabytes.toFixed(0)} MB`,
		target: '200 MB',
		isMet: peakMegabytes < 200,
	};
}

async function wholeProcess(most: number, ...flags: string[]): Promise<Result> {
	const run = (...args: string[]) => timed(() => execFileSync(process.execPath, args, {env: {}}));
	const [ours, bare] = await medians(
		25,
		run(cli, 'solve', 'examples/sample.in', ...flags),
		run('-e', ''),
	);
	return ratioResult(
		`\`${['caption solve', ...flags].join(' ')}\` on the sample, whole process`,
		ours,
		bare,
		'bare Node',
		most,
	);
}

export async function* solverResults(large: string, huge: string): AsyncGenerator<Result> {
	yield againstBaseline('Warm `solve`, 30 x 2,000, 30 letters', large, 500, 0.6);
	yield gapRanges(large);
	yield againstBaseline('Warm `solve`, 30 x 20,000, 300 letters', huge, 25, 0.8);
	yield peakMemory(huge);
	yield wholeProcess(3);
	yield wholeProcess(5, '--json');
}
