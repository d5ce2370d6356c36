import {Box, Transform} from 'ink';
import {createContext, useContext, type ReactElement} from 'react';
import {clip, type Line} from '../../display/line.js';
import {createPainter} from '../../display/painter.js';

export const PainterContext = createContext(createPainter(0));

interface Props {
	readonly lines: readonly Line[];
	readonly width: number;
}

/**
 * Styled lines, cut to a width. Ink remembers for ever each text that it measures, so it is given
 * only blank lines to lay out, and the real ones are swapped in afterwards.
 */
export function Lines({lines, width}: Props): ReactElement {
	const paint = useContext(PainterContext);
	return (
		<Box width={width} height={lines.length} flexShrink={0}>
			<Transform transform={(_, index) => paint(clip(lines[index] ?? [], width))}>
				{lines.map(() => ' ').join('\n')}
			</Transform>
		</Box>
	);
}
