// Text becomes dots in two steps. Typesetting looks only at the text, and gives a `Caption`: what
// stands where. The solver then chooses its spacings against the dots on the sign, which gives a
// `Layout`. Nothing after the first step needs a font.
import {InputError} from '../base/errors.js';
import {rowWidth, type Bitmap, type Box, type Size} from '../dots/bitmap.js';
import {checkHeight, heightLacking, moveGlyph} from '../fonts/fitting.js';
import type {Font} from '../fonts/font.js';
import {edgeLimitsOf, rowsAbove, type AlignmentRules, type EdgeLimits} from './alignment.js';
import {explainTooTall, standInsOf, wideGlyphOf, type SetCharacter} from './characters.js';
import type {LineRules} from './lettering.js';

export interface Line {
	readonly text: string;
	readonly fontName: string;
	/** The font's place in its list, if another font there has the same name. */
	readonly fontIndex?: number;
	/** The dots that a capital takes up in that font, by which fonts can be compared. */
	readonly fontSize: number;

	/** The row of the sign on which the font's first row stands. */
	readonly top: number;
	/** The part of the sign that it may use. The boxes of one caption never overlap. */
	readonly box: Box;
	readonly rules: LineRules;
	/** What its box and its alignment allow. */
	readonly edges: EdgeLimits;
	/** From the left, whichever way the line is read. Each takes one spacing. */
	readonly characters: readonly SetCharacter[];
	/** Their glyphs, each as tall as the sign and already on its rows. */
	readonly glyphs: readonly Bitmap[];
	/** Where letters are elastic: the wide form of each glyph that has one. */
	readonly wideGlyphs?: readonly (Bitmap | undefined)[];
	/** Whether each is a space, so that a word gap follows it. */
	readonly isSpace: readonly boolean[];
}

/** Holds a glyph at a column, or in one of its two forms. */
export interface Pin {
	/** The column of the sign at which the glyph starts. */
	readonly column?: number;
	readonly isWide?: boolean;
}

/** By the index of the glyph's spacing, in a line or in a whole caption. */
export type Pins = ReadonlyMap<number, Pin>;

/** What a sign shows at one time: a whole text, or one page of it. */
export interface Caption {
	readonly text: string;
	/** In reading order. Each has at least one glyph, and fits its box at the minimum gap. */
	readonly lines: readonly Line[];
	/** Set if it is one of several pages, counted from 1. */
	readonly page?: {readonly number: number; readonly count: number};
	/** What a plan must keep. Some legal layout keeps them all. The ordinary sign ignores them. */
	readonly pins?: Pins;
}

export const blankCaption: Caption = {text: '', lines: []};

/** The most columns allowed in the gap before a glyph that is not the first of its line. */
export function maxGapBefore({rules, isSpace}: Line, index: number): number {
	const {minGap, maxGap, wordGap = maxGap} = rules;
	return isSpace[index - 1] ? Math.max(minGap, wordGap) : maxGap;
}

/** What is drawn for each character of these captions that its font lacks. */
export function standInsIn(captions: readonly Caption[]): Map<string, string> {
	return standInsOf(captions.flatMap(({lines}) => lines.flatMap(({characters}) => characters)));
}

/** The row of the sign on which a font's first row stands. A font that is taller than the box is centred in it. */
export function topIn(box: Box, font: Font, rules: AlignmentRules): number {
	const spare = box.rows - font.height;
	return box.top + (spare > 0 ? rowsAbove(rules, spare) : checkHeight(font, box.rows));
}

/**
 * Sets characters of a font in the rows of a box.
 *
 * @throws InputError if one of them would stick out.
 */
export function createLine(
	sign: Size,
	font: Font,
	line: Pick<Line, 'text' | 'box' | 'rules' | 'characters' | 'fontIndex'>,
): Line {
	const {box, characters, rules} = line;
	const top = topIn(box, font, rules);
	const glyphs = characters.map(({character, glyph}) => {
		const needed = heightLacking(font, glyph, box.rows);
		if (needed !== undefined) throw new InputError(explainTooTall(character, box.rows, needed));
		return moveGlyph(glyph, top, sign.rows);
	});
	const isSpace = characters.map(
		({character, glyph}) => glyph === font.glyphs.get(' ') || character === '\u00A0',
	);
	const wideGlyphs = rules.elastic
		? characters.map((character) => {
				const form = wideGlyphOf(font, character);
				const fits = form && heightLacking(font, form, box.rows) === undefined;
				return fits ? moveGlyph(form, top, sign.rows) : undefined;
			})
		: undefined;
	const edges = edgeLimitsOf(rules, box, rowWidth(glyphs, rules.minGap));
	const fontSize = font.height * (font.glyphs.get('H') ?? font.glyphs.get(' ')!).columns;
	return {...line, fontName: font.name ?? '', fontSize, top, edges, glyphs, wideGlyphs, isSpace};
}

/** A line's glyphs, with those at these indices in their wide forms. */
export function glyphsAsDrawn(
	{glyphs, wideGlyphs}: Pick<Line, 'glyphs' | 'wideGlyphs'>,
	widened: readonly number[] = [],
): readonly Bitmap[] {
	if (widened.length === 0) return glyphs;
	const drawn = [...glyphs];
	for (const index of widened) drawn[index] = wideGlyphs![index]!;
	return drawn;
}

export function isElastic({lines}: Caption): boolean {
	return lines.some(({wideGlyphs}) => wideGlyphs !== undefined);
}
