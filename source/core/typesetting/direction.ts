// Glyphs are placed from left to right, whichever way a caption is read.
import bidiPackage from 'bidi-js';
import {InputError} from '../base/errors.js';
import {memoize} from '../base/memoize.js';
import {isLineBreak} from '../base/text.js';

/** Scripts whose letters join or stack, so that spacing them apart would be wrong. */
const joinedScripts =
	'Arabic Syriac Nko Mandaic Adlam Mongolian Thaana Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Tibetan Myanmar Khmer'.split(
		' ',
	);
/** These stand apart until they have marks. */
const markedScripts = ['Thai', 'Lao'];

const scriptPatterns = memoize(() => [
	...joinedScripts.map(
		(script) => [script, new RegExp(`(?=\\p{Script=${script}})[\\p{L}\\p{M}]`, 'u')] as const,
	),
	...markedScripts.map(
		(script) =>
			[
				`${script} with marks`,
				new RegExp(`(?=\\p{Script=${script}})[\\p{M}\\u0E33\\u0EB3]`, 'u'),
			] as const,
	),
]);

/** Latin, Greek and Cyrillic, and common signs. Other text is rare, and slower to check. */
const beyondEurope = /[^\0-\u052F\u1E00-\u2BFF]/;

export function checkScript(text: string): void {
	const script =
		beyondEurope.test(text) && scriptPatterns().find(([, pattern]) => pattern.test(text));
	if (script) {
		throw new InputError(
			`${script[0]} cannot be shown: its letters join or stack, so they cannot be spaced apart`,
		);
	}
}

// The package is CommonJS, but its types describe an ES module.
const bidi = memoize(bidiPackage as unknown as typeof bidiPackage.default);

export type Direction = 'ltr' | 'rtl';

/** The package counts in UTF-16 units, so each character is given to it as one. */
function unitsOf(characters: readonly string[]): string {
	return characters
		.map((character) =>
			isLineBreak(character) ? ' ' : character.codePointAt(0)! > 0xffff ? '•' : character[0]!,
		)
		.join('');
}

/** The direction of a text's first letter. Undefined for a text with no right-to-left letters, which needs no reordering. */
export function directionOf(text: string): Direction | undefined {
	if (!/[\u0590-\u05FF\uFB1D-\uFB4F]/.test(text)) return undefined;
	const units = unitsOf(Array.from(text.slice(0, 100_000)));
	return bidi().getEmbeddingLevels(units).paragraphs[0]!.level === 1 ? 'rtl' : 'ltr';
}

/** How a text is to be read, by the Unicode Bidirectional Algorithm. */
export interface Reading {
	/** The characters as they are drawn: brackets in right-to-left runs are mirrored. */
	readonly mirrored: readonly string[];
	/** Sorts the indexes of one line's characters into the order in which they stand from the left. */
	readonly fromLeft: (indexes: readonly number[]) => readonly number[];
}

/** The levels are found for the whole text, so that every line of it keeps its direction. */
export function readingOf(
	characters: readonly string[],
	direction: Direction | undefined,
): Reading {
	if (!direction) return {mirrored: characters, fromLeft: (indexes) => indexes};

	const units = unitsOf(characters);
	const {levels, paragraphs} = bidi().getEmbeddingLevels(units, direction);
	return {
		mirrored: characters.map(
			(character, index) =>
				(levels[index]! % 2 === 1 && bidi().getMirroredCharacter(character)) || character,
		),
		fromLeft(indexes) {
			// An index of -1 stands for an added hyphen, which takes the level of the letter before it.
			const own = indexes.map((index) => (index < 0 ? indexes.at(-2)! : index));
			const line = {
				levels: Uint8Array.from(own, (index) => levels[index]!),
				paragraphs: [{start: 0, end: own.length - 1, level: paragraphs[0]?.level ?? 0}],
			};
			const order = bidi().getReorderedIndices(own.map((index) => units[index]).join(''), line);
			return order.map((place) => indexes[place]!);
		},
	};
}

/** Invisible characters that set the direction of a text which starts with them. */
export const directionMarks: Record<Direction, string> = {ltr: '\u200E', rtl: '\u200F'};
