// Our sign beside the ordinary one, in the simulator and on the screen of `drive`.
import {clamp} from '../core/base/numbers.js';
import {capitalised, counted, grouped} from '../core/base/text.js';
import type {Size} from '../core/dots/bitmap.js';
import {claimLines, markOf, mostClaimLines, type Claim, type Pair} from './claim.js';
import type {View} from './dots/cells.js';
import {countAt, type Flip} from './dots/flip.js';
import {swatchOf} from './dots/legend.js';
import {flipPicture, looks} from './dots/looks.js';
import {roomBeside, type Pane} from './dots/pane.js';
import {describeDifference, savingTone} from './figures.js';
import {firstThatFits, type Piece, type Pieces} from './pieces.js';
import type {BothFlips, OrdinarySign} from './totals.js';

export interface Comparison {
	readonly ordinary: OrdinarySign;
	/** The flips of the change in view, if there is one. */
	readonly flips?: Pair;
	/** The flips so far, while both signs are flipping. */
	readonly running?: Pair;
	/** Unset before the first change. */
	readonly claim?: Claim;
}

export const ourName = 'this sign';
const longestBar = 40;
/** The blank columns before a bar, and before its verdict. */
export const barGap = 2;

export function flipsAt([ours, theirs]: BothFlips, frame = ours.frames): Pair {
	return [countAt(ours, frame).flips, countAt(theirs, frame).flips];
}

/** Both signs as they flip, each with its count at this frame. With colour, the dots that turned on stay blue. */
export function flipPanes(
	flips: BothFlips,
	{name}: OrdinarySign,
	frame: number,
	view: View,
	{
		hasColour,
		ourTitle = capitalised(ourName),
		isEstimate,
	}: {readonly hasColour: boolean; readonly ourTitle?: string; readonly isEstimate?: boolean},
): [Pane, Pane] {
	// Four dots that share a cell have only one colour.
	const isMarked = hasColour && view.size !== 'quarter';
	const legend: Pieces = [swatchOf(looks.turnsOn, true), [' turned on  ', 'label']];
	const paneOf = (title: string, flip: Flip): Pane => {
		const count = countAt(flip, frame).flips;
		const mark = flip === flips[0] ? markOf({isEstimate}) : '';
		const words: Piece = [mark + counted(count, 'flip'), 'title'];
		const withLegend = isMarked && flip === flips[0] && flip.frames > 0 ? [[...legend, words]] : [];
		return {
			title,
			aside: firstThatFits(
				[...withLegend, [words], [[mark + grouped(count), 'title']]],
				roomBeside(title, view),
			),
			picture: (now) => flipPicture(flip, now, isMarked ? looks.turnsOn : looks.lit),
		};
	};

	return [paneOf(ourTitle, flips[0]), paneOf(capitalised(name), flips[1])];
}

/** The saving of the change in view, such as "28 fewer flips than a centred sign". */
export function savingLine({flips, ordinary: {name}}: Comparison): Pieces {
	if (!flips) return [];
	const difference = Math.abs(flips[0] - flips[1]);
	const words =
		difference === 0
			? `The same as ${name}`
			: `${describeDifference(...flips)} ${difference === 1 ? 'flip' : 'flips'} than ${name}`;
	return [[words, savingTone(...flips)]];
}

/** The two bars of one change. */
export interface ComparisonBars {
	readonly names: readonly [ours: string, theirs: string];
	/** They grow while the signs flip. */
	readonly flips: Pair;
	/** The flips of a full bar, its columns, and those of the counts beside it. */
	readonly most: number;
	readonly barWidth: number;
	readonly countWidth: number;
	readonly verdict: Piece;
}

function barsOf(
	flips: Pair,
	{running, ordinary}: Pick<Comparison, 'running' | 'ordinary'>,
	width: number,
): ComparisonBars {
	const most = Math.max(...flips);
	const countWidth = counted(most, 'flip').length + 1;
	const verdict = describeDifference(...flips);
	const ending = ' in the end';
	const spare = width - ordinary.name.length - countWidth - verdict.length - 2 * barGap;
	const hasEnding = spare - ending.length >= longestBar / 2;
	return {
		names: [ourName, ordinary.name],
		flips: running ?? flips,
		most,
		barWidth: clamp(hasEnding ? spare - ending.length : spare, 0, longestBar),
		countWidth,
		verdict: [running && hasEnding ? verdict + ending : verdict, savingTone(...flips)],
	};
}

/** The bars, and then some lines of text. */
export interface ComparisonFigures {
	readonly bars?: ComparisonBars;
	readonly lines: readonly Pieces[];
}

export function heightOf({bars, lines}: ComparisonFigures): number {
	return (bars ? 2 : 0) + lines.length;
}

/**
 * As much as fits the lines. The bars give way first. `isMade` says that the change in view has been made, so its
 * counts stand on the signs, and the claim matters more.
 */
export function comparisonFigures(
	comparison: Comparison,
	{rows, columns}: Size,
	isMade: boolean,
): ComparisonFigures {
	const {claim, flips} = comparison;
	const claimIn = (lines: number): Pieces[] =>
		claim && lines > 0 ? claimLines(claim, {rows: lines, columns}) : [];
	if (!flips) return {lines: claimIn(rows)};

	const lines = claimIn(mostClaimLines);
	const bars = barsOf(flips, comparison, columns);
	const roomy = [
		{bars, lines: [[], ...lines]},
		{bars, lines},
	].find((figures) => heightOf(figures) <= rows);
	return roomy ?? {lines: isMade ? claimIn(rows) : [savingLine(comparison), ...claimIn(rows - 1)]};
}
