// Cuts the words that are wider than a line.
import {InputError} from '../base/errors.js';
import {counted, grouped, quoted} from '../base/text.js';
import type {Break} from './breaks.js';
import type {BrokenSpan, Passage} from './line-breaking.js';
import type {MeasuredText, Span} from './measured-text.js';

function tooWide(text: MeasuredText, span: Span, width: number): InputError {
	const piece = text.textOf(span);
	return new InputError(
		`${/\p{N}/u.test(piece) ? 'the number ' : ''}${quoted(piece)} does not fit: it needs ${counted(text.widthOf(span), 'column')}, and there are ${grouped(width)}`,
	);
}

/** Whether a break is at a space between a word and its punctuation, as in "« merci »". */
function partsPunctuation({characters}: MeasuredText, {end, next}: Break): boolean {
	return (
		next > end && (/[\p{Ps}\p{Pi}]/u.test(characters[end - 1]!) || /\p{P}/u.test(characters[next]!))
	);
}

/** A cut that needs no hyphen if there is one. The last two pieces of a word are made about equally long. */
function chooseCut(
	text: MeasuredText,
	fitting: readonly BrokenSpan[],
	wordEnd: Break,
): BrokenSpan | undefined {
	const longerPiece = (cut: BrokenSpan): number =>
		Math.max(text.widthOf(cut), text.widthOf({...wordEnd, start: cut.next}));
	return (
		fitting.findLast((cut) => !cut.hasHyphen && !partsPunctuation(text, cut)) ??
		fitting.toSorted((a, b) => longerPiece(a) - longerPiece(b) || b.end - a.end)[0]
	);
}

/**
 * The natural breaks, and cuts inside each word that is wider than `width`.
 *
 * @throws InputError if a piece that may not be cut, such as a number, is too wide.
 */
export function withCuts(text: MeasuredText, width: number): Passage {
	const {start: first, natural, lastResorts, cuts} = text.breaks();
	const cutAt = new Map([...cuts, ...lastResorts].map((cut) => [cut.end, cut]));

	const cutWord = (start: number, wordEnd: Break): Break => {
		const fitting: BrokenSpan[] = [];
		for (let end = start + 1; end < wordEnd.end; end++) {
			const cut = cutAt.get(end);
			if (!cut || cut.next >= wordEnd.end || (cut.hasHyphen && end < start + 2)) continue;
			const piece = {...cut, start};
			if (text.widthOf(piece) <= width) fitting.push(piece);
			else if (text.widthOf({start, end}) > width) {
				if (fitting.length === 0) throw tooWide(text, piece, width);
				break;
			}
		}

		const chosen = chooseCut(text, fitting, wordEnd);
		if (!chosen) throw tooWide(text, {...wordEnd, start}, width);
		return chosen;
	};

	const breaks: Break[] = [];
	const nextStart = (): number => breaks.at(-1)?.next ?? first;
	for (const wordEnd of natural) {
		while (text.widthOf({...wordEnd, start: nextStart()}) > width)
			breaks.push(cutWord(nextStart(), wordEnd));
		breaks.push(wordEnd);
	}

	return {text, start: first, breaks};
}

/** The same passage with more places to break. */
export function withMoreBreaks(passage: Passage, more: readonly Break[]): Passage {
	const byEnd = new Map(more.map((each) => [each.end, each]));
	for (const {end} of passage.breaks) byEnd.delete(end);
	return {...passage, breaks: [...passage.breaks, ...byEnd.values()].sort((a, b) => a.end - b.end)};
}
