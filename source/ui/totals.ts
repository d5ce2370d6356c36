// The running totals of the simulator and of `drive`: our sign, and an ordinary sign for each alignment.
// Each of those is a sign of its own, which changes from its own dots. One of them is in view.
import {countFlips, type Bitmap} from '../core/dots/bitmap.js';
import {asShown, type Sign} from '../core/dots/sign.js';
import {
	draw,
	layoutOnOtherSign,
	type DrawnLayout,
	type TypesetLayout,
} from '../core/layout/layout.js';
import {alignmentLabel, alignmentOf, type Alignment} from '../core/typesetting/alignment.js';
import type {Lettering} from '../core/typesetting/lettering.js';
import {createFlips, type DotChange, type Flip} from './dots/flip.js';

/** The totals after so many changes. */
export interface Sample {
	readonly changes: number;
	readonly flips: number;
	readonly ordinaryFlips: Readonly<Record<Alignment, number>>;
}

export interface FlipTotals extends Sample {
	/** The totals at equal steps along the way, for a chart. There are never more than `mostSamples`. */
	readonly samples: readonly Sample[];
	/** Whether every sign still shows the same dots, because the first caption came with its spacings. */
	readonly hasSameDots: boolean;
}

export interface Change {
	readonly sign: Sign;
	readonly from: DrawnLayout;
	readonly to: DrawnLayout;
	/** The totals before this change. */
	readonly totals: FlipTotals;
}

export interface OrdinarySign {
	readonly alignment: Alignment;
	/** Such as "a centred sign". */
	readonly name: string;
	/** Such as "centred". */
	readonly label: string;
}

export function emptyTotals(hasSameDots: boolean): FlipTotals {
	return {
		changes: 0,
		flips: 0,
		ordinaryFlips: {left: 0, centred: 0, right: 0},
		samples: [],
		hasSameDots,
	};
}

export const mostSamples = 128;

/** When there would be too many, every second one goes, and the step between them doubles. */
function withSample(samples: readonly Sample[], sample: Sample): readonly Sample[] {
	const step = samples[0]?.changes ?? 1;
	if (sample.changes % step !== 0) return samples;
	const all = [...samples, sample];
	return all.length > mostSamples ? all.filter((_, index) => index % 2 === 1) : all;
}

/** The totals with one more change, which takes these flips. */
export function addFlips(
	totals: FlipTotals,
	flips: number,
	ordinaryFlipsOf: (alignment: Alignment) => number,
): FlipTotals {
	const totalOf = (alignment: Alignment): number =>
		totals.ordinaryFlips[alignment] + ordinaryFlipsOf(alignment);
	const sample = {
		changes: totals.changes + 1,
		flips: totals.flips + flips,
		ordinaryFlips: {left: totalOf('left'), centred: totalOf('centred'), right: totalOf('right')},
	};
	return {...sample, samples: withSample(totals.samples, sample), hasSameDots: false};
}

export function signName(alignment: Alignment): string {
	return `a ${alignmentLabel(alignment)} sign`;
}

/** The sign in view. It has our alignment, or the chosen one if ours is free. */
export function ordinarySignOf(lettering: Lettering, chosen: Alignment = 'centred'): OrdinarySign {
	const alignment = alignmentOf(lettering) ?? chosen;
	const isMixed = lettering.zones?.some(
		({align}) => (alignmentOf({align}) ?? alignment) !== alignment,
	);
	return isMixed
		? {alignment, name: 'an ordinary sign', label: 'ordinary'}
		: {alignment, name: signName(alignment), label: alignmentLabel(alignment)};
}

export function ourDots({sign, from, to}: Change): DotChange {
	return {before: asShown(from.dots, sign.stuck), after: to.dots};
}

export function ordinaryDots(change: Change, alignment: Alignment): DotChange {
	const {sign, from, to, totals} = change;
	const dotsOf = ({caption}: TypesetLayout): Bitmap =>
		draw(sign, layoutOnOtherSign(caption, alignment)).dots;
	return {before: totals.hasSameDots ? ourDots(change).before : dotsOf(from), after: dotsOf(to)};
}

export function flipsOf({before, after}: DotChange): number {
	return countFlips(before, after).flips;
}

/** The totals with this change. */
export function record(change: Change): FlipTotals {
	return addFlips(change.totals, flipsOf(ourDots(change)), (alignment) =>
		flipsOf(ordinaryDots(change, alignment)),
	);
}

/** The animations of our sign and of an ordinary one. */
export type BothFlips = readonly [ours: Flip, theirs: Flip];

export function bothFlips(change: Change, alignment: Alignment): BothFlips {
	const [ours, theirs] = createFlips([ourDots(change), ordinaryDots(change, alignment)]);
	return [ours!, theirs!];
}
