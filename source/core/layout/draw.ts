import {blankBitmap, stamp, type Bitmap} from '../dots/bitmap.js';
import {asShown, wrongDotsOf, type Sign} from '../dots/sign.js';
import type {Layout} from './layout.js';

/** A layout with its dots. Long lists keep plain layouts, and draw each one when it is needed. */
export interface DrawnLayout extends Layout {
	/** As the sign shows them, with its stuck dots. */
	readonly dots: Bitmap;
	/** On a sign with stuck dots, how many of them the layout wants the other way. */
	readonly wrongDots?: number;
}

export function draw(sign: Sign, layout: Layout): DrawnLayout {
	const {caption, spacings} = layout;
	const wanted = blankBitmap(sign.rows, sign.columns);
	let next = 0;
	for (const {box, glyphs} of caption.lines) {
		let column = box.left;
		for (const glyph of glyphs) {
			stamp(wanted, glyph, (column += spacings[next++]!));
			column += glyph.columns;
		}
	}

	return {caption, spacings, dots: asShown(wanted, sign.stuck), ...wrongDotsOf(sign, wanted)};
}
