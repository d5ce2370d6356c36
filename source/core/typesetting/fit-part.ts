// Sets the text of one area: whole if any font allows that, and else in pages.
import {attempt, InputError} from '../base/errors.js';
import {largest} from '../base/numbers.js';
import type {Box} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {bandsOf, linesThatFit, type AreaText} from './areas.js';
import type {Caption, Line} from './caption.js';
import {
	breakLines,
	breakPages,
	countLines,
	leastWidth,
	type BrokenSpan,
	type Passage,
} from './line-breaking.js';
import {measureInEachFont, wholeSpan, type MeasuredText, type Span} from './measured-text.js';
import {withCuts, withMoreBreaks} from './word-cuts.js';

function linesIn(text: MeasuredText, spans: readonly Span[], bands: readonly Box[]): Line[] {
	return spans.flatMap((span, index) => text.linesOf(span, bands[index]!));
}

export function naturalPassage(text: MeasuredText): Passage {
	const {start, natural} = text.breaks();
	return {text, start, breaks: natural};
}

/** Undefined if the area has no room for the lines that the passage needs. */
function fitPassage(passage: Passage, {box, lettering}: AreaText): Line[] | undefined {
	const count = countLines(passage, box.columns);
	if (count > linesThatFit(box, passage.text.font, lettering.lines)) return undefined;

	// A band can be too low for some glyphs, such as accented capitals.
	const bands = bandsOf(box, count, lettering);
	const lines = attempt(() => linesIn(passage.text, breakLines(passage, box.columns), bands));
	return lines instanceof InputError ? undefined : lines;
}

/** The text on the fewest lines of one font, with natural breaks alone. */
function fitInFont(text: MeasuredText, part: AreaText): Line[] | undefined {
	const {box, lettering} = part;
	const whole = wholeSpan(text);
	if (!text.hasForcedBreak && text.widthOf(whole) <= box.columns) return text.linesOf(whole, box);
	return linesThatFit(box, text.font, lettering.lines) > 1
		? fitPassage(naturalPassage(text), part)
		: undefined;
}

/** In the first font in which all of the text fits. One that needs stand-ins comes after all others. */
function fitNaturally(sign: Sign, part: AreaText): Line[] | undefined {
	let withStandIns: Line[] | undefined;
	for (const text of measureInEachFont(sign, part)) {
		const lines = fitInFont(text, part);
		if (lines && !text.hasStandIns) return lines;
		withStandIns ??= lines;
	}

	return withStandIns;
}

/**
 * With last resorts, and with cuts in the words that are wider than a line. If that is not enough, it
 * cuts the words that a narrower sign would, so that a wider sign never fits less.
 */
function fitWithCuts(text: MeasuredText, part: AreaText): Line[] | undefined {
	const {box, lettering} = part;
	const {lastResorts, cuts} = text.breaks();
	const natural = naturalPassage(text);
	const unmarkedCuts = cuts.map((cut) => ({...cut, hasHyphen: false}));
	const brokenAnywhere = withMoreBreaks(natural, [...unmarkedCuts, ...lastResorts]);
	const narrowest = leastWidth(brokenAnywhere, linesThatFit(box, text.font, lettering.lines));
	const widestWord = leastWidth(natural, natural.breaks.length);

	for (let width = box.columns; width >= narrowest; width = Math.min(width, widestWord) - 1) {
		const passage = attempt(() => withCuts(text, width));
		if (passage instanceof InputError) continue;
		const lines =
			fitPassage(passage, part) ?? fitPassage(withMoreBreaks(passage, lastResorts), part);
		if (lines) return lines;
	}

	return undefined;
}

/** The last font needs the fewest cuts and pages. One that needs stand-ins comes after all others. */
function fromLastFont(sign: Sign, part: AreaText): MeasuredText[] {
	return [...measureInEachFont(sign, part)]
		.reverse()
		.sort((a, b) => Number(a.hasStandIns) - Number(b.hasStandIns));
}

/**
 * The lines that show all of the text at one time, if there are any.
 *
 * @throws InputError if no font has its characters.
 */
export function fitWhole(sign: Sign, part: AreaText): Line[] | undefined {
	const natural = fitNaturally(sign, part);
	if (natural || part.lettering.lines === 1) return natural;
	for (const text of fromLastFont(sign, part)) {
		const lines = fitWithCuts(text, part);
		if (lines) return lines;
	}

	return undefined;
}

/** What a page shows, with its soft hyphens only where a line ends on one. */
function pageText(text: MeasuredText, spans: readonly BrokenSpan[]): string {
	return spans
		.map((span, index) =>
			index === spans.length - 1
				? text.textOf(span)
				: text.textOf({...span, hasHyphen: false}) +
					text.characters.slice(span.end, span.next).join(''),
		)
		.join('');
}

function pagesInFont(
	text: MeasuredText,
	{box, lettering}: AreaText,
	linesAllowed: number,
): Caption[] {
	const pages = breakPages(withCuts(text, box.columns), box.columns, linesAllowed);
	const bands = bandsOf(box, largest(pages.map(({length}) => length)), lettering);
	return pages.map((spans) => ({text: pageText(text, spans), lines: linesIn(text, spans, bands)}));
}

/** In the last font that has the letters, with all the lines that it has room for. */
function cutIntoPages(sign: Sign, part: AreaText): Caption[] {
	let fault: InputError | undefined;
	for (const text of fromLastFont(sign, part)) {
		for (let count = linesThatFit(part.box, text.font, part.lettering.lines); count > 0; count--) {
			const pages = attempt(() => pagesInFont(text, part, count));
			if (!(pages instanceof InputError)) return pages;
			// The narrowest font comes first, and its message gives the least width that is needed.
			fault ??= pages;
		}
	}

	throw new InputError({
		problem: fault!.reason,
		advice: `use a narrower font${sign.isReal ? '' : ', or widen the sign'}`,
		summary: fault!.summary,
	});
}

/** @throws InputError if no font has the characters, or a piece that may not be cut is too wide. */
export function fitPages(sign: Sign, part: AreaText): Caption[] {
	const lines = fitWhole(sign, part);
	return lines ? [{text: part.text, lines}] : cutIntoPages(sign, part);
}
