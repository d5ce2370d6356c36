import {Box, Text, type DOMElement} from 'ink';
import {useContext, useLayoutEffect, useRef, type ReactElement} from 'react';
import {clip, plainText, type Line} from '../../display/line.js';
import {SurfaceContext} from '../surface.js';

interface Props {
	/** As a function, they are drawn afresh for every frame of an animation. Their number must hold. */
	readonly lines: readonly Line[] | (() => readonly Line[]);
	readonly width: number;
}

/** Styled lines, cut to a width. Outside a surface, Ink shows them as plain text. */
export function Lines({lines, width}: Props): ReactElement {
	const surface = useContext(SurfaceContext);
	const box = useRef<DOMElement>(null);
	const draw = typeof lines === 'function' ? lines : (): readonly Line[] => lines;
	useLayoutEffect(() => surface?.add({box: box.current!, width, draw}));

	const shown = draw();
	return (
		<Box ref={box} width={width} height={shown.length} flexShrink={0}>
			{!surface && <Text>{shown.map((line) => plainText(clip(line, width))).join('\n')}</Text>}
		</Box>
	);
}
