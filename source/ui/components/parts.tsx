import {Box} from 'ink';
import type {ReactElement, ReactNode} from 'react';
import {Separator} from './styled.js';

/** One line of parts. Those at its end for which there is no room wrap out of sight. */
export function Parts({children}: {readonly children: ReactNode}): ReactElement {
	return (
		<Box height={1} flexWrap="wrap" overflowY="hidden">
			{children}
		</Box>
	);
}

/** A part that follows another, and is shown whole or not at all. */
export function Part({children}: {readonly children: ReactNode}): ReactElement {
	return (
		<Box flexShrink={0}>
			<Separator />
			{children}
		</Box>
	);
}
