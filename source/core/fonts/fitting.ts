import {InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {blankBitmap, crop, inkBox, type Bitmap, type Box} from '../dots/bitmap.js';
import {proportionalSpaceWidth, type Font} from './font.js';

/** Trims each glyph to the columns that hold ink, and narrows the space to match. */
export function makeProportional(font: Font): Font {
	const trimmed = new Map<string, Bitmap>();
	for (const [character, glyph] of font.glyphs) {
		const ink = inkBox([glyph]);
		if (ink) trimmed.set(character, crop(glyph, {...ink, top: 0, rows: font.height}));
	}

	if (trimmed.size === 0) return font;

	const spaceWidth = proportionalSpaceWidth([...trimmed.values()]);
	const glyphs = new Map<string, Bitmap>();
	for (const [character, {columns}] of font.glyphs) {
		const glyph = trimmed.get(character) ?? blankBitmap(font.height, Math.min(columns, spaceWidth));
		glyphs.set(character, glyph);
	}

	return {...font, glyphs};
}

/** Ever smaller sets of characters that are still worth a sign: all, Latin-1, ASCII, capitals. */
const repertoires = [/^/, /^[ -ÿ]$/, /^[ -~]$/, /^[A-Z\d]$/];

function repertoireBoxes(font: Font): Box[] {
	const entries = [...font.glyphs];
	return repertoires.flatMap(
		(repertoire) =>
			inkBox(entries.filter(([key]) => repertoire.test(key)).map(([, glyph]) => glyph)) ?? [],
	);
}

function holds(outer: Box, inner: Box): boolean {
	return inner.top >= outer.top && inner.top + inner.rows <= outer.top + outer.rows;
}

/**
 * Places a font on a sign `height` rows tall, centred. Ink is never cut: on a sign too low for the
 * whole font, the glyphs that would stick out are left out, and using one is an error.
 */
export function fitHeight(font: Font, height: number): Font {
	if (checkLimit('rows', height) === font.height) return font;

	const whole: Box = {top: 0, left: 0, rows: font.height, columns: 0};
	const boxes = [whole, ...repertoireBoxes(font)];
	const kept = boxes.find(({rows}) => rows <= height);
	if (!kept) {
		const [all, least] = [(boxes[1] ?? whole).rows, boxes.at(-1)!.rows];
		const partly = least < all ? `, or ${least} for its capitals and digits alone` : '';
		throw new InputError(
			`a height of ${height} would cut off ink; the font needs ${all} rows${partly}`,
		);
	}

	const window: Box = {...kept, top: kept.top - Math.floor((height - kept.rows) / 2), rows: height};
	const glyphs = new Map<string, Bitmap>();
	const tooTall = new Map(font.tooTall);
	for (const [character, glyph] of font.glyphs) {
		const ink = inkBox([glyph]);
		if (ink && !holds(window, ink)) {
			tooTall.set(character, boxes.findLast((box) => holds(box, ink))!.rows);
		} else {
			glyphs.set(character, crop(glyph, {...window, left: 0, columns: glyph.columns}));
		}
	}

	return {...font, height, glyphs, tooTall};
}
