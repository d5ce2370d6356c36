// A caption and where its glyphs stand.
import {sum} from '../base/numbers.js';
import {blankBitmap, rowWidth, stamp, type Bitmap} from '../dots/bitmap.js';
import {asShown, wrongDotsOf, type Sign} from '../dots/sign.js';
import {alignmentOf, marginOf, type Alignment} from '../typesetting/alignment.js';
import {blankCaption, glyphsAsDrawn, type Caption, type Line} from '../typesetting/caption.js';
import {arrangementOf, type Arrangement} from './arrangement.js';

export interface TypesetLayout extends Arrangement {
	readonly caption: Caption;
}

/** One line of a layout. Its `glyphs` are as drawn, wide or not. */
export interface SpacedLine extends Line {
	/** The index of its margin among the layout's spacings. */
	readonly first: number;
	readonly spacings: readonly number[];
	readonly widened: readonly number[];
	/** The column of the sign at which each glyph starts. */
	readonly starts: readonly number[];
}

/** Where the glyphs of one line stand. */
export type Placement = Pick<SpacedLine, 'starts' | 'widened'>;

export const blankLayout: TypesetLayout = {caption: blankCaption, spacings: []};

export function glyphStarts(
	{box, glyphs}: Pick<Line, 'box' | 'glyphs'>,
	spacings: readonly number[],
): number[] {
	let end = box.left;
	return glyphs.map((glyph, index) => {
		const start = end + spacings[index]!;
		end = start + glyph.columns;
		return start;
	});
}

/** The reverse of `glyphStarts`. */
export function arrangementAt(
	line: Pick<Line, 'box' | 'glyphs' | 'wideGlyphs'>,
	{starts, widened}: Placement,
): Arrangement {
	const glyphs = glyphsAsDrawn(line, widened);
	const spacings = starts.map((start, index) =>
		index === 0 ? start - line.box.left : start - starts[index - 1]! - glyphs[index - 1]!.columns,
	);
	return {spacings, widened};
}

export function spacedLines(layout: TypesetLayout): SpacedLine[] {
	let end = 0;
	return layout.caption.lines.map((line) => {
		const first = end;
		end += line.glyphs.length;
		const spacings = layout.spacings.slice(first, end);
		const widened = (layout.widened ?? [])
			.filter((index) => index >= first && index < end)
			.map((index) => index - first);
		const glyphs = glyphsAsDrawn(line, widened);
		return {
			...line,
			glyphs,
			first,
			spacings,
			widened,
			starts: glyphStarts({box: line.box, glyphs}, spacings),
		};
	});
}

/** The columns by which a line runs past the right of its box. Negative if it ends short of that. */
export function overrun({glyphs, spacings, box}: SpacedLine): number {
	return rowWidth(glyphs, 0) + sum(spacings) - box.columns;
}

function alignLines(caption: Caption, alignmentFor: (line: Line) => Alignment): TypesetLayout {
	const spacings = caption.lines.flatMap((line) => {
		const {minGap} = line.rules;
		const margin = marginOf(alignmentFor(line), line.box.columns - rowWidth(line.glyphs, minGap));
		return line.glyphs.map((_, index) => (index === 0 ? margin : minGap));
	});
	return {caption, spacings};
}

/** Every line in one alignment, at the minimum gap. The lines' own rules may forbid that. */
export function align(caption: Caption, alignment: Alignment): TypesetLayout {
	return alignLines(caption, () => alignment);
}

/** What an ordinary sign shows: each line in its own alignment, or in `fallback` if it has none. It is always legal. */
export function ordinaryLayout(caption: Caption, fallback: Alignment): TypesetLayout {
	return alignLines(caption, ({rules}) => alignmentOf(rules) ?? fallback);
}

/** What a sign with this alignment shows, whatever the alignment of ours. A zone that has its own keeps it. */
export function layoutOnOtherSign(caption: Caption, alignment: Alignment): TypesetLayout {
	return alignLines(caption, ({rules}) => rules.zoneAlignment ?? alignment);
}

/** A layout with its dots. Long lists keep plain layouts, and draw each one when it is needed. */
export interface DrawnLayout extends TypesetLayout {
	/** As the sign shows them, with its stuck dots. */
	readonly dots: Bitmap;
	/** On a sign with stuck dots, how many of them the layout wants the other way. */
	readonly wrongDots?: number;
}

export function draw(sign: Sign, layout: TypesetLayout): DrawnLayout {
	const wanted = blankBitmap(sign.rows, sign.columns);
	for (const {glyphs, starts} of spacedLines(layout)) {
		for (const [index, glyph] of glyphs.entries()) stamp(wanted, glyph, starts[index]!);
	}

	return {
		caption: layout.caption,
		...arrangementOf(layout),
		dots: asShown(wanted, sign.stuck),
		...wrongDotsOf(sign, wanted),
	};
}
