import {Box, Text, useApp, useStdin} from 'ink';
import {
	useContext,
	useEffect,
	useLayoutEffect,
	useSyncExternalStore,
	type ComponentType,
	type ReactElement,
} from 'react';
import type {Size} from '../../core/dots/bitmap.js';
import {OverlayContext} from '../dots/overlay.js';
import {isRemote} from '../terminal/capabilities.js';
import {createKeyboard} from '../terminal/keyboard.js';
import {createPointer} from './mouse.js';
import {isTooSmall, smallestTerminal, type Key} from './program.js';
import type {AnyState, Store} from './store.js';

export interface ViewProps<State> {
	readonly state: State;
	/** The state at this very frame of an animation, for the dots. `state` can be three frames old. */
	readonly live: () => State;
}

/** An interactive command. */
export interface Program<State> {
	/** If it reads none, they go to the terminal, or to the program that feeds it. */
	readonly readsKeys: boolean;
	readonly View: ComponentType<ViewProps<State>>;
	/** Reports of the mouse stop the terminal's own selection of text, so by default there are none. */
	readonly wantsMouse?: (state: State) => boolean;
}

function useKeys(onKey?: (key: Key) => void): void {
	const {stdin, setRawMode} = useStdin();
	const overlay = useContext(OverlayContext);
	// A layout effect listens before the first frame is shown, so no key can come too early.
	useLayoutEffect(() => {
		if (!onKey) return;
		const point = createPointer(overlay);
		const feed = createKeyboard(
			(typed) => {
				const key = typed.spot ? point(typed) : typed;
				if (key) onKey(key);
			},
			{isRemote: isRemote()},
		);
		setRawMode(true);
		stdin.on('data', feed);
		return () => {
			stdin.off('data', feed);
			setRawMode(false);
		};
	}, [stdin, setRawMode, onKey, overlay]);
}

function TooSmall({terminal: {columns, rows}}: {readonly terminal: Size}): ReactElement {
	return (
		<Box paddingRight={1}>
			<Text>
				Terminal too small: {columns}x{rows}. Enlarge it to {smallestTerminal.columns}x
				{smallestTerminal.rows}, or quit with Ctrl+C.
			</Text>
		</Box>
	);
}

interface Props<State> {
	readonly program: Program<State>;
	readonly store: Store<State>;

	readonly onKey?: (key: Key) => void;
}

/** The root of every program: it reads keys, and shows the program or a "terminal too small" message. */
export function Shell<State extends AnyState>({
	program: {View},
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

	return <View state={state} live={store.current} />;
}
