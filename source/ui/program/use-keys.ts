import {useStdin} from 'ink';
import {useLayoutEffect} from 'react';
import {createKeyboard} from '../terminal/keyboard.js';
import type {Key} from './program.js';

export function useKeys(onKey?: (key: Key) => void): void {
	const {stdin, setRawMode} = useStdin();
	// A layout effect listens before the first frame is shown, so no key can come too early.
	useLayoutEffect(() => {
		if (!onKey) return;
		const feed = createKeyboard(onKey);
		setRawMode(true);
		stdin.on('data', feed);
		return () => {
			stdin.off('data', feed);
			setRawMode(false);
		};
	}, [stdin, setRawMode, onKey]);
}
