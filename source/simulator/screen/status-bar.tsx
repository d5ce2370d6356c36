import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Paragraph, Runs, Styled} from '../../ui/components/styled.js';
import {separator} from '../../ui/pieces.js';
import type {StatusScene} from './status.js';

export function StatusBar({spacings, count}: StatusScene): ReactElement {
	return (
		<Box flexShrink={0}>
			<Styled>
				<Runs pieces={spacings} />
			</Styled>
			<Paragraph lines={[[separator, ...count]]} />
		</Box>
	);
}
