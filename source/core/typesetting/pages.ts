import {packed} from '../base/lists.js';
import type {Sign} from '../dots/sign.js';
import type {Caption} from './caption.js';
import {charactersOf} from './characters.js';
import type {Lettering} from './lettering.js';
import {typeset, typesetIfFits} from './typeset.js';

/**
 * A caption as pages that fit the sign: split at spaces, and inside a word only where the word alone
 * is too long.
 *
 * @throws InputError if the font lacks a character, or one glyph is wider than the sign.
 */
export function paginate(sign: Sign, lettering: Lettering, text: string): Caption[] {
	const fits = (page: string): boolean => typesetIfFits(sign, lettering, page) !== undefined;
	if (fits(text)) return [typeset(sign, lettering, text)];

	const pages = [''];
	for (const [word, spaces = '', letters = ''] of text.matchAll(
		/([^\S\u00A0\u202F]*)([\S\u00A0\u202F]+)/g,
	)) {
		const last = pages.pop()!;
		if (last !== '' && spaces !== '' && fits(last + word)) {
			pages.push(last + word);
		} else {
			const parts = packed(charactersOf(letters), (part) => fits(part.join('')));
			pages.push(...(last === '' ? [] : [last]), ...parts.map((part) => part.join('')));
		}
	}

	return pages.map((page) => typeset(sign, lettering, page));
}
