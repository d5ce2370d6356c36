// A setting of Limits, and the values that it can take.
import {grouped} from '../../../core/base/text.js';
import type {Outcome, State} from '../../model/state.js';

/** The values that a setting can take now, as whole numbers. Those of a list are its indices. */
export interface Values {
	readonly least: number;
	readonly most: number;
	readonly current: number;
	/** A list goes round from its last value to its first. Numbers stop at their limits. */
	readonly isList?: boolean;
	readonly labelOf: (value: number) => string;
	readonly choose: (value: number) => Outcome;
}

export interface Setting {
	readonly name: string;
	/** One plain sentence. */
	readonly meaning: string;
	/** Unset for a setting that does not apply. */
	readonly valuesIn: (state: State) => Values | undefined;
	/**
	 * What stands beside the list. By default it is a bar of our flips for each value, in the change or the lap
	 * that is counted. A setting that matters only to the list always shows a lap, or the saving of a year.
	 */
	readonly shows?: 'heat map' | 'ordinary flips' | 'lap' | 'year';
}

export function numbers(
	{min, max}: {min: number; max: number},
	current: number,
	choose: Values['choose'],
): Values {
	return {least: min, most: max, current, labelOf: grouped, choose};
}

export function oneOf<Item>(
	items: readonly Item[],
	current: Item,
	labelOf: (item: Item) => string,
	choose: (item: Item) => Outcome,
): Values {
	return {
		least: 0,
		most: items.length - 1,
		current: items.indexOf(current),
		isList: true,
		labelOf: (index) => labelOf(items[index]!),
		choose: (index) => choose(items[index]!),
	};
}
