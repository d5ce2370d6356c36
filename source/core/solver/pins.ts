// A pin holds a glyph at a column, or in one of its two forms. The solver does its best with the rest.
import {sum} from '../base/numbers.js';
import {glyphsAsDrawn, type Caption, type Line} from '../typesetting/caption.js';
import {extraDotsOf} from './elastic.js';
import type {Gains} from './gains.js';
import {hasLegalLayout, leewayOf, type PinnedColumns} from './leeway.js';
import {solveLine, type SolvedLine} from './solve-line.js';

export interface Pin {
	/** The column of the sign at which the glyph starts. */
	readonly column?: number;
	readonly isWide?: boolean;
}

/** By the index of the glyph's spacing, in a line or in a whole caption. */
export type Pins = ReadonlyMap<number, Pin>;

/** A line whose pinned forms are settled, so that only pins on columns are left for the solver. */
export interface PinnedLine {
	readonly line: Line;
	readonly columns: PinnedColumns;
	readonly wide: readonly number[];
	/** Scores count from the plain forms, so the dots that the wide ones add must still be taken off. */
	readonly charge: number;
}

function pinLine(free: Line, pins: Pins): PinnedLine {
	const wide = [...pins].flatMap(([glyph, {isWide}]) => (isWide ? [glyph] : []));
	const wideGlyphs = free.wideGlyphs?.map((form, glyph) =>
		pins.get(glyph)?.isWide === undefined ? form : undefined,
	);
	const extraDots = wide.length > 0 ? extraDotsOf(free) : [];
	return {
		line: {...free, glyphs: glyphsAsDrawn(free, wide), wideGlyphs},
		columns: new Map(
			[...pins].flatMap(([glyph, {column}]) => (column === undefined ? [] : [[glyph, column]])),
		),
		wide,
		charge: sum(wide.map((glyph) => extraDots[glyph]!)),
	};
}

/** The index of each line's first glyph, among those of the caption. */
export function firstGlyphsOf({lines}: Caption): number[] {
	return lines.map((_, count) => sum(lines.slice(0, count).map(({glyphs}) => glyphs.length)));
}

/** The pins of a caption, shared out among its lines. */
function pinsByLine(caption: Caption, pins: Pins): Pins[] {
	return firstGlyphsOf(caption).map((first, line) => {
		const end = first + caption.lines[line]!.glyphs.length;
		const own = [...pins].filter(([index]) => index >= first && index < end);
		return new Map(own.map(([index, pin]) => [index - first, pin]));
	});
}

/** Whether some legal layout keeps all these pins. */
export function allowsPins(caption: Caption, pins: Pins): boolean {
	return pinsByLine(caption, pins).every((own, index) => {
		const free = caption.lines[index]!;
		if ([...own].some(([glyph, {isWide}]) => isWide && !free.wideGlyphs?.[glyph])) return false;
		const {line, columns} = pinLine(free, own);
		return hasLegalLayout(leewayOf(line, columns));
	});
}

/** The caption must allow the pins. */
export function pinnedLines(caption: Caption, pins: Pins): PinnedLine[] {
	return pinsByLine(caption, pins).map((own, index) => pinLine(caption.lines[index]!, own));
}

export function solvePinned(gains: Gains, {line, columns, wide, charge}: PinnedLine): SolvedLine {
	const {spacings, widened = [], score} = solveLine(gains, line, columns);
	return {spacings, widened: [...wide, ...widened].sort((a, b) => a - b), score: score - charge};
}
