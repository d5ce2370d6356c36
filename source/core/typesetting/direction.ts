// Glyphs are placed from left to right, whichever way a caption is read.
import bidiPackage from 'bidi-js';
import {InputError} from '../base/errors.js';
import {memoize} from '../base/memoize.js';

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

/** Characters in the order that they stand in, by the Unicode Bidirectional Algorithm. Brackets are mirrored. */
export function inVisualOrder(characters: readonly string[]): readonly string[] {
	if (!characters.some((character) => /[\u0590-\u05FF\uFB1D-\uFB4F]/.test(character)))
		return characters;

	// The package counts in UTF-16 units, so each character is given to it as one.
	const units = characters
		.map((character) => (character.codePointAt(0)! > 0xffff ? '•' : character[0]!))
		.join('');
	const levels = bidi().getEmbeddingLevels(units);
	return bidi()
		.getReorderedIndices(units, levels)
		.map(
			(index) =>
				(levels.levels[index]! % 2 === 1 && bidi().getMirroredCharacter(characters[index]!)) ||
				characters[index]!,
		);
}
