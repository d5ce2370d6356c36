// A smaller text flips fewer dots, but that is no saving. This tells when other settings have shrunk one.
import {smallest, sum} from '../base/numbers.js';
import type {Caption} from './caption.js';

export interface TextSize {
	/** The size of each zone's font, added up. */
	readonly fonts: number;
	readonly pages: number;
}

/** Undefined for a text that has no pages, because it cannot be shown. */
export function sizeOfText(pages: readonly Caption[]): TextSize | undefined {
	if (pages.length === 0) return undefined;
	// The lines of one zone share their rules and their font, however many there are.
	const fontsIn = ({lines}: Caption): number =>
		sum(new Map(lines.map(({rules, fontSize}) => [rules, fontSize])).values());
	return {fonts: smallest(pages.map(fontsIn)), pages: pages.length};
}

/** Whether any text has a smaller font or more pages than it had before. Both lists are of the same texts. */
export function hasShrunk(
	before: readonly (TextSize | undefined)[],
	after: readonly (TextSize | undefined)[],
): boolean {
	return after.some((size, index) => {
		const old = before[index];
		return size && old && (size.fonts < old.fonts || size.pages > old.pages);
	});
}
