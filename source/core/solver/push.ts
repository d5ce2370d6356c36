// Moving a letter without the solver. The other letters move only as far as the limits force them to.

import {clamp} from '../base/numbers.js';
import {spacedLines, type TypesetLayout} from '../layout/layout.js';
import type {Caption, Pin, Pins} from '../typesetting/caption.js';
import {leewayOf} from './leeway.js';
import {firstGlyphsOf, glyphCountOf, pinnedLines} from './pins.js';

/** Pins for every glyph's column and form, which leave the solver nothing to choose. */
export function pinsOfLayout(layout: TypesetLayout): Pins {
	const wide = new Set(layout.widened);
	const starts = spacedLines(layout).flatMap((line) => line.starts);
	return new Map(starts.map((column, index) => [index, {column, isWide: wide.has(index)}]));
}

/** Whether the pins are such a whole layout. */
export function fixesLayout(caption: Caption, pins: Pins): boolean {
	const isWhole = ({column, isWide}: Pin): boolean => column !== undefined && isWide !== undefined;
	return pins.size > 0 && pins.size === glyphCountOf(caption) && [...pins.values()].every(isWhole);
}

/** Of the pins of a whole layout, those that still bind when one letter moves: its own, and the forms of the rest. */
export function pinsThatHold(pins: Pins, moved: number): Pins {
	return new Map(
		Array.from(pins, ([index, pin]) => [index, index === moved ? pin : {isWide: pin.isWide}]),
	);
}

/** The pins of a whole layout, after one of them has changed. The caption must allow `pinsThatHold`. */
export function pushedAside(caption: Caption, pins: Pins, moved: number): Pins {
	const firsts = firstGlyphsOf(caption);
	const pushed = new Map(pins);
	for (const [number, {line, columns}] of pinnedLines(
		caption,
		pinsThatHold(pins, moved),
	).entries()) {
		const {starts, reaches, floors, ceilings, mostFirstShift} = leewayOf(line, columns);
		let shift = 0;
		for (const [glyph, start] of starts.entries()) {
			const index = firsts[number]! + glyph;
			const pin = pins.get(index)!;
			const most =
				glyph === 0 ? mostFirstShift : Math.min(ceilings[glyph]!, shift + reaches[glyph]!);
			shift = clamp(pin.column! - start, Math.max(shift, floors[glyph]!), most);
			pushed.set(index, {...pin, column: start + shift});
		}
	}

	return pushed;
}
