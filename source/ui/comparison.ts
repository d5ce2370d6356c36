// Our sign beside the ordinary one, in the simulator and on the screen of `drive`.
import {clamp} from '../core/base/numbers.js';
import {capitalised, counted, grouped} from '../core/base/text.js';
import type {Sign} from '../core/dots/sign.js';
import {bestFixed} from '../core/savings/baselines.js';
import type {View} from './dots/cells.js';
import {countAt, type Flip} from './dots/flip.js';
import {flipPicture} from './dots/looks.js';
import {roomBeside, type Pane} from './dots/pane.js';
import {formatEnergy} from './energy.js';
import {describeDifference, describeSaving, savingTone} from './figures.js';
import {barOf, firstThatFits, type Piece, type Pieces} from './pieces.js';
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

const ourName = 'this sign';
const longestBar = 40;

export function flipsAt([ours, theirs]: BothFlips, frame = ours.frames): Pair {
	return [countAt(ours, frame).flips, countAt(theirs, frame).flips];
}

/** Both signs as they flip, each with its count at this frame. */
export function flipPanes(
	flips: BothFlips,
	{name}: OrdinarySign,
	frame: number,
	view: View,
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

	return [paneOf(capitalised(ourName), flips[0]), paneOf(capitalised(name), flips[1])];
}

/** Such as "28 fewer flips than a centred sign". `amount` is "28 fewer" or "24% fewer". */
function against(amount: string, [ours, theirs]: Pair, name: string, noun = ' flips'): Piece {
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

function barLines(flips: Pair, {running, ordinary}: Comparison, width: number): Pieces[] {
	const most = Math.max(...flips);
	const nameWidth = ordinary.name.length + 2;
	const countWidth = counted(most, 'flip').length + 1;
	const verdict = `  ${describeDifference(...flips)}`;
	const ending = ' in the end';
	const hasEnding =
		width - nameWidth - countWidth - verdict.length - ending.length >= longestBar / 2;
	const room = clamp(
		width - nameWidth - countWidth - verdict.length - (hasEnding ? ending.length : 0),
		0,
		longestBar,
	);
	const lineOf = (name: string, count: number, isOurs: boolean): Pieces => [
		[name.padEnd(nameWidth), isOurs ? 'strong' : 'plain'],
		[barOf(count, most, room), isOurs ? 'accent' : 'faint'],
		[counted(count, 'flip').padStart(countWidth), isOurs ? 'strong' : 'plain'],
	];
	const [ours, theirs] = running ?? flips;
	return [
		[
			...lineOf(ourName, ours, true),
			[running && hasEnding ? verdict + ending : verdict, savingTone(...flips)],
		],
		lineOf(ordinary.name, theirs, false),
	];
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
	const other: Piece = [describeSaving(flips, cheapest.flips), savingTone(flips, cheapest.flips)];
	const name = signName(cheapest.alignment);
	const second = firstThatFits(
		[
			[[`Against ${name}, the cheapest here: `, 'plain'], other],
			[[`Against ${name}: `, 'plain'], other],
		],
		width,
	);
	return [first, second];
}

/** As much as fits the lines: the change in view comes first, and the lines of the total come together or not at all. */
export function comparisonLines(comparison: Comparison, width: number, height: number): Pieces[] {
	const totals = totalLines(comparison, width);
	if (!comparison.flips) return totals.length <= height ? totals : [];

	const bars = barLines(comparison.flips, comparison, width);
	const saving = savingLine(comparison);
	const choices = [[...bars, [], ...totals], [...bars, ...totals], [saving, ...totals], bars];
	return choices.find(({length}) => length <= height) ?? [saving];
}

/** Why our sign has made more flips than the ordinary one, if it has. */
export function explainLoss({totals, ordinary}: Comparison, {stuck}: Sign): string | undefined {
	if (totals.flips <= totals.ordinaryFlips[ordinary.alignment]) return undefined;
	return stuck
		? 'Avoiding the stuck dots comes before saving flips.'
		: 'A cheap change can make the next one dearer, so a fixed alignment can lead.';
}
