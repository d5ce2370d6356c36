// A layout as plain data, the way that files, flags, JSON and the library hold it.
import {at, attempt, InputError, type Place} from '../base/errors.js';
import type {Sign} from '../dots/sign.js';
import type {Caption} from '../typesetting/caption.js';
import type {Lettering} from '../typesetting/lettering.js';
import {typeset, typesetIfFits} from '../typesetting/typeset.js';
import {checkPlacement} from './checks.js';
import {align, spacedLines, type Layout} from './layout.js';

export interface SpacedText {
	readonly text: string;
	/** One for each glyph, from the left: first the left margin, then the blank columns before each glyph. */
	readonly spacings: readonly number[];
}

export const blankText: SpacedText = {text: '', spacings: []};

/** One line of a layout. */
export interface LineSummary {
	readonly text: string;
	/** The font's name, as it was given. */
	readonly font: string;
	/** The row of the sign on which the font's first row stands. */
	readonly top: number;
	/** The columns of its zone. */
	readonly left: number;
	readonly width: number;
	/** The first is its margin, counted from `left`. */
	readonly spacings: number[];
}

export interface LayoutSummary {
	readonly text: string;
	/** Those of all its lines, one after another. */
	readonly spacings: number[];
	/** In reading order, zone by zone. */
	readonly lines: LineSummary[];
}

export function describeLayout(layout: Layout): LayoutSummary {
	return {
		text: layout.caption.text,
		spacings: [...layout.spacings],
		lines: spacedLines(layout).map(({text, fontName, top, box, spacings}) => ({
			text,
			font: fontName,
			top,
			left: box.left,
			width: box.columns,
			spacings: [...spacings],
		})),
	};
}

/**
 * The text that is already on a sign need not obey the gap limits. So this takes the first minimum
 * gap, going down from the lettering's own, at which the text fits and `accepts` the result.
 */
export function typesetShown(
	sign: Sign,
	lettering: Lettering,
	text: string,
	accepts: (caption: Caption) => boolean = () => true,
): Caption {
	let closest: Caption | undefined;
	for (let {minGap} = lettering; minGap >= 0; minGap--) {
		const caption = typesetIfFits(sign, {...lettering, minGap}, text);
		if (caption && accepts(caption)) return caption;
		closest ??= caption;
	}

	return closest ?? typeset(sign, {...lettering, minGap: 0}, text);
}

export function centredLayout(sign: Sign, lettering: Lettering, text: string): Layout {
	return align(typesetShown(sign, lettering, text), 'centred');
}

/** @throws InputError if the sign cannot show the text at those spacings. */
export function readLayout(
	sign: Sign,
	lettering: Lettering,
	{text, spacings}: SpacedText,
	places: {readonly from?: Place; readonly spacings?: Place} = {},
): Layout {
	const placed = (caption: Caption): Layout => {
		checkPlacement({caption, spacings});
		return {caption, spacings};
	};

	const takesSpacings = (caption: Caption): boolean =>
		!(attempt(() => placed(caption)) instanceof InputError);
	const caption = at(places.from, () => typesetShown(sign, lettering, text, takesSpacings));
	return at(places.spacings, () => placed(caption));
}
