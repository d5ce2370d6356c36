// A caption and where its glyphs stand.
import {sum} from '../base/numbers.js';
import {rowWidth} from '../dots/bitmap.js';
import {blankCaption, type Caption, type Line} from '../typesetting/caption.js';

export interface Layout {
	readonly caption: Caption;
	/**
	 * One for each glyph, line after line. A line's first is its margin, counted from the left of its
	 * box. The others are the blank columns before each further glyph.
	 */
	readonly spacings: readonly number[];
}

/** One line of a layout. */
export interface SpacedLine extends Line {
	/** The index of its margin among the layout's spacings. */
	readonly first: number;
	readonly spacings: readonly number[];
	/** The column of the sign at which each glyph starts. */
	readonly starts: readonly number[];
}

export const blankLayout: Layout = {caption: blankCaption, spacings: []};

export function glyphStarts({box, glyphs}: Line, spacings: readonly number[]): number[] {
	let end = box.left;
	return glyphs.map((glyph, index) => {
		const start = end + spacings[index]!;
		end = start + glyph.columns;
		return start;
	});
}

/** The reverse of `glyphStarts`. */
export function spacingsOf(
	{box, glyphs}: Pick<Line, 'box' | 'glyphs'>,
	starts: readonly number[],
): number[] {
	return starts.map((start, index) =>
		index === 0 ? start - box.left : start - starts[index - 1]! - glyphs[index - 1]!.columns,
	);
}

export function spacedLines(layout: Layout): SpacedLine[] {
	let end = 0;
	return layout.caption.lines.map((line) => {
		const first = end;
		const spacings = layout.spacings.slice(first, (end += line.glyphs.length));
		return {...line, first, spacings, starts: glyphStarts(line, spacings)};
	});
}

/** The line that a spacing belongs to. */
export function lineOfSpacing(layout: Layout, index: number): SpacedLine | undefined {
	return spacedLines(layout).findLast(({first}) => first <= index);
}

/** The columns by which a line runs past the right of its box. Negative if it ends short of that. */
export function overrun({glyphs, spacings, box}: SpacedLine): number {
	return rowWidth(glyphs, 0) + sum(spacings) - box.columns;
}

export const alignments = ['left', 'centred', 'right'] as const;
export type Alignment = (typeof alignments)[number];

/** What an ordinary sign shows: each line aligned in its box, at the minimum gap. */
export function align(caption: Caption, alignment: Alignment): Layout {
	const spacings = caption.lines.flatMap(({glyphs, box, rules: {minGap}}) => {
		const spare = box.columns - rowWidth(glyphs, minGap);
		const margin = {left: 0, centred: Math.floor(spare / 2), right: spare}[alignment];
		return glyphs.map((_, index) => (index === 0 ? margin : minGap));
	});
	return {caption, spacings};
}
