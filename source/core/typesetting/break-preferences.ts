// The line breaks that a person would avoid, worst first. To add one, put it at its place in the list.
import {sum} from '../base/numbers.js';

/** A place at which a line might break. */
export interface BreakContext {
	/** The last few characters of the line before it. */
	readonly before: string;
	/** The first few characters of the line after it. */
	readonly after: string;
	readonly isAtSpace: boolean;
	readonly isInBrackets: boolean;
	readonly isAllowedByUnicode: boolean;
}

interface Preference {
	readonly matches: (place: BreakContext) => boolean;
	/**
	 * Such a break is taken only to save a caption from pages. The others are avoided where the same
	 * font and number of lines allow it.
	 */
	readonly isLastResort?: boolean;
}

const startsWithUnit =
	/^(?:[\p{Sc}%‰°℃℉]|(?:[mk]?g|[mcd]?l|[mck]?m|mi|ft|mph|min|h|s|[ap]m|k?Wh?|V|hPa|zł|Kč|kr|CHF|EUR|GBP|PLN|USD)(?![\p{L}\p{N}]))/u;
/** Any lower-case word of one or two letters that is not a unit, and the usual articles and prepositions of three. */
const endsWithLeadingWord =
	/(?:^|(?<!\d)\s|\p{Ps})\p{Ll}{1,2}$|(?<![\p{L}\p{N}])(?:via|the|and|for|der|die|das|den|dem|und|von|vom|zum|zur|bei|des|les|sur|aux|par|del|los|las|por|per|van|het|och|nad|pod|dla)$/u;
const startsWithHangul = /^\p{Script=Hangul}/u;

const preferences: readonly Preference[] = [
	// At a no-break space, or between a word and its punctuation, as in "Attention :".
	{isLastResort: true, matches: ({isAllowedByUnicode}) => !isAllowedByUnicode},
	// Between a number and its unit, as in "21 °C" and "12,50 €".
	{
		isLastResort: true,
		matches: ({before, after}) => /\d$/.test(before) && startsWithUnit.test(after),
	},
	// Between a currency and its number, as in "€ 12,50".
	{
		isLastResort: true,
		matches: ({before, after}) => /(?<!\d\s?)\p{Sc}$/u.test(before) && /^\d/.test(after),
	},
	// Inside a range, as in "9–17".
	{
		isLastResort: true,
		matches: ({before, after}) => /\d\p{Pd}$/u.test(before) && /^\d/.test(after),
	},
	// Before a dash that is not the sign of a number.
	{isLastResort: true, matches: ({after}) => /^\p{Pd}(?![\d.\p{Sc}])/u.test(after)},
	// Inside a Korean word.
	{isLastResort: true, matches: ({after, isAtSpace}) => !isAtSpace && startsWithHangul.test(after)},
	// Inside brackets.
	{matches: ({isInBrackets}) => isInBrackets},
	// After a short word that leads on to the next, such as "via". A very short first or last word
	// alone on its line looks as bad.
	{
		matches: ({before, after}) =>
			endsWithLeadingWord.test(before) ||
			/^\p{L}{2}$/u.test(before) ||
			/^\p{Ll}{1,3}$/u.test(after),
	},
	// Where it leaves a piece of one letter, as in "D-Zug" and "Avenue D".
	{matches: ({before, after}) => /^\p{L}$|(?<!\S)\p{L}-$/u.test(before) || /^\p{L}$/u.test(after)},
];

export interface BreakRating {
	readonly isLastResort: boolean;
	/** 0 for a good break. A fault weighs four times as much as the next in the list. */
	readonly penalty: number;
}

export function rateBreak(place: BreakContext): BreakRating {
	const faults = preferences.filter(({matches}) => matches(place));
	return {
		isLastResort: faults.some(({isLastResort}) => isLastResort),
		penalty: sum(faults.map((fault) => 4 ** (preferences.length - 1 - preferences.indexOf(fault)))),
	};
}
