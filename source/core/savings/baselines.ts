import type {Bitmap} from '../dots/bitmap.js';
import {countFlips} from '../dots/flips.js';
import {redrawFlips, type Sign} from '../dots/sign.js';
import {draw} from '../layout/draw.js';
import {align, alignments, type Alignment} from '../layout/layout.js';
import type {Caption} from '../typesetting/caption.js';

/** The flips of ordinary signs, which all set text at the minimum gap. */
export interface Baselines {
	/** Centred, with the margin rounded down. */
	readonly centred: number;
	readonly left: number;
	readonly right: number;
	/** Clear the sign, then draw. */
	readonly redraw: number;
}

export interface BestFixed {
	readonly alignment: Alignment;
	readonly flips: number;
}

export const baselineNames = [...alignments, 'redraw'] as const;

export function mapBaselines(flipsOf: (name: keyof Baselines) => number): Baselines {
	return {
		centred: flipsOf('centred'),
		left: flipsOf('left'),
		right: flipsOf('right'),
		redraw: flipsOf('redraw'),
	};
}

/** The cheapest of left, centred and right: what every headline saving is measured against. */
export function bestFixed(flips: Readonly<Record<Alignment, number>>): BestFixed {
	const alignment = alignments.reduce((best, other) => (flips[other] < flips[best] ? other : best));
	return {alignment, flips: flips[alignment]};
}

/** The flips of each baseline for one change, given the dots that the sign of each alignment shows now. */
export function baselineFlips(
	sign: Sign,
	caption: Caption,
	dotsOf: (alignment: Alignment) => Bitmap,
): Baselines {
	return mapBaselines((name) => {
		const alignment = name === 'redraw' ? 'centred' : name;
		const [before, after] = [dotsOf(alignment), draw(sign, align(caption, alignment)).dots];
		return name === 'redraw'
			? redrawFlips(before, after, sign.stuck)
			: countFlips(before, after).flips;
	});
}
