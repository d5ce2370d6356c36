// A pin holds a glyph at a column, or in one of its two forms. The solver does its best with the rest.
import {largest, sum} from '../base/numbers.js';
import {spacedLines, type TypesetLayout} from '../layout/layout.js';
import {
	glyphsAsDrawn,
	type Caption,
	type Line,
	type Pin,
	type Pins,
} from '../typesetting/caption.js';
import {extraDotsOf} from './elastic.js';
import type {Scorer} from './gains.js';
import {hasLegalLayout, leewayOf, type PinnedColumns} from './leeway.js';
import {solveLine, type SolvedLine} from './solve-line.js';

export const noPins: Pins = new Map();

/** A line whose pinned forms are settled, so that only pins on columns are left for the solver. */
export interface PinnedLine {
	readonly line: Line;
	readonly columns: PinnedColumns;
	readonly wide: readonly number[];
	/** Scores count from the plain forms, so the dots that the wide ones add must still be taken off, once for each change. */
	readonly charge: number;
}

function pinLine(free: Line, pins: Pins): PinnedLine {
	const wide = [...pins].flatMap(([glyph, {isWide}]) => (isWide ? [glyph] : []));
	const wideGlyphs = free.wideGlyphs?.map((form, glyph) =>
		pins.get(glyph)?.isWide === undefined ? form : undefined,
	);
	const hasChoice = pins.size === 0 || wideGlyphs?.some(Boolean);
	const extraDots = wide.length > 0 ? extraDotsOf(free) : [];
	return {
		line: {
			...free,
			glyphs: glyphsAsDrawn(free, wide),
			wideGlyphs: hasChoice ? wideGlyphs : undefined,
		},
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

export function glyphCountOf({lines}: Caption): number {
	return sum(lines.map(({glyphs}) => glyphs.length));
}

/** Whether some legal layout keeps all these pins. */
export function allowsPins(caption: Caption, pins: Pins): boolean {
	if (largest(pins.keys()) >= glyphCountOf(caption)) return false;
	return pinsByLine(caption, pins).every((own, index) => {
		const free = caption.lines[index]!;
		if ([...own].some(([glyph, {isWide}]) => isWide && !free.wideGlyphs?.[glyph])) return false;
		const {line, columns} = pinLine(free, own);
		return hasLegalLayout(leewayOf(line, columns));
	});
}

/** The pins that the caption allows. If they are not all allowed together, the leftmost are kept. */
export function allowedPins(caption: Caption, pins: Pins): Pins {
	if (pins.size === 0 || allowsPins(caption, pins)) return pins;
	const kept = new Map<number, Pin>();
	for (const [index, pin] of [...pins].sort(([a], [b]) => a - b)) {
		kept.set(index, pin);
		if (!allowsPins(caption, kept)) kept.delete(index);
	}

	return kept;
}

export function keepsPins(layout: TypesetLayout, pins: Pins): boolean {
	const starts = spacedLines(layout).flatMap((line) => line.starts);
	const wide = new Set(layout.widened);
	return [...pins].every(
		([index, {column = starts[index], isWide = wide.has(index)}]) =>
			column === starts[index] && isWide === wide.has(index),
	);
}

/** The caption must allow the pins. */
export function pinnedLines(caption: Caption, pins: Pins): PinnedLine[] {
	return pinsByLine(caption, pins).map((own, index) => pinLine(caption.lines[index]!, own));
}

export function solvePinned(
	{gains, changes}: Scorer,
	{line, columns, wide, charge}: PinnedLine,
): SolvedLine {
	const {spacings, widened = [], score} = solveLine(gains, line, columns, changes);
	return {
		spacings,
		widened: [...wide, ...widened].sort((a, b) => a - b),
		score: score - changes * charge,
	};
}
