import {blankBitmap, stamp, type Bitmap} from '../dots/bitmap.js';
import {asShown, wrongDotsOf, type Sign} from '../dots/sign.js';
import {arrangementOf} from './arrangement.js';
import {spacedLines, type Layout} from './layout.js';

/** A layout with its dots. Long lists keep plain layouts, and draw each one when it is needed. */
export interface DrawnLayout extends Layout {
	/** As the sign shows them, with its stuck dots. */
	readonly dots: Bitmap;
	/** On a sign with stuck dots, how many of them the layout wants the other way. */
	readonly wrongDots?: number;
}

export function draw(sign: Sign, layout: Layout): DrawnLayout {
	const wanted = blankBitmap(sign.rows, sign.columns);
	for (const {glyphs, starts} of spacedLines(layout)) {
		for (const [index, glyph] of glyphs.entries()) stamp(wanted, glyph, starts[index]!);
	}

	return {
		caption: layout.caption,
		...arrangementOf(layout),
		dots: asShown(wanted, sign.stuck),
		...wrongDotsOf(sign, wanted),
	};
}
