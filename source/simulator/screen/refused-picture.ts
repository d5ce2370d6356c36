import {attempt} from '../../core/base/errors.js';
import {range} from '../../core/base/numbers.js';
import {eachCharacter} from '../../core/base/text.js';
import {isLit} from '../../core/dots/bitmap.js';
import {align, draw} from '../../core/layout/layout.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {looks, type Picture} from '../../ui/dots/looks.js';
import {promptCapacity} from '../actions/edit-caption.js';
import {draftOf, type DraftCharacter} from '../model/refused-caption.js';

/** A caption that cannot be shown, greyed: its first page, or one row with a block for each missing glyph. */
export function refusedPicture(setup: SignSetup, wholeText: string): Picture {
	// A file can hold a caption of any length, and only its start would be seen.
	const text = wholeText.slice(0, promptCapacity);
	const pages =
		setup.lettering.lines > 1 && attempt(() => paginate(setup.sign, setup.lettering, text));
	if (Array.isArray(pages)) {
		const {dots} = draw(setup.sign, align(pages[0]!, 'left'));
		return (row, column) => (isLit(dots, row, column) ? looks.idle : looks.unlit);
	}

	const draft = draftOf(setup, [...eachCharacter(text)]).filter(
		({left}) => left < setup.sign.columns,
	);
	const byColumn: DraftCharacter[] = [];
	for (const each of draft)
		for (const column of range(each.columns, each.left)) byColumn[column] = each;

	return (row, column) => {
		const character = byColumn[column];
		if (!character) return looks.unlit;
		if (!character.glyph) return looks.refused;
		return isLit(character.glyph, row, column - character.left) ? looks.idle : looks.unlit;
	};
}
