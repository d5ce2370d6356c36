import {Box, Text} from 'ink';
import type {ReactElement} from 'react';
import type {Size} from '../../core/dots/bitmap.js';
import {smallestTerminal} from './program.js';

export function TooSmall({terminal: {columns, rows}}: {readonly terminal: Size}): ReactElement {
	return (
		<Box paddingRight={1}>
			<Text>
				Terminal too small: {columns}x{rows}. Enlarge it to {smallestTerminal.columns}x
				{smallestTerminal.rows}, or quit with Ctrl+C.
			</Text>
		</Box>
	);
}
