import {sum} from '../base/numbers.js';
import type {Stamp} from '../base/stamp.js';
import {blankBitmap, type Bitmap} from '../dots/bitmap.js';

/** Glyphs by character. All are `height` rows tall, and there is always a space. */
export interface Font {
	/** What results call it. The font readers leave it unset. */
	readonly name?: string;
	/** The user's file that a command read it from, its stamp then, and the rows that it was asked to fit. */
	readonly source?: {readonly path: string; readonly stamp: Stamp; readonly rows?: number};
	readonly height: number;
	readonly glyphs: ReadonlyMap<string, Bitmap>;
	/** The wide forms that the font draws itself. One that is no wider than its glyph rules out any. */
	readonly wide?: ReadonlyMap<string, Bitmap>;
	/** Characters left out to fit a low sign, each with a height at which it is kept. */
	readonly tooTall?: ReadonlyMap<string, number>;
	/** Characters left out for being wider than any glyph may be, each with its width. */
	readonly tooWide?: ReadonlyMap<string, number>;
	/** A doubt about how its file was read. */
	readonly notice?: string;
}

/** Two gaps flank a space, so in a proportional font it can be well under a glyph wide. */
export function proportionalSpaceWidth(glyphs: readonly Bitmap[]): number {
	return Math.max(1, Math.round(sum(glyphs.map(({columns}) => columns)) / glyphs.length / 2.5));
}

/** Makes a font of `glyphs`, adding a space if they have none. */
export function createFont(height: number, glyphs: ReadonlyMap<string, Bitmap>): Font {
	if (glyphs.has(' ')) return {height, glyphs};

	const drawn = [...glyphs.values()];
	const {columns} = drawn[0]!;
	const isFixedWidth = drawn.every((glyph) => glyph.columns === columns);
	const space = blankBitmap(height, isFixedWidth ? columns : proportionalSpaceWidth(drawn));
	return {height, glyphs: new Map([[' ', space], ...glyphs])};
}
