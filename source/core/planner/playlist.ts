// A playlist as a sign would show it: laid out by simple policies, and counted dot by dot.
import {atCaption, checkAll, InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {largest, sum} from '../base/numbers.js';
import {forEachLit, without, type Bitmap} from '../dots/bitmap.js';
import {countFlips} from '../dots/flips.js';
import {asShown, blankDots, redrawFlips, type Sign} from '../dots/sign.js';
import {draw, type DrawnLayout} from '../layout/draw.js';
import {align, type Alignment, type Layout} from '../layout/layout.js';
import {mapBaselines, type Baselines} from '../savings/baselines.js';
import {scorerFor} from '../solver/gains.js';
import {bestLayout} from '../solver/solve.js';
import type {Caption} from '../typesetting/caption.js';
import type {SignSetup} from '../typesetting/lettering.js';
import {paginate, typeset} from '../typesetting/typeset.js';

export interface TypesetPlaylist {
	readonly sign: Sign;
	readonly captions: readonly Caption[];
	/** The dots before the first caption. A loop has none: its last caption comes before its first. */
	readonly start: Bitmap | undefined;
	/** Of the search's random numbers. */
	readonly seed?: number;
}

/** A playlist before it is typeset. */
export interface PlaylistText extends SignSetup, Pick<TypesetPlaylist, 'start'> {
	readonly texts: readonly string[];
	/** Whether a text that is too long becomes pages. */
	readonly wrap?: boolean;
}

/** One text of a playlist, as one caption or as pages. */
export function typesetEntry(
	{sign, lettering, wrap}: Omit<PlaylistText, 'texts' | 'start'>,
	text: string,
	reorder = false,
): Caption[] {
	const pages = wrap ? paginate(sign, lettering, text) : [typeset(sign, lettering, text)];
	if (reorder && pages.length > 1) {
		throw new InputError(
			'it takes several pages, which --reorder would part; shorten it, or use a narrower font',
		);
	}

	return pages;
}

/** Runs `action` on every text, and names all those on which it fails. */
export function mapTexts<T>(texts: readonly string[], action: (text: string) => T): T[] {
	checkLimit('captions', texts.length);
	return checkAll(texts, (text, index) =>
		atCaption({source: `caption ${index + 1}`}, text, () => action(text)),
	);
}

/** @throws InputError naming every caption that cannot be shown. */
export function typesetPlaylist(playlist: PlaylistText, reorder?: boolean): TypesetPlaylist {
	const {sign, texts, start} = playlist;
	const captions = mapTexts(texts, (text) => typesetEntry(playlist, text, reorder)).flat();
	checkLimit('captions', captions.length);
	return {sign, captions, start};
}

/** Visits each change, with the dots before it and the layout after it. The layouts may be in any order. */
export function mapChanges<T>(
	{sign, start}: TypesetPlaylist,
	layouts: readonly Layout[],
	visit: (before: Bitmap, after: DrawnLayout) => T,
): T[] {
	let before = start ?? draw(sign, layouts.at(-1)!).dots;
	return layouts.map((layout) => {
		const after = draw(sign, layout);
		const result = visit(before, after);
		before = after.dots;
		return result;
	});
}

export function totalFlips(list: TypesetPlaylist, layouts: readonly Layout[]): number {
	return sum(mapChanges(list, layouts, (before, after) => countFlips(before, after.dots).flips));
}

/** The flips of the dot that flips the most. */
export function busiestDot(list: TypesetPlaylist, layouts: readonly Layout[]): number {
	const {rows, columns} = list.sign;
	const counts = new Uint16Array(rows * columns);
	mapChanges(list, layouts, (before, {dots: after}) => {
		for (const dots of [without(before, after), without(after, before)])
			forEachLit(dots, (row, column) => counts[row * columns + column]!++);
	});
	return largest(counts);
}

export function aligned({captions}: TypesetPlaylist, alignment: Alignment): Layout[] {
	return captions.map((caption) => align(caption, alignment));
}

/** Solves each change in turn. A loop starts blank and keeps the layouts of its third lap. */
export function oneAtATime({sign, captions, start}: TypesetPlaylist): Layout[] {
	let dots = start ?? blankDots(sign);
	let layouts: Layout[] = [];
	for (let laps = start ? 1 : 3; laps > 0; laps--) {
		layouts = captions.map((caption) => {
			const layout = bestLayout(scorerFor(dots, sign.stuck), caption);
			({dots} = draw(sign, layout));
			return layout;
		});
	}

	return layouts;
}

export function playlistBaselines(list: TypesetPlaylist): Baselines {
	return mapBaselines((name) =>
		name === 'redraw'
			? sum(
					mapChanges(list, aligned(list, 'centred'), (before, after) =>
						redrawFlips(before, after.dots, list.sign.stuck),
					),
				)
			: totalFlips(list, aligned(list, name)),
	);
}

/** The same list on a sign that shows these dots now. A loop has no start, and stays as it is. */
export function startingFrom(list: TypesetPlaylist, dots: Bitmap): TypesetPlaylist {
	return {...list, start: list.start && asShown(dots, list.sign.stuck)};
}
