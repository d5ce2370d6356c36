// A playlist as a sign would show it: typeset, and then as one change after another.
import {atCaption, attempt, checkAll, InputError} from '../base/errors.js';
import {checkLimit} from '../base/limits.js';
import {leastRotation} from '../base/lists.js';
import {countFlips, rowWidth, type Bitmap} from '../dots/bitmap.js';
import type {Sign} from '../dots/sign.js';
import {noPins} from '../solver/pins.js';
import type {Alignment} from '../typesetting/alignment.js';
import type {Caption} from '../typesetting/caption.js';
import type {SignSetup} from '../typesetting/lettering.js';
import {paginate, typeset} from '../typesetting/typeset.js';
import {withEntryPins, type EntryPin} from './entry-pins.js';
import {align, draw, type DrawnLayout, type TypesetLayout} from './layout.js';

/** Seconds for which a real sign shows each caption of a playlist, and each page. */
export const readingDwell = 5;

export interface TypesetPlaylist {
	readonly sign: Sign;
	readonly captions: readonly Caption[];
	/** The dots before the first caption. A loop has none: its last caption comes before its first. */
	readonly start: Bitmap | undefined;
}

/** One sign's way through a playlist. */
export interface SignRun {
	readonly list: TypesetPlaylist;
	readonly layouts: readonly TypesetLayout[];
}

/** A sign that sets every caption by one rule. It starts from the same dots as ours. */
export function runOf(
	list: TypesetPlaylist,
	layoutOf: (caption: Caption) => TypesetLayout,
): SignRun {
	return {list, layouts: list.captions.map(layoutOf)};
}

/** A playlist before it is typeset. */
export interface PlaylistText extends SignSetup, Pick<TypesetPlaylist, 'start'> {
	readonly texts: readonly string[];
	/** The pins of those texts that have any, by the text's index. */
	readonly pins?: ReadonlyMap<number, readonly EntryPin[]>;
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
		throw new InputError({
			problem: 'it takes several pages, which reordering would part',
			advice: 'shorten it, or use a narrower font',
		});
	}

	return pages;
}

/** The pages of each text. One that cannot be shown has none. */
export function pagesByText(playlist: PlaylistText, reorder?: boolean): Caption[][] {
	return playlist.texts.map((text, index) => {
		const pages = attempt(() => typesetEntry(playlist, text, reorder));
		return pages instanceof InputError ? [] : withEntryPins(pages, playlist.pins?.get(index));
	});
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

/** Each change: the dots before it, and the layout after it. The layouts may be in any order. */
export function* changesOf(
	{sign, start}: TypesetPlaylist,
	layouts: readonly TypesetLayout[],
): Generator<[before: Bitmap, after: DrawnLayout]> {
	let before = start ?? draw(sign, layouts.at(-1)!).dots;
	for (const layout of layouts) {
		const after = draw(sign, layout);
		yield [before, after];
		before = after.dots;
	}
}

export function totalFlips({list, layouts}: SignRun): number {
	let flips = 0;
	for (const [before, after] of changesOf(list, layouts))
		flips += countFlips(before, after.dots).flips;
	return flips;
}

export function hasPins({captions}: TypesetPlaylist): boolean {
	return captions.some(({pins}) => pins !== undefined);
}

export function withoutPins(list: TypesetPlaylist): TypesetPlaylist {
	return {...list, captions: list.captions.map((caption) => ({...caption, pins: undefined}))};
}

export function alignedRun(list: TypesetPlaylist, alignment: Alignment): SignRun {
	return runOf(list, (caption) => align(caption, alignment));
}

/** The caption at which work on a loop starts. It is the same one wherever the list was cut. */
export function firstOfLoop({captions}: TypesetPlaylist): number {
	// Pages of different texts can read the same, and yet have other fonts, rows or pins.
	const keyOf = ({text, lines, pins = noPins}: Caption): string =>
		[
			text,
			...lines.map(({top, glyphs}) => `${top} ${rowWidth(glyphs, 0)}`),
			...Array.from(pins, ([glyph, {column}]) => [glyph, column].join()).sort(),
		].join('\n');
	return leastRotation(captions.map(keyOf));
}
