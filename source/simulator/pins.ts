// The best that a proposal can do with some of its spacings pinned.
import {memoize} from '../core/base/memoize.js';
import {largest, range, sum} from '../core/base/numbers.js';
import {rowWidth} from '../core/dots/bitmap.js';
import type {Sign} from '../core/dots/sign.js';
import {spacedLines, type Layout} from '../core/layout/layout.js';
import {solveLine, type SolvedLine} from '../core/solver/best-layout.js';
import type {Gains} from '../core/solver/gains.js';
import {leewayOf, type Pins} from '../core/solver/leeway.js';
import {extraDotsOf} from '../core/solver/table.js';
import {alignmentOf} from '../core/typesetting/alignment.js';
import {glyphsAsDrawn, maxGapBefore, type Line} from '../core/typesetting/caption.js';
import {scorerOf, type DrawnChange} from './proposal.js';
import type {Adjustment} from './state.js';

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

/** The line with the width of each pinned letter settled, and its pinned gaps. */
function pinnedLine(line: Line, pins: LinePins): {line: Line; gaps: Pins; wide: number[]} {
	const wide = [...pins].flatMap(([index, {isWide}]) => (isWide ? [index] : []));
	const glyphs = glyphsAsDrawn(line, wide);
	const wideGlyphs = line.wideGlyphs?.map((form, index) => (pins.has(index) ? undefined : form));
	const gaps = new Map([...pins].map(([index, {gap}]) => [index, gap]));
	return {line: {...line, glyphs, wideGlyphs}, gaps, wide};
}

/** Whether some legal layout of the line keeps all these pins. */
export function allowsPins(free: Line, pins: LinePins): boolean {
	for (const [index, {gap, isWide}] of pins) {
		if (isWide && !free.wideGlyphs?.[index]) return false;
		if (index > 0 && (gap < free.rules.minGap || gap > maxGapBefore(free, index))) return false;
	}

	const {line, gaps} = pinnedLine(free, pins);
	const {starts, mostFirstShift} = leewayOf(line, gaps);
	const shift = gaps.has(0) ? line.box.left + gaps.get(0)! - starts[0]! : 0;
	return shift >= 0 && shift <= mostFirstShift;
}

/** The line must allow its pins. */
export function solvePinned(gains: Gains, free: Line, pins: LinePins): SolvedLine {
	const {line, gaps, wide} = pinnedLine(free, pins);
	const solved = solveLine(gains, line, gaps);
	// Scores count from the plain forms, so the dots that the pinned wide ones add are still to be charged.
	const extraDots = extraDotsOf(free);
	const charge = sum(wide.map((index) => extraDots[index]!));
	return {
		...solved,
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
	/** The margins that are allowed start at this one. */
	readonly firstMargin: number;
	readonly flips: Int32Array;
	/** How many margins would fit the line's box, whatever its alignment. */
	readonly margins: number;
	/** The margins that are best of all. With stuck dots, they need not have the fewest flips. */
	readonly best: ReadonlySet<number>;
}

/** The curve of the line that holds the picked spacing. Every other line is taken at its best. */
export const curveOf = memoize(
	(sign: Sign, proposal: DrawnChange, {pinned, selected}: Adjustment): MarginCurve => {
		const flipsOf = scorerOf(proposal.from.dots, sign.stuck).flipsOf(proposal.to.caption);
		const solved = solveAroundPins(sign, proposal, pinned);
		const index = spacedLines(proposal.to).findLastIndex(({first}) => first <= selected);
		const picked = solved[index]!;
		const {box, glyphs, rules} = proposal.to.caption.lines[index]!;
		const others = sum(solved.map(({score}) => score)) - picked.score;
		const {firstMargin, scoresByMargin: scores} = picked;
		const top = largest(scores);
		return {
			firstMargin,
			margins: alignmentOf(rules)
				? box.columns - rowWidth(glyphs, rules.minGap) + 1
				: scores.length,
			flips: scores.map((score) => flipsOf(score + others)),
			best: new Set(
				range(scores.length, firstMargin).filter((margin) => scores[margin - firstMargin] === top),
			),
		};
	},
);
