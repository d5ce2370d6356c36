// The best that a proposal can do with some of its spacings pinned.
import {memoize} from '../core/base/memoize.js';
import {largest, range, sum} from '../core/base/numbers.js';
import type {Sign} from '../core/dots/sign.js';
import {spacedLines, type Layout} from '../core/layout/layout.js';
import {solveLine, type SolvedLine} from '../core/solver/best-layout.js';
import type {Gains} from '../core/solver/gains.js';
import {extraDotsOf} from '../core/solver/table.js';
import {glyphsAsDrawn, type Line} from '../core/typesetting/caption.js';
import {scorerOf} from './proposal.js';
import type {Adjustment, DrawnChange} from './state.js';

/** Spacings that must keep their value, and the width of the glyph after them, by index in a line. */
export type LinePins = ReadonlyMap<number, {readonly gap: number; readonly isWide: boolean}>;

/** The pins of each line of a layout. */
export function pinsOf(layout: Layout, pinned: Adjustment['pinned']): LinePins[] {
	return spacedLines(layout).map(
		({first, spacings, widened}) =>
			new Map(
				[...spacings.entries()]
					.filter(([index]) => pinned.has(first + index))
					.map(([index, gap]) => [index, {gap, isWide: widened.includes(index)}]),
			),
	);
}

/** The line must allow its pins. */
export function solvePinned(gains: Gains, line: Line, pins: LinePins): SolvedLine {
	const wide = [...pins].flatMap(([index, {isWide}]) => (isWide ? [index] : []));
	const solved = solveLine(
		gains,
		{
			...line,
			glyphs: glyphsAsDrawn(line, wide),
			wideGlyphs: line.wideGlyphs?.map((form, index) => (pins.has(index) ? undefined : form)),
		},
		new Map([...pins].map(([index, {gap}]) => [index, gap])),
	);
	// Scores count from the plain forms, so the dots that the pinned wide ones add are still to be charged.
	const extraDots = extraDotsOf(line);
	const charge = sum(wide.map((index) => extraDots[index]!));
	return {
		spacings: solved.spacings,
		widened: [...wide, ...(solved.widened ?? [])].sort((a, b) => a - b),
		score: solved.score - charge,
		scoresByMargin: solved.scoresByMargin.map((score) => score - charge),
	};
}

/** The best spacings of each line that keep the pinned ones as they are in the proposal. */
export const solveAroundPins = memoize(
	({stuck}: Sign, {from, to}: DrawnChange, pinned: Adjustment['pinned']): SolvedLine[] =>
		pinsOf(to, pinned).map((pins, line) =>
			solvePinned(scorerOf(from.dots, stuck).gains, to.caption.lines[line]!, pins),
		),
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
