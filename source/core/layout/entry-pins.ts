// The pins of one entry of a playlist, which may take several pages.

import {sum} from '../base/numbers.js';
import {allowedPins} from '../solver/pins.js';
import type {Caption, Pin, Pins} from '../typesetting/caption.js';

export interface EntryPin extends Pin {
	/** Counted from 0. */
	readonly page: number;
	readonly glyph: number;
}

/** A text of a playlist, as the user has shaped it. */
export interface PinnedText {
	readonly text: string;
	/** Those that the settings do not allow are kept here, and are only set aside. */
	readonly pins?: readonly EntryPin[];
}

/** The pins of those entries that have any, by the entry's index. */
export function pinsByIndex(entries: readonly PinnedText[]): Map<number, readonly EntryPin[]> {
	const pinned = new Map<number, readonly EntryPin[]>();
	for (const [index, {pins}] of entries.entries()) if (pins) pinned.set(index, pins);
	return pinned;
}

/** The pins of one page, as the solver takes them. */
export function pinsOnPage(pins: readonly EntryPin[], page: number): Pins {
	const own = pins.filter((pin) => pin.page === page);
	return new Map(own.map(({glyph, column, isWide}) => [glyph, {column, isWide}]));
}

export function asEntryPins(pins: Pins, page: number): EntryPin[] {
	return Array.from(pins, ([glyph, pin]) => ({...pin, page, glyph}));
}

/** Gives each page the pins that it allows. */
export function withEntryPins(pages: Caption[], pins: readonly EntryPin[] | undefined): Caption[] {
	if (!pins) return pages;
	return pages.map((caption, page) => {
		const allowed = allowedPins(caption, pinsOnPage(pins, page));
		return allowed.size > 0 ? {...caption, pins: allowed} : caption;
	});
}

/** How many of an entry's pins its pages do not keep. */
export function countSetAside(pages: readonly Caption[], pins: readonly EntryPin[] = []): number {
	return pins.length - sum(pages.map((caption) => caption.pins?.size ?? 0));
}
