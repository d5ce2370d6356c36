// Which pins of a row last through a change of its text.
import {InputError} from '../../core/base/errors.js';
import {eachCharacter} from '../../core/base/text.js';
import type {EntryPin} from '../../core/layout/entry-pins.js';
import {pagesOfText} from './list.js';
import type {Row} from './rows.js';
import type {CachedDocument} from './state.js';

/** The characters of each page, as the pins count them. A text that cannot be shown is taken as one page. */
function charactersByPage(work: CachedDocument, text: string): string[][] {
	const pages = pagesOfText(work, text);
	if (pages instanceof InputError) return [[...eachCharacter(text)]];
	return pages.map(({lines}) =>
		lines.flatMap(({characters}) => characters.map(({character}) => character)),
	);
}

/** Those before the first character that differs. So a new price keeps the pins of the name. */
export function pinsAfterEdit(work: CachedDocument, row: Row, text: string): Row['pins'] {
	if (!row.pins) return undefined;
	const [old, edited] = [charactersByPage(work, row.text), charactersByPage(work, text)];
	const upTo = (pages: string[][], {page, glyph}: EntryPin): string =>
		JSON.stringify([...pages.slice(0, page), pages[page]?.slice(0, glyph + 1)]);
	const kept = row.pins.filter(
		(pin) => pin.glyph < text.length && upTo(old, pin) === upTo(edited, pin),
	);
	return kept.length > 0 ? kept : undefined;
}
