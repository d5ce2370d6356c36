import {packed} from '../base/lists.js';
import {fittingGlyphs} from '../layout/checks.js';
import {spareColumns, type Rules} from '../layout/layout.js';
import {charactersOf, glyphsOf} from './characters.js';

/**
 * A caption as pages that fit the sign: split at spaces, and inside a word only where the word alone
 * is too long.
 *
 * @throws InputError if the font lacks a character, or one glyph is wider than the sign.
 */
export function paginate(rules: Rules, text: string): string[] {
	const fits = (page: string): boolean =>
		spareColumns(glyphsOf(rules.font, page), rules.columns, rules.minGap) >= 0;
	if (fits(text)) return [text];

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

	for (const page of pages) fittingGlyphs(rules, page);
	return pages;
}
