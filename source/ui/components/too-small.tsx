import type {ReactElement} from 'react';
import {wrap} from '../../display/line.js';
import type {Size} from '../../display/viewport.js';
import {smallestTerminal} from '../../simulator/program.js';
import {Lines} from './lines.js';

export function TooSmall({terminal: {columns, rows}}: {readonly terminal: Size}): ReactElement {
	const width = Math.max(1, columns - 1);
	const text = `Terminal too small: ${columns}x${rows}. Enlarge it to ${smallestTerminal.columns}x${smallestTerminal.rows}, or quit with Ctrl+C.`;
	return <Lines lines={wrap(text, width)} width={width} />;
}
