// Glyphs never overlap, so flips = lit(old) + lit(new) - 2 * (dots lit in both). Only the last term
// depends on the layout, and it is a sum over the glyphs: each *gains* two flips for a dot that it shares.
//
// Stuck dots are scored dot by dot too. A glyph's dot that lies on a stuck one gains the flip that it
// does not make. It also gains or loses the weight of a wrong dot, which is more than all flips.
import {sum} from '../base/numbers.js';
import {countLit, without, type Bitmap} from '../dots/bitmap.js';
import {wrongWeight, type StuckDots} from '../dots/sign.js';
import type {Caption} from '../typesetting/caption.js';
import {tabulate, type Layer} from './overlap.js';

/** What a glyph gains for each column at which it can start. */
export type Gains = (glyph: Bitmap) => Int32Array;

/** Each glyph's table is made when first asked for, and then kept. */
export function gainsOf(layers: readonly Layer[]): Gains {
	const tables = new Map<Bitmap, Int32Array>();
	return (glyph) => {
		if (!tables.has(glyph)) tables.set(glyph, tabulate(layers, glyph));
		return tables.get(glyph)!;
	};
}

/** For a caption that takes part in this many changes. */
export function stuckLayers(stuck: StuckDots, changes: number): Layer[] {
	return [
		[stuck.dark, changes - wrongWeight(stuck)],
		[stuck.lit, changes + wrongWeight(stuck)],
	];
}

/** Scores changes from one picture. Keep it for as long as the sign shows that. */
export interface Scorer {
	readonly gains: Gains;
	/** Gives the flips of a layout of this caption from the total gain of its glyphs. */
	readonly flipsOf: (caption: Caption) => (score: number) => number;
}

export function scorerFor(before: Bitmap, stuck: StuckDots | undefined): Scorer {
	const working = stuck ? without(before, stuck.lit) : before;
	return {
		gains: gainsOf([[working, 2], ...(stuck ? stuckLayers(stuck, 1) : [])]),
		flipsOf({lines}) {
			const glyphs = lines.flatMap((line) => line.glyphs);
			const redraw = countLit(working) + sum(glyphs.map((glyph) => countLit(glyph)));
			if (!stuck) return (score) => redraw - score;
			// cost = wrong dots x weight + flips, so the flips are the remainder.
			const weight = wrongWeight(stuck);
			const worst = redraw + weight * countLit(stuck.lit);
			return (score) => (worst - score) % weight;
		},
	};
}
