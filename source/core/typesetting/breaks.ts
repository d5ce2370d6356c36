// Where a text may be broken. Each character is given a letter for its kind, so that the rules can be
// regular expressions over those letters:
//
//     a letter       0 digit       . separator in a number    $ currency, sign or unit
//     C ideograph    - hyphen      ~ soft hyphen              z zero-width space
//     (space)        _ no-break space    n forced break       x anything else
import {range} from '../base/numbers.js';
import {isLineBreak} from '../base/text.js';

export interface Break {
	/** The index after the last character of the line before it. */
	readonly end: number;
	/** The index of the first character of the line after it. */
	readonly next: number;
	/** Whether the line before it gets a hyphen. */
	readonly hasHyphen?: boolean;
	readonly isForced?: boolean;
}

export interface Breaks {
	/** The index of the first character that is not a space. */
	readonly start: number;
	/** In order. The last is the end of the text. */
	readonly natural: readonly Break[];
	/** Places inside a word at which it may be cut if it must be. Those with no hyphen are better. */
	readonly cuts: readonly Break[];
}

const kinds: readonly (readonly [RegExp, string])[] = [
	[/^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u, 'C'],
	[/^\p{L}/u, 'a'],
	[/^\p{N}/u, '0'],
	[/^[.,:/'’⁄]/u, '.'],
	[/^[\p{Sc}+±−%‰°℃℉×]/u, '$'],
	[/^[-‐–—]/u, '-'],
	[/^\u00AD/, '~'],
	[/^\u200B/, 'z'],
	[/^[\u00A0\u2007\u202F]/, '_'],
	[/^\s/, ' '],
];

function kindOf(character: string): string {
	return isLineBreak(character)
		? 'n'
		: (kinds.find(([pattern]) => pattern.test(character))?.[1] ?? 'x');
}

const number = new RegExp(
	[
		// A sign or a currency. After a letter or a digit, "-" is a hyphen.
		/(?:(?<![a0])-|\$){0,3}\.?/,
		// Digits with separators. A space is one where it stands between groups of three.
		/0+(?:(?:[._]|(?<=(?<![0.])0{1,3}) (?=000(?!0)))0+)*/,
		// A unit, such as "°C", "kWh" or "km/h".
		/(?:_?\$)*(?:a{1,6}(?!a)(?:\.a{1,3}(?!a))?)?/,
	]
		.map(({source}) => source)
		.join(''),
	'g',
);

/** A forced break, spaces, or a place between two characters. */
const naturalBreak = / *n *| +|(?<=[^ n-]-)(?<!0-(?=0))(?=[a0])|(?<=a)~(?=a)|z|(?<=C)(?=C)/g;
/** After the hyphen of "9-17", and at a no-break space. */
const unmarkedCut = /(?<=0-)(?=0)|_/g;
/** Leaves two letters of a word on each side, and keeps punctuation with what comes before it. */
const markedCut = /(?<=aa)(?=aa)|(?<=[^ n_][.$x-])(?=[^ n_]{2})|(?<=0)(?=aa)/g;

export function breaksOf(characters: readonly string[]): Breaks {
	const text = characters.map(kindOf).join('').replace(/ +$/, '');
	const start = text.search(/[^ ]|$/);
	const isInNumber: boolean[] = [];
	for (const {0: found, index} of text.matchAll(number))
		for (const inner of range(found.length - 1, index + 1)) isInNumber[inner] = true;

	const find = (pattern: RegExp, isMarked = false): Break[] =>
		[...text.matchAll(pattern)]
			.map(({0: found, index}) => ({
				end: Math.max(index, start),
				next: index + found.length,
				hasHyphen: found === '~' || (isMarked && text[index - 1] !== '-'),
				isForced: found.includes('n'),
			}))
			.filter(
				({end, next, isForced}) =>
					isForced || (end > start && next < text.length && !isInNumber[end]),
			);
	return {
		start,
		natural: [...find(naturalBreak), {end: text.length, next: text.length}],
		cuts: [...find(unmarkedCut), ...find(markedCut, true)],
	};
}
