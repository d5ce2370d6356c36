import {countShared, wordsPerColumn, type Bitmap} from '../bitmap.js';
import {drawGlyphs, type Rules} from '../layout.js';
import {sum} from '../numbers.js';

/** A playlist, ready to search. As for one change, fewest flips means most shared dots. */
export interface Course {
	readonly rules: Rules;
	/** The glyphs of each caption. */
	readonly captions: readonly (readonly Bitmap[])[];
	/** The dots before the first caption. A loop has none: its last caption comes before its first. */
	readonly start: Bitmap | undefined;
}

/** The spacings of each caption. */
export type Route = readonly (readonly number[])[];

export function drawRoute({rules, captions}: Course, route: Route): Bitmap[] {
	return captions.map((glyphs, index) => drawGlyphs(rules, glyphs, route[index]!));
}

/** Visits each change of a route, with the dots before and after it. */
export function mapChanges<T>(
	course: Course,
	route: Route,
	visit: (before: Bitmap, after: Bitmap) => T,
): T[] {
	const {rules, captions, start} = course;
	let before = start ?? drawGlyphs(rules, captions.at(-1)!, route.at(-1)!);
	return captions.map((glyphs, index) => {
		const after = drawGlyphs(rules, glyphs, route[index]!);
		const result = visit(before, after);
		before = after;
		return result;
	});
}

export function sharedDots(course: Course, route: Route): number {
	return sum(mapChanges(course, route, countShared));
}

/** The work of making a caption's overlap tables against one sign. See budget.ts for the unit. */
export function tableWork({font, columns}: Rules, glyphs: readonly Bitmap[]): number {
	let work = 0;
	for (const glyph of new Set(glyphs)) {
		work += 500 + columns * (2 + Math.ceil((glyph.columns * wordsPerColumn(font.height)) / 4));
	}

	return work;
}
