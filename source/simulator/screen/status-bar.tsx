import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Paragraph, Part, Parts, Runs, Styled} from '../../ui/components/styled.js';
import type {Pieces} from '../../ui/pieces.js';
import type {StatusScene} from '../status.js';

export function StatusBar({
	spacings,
	count,
	verdict,
}: StatusScene & {readonly verdict?: Pieces}): ReactElement {
	return (
		<Parts>
			<Box>
				<Styled>
					<Runs pieces={spacings} />
				</Styled>
				<Part>
					<Paragraph lines={[count]} />
				</Part>
			</Box>
			{verdict && (
				<Part>
					<Paragraph lines={[verdict]} />
				</Part>
			)}
		</Parts>
	);
}
