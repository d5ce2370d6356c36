// A setting of Limits, and the values that it can take.
import {counted, grouped} from '../../../core/base/text.js';
import type {AlignmentRules} from '../../../core/typesetting/alignment.js';
import {Refusal} from '../../model/bindings.js';
import {tell, type Outcome, type State} from '../../model/state.js';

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
	 * that is counted. A setting that matters only to the list always shows a lap, or the account of a year.
	 * The size of a sign is not chosen for a few flips, so with `fit` the bars show only where the text fits differently.
	 */
	readonly shows?: 'heat map' | 'ordinary flips' | 'lap' | 'year' | 'models' | 'fit';
}

export interface SettingGroup {
	readonly name: string;
	readonly settings: readonly Setting[];
}

/** A zone that sets one of these keys itself keeps its own value. */
export function noteZones(state: Outcome, key: keyof AlignmentRules): Outcome {
	if (state instanceof Refusal) return state;
	const own = state.document.lettering.zones?.filter((zone) => zone[key] !== undefined).length ?? 0;
	if (own === 0 || state.notice) return state;
	return tell(
		state,
		`This does not change ${counted(own, 'zone')} whose "${key}" is set in the sign file.`,
	);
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
