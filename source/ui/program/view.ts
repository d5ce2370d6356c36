import type {ComponentType} from 'react';
import type {Reducer} from './create-reducer.js';
import type {KeyGroup} from './program.js';

export interface ViewProps<State> {
	readonly state: State;
	/** The state at this very frame of an animation, for the dots. `state` can be two frames old. */
	readonly live: () => State;
}

/** An interactive command. */
export interface Program<State> {
	readonly reduce: Reducer<State>;
	/** A program with none reads no keys. */
	readonly helpGroups: readonly KeyGroup<State>[];
	readonly View: ComponentType<ViewProps<State>>;
}
