// The tables of keys.
import type {Key} from '../../ui/program/program.js';

/** What an action gives in place of a new state, when it changes nothing. So it is no step to undo, either. */
export class Refusal {
	constructor(readonly reason: string) {}
}

/** One table serves the reducer, the hints on the screen and the help, so they cannot disagree. */
export interface Binding<State> {
	/** What each key does, by its name. */
	readonly keys: Readonly<Record<string, (state: State, key: Key) => State | Refusal>>;
	/** The keys as the hints and the help name them. */
	readonly label?: string;
	/** Without this, the help leaves the binding out. */
	readonly help?: string;
	/** Short words for the foot of the screen, where the binding earns a place there. */
	readonly hint?: (state: State) => string | false | undefined;
	readonly isActive?: (state: State) => boolean;
	/** Set if what it does is a step to undo. It gives the name of that step, such as "the move". */
	readonly step?: (state: State) => string;
}

export interface KeyGroup<State> {
	readonly title: string;
	readonly bindings: readonly Binding<State>[];
	readonly isActive?: (state: State) => boolean;
}

function isActiveIn<State>(state: State, {isActive}: Pick<Binding<State>, 'isActive'>): boolean {
	return isActive?.(state) ?? true;
}

function bindingsOfActiveGroups<State>(
	groups: readonly KeyGroup<State>[],
	state: State,
): Binding<State>[] {
	return groups.filter((group) => isActiveIn(state, group)).flatMap(({bindings}) => bindings);
}

export function activeBindings<State>(
	groups: readonly KeyGroup<State>[],
	state: State,
): Binding<State>[] {
	return bindingsOfActiveGroups(groups, state).filter((binding) => isActiveIn(state, binding));
}

/** The first active binding of a key, if it has one. */
export function bindingFor<State>(
	groups: readonly KeyGroup<State>[],
	state: State,
	{name}: Key,
): Binding<State> | undefined {
	// The name is checked first, since some bindings must solve the caption to know whether they are active.
	return bindingsOfActiveGroups(groups, state).find(
		(binding) => Object.hasOwn(binding.keys, name) && isActiveIn(state, binding),
	);
}
