import {InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {createCache} from '../base/memoize.js';
import {blankBitmap, crop, inkBox, wholeBox, type Bitmap, type Box} from '../dots/bitmap.js';
import {proportionalSpaceWidth, type Font} from './font.js';

/** Each glyph that has ink, cut to the columns that hold it. */
function trim(glyphs: Font['glyphs']): Map<string, Bitmap> {
	const trimmed = new Map<string, Bitmap>();
	for (const [character, glyph] of glyphs) {
		const ink = inkBox([glyph]);
		if (ink) trimmed.set(character, crop(glyph, {...ink, top: 0, rows: glyph.rows}));
	}

	return trimmed;
}

/** Trims each glyph to the columns that hold ink, and narrows the space to match. */
export function makeProportional(font: Font): Font {
	const trimmed = trim(font.glyphs);
	if (trimmed.size === 0) return font;

	const spaceWidth = proportionalSpaceWidth([...trimmed.values()]);
	const glyphs = new Map<string, Bitmap>();
	for (const [character, {columns}] of font.glyphs) {
		const glyph = trimmed.get(character) ?? blankBitmap(font.height, Math.min(columns, spaceWidth));
		glyphs.set(character, glyph);
	}

	return {...font, glyphs, ...(font.wide && {wide: trim(font.wide)})};
}

/** Ever smaller sets of characters that are still worth a sign: all, Latin-1, ASCII, capitals. */
const repertoires = [/^/, /^[ -ÿ]$/, /^[ -~]$/, /^[A-Z\d]$/];

const inkBoxes = createCache<Box[]>();

/** The rows of the whole font, and then those that each repertoire has ink in. */
function rowRanges(font: Font): Box[] {
	return inkBoxes(font, '', () => {
		const entries = [...font.glyphs];
		const inked = repertoires.flatMap(
			(repertoire) =>
				inkBox(entries.filter(([key]) => repertoire.test(key)).map(([, glyph]) => glyph)) ?? [],
		);
		return [wholeBox({rows: font.height, columns: 0}), ...inked];
	});
}

/**
 * The row on which a font's first row stands when it is centred in so many rows. Where the whole
 * font is too tall, the largest repertoire that fits is centred. Undefined if none fits.
 */
export function centredTop(font: Font, rows: number): number | undefined {
	if (font.height <= rows) return Math.floor((rows - font.height) / 2);
	const kept = rowRanges(font).find((box) => box.rows <= rows);
	return kept && Math.floor((rows - kept.rows) / 2) - kept.top;
}

export function checkHeight(font: Font, rows: number): number {
	const top = centredTop(font, rows);
	if (top !== undefined) return top;

	const boxes = rowRanges(font);
	const all = (boxes[1] ?? boxes[0]!).rows;
	const least = boxes.at(-1)!.rows;
	const partly = least < all ? `, or ${least} for its capitals and digits alone` : '';
	throw new InputError({
		problem: `a height of ${rows} would cut off ink`,
		advice: `the font needs ${all} rows${partly}`,
	});
}

/** If a glyph of a centred font would stick out of so many rows, the height at which it would not. */
export function heightLacking(font: Font, glyph: Bitmap, rows: number): number | undefined {
	const ink = font.height > rows && inkBox([glyph]);
	if (!ink) return undefined;

	const holdsInk = (box: Pick<Box, 'top' | 'rows'>): boolean =>
		ink.top >= box.top && ink.top + ink.rows <= box.top + box.rows;
	return holdsInk({top: -checkHeight(font, rows), rows})
		? undefined
		: rowRanges(font).findLast(holdsInk)!.rows;
}

const movedGlyphs = createCache<Bitmap>();

/** A glyph in a bitmap of so many rows, with its first row on row `top`. Equal calls give one object. */
export function moveGlyph(glyph: Bitmap, top: number, rows: number): Bitmap {
	if (top === 0 && rows === glyph.rows) return glyph;
	return movedGlyphs(glyph, `${top} of ${rows}`, () =>
		crop(glyph, {top: -top, left: 0, rows, columns: glyph.columns}),
	);
}

/**
 * Places a font on a sign `height` rows tall, centred. Ink is never cut: on a sign too low for the
 * whole font, the glyphs that would stick out are left out, and using one is an error.
 */
export function fitHeight(font: Font, height: number): Font {
	if (checkLimit('rows', height) === font.height) return font;

	const top = checkHeight(font, height);
	const glyphs = new Map<string, Bitmap>();
	const tooTall = new Map(font.tooTall);
	for (const [character, glyph] of font.glyphs) {
		const needed = heightLacking(font, glyph, height);
		if (needed === undefined) glyphs.set(character, moveGlyph(glyph, top, height));
		else tooTall.set(character, needed);
	}

	const wide = [...(font.wide ?? [])]
		.filter(([letter]) => glyphs.has(letter))
		.map(([letter, form]): [string, Bitmap] => [
			letter,
			heightLacking(font, form, height) === undefined
				? moveGlyph(form, top, height)
				: glyphs.get(letter)!,
		]);
	return {...font, height, glyphs, tooTall, ...(font.wide && {wide: new Map(wide)})};
}
