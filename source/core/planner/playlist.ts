// A playlist as a sign would show it: checked, laid out by simple policies, and counted dot by dot.
import {atCaption, checkAll} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {largest, sum} from '../base/numbers.js';
import {forEachLit, without, type Bitmap} from '../dots/bitmap.js';
import {countFlips, redrawFlips} from '../dots/flips.js';
import {fittingGlyphs} from '../layout/checks.js';
import {
	align,
	blankLayout,
	drawGlyphs,
	type Alignment,
	type Layout,
	type Rules,
} from '../layout/layout.js';
import {mapBaselines, type Baselines} from '../savings/baselines.js';
import {findBestLayout} from '../solver/best-layout.js';
import {scorerFor} from '../solver/gains.js';
import {drawStart} from '../solver/solve.js';

export interface Playlist extends Rules {
	readonly captions: readonly string[];
	/** Whether the first caption follows the last. The flips are then those of one lap. */
	readonly loop?: boolean;
	/** What the sign shows at first, if not blank. A loop has no start, and ignores this. */
	readonly from?: Layout | Bitmap;
}

/** A playlist whose captions all fit. */
export interface CheckedPlaylist {
	readonly rules: Rules;
	/** The glyphs of each caption. */
	readonly captions: readonly (readonly Bitmap[])[];
	/** The dots before the first caption. A loop has none: its last caption comes before its first. */
	readonly start: Bitmap | undefined;
}

/** The spacings of each caption. */
export type Layouts = readonly (readonly number[])[];

/** @throws InputError naming every caption that cannot be shown. */
export function checkPlaylist({
	captions,
	loop,
	from = blankLayout,
	...rules
}: Playlist): CheckedPlaylist {
	const start = drawStart(rules, loop ? blankLayout : from);
	checkLimit('captions', captions.length);
	return {
		rules,
		captions: checkAll(captions, (text, index) =>
			atCaption({source: `caption ${index + 1}`}, text, () => fittingGlyphs(rules, text)),
		),
		start: loop ? undefined : start,
	};
}

/** Visits each change, with the dots before and after it. */
export function mapChanges<T>(
	{rules, captions, start}: CheckedPlaylist,
	layouts: Layouts,
	visit: (before: Bitmap, after: Bitmap) => T,
): T[] {
	let before = start ?? drawGlyphs(rules, captions.at(-1)!, layouts.at(-1)!);
	return captions.map((glyphs, index) => {
		const after = drawGlyphs(rules, glyphs, layouts[index]!);
		const result = visit(before, after);
		before = after;
		return result;
	});
}

export function totalFlips(list: CheckedPlaylist, layouts: Layouts): number {
	return sum(mapChanges(list, layouts, (before, after) => countFlips(before, after).flips));
}

/** The flips of the dot that flips the most. */
export function busiestDot(list: CheckedPlaylist, layouts: Layouts): number {
	const {font, columns} = list.rules;
	const counts = new Uint16Array(font.height * columns);
	mapChanges(list, layouts, (before, after) => {
		for (const dots of [without(before, after), without(after, before)])
			forEachLit(dots, (row, column) => counts[row * columns + column]!++);
	});
	return largest(counts);
}

export function aligned({rules, captions}: CheckedPlaylist, alignment: Alignment): Layouts {
	return captions.map((glyphs) => align(glyphs, rules, alignment));
}

/** Solves each change in turn. A loop starts blank and keeps the layouts of its third lap. */
export function oneAtATime({rules, captions, start}: CheckedPlaylist): Layouts {
	let dots = start ?? drawGlyphs(rules, [], []);
	let layouts: Layouts = [];
	for (let laps = start ? 1 : 3; laps > 0; laps--) {
		layouts = captions.map((glyphs) => {
			const {spacings} = findBestLayout(scorerFor(dots, rules.stuck).gains, glyphs, rules);
			dots = drawGlyphs(rules, glyphs, spacings);
			return spacings;
		});
	}

	return layouts;
}

export function playlistBaselines(list: CheckedPlaylist): Baselines {
	return mapBaselines((name) =>
		name === 'redraw'
			? sum(
					mapChanges(list, aligned(list, 'centred'), (before, after) =>
						redrawFlips(before, after, list.rules.stuck),
					),
				)
			: totalFlips(list, aligned(list, name)),
	);
}
