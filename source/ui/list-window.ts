import {clamp, range} from '../core/base/numbers.js';
import type {Key} from './program/program.js';

/** A list with one picked item, which may be too long for its lines. */
export interface ListPlace {
	readonly picked: number;
	/** The first item on show, if the wheel has set it. Otherwise the list follows the picked item. */
	readonly top?: number;
}

/** The part of a list that is on show. */
export interface ListWindow {
	/** The indices of the items on show. */
	readonly shown: readonly number[];
	readonly count: number;
	readonly picked: number;
}

export function listWindow({picked, top}: ListPlace, count: number, height: number): ListWindow {
	const first = clamp(top ?? picked - height + 2, 0, count - height);
	const shown = range(Math.min(count, height), height === 1 && top === undefined ? picked : first);
	return {shown, count, picked};
}

/** The place after a turn of the wheel. */
export function scrolledList({picked}: ListPlace, key: Key): ListPlace {
	return {picked, top: key.spot!.firstShown! + key.turn!};
}
