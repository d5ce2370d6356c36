// A text that cannot be shown, set as far as possible so that the simulator can show what is wrong.
import {blankBitmap, type Bitmap} from '../dots/bitmap.js';
import {checkHeight, heightLacking, moveGlyph} from '../fonts/fitting.js';
import {isInvisible, setCharacter} from './characters.js';
import type {SignSetup} from './lettering.js';

export interface DraftCharacter {
	/** As tall as the sign. Undefined if the font lacks the character. */
	readonly glyph: Bitmap | undefined;
	/** The columns that it takes. None for an invisible character. */
	readonly left: number;
	readonly columns: number;
}

/** Each character of the text, in one row from the left. */
export function draftOf(
	{sign, lettering}: SignSetup,
	characters: readonly string[],
): DraftCharacter[] {
	const font = lettering.fonts[0]!;
	let end = 0;
	return characters.map((character) => {
		const left = end;
		if (isInvisible(character)) return {glyph: blankBitmap(sign.rows, 0), left, columns: 0};

		const own = setCharacter(font, character)?.glyph;
		const fits = own && heightLacking(font, own, sign.rows) === undefined;
		const glyph = fits ? moveGlyph(own, checkHeight(font, sign.rows), sign.rows) : undefined;
		const columns = glyph?.columns ?? Math.ceil(sign.rows / 2);
		end += columns + lettering.minGap;
		return {glyph, left, columns};
	});
}
