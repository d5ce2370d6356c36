// Our sign beside the ordinary one, in the simulator and on the screen of `drive`.
import {clamp} from '../core/base/numbers.js';
import {capitalised, counted, grouped} from '../core/base/text.js';
import type {Sign} from '../core/dots/sign.js';
import {bestFixed, type BestFixed} from '../core/savings/baselines.js';
import type {View} from './dots/cells.js';
import {countAt, type Flip} from './dots/flip.js';
import {flipPicture} from './dots/looks.js';
import {roomBeside, type Pane} from './dots/pane.js';
import {formatEnergy} from './energy.js';
import {describeDifference, describeSaving, savingTone} from './figures.js';
import {firstThatFits, type Piece, type Pieces} from './pieces.js';
import {signName, type BothFlips, type FlipTotals, type OrdinarySign} from './totals.js';

export type Pair = readonly [ours: number, theirs: number];

export interface Comparison {
	readonly ordinary: OrdinarySign;
	/** The flips of the change in view, if there is one. */
	readonly flips?: Pair;
	/** The flips so far, while both signs are flipping. */
	readonly running?: Pair;
	/** The totals of the changes that were made. */
	readonly totals: FlipTotals;
	readonly flipEnergy: number;
}

export const ourName = 'this sign';
const longestBar = 40;
/** The blank columns before a bar, and before its verdict. */
export const barGap = 2;

export function flipsAt([ours, theirs]: BothFlips, frame = ours.frames): Pair {
	return [countAt(ours, frame).flips, countAt(theirs, frame).flips];
}

/** Both signs as they flip, each with its count at this frame. */
export function flipPanes(
	flips: BothFlips,
	{name}: OrdinarySign,
	frame: number,
	view: View,
	ourTitle = capitalised(ourName),
): [Pane, Pane] {
	const paneOf = (title: string, flip: Flip): Pane => {
		const count = countAt(flip, frame).flips;
		return {
			title,
			aside: firstThatFits(
				[[[counted(count, 'flip'), 'title']], [[grouped(count), 'title']]],
				roomBeside(title, view),
			),
			picture: (now) => flipPicture(flip, now),
		};
	};

	return [paneOf(ourTitle, flips[0]), paneOf(capitalised(name), flips[1])];
}

/** Such as "28 fewer flips than a centred sign". `amount` is "28 fewer" or "24% fewer". */
export function against(
	amount: string,
	[ours, theirs]: Pair,
	name: string,
	noun = ' flips',
): Piece {
	return [
		ours === theirs ? `the same as ${name}` : `${amount}${noun} than ${name}`,
		savingTone(ours, theirs),
	];
}

/** The saving of the change in view, in one line. */
export function savingLine({flips, ordinary}: Comparison): Pieces {
	if (!flips) return [];
	const noun = Math.abs(flips[0] - flips[1]) === 1 ? ' flip' : ' flips';
	const [words, tone] = against(describeDifference(...flips), flips, ordinary.name, noun);
	return [[capitalised(words), tone]];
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

export function barsOf(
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

/** The saving of all changes. A second line admits it if a sign with another alignment has been cheaper. */
export function totalLines({totals, ordinary, flipEnergy}: Comparison, width = Infinity): Pieces[] {
	const {changes, flips, ordinaryFlips} = totals;
	if (changes === 0) return [];

	const theirs = ordinaryFlips[ordinary.alignment];
	const saving = (noun?: string): Piece =>
		against(describeSaving(flips, theirs), [flips, theirs], ordinary.name, noun);
	const start: Piece = [`In ${counted(changes, 'change')}: `, 'plain'];
	const energy = `, ${formatEnergy(Math.abs(theirs - flips), flipEnergy)} ${flips > theirs ? 'lost' : 'saved'}`;
	const first = firstThatFits(
		[
			[start, saving(), [flips === theirs ? '' : energy, 'plain']],
			[start, saving()],
			[start, saving('')],
			[['Total: ', 'plain'], saving('')],
		],
		width,
	);

	const cheapest = bestFixed(ordinaryFlips);
	if (changes < 2 || cheapest.flips >= theirs) return [first];
	return [first, cheaperLine(flips, cheapest, width)];
}

/** Admits that a sign with another alignment is cheaper than the one in view. */
export function cheaperLine(flips: number, cheapest: BestFixed, width: number): Pieces {
	const other: Piece = [describeSaving(flips, cheapest.flips), savingTone(flips, cheapest.flips)];
	const name = signName(cheapest.alignment);
	return firstThatFits(
		[
			[[`Against ${name}, the cheapest here: `, 'plain'], other],
			[[`Against ${name}: `, 'plain'], other],
		],
		width,
	);
}

/** The bars, and then some lines of text. */
export interface ComparisonFigures {
	readonly bars?: ComparisonBars;
	readonly lines: readonly Pieces[];
}

export function heightOf({bars, lines}: ComparisonFigures): number {
	return (bars ? 2 : 0) + lines.length;
}

/** As much as fits the lines: the change in view comes first, and the lines of the total come together or not at all. */
export function comparisonFigures(
	comparison: Comparison,
	width: number,
	height: number,
): ComparisonFigures {
	const totals = totalLines(comparison, width);
	if (!comparison.flips) return {lines: totals.length <= height ? totals : []};

	const bars = barsOf(comparison.flips, comparison, width);
	const saving = savingLine(comparison);
	const choices = [
		{bars, lines: [[], ...totals]},
		{bars, lines: totals},
		{lines: [saving, ...totals]},
		{bars, lines: []},
	];
	return choices.find((figures) => heightOf(figures) <= height) ?? {lines: [saving]};
}

/** Why our sign has made more flips than the ordinary one, if it has. */
export function explainLoss({totals, ordinary}: Comparison, {stuck}: Sign): string | undefined {
	if (totals.flips <= totals.ordinaryFlips[ordinary.alignment]) return undefined;
	return stuck
		? 'Avoiding the stuck dots comes before saving flips.'
		: 'A cheap change can make the next one dearer, so a fixed alignment can lead.';
}
