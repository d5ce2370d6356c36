// A wide form is a letter drawn one column wider. With elastic letters, the solver may use it.
import {createCache} from '../base/memoize.js';
import {range} from '../base/numbers.js';
import {createBitmap, isLit, type Bitmap} from '../dots/bitmap.js';
import type {Font} from './font.js';

/**
 * Repeats the inner column nearest the middle that already stands twice. An upright stroke would
 * get thicker, and a blank column would only be a wider gap, so neither is repeated.
 */
function stretched(glyph: Bitmap): Bitmap | undefined {
	const columns = range(glyph.columns).map((column) =>
		range(glyph.rows)
			.map((row) => (isLit(glyph, row, column) ? '*' : '.'))
			.join(''),
	);
	const offCentre = (column: number): number => Math.abs(2 * column + 1 - glyph.columns);
	const repeated = range(glyph.columns)
		.slice(1, -1)
		.sort((a, b) => offCentre(a) - offCentre(b))
		.find((column) => {
			const dots = columns[column]!;
			const standsTwice = dots === columns[column - 1] || dots === columns[column + 1];
			return standsTwice && dots.includes('*') && !dots.includes('***');
		});
	if (repeated === undefined) return undefined;
	return createBitmap(glyph.rows, glyph.columns + 1, (row, column) =>
		isLit(glyph, row, column > repeated ? column - 1 : column),
	);
}

export function isLetter(character: string): boolean {
	return /^\p{L}/u.test(character);
}

const drawings = createCache<Set<string>>();

function isGlyphOf(font: Font, {words}: Bitmap): boolean {
	const all = (): Set<string> =>
		new Set(Array.from(font.glyphs.values(), (glyph) => glyph.words.join()));
	return drawings(font, '', all).has(words.join());
}

const wideForms = createCache<Bitmap | undefined>();

/** The wide form of the glyph that a font holds under `key`, if it has one. Equal calls give one object. */
export function wideFormOf(font: Font, key: string): Bitmap | undefined {
	return wideForms(font, key, () => {
		const glyph = font.glyphs.get(key);
		if (!glyph || !isLetter(key)) return undefined;
		const form = font.wide?.get(key) ?? stretched(glyph);
		return form?.columns === glyph.columns + 1 && !isGlyphOf(font, form) ? form : undefined;
	});
}
