// Chooses among the places where a text may be broken.
import {InputError} from '../base/errors.js';
import {highestThat, largest} from '../base/numbers.js';
import {counted, grouped, quoted} from '../base/text.js';
import type {Break} from './breaks.js';
import type {MeasuredText, Span} from './measured-text.js';

/** A line's characters, and the break that ends it. */
export type BrokenSpan = Span & Break;

/** Fills each line as far as it will go, which gives the fewest. Undefined if some piece is too wide. */
export function fillLines(
	{widthOf}: MeasuredText,
	first: number,
	breaks: readonly Break[],
	width: number,
): BrokenSpan[] | undefined {
	const spans: BrokenSpan[] = [];
	let next = 0;
	while (next < breaks.length) {
		const start = spans.at(-1)?.next ?? first;
		let furthest: number | undefined;
		for (let index = next; index < breaks.length; index++) {
			const {end, hasHyphen, isForced} = breaks[index]!;
			if (widthOf({start, end}) > width) break;
			if (widthOf({start, end, hasHyphen}) <= width) furthest = index;
			if (isForced) break;
		}

		if (furthest === undefined) return undefined;
		spans.push({...breaks[furthest]!, start});
		next = furthest + 1;
	}

	return spans;
}

export function longestOf({widthOf}: MeasuredText, spans: readonly Span[]): number {
	return largest(spans.map(widthOf));
}

/**
 * At most `count` lines, with the longest as short as it can be, so that they are about equally long.
 * Undefined if more are forced.
 */
export function balanceLines(
	text: MeasuredText,
	first: number,
	breaks: readonly Break[],
	count: number,
): BrokenSpan[] | undefined {
	const within = (width: number): BrokenSpan[] | undefined => {
		const spans = fillLines(text, first, breaks, width);
		return spans && spans.length <= count ? spans : undefined;
	};

	const widest = Math.max(0, text.widthOf({...breaks.at(-1)!, start: first}));
	return within(highestThat(widest, (width) => !within(width)) + 1);
}

/** The piece that begins at `start` and cannot be cut to fit. */
function tooWide(text: MeasuredText, span: Span, width: number, advice: string): InputError {
	const piece = text.textOf(span);
	return new InputError(
		`${/\p{N}/u.test(piece) ? 'the number ' : ''}${quoted(piece)} does not fit: it needs ${counted(text.widthOf(span), 'column')}, and there are ${grouped(width)}; ${advice}`,
	);
}

/** A cut that needs no hyphen if there is one. The last two pieces of a word are made about equally long. */
function chooseCut(
	{widthOf}: MeasuredText,
	cuts: readonly BrokenSpan[],
	wordEnd: Break,
	width: number,
): BrokenSpan | undefined {
	const fitting = cuts.filter((cut) => widthOf(cut) <= width);
	const longerPiece = (cut: BrokenSpan): number =>
		Math.max(widthOf(cut), widthOf({...wordEnd, start: cut.next}));
	return (
		fitting.findLast(({hasHyphen}) => !hasHyphen) ??
		fitting.toSorted((a, b) => longerPiece(a) - longerPiece(b) || b.end - a.end)[0]
	);
}

/**
 * The natural breaks, and cuts inside each word that is wider than a line.
 *
 * @throws InputError if a piece that may not be cut, such as a number, is too wide.
 */
export function breaksWithCuts(text: MeasuredText, width: number, advice: string): Break[] {
	const {natural, cuts, start: first} = text.breaks();
	const breaks: Break[] = [];
	let start = first;
	for (const wordEnd of natural) {
		while (text.widthOf({...wordEnd, start}) > width) {
			const inside = cuts
				.filter(
					({end, next, hasHyphen}) => end >= start + (hasHyphen ? 2 : 1) && next < wordEnd.end,
				)
				.map((cut) => ({...cut, start}));
			const cut = chooseCut(text, inside, wordEnd, width);
			if (!cut)
				throw tooWide(
					text,
					inside.toSorted((a, b) => a.end - b.end)[0] ?? {...wordEnd, start},
					width,
					advice,
				);
			breaks.push(cut);
			start = cut.next;
		}

		breaks.push(wordEnd);
		start = wordEnd.next;
	}

	return breaks;
}
