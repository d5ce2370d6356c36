// The best that a proposal can do with some of its spacings pinned.
import {memoize} from '../core/base/memoize.js';
import {largest, range, sum} from '../core/base/numbers.js';
import type {Sign} from '../core/dots/sign.js';
import {spacedLines} from '../core/layout/layout.js';
import {solveLine, type SolvedLine} from '../core/solver/best-layout.js';
import {scorerOf} from './proposal.js';
import type {DrawnChange} from './shown.js';
import type {Adjustment} from './state.js';

/** The best spacings of each line that keep the pinned ones as they are in the proposal. */
export const solveAroundPins = memoize(
	({stuck}: Sign, {from, to}: DrawnChange, pinned: Adjustment['pinned']): SolvedLine[] =>
		spacedLines(to).map((line) => {
			const pins = [...line.spacings.entries()].filter(([index]) => pinned.has(line.first + index));
			return solveLine(scorerOf(from.dots, stuck).gains, line, new Map(pins));
		}),
);

/** The best that can be done from each margin of one line, with the pinned spacings kept. */
export interface MarginCurve {
	readonly flips: Int32Array;
	/** The margins that are best of all. With stuck dots, they need not have the fewest flips. */
	readonly best: ReadonlySet<number>;
}

/** The curve of the line that holds the picked spacing. Every other line is taken at its best. */
export const curveOf = memoize(
	(sign: Sign, proposal: DrawnChange, {pinned, selected}: Adjustment): MarginCurve => {
		const flipsOf = scorerOf(proposal.from.dots, sign.stuck).flipsOf(proposal.to.caption);
		const solved = solveAroundPins(sign, proposal, pinned);
		const picked = solved[spacedLines(proposal.to).findLastIndex(({first}) => first <= selected)]!;
		const others = sum(solved.map(({score}) => score)) - picked.score;
		const {scoresByMargin: scores} = picked;
		const top = largest(scores);
		return {
			flips: scores.map((score) => flipsOf(score + others)),
			best: new Set(range(scores.length).filter((margin) => scores[margin] === top)),
		};
	},
);
