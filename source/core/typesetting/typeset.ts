// Decides what stands where on the sign, from the text alone:
//
// 1. areas.ts gives each zone its part of the text, and borrowing.ts moves their boundaries if it must.
// 2. fit-part.ts chooses a font and a number of lines for each part, or else makes pages.
// 3. breaks.ts says where a line may end, and line-breaking.ts chooses among those places.
import {attempt, InputError} from '../base/errors.js';
import {largest, range} from '../base/numbers.js';
import type {Sign} from '../dots/sign.js';
import {joinZoneTexts, partsOf, zoneTextsOf, type AreaText} from './areas.js';
import {afterBorrowing} from './borrowing.js';
import type {Caption} from './caption.js';
import {fitPages, fitWhole} from './fit-part.js';
import type {Lettering} from './lettering.js';
import {describeExcess, excessOf, explainTooLong} from './too-long.js';

function placedParts(sign: Sign, lettering: Lettering, text: string): readonly AreaText[] {
	return afterBorrowing(sign, partsOf(sign, lettering, text));
}

/**
 * The caption, or undefined if the text does not fit at one time.
 *
 * @throws InputError if no font has its characters, or it has more parts than the sign has zones.
 */
export function typesetIfFits(sign: Sign, lettering: Lettering, text: string): Caption | undefined {
	const parts = placedParts(sign, lettering, text).map((part) => fitWhole(sign, part));
	return parts.every((lines) => lines !== undefined) ? {text, lines: parts.flat()} : undefined;
}

function overfullParts(sign: Sign, lettering: Lettering, text: string): AreaText[] {
	return placedParts(sign, lettering, text).filter((part) => !fitWhole(sign, part));
}

/** @throws InputError if the text cannot be shown at one time. */
export function typeset(sign: Sign, lettering: Lettering, text: string): Caption {
	const caption = typesetIfFits(sign, lettering, text);
	if (caption) return caption;
	throw new InputError(explainTooLong(sign, overfullParts(sign, lettering, text)[0]!));
}

export function canShow(sign: Sign, lettering: Lettering, text: string): boolean {
	const caption = attempt(() => typesetIfFits(sign, lettering, text));
	return caption !== undefined && !(caption instanceof InputError);
}

export interface Shortfall {
	/** Such as "the text does not fit, by 3 columns". */
	readonly reason: string;
	/** A width of the sign at which it would fit. Infinite if widening would not help. */
	readonly width: number;
}

/** For a text that does not fit. */
export function shortfallOf(sign: Sign, lettering: Lettering, text: string): Shortfall {
	const parts = overfullParts(sign, lettering, text);
	const excesses = parts.map((part) => excessOf(sign, part));
	return {
		reason: `the text ${describeExcess(excesses[0]!, parts[0]!.name)}`,
		width: parts.every(({isOpenEnded}) => isOpenEnded)
			? sign.columns + largest(excesses)
			: Infinity,
	};
}

/**
 * The text as one caption, or as pages if it is too long. A zone that has run out of pages keeps its last.
 *
 * @throws InputError if no font has its characters, or a piece that may not be cut is too wide.
 */
export function paginate(sign: Sign, lettering: Lettering, text: string): Caption[] {
	const parts = placedParts(sign, lettering, text).map((part) => fitPages(sign, part));
	const count = largest(parts.map(({length}) => length));
	const textOfPage = (texts: readonly string[]): string =>
		lettering.zones?.length ? joinZoneTexts(texts.slice(0, zoneTextsOf(text).length)) : texts[0]!;
	return range(count).map((index) => {
		const shown = parts.map((pages) => pages[index] ?? pages.at(-1)!);
		return {
			text: count === 1 ? text : textOfPage(shown.map((page) => page.text)),
			lines: shown.flatMap(({lines}) => lines),
			...(count > 1 && {page: {number: index + 1, count}}),
		};
	});
}
