// BDF and PSF glyphs carry their own letter spacing as blank columns. Here the gaps do that job, so
// the font's spacing is taken off: otherwise a gap of 1 would look like 2 or 3.
import {InputError} from '../../core/base/errors.js';
import {checkLimit, limits} from '../../core/base/limits.js';
import {largest, smallest} from '../../core/base/numbers.js';
import {isPrintable} from '../../core/base/text.js';
import {blankBitmap, crop, inkBox, type Bitmap, type Box} from '../../core/dots/bitmap.js';
import {createFont, type Font} from '../../core/fonts/font.js';

/** A glyph as its file places it. Rows count down from the baseline, columns right from the pen. */
export interface PlacedGlyph {
	readonly character: string;
	readonly dots: Bitmap;
	readonly top: number;
	readonly left: number;
	/** How far the pen moves. */
	readonly advance: number;
}

/** A run of rows or columns. `end` is one past the last. */
export interface Extent {
	readonly start: number;
	readonly end: number;
}

interface MeasuredGlyph extends PlacedGlyph {
	readonly ink: Box | undefined;
}

function union(extents: readonly Extent[]): Extent {
	return {
		start: smallest(extents.map(({start}) => start)),
		end: largest(extents.map(({end}) => end)),
	};
}

function inkRows({ink, top}: MeasuredGlyph): Extent[] {
	return ink ? [{start: top + ink.top, end: top + ink.top + ink.rows}] : [];
}

function inkColumns({ink, left}: MeasuredGlyph): Extent[] {
	return ink ? [{start: left + ink.left, end: left + ink.left + ink.columns}] : [];
}

/** In a fixed-width font, the columns that its letters and digits use, apart from any that overhang. */
function fixedCell(glyphs: readonly MeasuredGlyph[]): (Extent & {advance: number}) | undefined {
	const inked = glyphs.filter(({ink}) => ink);
	const letters = inked.filter(({character}) => /^[A-Za-z\d]$/.test(character));
	const sample = letters.length > 0 ? letters : inked;
	const advance = sample[0]?.advance;
	if (advance === undefined || sample.some((glyph) => glyph.advance !== advance)) return undefined;
	const inside = sample.flatMap(inkColumns).filter(({start, end}) => start >= 0 && end <= advance);
	return {
		...(inside.length > 0 ? union(inside) : {start: 0, end: Math.max(1, advance - 1)}),
		advance,
	};
}

function keptColumns(glyph: MeasuredGlyph, cell: ReturnType<typeof fixedCell>): Extent {
	const ink = inkColumns(glyph);
	if (glyph.advance === cell?.advance) return union([cell, ...ink]);
	// A blank gains a gap on each side and its neighbours lose about one column of bearing.
	return ink[0] ?? {start: 0, end: Math.max(1, glyph.advance - 1)};
}

/** Any other glyph without ink is a gap in the font, and must not be drawn as a blank. */
const mayBeBlank = /^[\p{Z}\p{Cf}\p{Co}\u2800]/u;

/** Puts glyphs on one baseline, in a font tall enough for `lineRows` and for all their ink. */
export function assembleFont(placed: readonly PlacedGlyph[], lineRows: Extent): Font {
	const measured = placed
		.filter(({character}) => isPrintable(character))
		.map((glyph): MeasuredGlyph => ({...glyph, ink: inkBox([glyph.dots])}))
		.filter(({ink, character}) => ink ?? mayBeBlank.test(character));
	const rows = union([lineRows, ...measured.flatMap(inkRows)]);
	const height = checkLimit('rows', Math.max(1, rows.end - rows.start));
	const cell = fixedCell(measured);
	const glyphs = new Map<string, Bitmap>();
	const tooWide = new Map<string, number>();
	for (const glyph of measured) {
		if (glyphs.has(glyph.character)) continue;

		const {start, end} = keptColumns(glyph, cell);
		const box = {
			top: rows.start - glyph.top,
			left: start - glyph.left,
			rows: height,
			columns: end - start,
		};
		if (box.columns > limits.glyphWidth.max) tooWide.set(glyph.character, box.columns);
		else glyphs.set(glyph.character, crop(glyph.dots, box));
	}

	if (glyphs.size === 0) {
		if (tooWide.size > 0) checkLimit('glyphWidth', smallest(tooWide.values()));
		throw new InputError('the font has no glyph for any printable character');
	}

	if (cell && !glyphs.has(' '))
		glyphs.set(' ', blankBitmap(height, checkLimit('glyphWidth', cell.end - cell.start)));
	return {...createFont(height, glyphs), ...(tooWide.size > 0 && {tooWide})};
}
