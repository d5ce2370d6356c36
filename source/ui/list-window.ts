import {clamp, range} from '../core/base/numbers.js';
import type {Key} from './program/program.js';

/** A list with one picked item, which may be too long for its lines. */
export interface ListPlace {
	readonly picked: number;
	/** The first item on show, if the wheel has set it. Otherwise the list follows the picked item. */
	readonly top?: number;
}

/** The indices of the items on show. */
export function listWindow({picked, top}: ListPlace, count: number, height: number): number[] {
	const first = clamp(top ?? picked - height + 2, 0, count - height);
	return range(Math.min(count, height), height === 1 && top === undefined ? picked : first);
}

/** What stands before an item: a pointer if it is picked, or an arrow if more items lie beyond it. */
export function listMark(
	index: number,
	shown: readonly number[],
	picked: number,
	count: number,
): string {
	if (index === picked) return '› ';
	if (index === shown[0] && index > 0) return '↑ ';
	return index === shown.at(-1) && index < count - 1 ? '↓ ' : '  ';
}

/** The place after a turn of the wheel. The list's spots hold its first item on show, as their column. */
export function scrolledList({picked}: ListPlace, key: Key): ListPlace {
	return {picked, top: key.spot!.column + key.turn!};
}
