// The places at which the Unicode algorithm (UAX #14) lets a line break.
import {createRequire} from 'node:module';
import {memoize} from '../base/memoize.js';
import {isLineBreak} from '../base/text.js';

// The package takes about 20 ms to load, and a caption that fits on one line never needs it.
const loadPackage = memoize(
	() => createRequire(import.meta.url)('linebreak') as typeof import('linebreak'),
);

/** The indexes of the characters with which a new line may start. */
export function unicodeBreaksOf(characters: readonly string[]): Set<number> {
	const indexAt = new Map<number, number>();
	let text = '';
	for (const [index, character] of characters.entries()) {
		indexAt.set(text.length, index);
		text += isLineBreak(character) ? '\n' : character;
	}

	const {LineBreaker} = loadPackage();
	return new Set([...new LineBreaker(text)].flatMap(({position}) => indexAt.get(position) ?? []));
}
