// A text that cannot be shown, set as far as possible so that the simulator can show what is wrong.
import {highestThat} from '../../core/base/numbers.js';
import {blankBitmap, wholeBox, type Bitmap} from '../../core/dots/bitmap.js';
import {centredTop, heightLacking, moveGlyph} from '../../core/fonts/fitting.js';
import type {Font} from '../../core/fonts/font.js';
import {topIn} from '../../core/typesetting/caption.js';
import {isInvisible, setCharacter} from '../../core/typesetting/characters.js';
import type {SignSetup} from '../../core/typesetting/lettering.js';
import {canShow} from '../../core/typesetting/typeset.js';

export interface DraftCharacter {
	/** As tall as the sign. Undefined if the font lacks the character. */
	readonly glyph: Bitmap | undefined;
	/** The columns that it takes. None for an invisible character. */
	readonly left: number;
	readonly columns: number;
}

function draftIn(
	font: Font,
	{sign, lettering}: SignSetup,
	characters: readonly string[],
): DraftCharacter[] {
	let end = 0;
	return characters.map((character) => {
		const left = end;
		if (isInvisible(character)) return {glyph: blankBitmap(sign.rows, 0), left, columns: 0};

		const own = setCharacter(font, character)?.glyph;
		const fits = own && heightLacking(font, own, sign.rows) === undefined;
		const glyph = fits
			? moveGlyph(own, topIn(wholeBox(sign), font, lettering), sign.rows)
			: undefined;
		const columns = glyph?.columns ?? Math.ceil(font.height / 2);
		end += columns + lettering.minGap;
		return {glyph, left, columns};
	});
}

/** Each character in one row from the left, in the last of the fonts that lack the fewest. */
export function draftOf(setup: SignSetup, characters: readonly string[]): DraftCharacter[] {
	const missingIn = (draft: readonly DraftCharacter[]): number =>
		draft.filter(({glyph}) => !glyph).length;
	return setup.lettering.fonts
		.filter((font) => centredTop(font, setup.sign.rows) !== undefined)
		.map((font) => draftIn(font, setup, characters))
		.reduce((best, draft) => (missingIn(draft) <= missingIn(best) ? draft : best));
}

/** How many of the characters, from the first, the sign can show at one time. */
export function fittingLength({sign, lettering}: SignSetup, characters: readonly string[]): number {
	return highestThat(characters.length, (count) =>
		canShow(sign, lettering, characters.slice(0, count).join('').trim()),
	);
}
