import {useApp} from 'ink';
import {useEffect, useSyncExternalStore, type ReactElement} from 'react';
import {Help} from '../components/help.js';
import {isTooSmall, type Key} from './program.js';
import type {AnyState, Store} from './store.js';
import {TooSmall} from './too-small.js';
import {useKeys} from './use-keys.js';
import type {Program} from './view.js';

interface Props<State> {
	readonly program: Program<State>;
	readonly store: Store<State>;

	readonly onKey?: (key: Key) => void;
}

/** The root of every program: it reads keys, and shows the program, its help, or a plea for room. */
export function Shell<State extends AnyState>({
	program: {View, helpGroups},
	store,
	onKey,
}: Props<State>): ReactElement {
	const state = useSyncExternalStore(store.subscribe, store.sampled);
	const {exit} = useApp();
	useKeys(onKey);
	useEffect(() => {
		if (state.hasQuit) exit();
	}, [state.hasQuit, exit]);

	if (isTooSmall(state)) return <TooSmall terminal={state.terminal} />;
	if (state.helpPage !== undefined) return <Help groups={helpGroups} state={state} />;
	return <View state={state} live={store.current} />;
}
