import {blankBitmap, type Bitmap} from './bitmap.js';
import {InputError} from './errors.js';
import {checkCount, limits} from './limits.js';
import {sum} from './numbers.js';
import {codePointName, eachCharacter, listed, quoted} from './text.js';

/** Glyphs by character. All are `height` rows tall, and there is always a space. */
export interface Font {
	readonly height: number;
	readonly glyphs: ReadonlyMap<string, Bitmap>;
	/** Characters left out to fit a low sign, each with a height at which it is kept. */
	readonly tooTall?: ReadonlyMap<string, number>;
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

const plainForms: readonly (readonly [RegExp, string])[] = [
	[/^[\p{Zs}\t]$/u, ' '],
	[/^[‘’‚‛′‹›ʼ´]$/u, "'"],
	[/^[“”„‟″«»]$/u, '"'],
	[/^[\p{Pd}−]$/u, '-'],
];

/** The other keys under which a font may hold `character`, best first. */
function substitutes(character: string): string[] {
	const composed = character.normalize('NFC');
	const plain = plainForms.filter(([pattern]) => pattern.test(composed)).map(([, form]) => form);
	return [composed, composed.toUpperCase(), composed.toLowerCase(), ...plain];
}

export function findGlyph({glyphs, tooTall}: Font, character: string): Bitmap | undefined {
	const exact = glyphs.get(character);
	if (exact) return exact;

	const key = substitutes(character).find((other) => glyphs.has(other) || tooTall?.has(other));
	return key === undefined ? undefined : glyphs.get(key);
}

/** A generous bound on the UTF-16 units in one character, to refuse huge texts before splitting. */
const unitsPerCharacter = 32;

export function charactersOf(text: string): string[] {
	checkCount('characters', text.length / unitsPerCharacter);
	const characters: string[] = [];
	for (const character of eachCharacter(text)) {
		if (characters.push(character) > limits.characters.max) break;
	}

	checkCount('characters', characters.length);
	return characters;
}

function explainMissing(font: Font, characters: readonly string[]): string {
	const missing = [...new Set(characters.filter((character) => !findGlyph(font, character)))];
	for (const character of missing) {
		const height = substitutes(character)
			.map((key) => font.tooTall?.get(key))
			.find(Boolean);
		if (height) {
			return `${quoted(character)} does not fit in ${font.height} rows; it needs a height of ${height}`;
		}
	}

	const names = missing.slice(0, 3).map((character) => {
		const position = characters.indexOf(character) + 1;
		return `${quoted(character)} (${codePointName(character)}, character ${position})`;
	});
	if (missing.length > names.length) names.push(`${missing.length - names.length} more`);
	return `the font has no ${listed(names, 'or')}; change the text or the font`;
}

/** One glyph for each character of `text`. */
export function glyphsOf(font: Font, text: string): Bitmap[] {
	const characters = charactersOf(text);
	return characters.map((character) => {
		const glyph = findGlyph(font, character);
		if (!glyph) throw new InputError(explainMissing(font, characters));
		return glyph;
	});
}
