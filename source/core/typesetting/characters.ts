// Looks up a glyph for each character of a text. This is the only place that reads a font's glyphs.
import {InputError, type Explanation} from '../base/errors.js';
import {checkCount, limits} from '../base/limits.js';
import {createCache} from '../base/memoize.js';
import {range} from '../base/numbers.js';
import {codePointName, eachCharacter, grouped, isLineBreak, listed, quoted} from '../base/text.js';
import {sideBySide, type Bitmap} from '../dots/bitmap.js';
import type {Font} from '../fonts/font.js';
import {equivalents, standInFor} from '../fonts/substitutes.js';
import {isLetter, wideFormOf} from '../fonts/wide-forms.js';
import {checkScript, directionOf, readingOf} from './direction.js';

export interface SetCharacter {
	readonly character: string;
	readonly glyph: Bitmap;
	/** What is drawn instead, if the font lacks the character. */
	readonly standIn?: string;
}

/** Variation selectors, zero-width characters, soft hyphens and direction marks. */
const invisible = /\p{Default_Ignorable_Code_Point}/gu;
/** A generous bound on the UTF-16 units in one character, to refuse huge texts before splitting. */
const unitsPerCharacter = 32;
/** A font with no more glyphs than this has them listed when one is missing. */
const mostListed = 30;

/** Refuses a text that is sure to be over the limit of a caption, by its length in UTF-16 units. */
export function checkTextLength(units: number): void {
	checkCount('characters', units / unitsPerCharacter);
}

export function charactersOf(text: string): string[] {
	checkTextLength(text.length);
	const characters: string[] = [];
	for (const character of eachCharacter(text)) {
		if (characters.push(character) > limits.characters.max) break;
	}

	checkCount('characters', characters.length);
	return characters;
}

export function isInvisible(character: string): boolean {
	return character >= '\u00AD' && character.replace(invisible, '') === '';
}

/** The key under which the font holds a character, or has had to leave it out. */
function keyOf({glyphs, tooTall, tooWide}: Font, character: string): string | undefined {
	if (glyphs.has(character)) return character;
	const visible = character.replace(invisible, '');
	return [visible, ...equivalents(visible)].find(
		(key) => glyphs.has(key) || tooTall?.has(key) === true || tooWide?.has(key),
	);
}

const joinedGlyphs = createCache<Bitmap>();

/** The same object for the same text, since the solver keeps a table for each glyph. */
function joined(font: Font, text: string, glyphs: readonly Bitmap[]): Bitmap {
	if (glyphs.length === 1) return glyphs[0]!;
	return joinedGlyphs(font, text, () => sideBySide(font.height, glyphs));
}

export function setCharacter(font: Font, character: string): SetCharacter | undefined {
	const key = keyOf(font, character);
	if (key !== undefined) {
		const glyph = font.glyphs.get(key);
		return glyph && {character, glyph};
	}

	const simpler = standInFor(character.replace(invisible, ''));
	const parts = charactersOf(simpler ?? '').map((part) =>
		part === character ? undefined : setCharacter(font, part),
	);
	if (parts.length === 0 || !parts.every((part) => part !== undefined)) return undefined;

	const standIn = parts.map((part) => part.standIn ?? keyOf(font, part.character)).join('');
	const glyph = joined(
		font,
		standIn,
		parts.map((part) => part.glyph),
	);
	return glyph.columns > limits.glyphWidth.max ? undefined : {character, glyph, standIn};
}

export function wideGlyphOf(font: Font, {character, standIn}: SetCharacter): Bitmap | undefined {
	const key = isLetter(character) ? keyOf(font, standIn ?? character) : undefined;
	return key === undefined ? undefined : wideFormOf(font, key);
}

export function explainTooTall(character: string, rows: number, needed: number): Explanation {
	return {
		problem: `${quoted(character)} does not fit in ${rows} rows`,
		advice: `it needs a height of ${needed}`,
	};
}

function explainMissing(font: Font, characters: readonly string[]): Explanation {
	const missing = [
		...new Set(
			characters.filter((character) => !isInvisible(character) && !setCharacter(font, character)),
		),
	];
	if (missing.some(isLineBreak)) {
		return {
			problem: 'a caption is one line, but this has a line break',
			advice: 'allow more with --lines, or for several captions use a playlist',
			code: 'flag-advice',
		};
	}

	for (const character of missing) {
		const key = keyOf(font, character) ?? '';
		const height = font.tooTall?.get(key);
		const width = font.tooWide?.get(key);
		if (height) return explainTooTall(character, font.height, height);
		if (width)
			return {
				problem: `${quoted(character)} is ${grouped(width)} columns wide`,
				advice: `the limit for a glyph is ${limits.glyphWidth.max}`,
			};
	}

	const names = missing.slice(0, 3).map((character) => {
		const codes = Array.from(character, codePointName).slice(0, unitsPerCharacter).join(' ');
		return `${quoted(character)} (${codes}, character ${characters.indexOf(character) + 1})`;
	});
	if (missing.length > names.length) names.push(`${missing.length - names.length} more`);
	const all =
		font.glyphs.size <= mostListed
			? `, only ${[...font.glyphs.keys()].filter((key) => key !== ' ').join(' ')}`
			: '';
	return {
		problem: `the font has no ${listed(names, 'or')}${all}`,
		advice: 'change the text or the font',
		summary: `the font has no ${quoted(missing[0]!)}`,
	};
}

/**
 * Greek in capitals drops its accents, and marks two vowels that are read apart: Μάιος is ΜΑΪΟΣ.
 * Undefined unless the font has to show the text so.
 */
function inGreekCapitals({glyphs}: Font, characters: readonly string[]): string[] | undefined {
	if (glyphs.has('α') || !glyphs.has('Α') || !characters.some(isGreek)) return undefined;
	const capitals = charactersOf(
		characters
			.map((character) => (isGreek(character) ? character : ' '))
			.join('')
			.toLocaleUpperCase('el'),
	);
	// An ancient letter with an iota under it becomes two, so such a text is converted letter by letter.
	const isInStep = capitals.length === characters.length;
	return characters.map((character, index) => {
		if (!isGreek(character)) return character;
		return isInStep ? capitals[index]! : character.toLocaleUpperCase('el')[0]!;
	});
}

function isGreek(character: string): boolean {
	return /^(?=\p{L})\p{Script=Greek}/u.test(character);
}

/**
 * A glyph for each character, or undefined for one that places nothing.
 *
 * @throws InputError if the font lacks a character, or the script cannot be spaced.
 */
export function lookUp(font: Font, characters: readonly string[]): (SetCharacter | undefined)[] {
	const text = characters.join('');
	checkScript(text);
	// Outside Greek text, a mu is a micro sign.
	const hasMicro =
		text.includes('μ') && !font.glyphs.has('μ') && !/(?!μ)\p{Script=Greek}/u.test(text);
	const greek = inGreekCapitals(font, characters);
	return characters.map((character, index) => {
		if (isInvisible(character)) return undefined;
		const set = setCharacter(
			font,
			hasMicro && character === 'μ' ? 'µ' : (greek?.[index] ?? character),
		);
		if (!set) throw new InputError(explainMissing(font, characters));

		// Without a space, 1½ would read as 11/2.
		const endsNumber = set.standIn?.includes('/') && /^\d$/.test(characters[index - 1] ?? '');
		if (!endsNumber) return set;
		return {...set, glyph: joined(font, ` ${set.standIn!}`, [font.glyphs.get(' ')!, set.glyph])};
	});
}

/** A text as one row of characters, from the left. */
export function setCharacters(font: Font, text: string): SetCharacter[] {
	const {mirrored, fromLeft} = readingOf(charactersOf(text), directionOf(text));
	const set = lookUp(font, mirrored);
	return fromLeft(range(set.length)).flatMap((index) => set[index] ?? []);
}

export function glyphsOf(font: Font, text: string): Bitmap[] {
	return setCharacters(font, text).map(({glyph}) => glyph);
}

/** What is drawn for each of these characters that its font lacks. */
export function standInsOf(characters: readonly SetCharacter[]): Map<string, string> {
	return new Map(
		characters.flatMap(({character, standIn}) =>
			standIn === undefined ? [] : [[character, standIn] as const],
		),
	);
}

/** @throws InputError if the text has more characters than a caption may. */
export function checkCaptionLength(text: string): void {
	// Characters are counted as they are split off.
	charactersOf(text);
}
