import {Box, type DOMElement} from 'ink';
import {useContext, useLayoutEffect, useRef, type ReactElement} from 'react';
import {cellsFor, dotCells, linesFor, type View} from '../dots/cells.js';
import type {Picture} from '../dots/looks.js';
import {OverlayContext} from '../dots/overlay.js';

interface Props {
	/** Asked for afresh at every frame of an animation. */
	readonly picture: () => Picture;
	readonly view: View;
}

export function Dots({picture, view}: Props): ReactElement {
	const {dots, hasColour} = useContext(OverlayContext);
	const box = useRef<DOMElement>(null);
	useLayoutEffect(() => {
		const element = box.current!;
		dots.set(element, () => dotCells(picture(), view, hasColour));
		return () => void dots.delete(element);
	});

	const width = cellsFor(view.columns, view.size);
	return <Box ref={box} width={width} height={linesFor(view.rows, view.size)} flexShrink={0} />;
}
