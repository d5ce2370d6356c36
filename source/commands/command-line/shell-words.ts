import {quote} from 'shlex';
import {isPrintable, unprintable} from '../../core/base/text.js';

/** A word as a POSIX shell reads it back. Control characters are spelled out, in `$'...'` quotes. */
function shellWord(word: string): string {
	if (isPrintable(word)) return quote(word);

	const toBytes = (character: string): string =>
		Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
	return `$'${word.replace(/['\\]/g, '\\$&').replace(unprintable, toBytes)}'`;
}

export function commandLine(words: readonly string[]): string {
	return words.map(shellWord).join(' ');
}
