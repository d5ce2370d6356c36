// A text in one font, from which any run of characters can be measured or made into a line.
import {attempt, InputError} from '../base/errors.js';
import {memoize} from '../base/memoize.js';
import {range} from '../base/numbers.js';
import {isLineBreak, writtenBreak} from '../base/text.js';
import type {Box, Size} from '../dots/bitmap.js';
import {centredTop} from '../fonts/fitting.js';
import type {Font} from '../fonts/font.js';
import {checkFontHeights, type AreaText} from './areas.js';
import {breaksOf, type Break, type Breaks} from './breaks.js';
import {createLine, type Line} from './caption.js';
import {charactersOf, lookUp, setCharacter, type SetCharacter} from './characters.js';
import {readingOf} from './direction.js';
import {earlierBreaksOf} from './earlier-breaks.js';

/** The characters from `start` up to a break. */
export interface Span extends Pick<Break, 'end' | 'hasHyphen'> {
	readonly start: number;
}

export interface MeasuredText {
	readonly font: Font;
	/** In reading order. A forced break is one character. */
	readonly characters: readonly string[];
	readonly hasForcedBreak: boolean;
	readonly hasStandIns: boolean;
	readonly breaks: () => Breaks;
	/** The columns that a span takes at the minimum gap. */
	readonly widthOf: (span: Span) => number;
	readonly textOf: (span: Span) => string;
	/**
	 * A span as a line in a box. A span with no glyphs gives none.
	 *
	 * @throws InputError if a glyph is too tall for the box.
	 */
	readonly linesOf: (span: Span, box: Box) => Line[];
}

const softHyphen = '\u00AD';

/** Where more than one line is allowed, a line break is one character, however it is written. */
function charactersWithBreaks({text, lettering}: AreaText): string[] {
	const characters = charactersOf(text);
	if (lettering.lines === 1) return characters;
	const startsBreak = (index: number): boolean =>
		characters[index] === '\\' && characters[index + 1] === 'n';
	return characters.flatMap((character, index) =>
		startsBreak(index) ? writtenBreak : startsBreak(index - 1) ? [] : character,
	);
}

/** Drops a soft hyphen that is wider than the letters after it. So a later break always makes a longer line. */
function withoutUselessHyphens(breaks: Breaks, widthOf: MeasuredText['widthOf']): Breaks {
	const kept: Break[] = [];
	for (const each of breaks.natural.toReversed()) {
		const later = kept.at(-1);
		if (!later || !each.hasHyphen || widthOf({...each, start: 0}) <= widthOf({...later, start: 0}))
			kept.push(each);
	}

	return {...breaks, natural: kept.reverse()};
}

/** @throws InputError if the font lacks a character. */
function measure(sign: Size, part: AreaText, font: Font): MeasuredText {
	const {lettering: rules, direction} = part;
	const characters = charactersWithBreaks(part);
	const {mirrored, fromLeft} = readingOf(characters, direction);
	const hasForcedBreak = rules.lines > 1 && characters.some(isLineBreak);
	const set = lookUp(
		font,
		hasForcedBreak ? mirrored.map((each) => (isLineBreak(each) ? ' ' : each)) : mirrored,
	);
	const hasNamesake = rules.fonts.some((other) => other !== font && other.name === font.name);
	const fontIndex = hasNamesake ? rules.fonts.indexOf(font) : undefined;
	// A font with no hyphen cuts words without a mark.
	const hyphen = setCharacter(font, '-');

	const advanceOf = (each: SetCharacter | undefined): number =>
		each ? each.glyph.columns + rules.minGap : 0;
	const columnsBefore = [0];
	for (const each of set) columnsBefore.push(columnsBefore.at(-1)! + advanceOf(each));

	const textOf = ({start, end, hasHyphen}: Span): string => {
		const own = characters.slice(start, end).join('');
		if (start === 0 && end === characters.length) return own;
		return own.replaceAll(softHyphen, '') + (hasHyphen && hyphen ? '-' : '');
	};

	const widthOf = ({start, end, hasHyphen}: Span): number =>
		columnsBefore[end]! -
		columnsBefore[start]! +
		(hasHyphen ? advanceOf(hyphen) : 0) -
		rules.minGap;
	const findBreaks = rules.hasEarlierBreaks ? earlierBreaksOf : breaksOf;

	return {
		font,
		characters,
		hasForcedBreak,
		hasStandIns: set.some((each) => each?.standIn !== undefined),
		breaks: memoize(() => withoutUselessHyphens(findBreaks(characters), widthOf)),
		widthOf,
		textOf,
		linesOf(span, box) {
			const indexes = [
				...range(Math.max(0, span.end - span.start), span.start),
				...(span.hasHyphen ? [-1] : []),
			];
			const shown = fromLeft(indexes).flatMap((index) => (index < 0 ? hyphen : set[index]) ?? []);
			if (shown.length === 0) return [];
			const line = {text: textOf(span), box, rules, characters: shown, fontIndex};
			return [createLine(sign, font, line)];
		},
	};
}

export function wholeSpan({characters}: MeasuredText): Span {
	return {start: 0, end: characters.length};
}

/**
 * The text in each font that has its characters and fits the height of the area, in order of
 * preference. Each is measured only when it is asked for.
 *
 * @throws InputError, with the fault of the first font, if there is no such font.
 */
export function* measureInEachFont(sign: Size, part: AreaText): Generator<MeasuredText> {
	const {
		box,
		lettering: {fonts},
	} = part;
	const faults: InputError[] = [];
	checkFontHeights(fonts, box.rows);
	const usable = fonts.filter((font) => centredTop(font, box.rows) !== undefined);
	for (const font of usable) {
		const text = attempt(() => {
			const measured = measure(sign, part, font);
			// Only a font that is taller than the area can have glyphs that stick out of it.
			if (font.height > box.rows) measured.linesOf(wholeSpan(measured), box);
			return measured;
		});
		if (text instanceof InputError) faults.push(text);
		else yield text;
	}

	if (faults.length === usable.length) throw faults[0]!;
}
