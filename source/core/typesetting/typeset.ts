// Decides what stands where on the sign, from the text alone.
import {attempt, InputError} from '../base/errors.js';
import {limits} from '../base/limits.js';
import {counted, listed} from '../base/text.js';
import {rowWidth, wholeBox} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {createLine, type Caption} from './caption.js';
import {glyphsOf, setCharacters} from './characters.js';
import type {Lettering} from './lettering.js';

/** @throws InputError if the font lacks a character. */
export function checkCharacters({fonts}: Lettering, text: string): void {
	setCharacters(fonts[0]!, text);
}

/** The least width of a sign that shows the text at one time. */
export function widthNeeded(_sign: Sign, {fonts, minGap}: Lettering, text: string): number {
	return rowWidth(glyphsOf(fonts[0]!, text), minGap);
}

/**
 * The caption, or undefined if the text does not fit.
 *
 * @throws InputError if the font lacks a character.
 */
export function typesetIfFits(sign: Sign, lettering: Lettering, text: string): Caption | undefined {
	const font = lettering.fonts[0]!;
	const characters = setCharacters(font, text);
	if (characters.length === 0) return {text, lines: []};

	const line = createLine(sign, font, {text, box: wholeBox(sign), rules: lettering, characters});
	return rowWidth(line.glyphs, lettering.minGap) <= sign.columns
		? {text, lines: [line]}
		: undefined;
}

function explainTooLong({columns}: Sign, {fonts, minGap}: Lettering, text: string): string {
	const glyphs = glyphsOf(fonts[0]!, text);
	const excess = rowWidth(glyphs, minGap) - columns;
	let keep = glyphs.length;
	for (let over = excess; over > 0 && keep > 0; keep--) over -= glyphs[keep - 1]!.columns + minGap;

	const gap = Math.floor((columns - rowWidth(glyphs, 0)) / (glyphs.length - 1));
	const remedies = [
		keep > 0 ? `drop ${counted(glyphs.length - keep, 'character')}` : 'use a narrower font',
		...(gap >= 0 ? [`lower the minimum gap to ${gap}`] : []),
		...(columns + excess <= limits.columns.max ? [`widen the sign to ${columns + excess}`] : []),
	];
	return `the text does not fit, by ${counted(excess, 'column')}; ${listed(remedies, 'or')}`;
}

/** @throws InputError if the text cannot be shown at one time. */
export function typeset(sign: Sign, lettering: Lettering, text: string): Caption {
	const caption = typesetIfFits(sign, lettering, text);
	if (!caption) throw new InputError(explainTooLong(sign, lettering, text));
	return caption;
}

export function canShow(sign: Sign, lettering: Lettering, text: string): boolean {
	const caption = attempt(() => typesetIfFits(sign, lettering, text));
	return caption !== undefined && !(caption instanceof InputError);
}
