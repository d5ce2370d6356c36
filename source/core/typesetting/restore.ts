// Sets a text on lines that were chosen earlier. Typesetting it again would not do: a page, taken by
// itself, may fit a larger font or fewer lines than the text that it came from.
import {range} from '../base/numbers.js';
import {withWrittenBreaks} from '../base/text.js';
import type {Box} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import type {Font} from '../fonts/font.js';
import {bandsOf, linesThatFit, partsOf, type AreaText} from './areas.js';
import {createLine, topIn, type Caption, type Line} from './caption.js';
import {charactersOf, lookUp} from './characters.js';
import type {Lettering} from './lettering.js';

/** What typesetting chose for one line. */
export interface LineChoice {
	readonly text: string;
	/** The font's name, as it was given. */
	readonly font: string;
	/** The font's place in its list, from 0, if another font there has the same name. */
	readonly fontIndex?: number;
	/** Its characters from the left, if they differ from `text`, as they do in Hebrew. */
	readonly drawn?: string;
	/** The row of the sign on which the font's first row stands. */
	readonly top: number;
	/** The columns of its zone. */
	readonly left: number;
	readonly width: number;
}

/** Whether these are the columns of an area, or what borrowing can make of them. */
function hasColumnsOf(
	sign: Sign,
	{name, box, isOpenEnded}: AreaText,
	{left, width}: LineChoice,
): boolean {
	if (name === undefined) return left === box.left && width === box.columns;
	if (isOpenEnded) return left >= box.left && width > 0 && left + width === sign.columns;
	return left === box.left && width >= box.columns && left + width <= sign.columns;
}

/** The band of an area in which a font stands on the chosen row. */
function findBand(
	{box, lettering}: AreaText,
	font: Font,
	{top, left, width}: LineChoice,
): Box | undefined {
	return range(linesThatFit(box, font, lettering.lines), 1)
		.flatMap((count) => bandsOf({...box, left, columns: width}, count, lettering))
		.find((band) => topIn(band, font, lettering) === top);
}

function restoreLine(sign: Sign, parts: readonly AreaText[], choice: LineChoice): Line | undefined {
	const {text, drawn = text, fontIndex} = choice;
	for (const part of parts.filter((each) => hasColumnsOf(sign, each, choice))) {
		const font = part.lettering.fonts.find(
			({name = ''}, index) => name === choice.font && index === (fontIndex ?? index),
		);
		const box = font && findBand(part, font, choice);
		if (!box) continue;

		const characters = lookUp(font, charactersOf(drawn)).filter((each) => each !== undefined);
		if (characters.length > 0)
			return createLine(sign, font, {text, box, rules: part.lettering, characters, fontIndex});
	}

	return undefined;
}

function withoutBreaks(text: string): string {
	return withWrittenBreaks(text).replace(/\\n|[\s|\p{Default_Ignorable_Code_Point}-]/gu, '');
}

/** Undefined if the lines are of another text, another sign or other fonts. */
export function restoreCaption(
	sign: Sign,
	lettering: Lettering,
	text: string,
	choices: readonly LineChoice[],
): Caption | undefined {
	if (withoutBreaks(text) !== withoutBreaks(choices.map((choice) => choice.text).join('')))
		return undefined;

	const parts = partsOf(sign, lettering, text);
	const lines = choices.map((choice) => restoreLine(sign, parts, choice));
	return lines.every((line) => line !== undefined) ? {text, lines} : undefined;
}
