import {limits} from '../base/limits.js';
import {sum} from '../base/numbers.js';
import {blankBitmap, wordsPerColumn, type Bitmap, type Size} from '../dots/bitmap.js';
import {countFlips, type FlipCount} from '../dots/flips.js';
import {asShown, type StuckDots} from '../dots/sign.js';
import type {Font} from '../fonts/font.js';

/** A caption and where it stands. */
export interface Layout {
	readonly text: string;
	/** One for each glyph, from the left: first the left margin, then the blank columns before each glyph. */
	readonly spacings: readonly number[];
}

/** A sign as tall as its font. */
export interface Sign {
	readonly font: Font;
	readonly columns: number;
	readonly stuck?: StuckDots;
}

/** A sign, and the gaps allowed between neighbouring glyphs. */
export interface Rules extends Sign {
	readonly minGap: number;
	readonly maxGap: number;
	/** The most columns in the gap after a space. By default `maxGap`. */
	readonly wordGap?: number;
}

export function maxGapAfter(
	glyph: Bitmap,
	{font, minGap, maxGap, wordGap = maxGap}: Rules,
): number {
	return glyph === font.glyphs.get(' ') ? Math.max(minGap, wordGap) : maxGap;
}

/** Limits that keep letters even, and leave whole words free to move. */
export function evenGaps(minGap: number): Required<Pick<Rules, 'minGap' | 'maxGap' | 'wordGap'>> {
	return {minGap, maxGap: minGap, wordGap: Math.min(minGap + 4, limits.gap.max)};
}

export const alignments = ['left', 'centred', 'right'] as const;
export type Alignment = (typeof alignments)[number];

export const blankLayout: Layout = {text: '', spacings: []};

export function totalWidth(glyphs: readonly Bitmap[]): number {
	return sum(glyphs.map(({columns}) => columns));
}

/** The columns left over when the glyphs stand `gap` apart. Negative if they do not fit. */
export function spareColumns(glyphs: readonly Bitmap[], columns: number, gap: number): number {
	return columns - totalWidth(glyphs) - gap * Math.max(0, glyphs.length - 1);
}

/** The least width that shows these glyphs. */
export function widthNeeded(glyphs: readonly Bitmap[], gap: number): number {
	return -spareColumns(glyphs, 0, gap);
}

/** Spacings at the minimum gap. A centred margin is rounded down. */
export function align(glyphs: readonly Bitmap[], rules: Rules, alignment: Alignment): number[] {
	const spare = spareColumns(glyphs, rules.columns, rules.minGap);
	const margin = {left: 0, centred: Math.floor(spare / 2), right: spare}[alignment];
	return glyphs.map((_, index) => (index === 0 ? margin : rules.minGap));
}

/** The first column of each glyph. */
export function glyphStarts(glyphs: readonly Bitmap[], spacings: readonly number[]): number[] {
	let end = 0;
	return glyphs.map((glyph, index) => {
		const start = end + spacings[index]!;
		end = start + glyph.columns;
		return start;
	});
}

/** The dots that glyphs ask for, whether or not the sign can show them. */
export function wantedDots(
	sign: Sign,
	glyphs: readonly Bitmap[],
	spacings: readonly number[],
): Bitmap {
	const dots = blankBitmap(sign.font.height, sign.columns);
	const stride = wordsPerColumn(dots.rows);
	glyphStarts(glyphs, spacings).forEach((start, index) => {
		dots.words.set(glyphs[index]!.words, start * stride);
	});
	return dots;
}

export function drawGlyphs(
	sign: Sign,
	glyphs: readonly Bitmap[],
	spacings: readonly number[],
): Bitmap {
	return asShown(wantedDots(sign, glyphs, spacings), sign.stuck);
}

/** On a sign with stuck dots, how many of them a layout wants the other way. */
export function wrongDotsOf(
	sign: Sign,
	glyphs: readonly Bitmap[],
	spacings: readonly number[],
): {wrongDots?: number} {
	if (!sign.stuck) return {};
	const wanted = wantedDots(sign, glyphs, spacings);
	return {wrongDots: countFlips(wanted, asShown(wanted, sign.stuck)).flips};
}

export function signSize({font, columns}: Sign): Size {
	return {rows: font.height, columns};
}

/** The reverse of `glyphStarts`. */
export function spacingsOf(glyphs: readonly Bitmap[], starts: readonly number[]): number[] {
	return starts.map((start, index) =>
		index === 0 ? start : start - starts[index - 1]! - glyphs[index - 1]!.columns,
	);
}

/** The flips between any two pictures. Stuck dots make none, whatever the pictures say. */
export function flipsOn({stuck}: Sign, before: Bitmap, after: Bitmap): FlipCount {
	return countFlips(asShown(before, stuck), asShown(after, stuck));
}
