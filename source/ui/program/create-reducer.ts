import {pressInHelp} from './help.js';
import {tick, type Playing} from './playback.js';
import {quit, type Action, type Key, type KeyGroup, type ProgramState} from './program.js';

export type Reducer<State> = (state: State, action: Action) => State;

/** Adds time, resizing, quitting and the help to a program's own handling of keys. */
export function createReducer<State extends ProgramState & Playing>(
	helpGroups: readonly KeyGroup<State>[],
	press: (state: State, key: Key) => State,
): Reducer<State> {
	return (state, action) => {
		if (action.type === 'resize') return {...state, terminal: action.terminal};
		if (action.type === 'tick') return tick(state, action.milliseconds);
		if (action.key.name === 'ctrl+c') return quit(state);
		return state.helpPage === undefined
			? press(state, action.key)
			: pressInHelp(helpGroups, state, action.key);
	};
}
