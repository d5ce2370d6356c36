import {blankBitmap, wordsPerColumn, type Bitmap, type Size} from './bitmap.js';
import {glyphsOf, type Font} from './font.js';
import {sum} from './numbers.js';

/** A caption and where it stands. */
export interface Layout {
	readonly text: string;
	/** One for each character: first the left margin, then the blank columns before each glyph. */
	readonly spacings: readonly number[];
}

/** A sign as tall as its font. */
export interface Sign {
	readonly font: Font;
	readonly columns: number;
}

/** A sign, and the gaps allowed between neighbouring glyphs. */
export interface Rules extends Sign {
	readonly minGap: number;
	readonly maxGap: number;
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

export function drawGlyphs(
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

/** The dots of a layout that fits the sign. */
export function drawLayout(sign: Sign, {text, spacings}: Layout): Bitmap {
	return drawGlyphs(sign, glyphsOf(sign.font, text), spacings);
}

export function signSize({font, columns}: Sign): Size {
	return {rows: font.height, columns};
}
