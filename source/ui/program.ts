import type {ComponentType} from 'react';
import type {Reducer} from '../simulator/create-reducer.js';
import type {KeyGroup} from '../simulator/program.js';

export interface ViewProps<State> {
	readonly state: State;
	/** The state at this frame of an animation, for which the view is not rendered again. */
	readonly live: () => State;
}

/** An interactive command. */
export interface Program<State> {
	readonly reduce: Reducer<State>;
	readonly helpGroups: readonly KeyGroup<State>[];
	readonly View: ComponentType<ViewProps<State>>;
}
