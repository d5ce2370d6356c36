// Sets the text of one area: whole if any font allows that, and else in pages.
import {attempt, InputError} from '../base/errors.js';
import {chunked} from '../base/lists.js';
import type {Box} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {bandsOf, linesThatFit, type AreaText} from './areas.js';
import type {Caption, Line} from './caption.js';
import {balanceLines, breaksWithCuts, fillLines, type BrokenSpan} from './line-breaking.js';
import {measureInEachFont, wholeSpan, type MeasuredText, type Span} from './measured-text.js';

function linesIn(text: MeasuredText, spans: readonly Span[], bands: readonly Box[]): Line[] {
	return spans.flatMap((span, index) => text.linesOf(span, bands[index]!));
}

/** The text on the fewest lines of one font, with no word cut. */
function fitInFont(text: MeasuredText, {box, lettering}: AreaText): Line[] | undefined {
	const whole = wholeSpan(text);
	if (!text.hasForcedBreak && text.widthOf(whole) <= box.columns) return text.linesOf(whole, box);
	if (lettering.lines === 1) return undefined;

	const {start, natural} = text.breaks();
	const count = fillLines(text, start, natural, box.columns)?.length ?? Infinity;
	if (count > linesThatFit(box, text.font, lettering.lines)) return undefined;

	// A band can be too low for some glyphs, such as accented capitals.
	const lines = attempt(() =>
		linesIn(text, balanceLines(text, start, natural, count)!, bandsOf(box, count, lettering)),
	);
	return lines instanceof InputError ? undefined : lines;
}

/** In the first font in which all of the text fits. One that needs stand-ins comes after all others. */
function fitUncut(sign: Sign, part: AreaText): Line[] | undefined {
	let withStandIns: Line[] | undefined;
	for (const text of measureInEachFont(sign, part)) {
		const lines = fitInFont(text, part);
		if (lines && !text.hasStandIns) return lines;
		withStandIns ??= lines;
	}

	return withStandIns;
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
	advice: string,
): Caption[] {
	const breaks = breaksWithCuts(text, box.columns, advice);
	const spans = fillLines(text, text.breaks().start, breaks, box.columns)!;
	const count = Math.min(linesAllowed, spans.length);
	return chunked(spans, count).map((filled) => {
		const {start} = filled[0]!;
		const last = filled.at(-1)!;
		const inside = breaks.filter(({end, next}) => end >= start && next <= last.end && next > start);
		const page =
			(filled.length > 1 && balanceLines(text, start, [...inside, last], filled.length)) || filled;
		return {text: pageText(text, page), lines: linesIn(text, page, bandsOf(box, count, lettering))};
	});
}

/** In the last font that has the letters, with all the lines that it has room for. */
function cutIntoPages(sign: Sign, part: AreaText): Caption[] {
	const advice = `use a narrower font${sign.isReal ? '' : ', or widen the sign'}`;
	const texts = [...measureInEachFont(sign, part)]
		.reverse()
		.sort((a, b) => Number(a.hasStandIns) - Number(b.hasStandIns));
	let fault: InputError | undefined;
	for (const text of texts) {
		for (let count = linesThatFit(part.box, text.font, part.lettering.lines); count > 0; count--) {
			const pages = attempt(() => pagesInFont(text, part, count, advice));
			if (!(pages instanceof InputError)) return pages;
			// The narrowest font comes first, and its message gives the least width that is needed.
			fault ??= pages;
		}
	}

	throw fault!;
}

/**
 * The lines that show all of the text at one time, if there are any. A word is cut only as a last resort.
 *
 * @throws InputError if no font has its characters.
 */
export function fitWhole(sign: Sign, part: AreaText): readonly Line[] | undefined {
	const lines = fitUncut(sign, part);
	if (lines || part.lettering.lines === 1) return lines;
	const pages = attempt(() => cutIntoPages(sign, part));
	return pages instanceof InputError || pages.length > 1 ? undefined : pages[0]!.lines;
}

/** @throws InputError if no font has the characters, or a piece that may not be cut is too wide. */
export function fitPages(sign: Sign, part: AreaText): Caption[] {
	const lines = fitUncut(sign, part);
	return lines ? [{text: part.text, lines}] : cutIntoPages(sign, part);
}
