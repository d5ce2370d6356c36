import type {Bitmap} from '../dots/bitmap.js';
import {glyphsOf} from '../typesetting/characters.js';
import {drawGlyphs, type Layout, type Sign} from './layout.js';

/** The dots of a layout that fits the sign. */
export function drawLayout(sign: Sign, {text, spacings}: Layout): Bitmap {
	return drawGlyphs(sign, glyphsOf(sign.font, text), spacings);
}
