// A text as one letter for the kind of each character, so that rules can be regular expressions:
//
//     a letter       0 digit       . separator in a number    $ currency, sign or unit
//     C ideograph    - hyphen      ~ soft hyphen              z zero-width space
//     (space)        _ no-break space    n forced break       x anything else
import {range} from '../base/numbers.js';
import {isLineBreak} from '../base/text.js';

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

/** One letter for each character, without the spaces at the end of the text. */
export function kindsOf(characters: readonly string[]): string {
	return characters.map(kindOf).join('').trimEnd();
}

/** The indexes of the characters that belong to a number and are not its first. */
export function insideNumbers(kindsOfText: string): Set<number> {
	return new Set(
		[...kindsOfText.matchAll(number)].flatMap(({0: found, index}) =>
			range(found.length - 1, index + 1),
		),
	);
}
