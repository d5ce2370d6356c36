// A layout as plain data, the way that files, flags, JSON and the library hold it.
import {at, attempt, InputError, succeeds, type Place} from '../base/errors.js';
import {countFlips} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {isElastic, type Caption} from '../typesetting/caption.js';
import type {Lettering} from '../typesetting/lettering.js';
import {restoreCaption, type LineChoice} from '../typesetting/restore.js';
import {typeset, typesetIfFits} from '../typesetting/typeset.js';
import {arrangementOf, type Arrangement} from './arrangement.js';
import {checkLayout, checkPlacement} from './checks.js';
import {draw, ordinaryLayout, spacedLines, type DrawnLayout, type TypesetLayout} from './layout.js';

export interface SpacedText extends Arrangement {
	readonly text: string;
	/** As a result gives them. Without them, the text is typeset again. */
	readonly lines?: readonly LineChoice[];
}

export const blankText: SpacedText = {text: '', spacings: []};

/** One line of a layout. */
export interface LineSummary extends LineChoice {
	/** The first is its margin, counted from `left`. */
	readonly spacings: number[];
	/** With elastic letters: the indices of its glyphs that are drawn wide. */
	readonly widened?: number[];
}

export interface LayoutSummary {
	readonly text: string;
	/** Those of all its lines, one after another. */
	readonly spacings: number[];
	/** With elastic letters: the indices of the spacings that stand before a wide glyph. */
	readonly widened?: number[];
	/** In reading order, zone by zone. */
	readonly lines: LineSummary[];
}

export function describeLayout(layout: TypesetLayout): LayoutSummary {
	const describe = ({
		spacings,
		widened = [],
	}: Arrangement): Pick<LayoutSummary, 'spacings' | 'widened'> => ({
		spacings: [...spacings],
		...(isElastic(layout.caption) && {widened: [...widened]}),
	});
	return {
		text: layout.caption.text,
		...describe(layout),
		lines: spacedLines(layout).map((line) => {
			const {text, fontName, fontIndex, top, box, characters} = line;
			const drawn = characters.map(({character}) => character).join('');
			return {
				text,
				...(drawn !== text && {drawn}),
				font: fontName,
				...(fontIndex !== undefined && {fontIndex}),
				top,
				left: box.left,
				width: box.columns,
				...describe(line),
			};
		}),
	};
}

/**
 * The text that is already on a sign need not obey the gap limits. So this takes the first minimum
 * gap, going down from the lettering's own, at which the text fits and `accepts` the result.
 */
function typesetShown(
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

/** A text whose spacings are not known: in its own alignment, or else centred. */
export function usualLayout(sign: Sign, lettering: Lettering, text: string): TypesetLayout {
	return ordinaryLayout(typesetShown(sign, lettering, text), 'centred');
}

/** 0 for a layout that obeys its limits, 1 for one that only fits its sign, and 2 for anything else. */
function faultLevel(layout: TypesetLayout | InputError): number {
	if (layout instanceof InputError) return 2;
	const passes = (check: (layout: TypesetLayout) => void): boolean =>
		succeeds(() => {
			check(layout);
		});
	if (passes(checkLayout)) return 0;
	return passes(checkPlacement) ? 1 : 2;
}

/**
 * Reads spacings that may have been stored by an earlier release, which broke some lines elsewhere.
 * With the wrong line breaks, a margin is read as a gap. The layout then fails the gap limits, or does not fit.
 */
export function withLikeliestBreaks(
	lettering: Lettering,
	read: (lettering: Lettering) => TypesetLayout,
): TypesetLayout {
	let layout = attempt(() => read(lettering));
	const level = faultLevel(layout);
	if (level > 0) {
		const earlier = attempt(() => read({...lettering, hasEarlierBreaks: true}));
		if (faultLevel(earlier) < level) layout = earlier;
	}

	if (layout instanceof InputError) throw layout;
	return layout;
}

/** @throws InputError if the sign cannot show the text at those spacings. */
export function readLayout(
	sign: Sign,
	lettering: Lettering,
	shown: SpacedText,
	places: {readonly from?: Place; readonly spacings?: Place} = {},
): TypesetLayout {
	const placed = (caption: Caption): TypesetLayout => {
		const layout = {caption, ...arrangementOf(shown)};
		checkPlacement(layout);
		return layout;
	};

	const takesSpacings = (caption: Caption): boolean => succeeds(() => placed(caption));
	// What a sign shows may have wide letters, even if what comes next may not.
	const allowed = shown.widened?.length
		? {
				...lettering,
				elastic: true,
				zones: lettering.zones?.map((zone) => ({...zone, elastic: true})),
			}
		: lettering;
	const {text, lines} = shown;
	return withLikeliestBreaks(allowed, (chosen) => {
		const caption = at(
			places.from,
			() =>
				(lines && restoreCaption(sign, chosen, text, lines)) ??
				typesetShown(sign, chosen, text, takesSpacings),
		);
		return at(places.spacings, () => placed(caption));
	});
}

/** Reads a layout's text and spacings again under a lettering. It is undefined unless that gives the same dots. */
export function readWithSameDots(
	sign: Sign,
	lettering: Lettering,
	shown: DrawnLayout,
): DrawnLayout | undefined {
	const stored = {text: shown.caption.text, ...arrangementOf(shown)};
	const read = attempt(() => draw(sign, readLayout(sign, lettering, stored)));
	return read instanceof InputError || countFlips(shown.dots, read.dots).flips > 0
		? undefined
		: read;
}
