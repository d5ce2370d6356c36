import {Box} from 'ink';
import {useContext, type ReactElement} from 'react';
import {OverlayContext} from '../dots/overlay.js';

/** Holds the terminal's cursor, where input methods look for it. Ink's useCursor needs Ink's own writer. */
export function Caret(): ReactElement {
	const overlay = useContext(OverlayContext);
	return <Box ref={(box) => void (overlay.caret = box ?? undefined)} />;
}
