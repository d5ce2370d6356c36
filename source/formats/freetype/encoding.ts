// Which glyph stands for which character.
import type {FontFace} from '@julusian/freetype2';
import {InputError} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {isPcf, pcfEncoding} from './pcf.js';

export interface Encoding {
	/** As X11 names it, such as "KOI8-R". */
	readonly charset: string;
	readonly glyphs: readonly (readonly [code: number, glyphIndex: number])[];
}

export function encodingOf(face: FontFace, file: Buffer): Encoding {
	const glyphs: [number, number][] = [];
	for (let next = face.getFirstChar(); next; next = face.getNextChar(next.charCode))
		checkCount('glyphs', glyphs.push([next.charCode, next.glyphIndex]));
	if (glyphs.length > 0) return {charset: 'ISO10646-1', glyphs};
	if (isPcf(file)) return pcfEncoding(file);
	throw new InputError(
		'the font has no map of Unicode characters; it may be a symbol font, or damaged',
	);
}
