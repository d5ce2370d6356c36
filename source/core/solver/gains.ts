// Glyphs never overlap, so flips = lit(old) + lit(new) - 2 * (dots lit in both). Only the last term
// depends on the layout, and it is a sum over the glyphs: each *gains* two flips for a dot that it shares.
//
// Stuck dots are scored dot by dot too. A glyph's dot that lies on a stuck one gains the flip that it
// does not make. It also gains or loses the weight of a wrong dot, which is more than all flips.
import {sum} from '../base/numbers.js';
import {blankBitmap, countLit, without, type Bitmap} from '../dots/bitmap.js';
import {wrongWeight, type Sign, type StuckDots} from '../dots/sign.js';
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
		[stuck.dark, changes - wrongWeight(stuck, changes)],
		[stuck.lit, changes + wrongWeight(stuck, changes)],
	];
}

/** Scores a caption beside some pictures. Keep it for as long as those stay the same. */
export interface Scorer {
	readonly gains: Gains;
	/** One for each picture. */
	readonly changes: number;
	/** Gives the flips of a layout of this caption from the total gain of its glyphs. */
	readonly flipsOf: (caption: Caption) => (score: number) => number;
}

/** For the change from one picture. */
export function scorerFor(before: Bitmap, stuck: StuckDots | undefined): Scorer {
	return scorerBeside({rows: before.rows, columns: before.columns, stuck}, [before]);
}

/** For the changes between a caption and each of its neighbours, of which it has at most two. */
export function scorerBeside(sign: Sign, neighbours: readonly Bitmap[]): Scorer {
	return scorerBesideRepeated(
		sign,
		neighbours.map((dots) => [dots, 1]),
		neighbours.length,
	);
}

/** The same for pictures that each count several times. No dot may be lit more often than there are `changes`. */
export function scorerBesideRepeated(
	sign: Sign,
	pictures: readonly (readonly [dots: Bitmap, times: number])[],
	changes: number,
): Scorer {
	const {stuck} = sign;
	const working = pictures.map(
		([dots, times]) => [stuck ? without(dots, stuck.lit) : dots, times] as const,
	);
	// The tables take their size from a layer, so there must be one.
	const shared =
		working.length > 0 ? working : [[blankBitmap(sign.rows, sign.columns), 1] as const];
	return {
		gains: gainsOf([
			...shared.map(([dots, times]): Layer => [dots, 2 * times]),
			...(stuck ? stuckLayers(stuck, changes) : []),
		]),
		changes,
		flipsOf({lines}) {
			const glyphs = lines.flatMap((line) => line.glyphs);
			const litBeside = sum(working.map(([dots, times]) => times * countLit(dots)));
			const redraw = litBeside + changes * sum(glyphs.map((glyph) => countLit(glyph)));
			if (!stuck) return (score) => redraw - score;
			// cost = wrong dots x weight + flips, so the flips are the remainder.
			const weight = wrongWeight(stuck, changes);
			const worst = redraw + weight * countLit(stuck.lit);
			return (score) => (worst - score) % weight;
		},
	};
}
