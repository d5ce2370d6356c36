// Our sign beside the ordinary one, in the simulator and on the screen of `drive`.
import {clamp} from '../core/base/numbers.js';
import {capitalised, counted, grouped} from '../core/base/text.js';
import type {Sign} from '../core/dots/sign.js';
import {bestFixed, type BestFixed} from '../core/savings/baselines.js';
import {alignmentLabel} from '../core/typesetting/alignment.js';
import type {View} from './dots/cells.js';
import {countAt, type Flip} from './dots/flip.js';
import {flipPicture} from './dots/looks.js';
import {roomBeside, type Pane} from './dots/pane.js';
import {formatEnergy} from './energy.js';
import {describeDifference, describeSaving, savingTone} from './figures.js';
import {firstThatFits, type Piece, type Pieces} from './pieces.js';
import type {BothFlips, FlipTotals, OrdinarySign} from './totals.js';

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

/**
 * One saving against two signs, where the second is cheaper than the one in view: "9% fewer than a centred sign,
 * 4% than left-aligned". The wordings go from the longest to the shortest.
 */
export function savingWordings(
	flips: Pair,
	{name, alignment}: OrdinarySign,
	cheapest: BestFixed | undefined,
): Pieces[] {
	const [ours, theirs] = flips;
	const amount = describeSaving(ours, theirs);
	const first = against(amount, flips, name, '');
	if (!cheapest || cheapest.flips >= theirs) return [[first], [[amount, first[1]]]];

	const isAlike = Math.sign(ours - theirs) === Math.sign(ours - cheapest.flips);
	const second = (label: string): Pieces => {
		const words = describeSaving(ours, cheapest.flips, label);
		return [
			[', ', 'plain'],
			[isAlike ? words.replace(/ (fewer|more)/, '') : words, savingTone(ours, cheapest.flips)],
		];
	};

	const shortFirst = against(amount, flips, alignment, '');
	return [
		[first, ...second(alignmentLabel(cheapest.alignment))],
		[shortFirst, ...second(alignmentLabel(cheapest.alignment))],
		[shortFirst, ...second(cheapest.alignment)],
		[[amount, first[1]], ...second(cheapest.alignment)],
		[against(describeSaving(ours, cheapest.flips), [ours, cheapest.flips], cheapest.alignment, '')],
	];
}

/** The saving of all changes, in one line. Before the first change there is none. */
export function totalLines({totals, ordinary, flipEnergy}: Comparison, width = Infinity): Pieces[] {
	const {changes, flips, ordinaryFlips} = totals;
	if (changes === 0) return [];
	const theirs = ordinaryFlips[ordinary.alignment];
	const cheapest = changes > 1 ? bestFixed(ordinaryFlips) : undefined;
	const start: Piece = [`In ${counted(changes, 'change')}: `, 'plain'];
	const wordings = savingWordings([flips, theirs], ordinary, cheapest);
	const hasCheaper = cheapest !== undefined && cheapest.flips < theirs;
	const energy = formatEnergy(Math.abs(theirs - flips), flipEnergy);
	const outcome = `${energy} ${flips > theirs ? 'lost' : 'saved'}`;
	const inFull = against(describeSaving(flips, theirs), [flips, theirs], ordinary.name);
	// Only the two longest wordings get the energy. On a narrower line, the names of the signs matter more.
	const withEnergy: Pieces[] = hasCheaper
		? wordings
				.slice(0, 2)
				.map(([inView, ...againstCheapest]) => [
					inView!,
					[` (${outcome})`, 'plain'],
					...againstCheapest,
				])
		: [[inFull, [`, ${outcome}`, 'plain']], [inFull]];
	const savings = flips === theirs ? wordings : [...withEnergy, ...wordings];
	return [
		firstThatFits(
			savings.map((saving) => [start, ...saving]),
			width,
		),
	];
}

/** The bars, and then some lines of text. */
export interface ComparisonFigures {
	readonly bars?: ComparisonBars;
	readonly lines: readonly Pieces[];
}

export function heightOf({bars, lines}: ComparisonFigures): number {
	return (bars ? 2 : 0) + lines.length;
}

/** As much as fits the lines: the change in view comes first, and then the total. */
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
