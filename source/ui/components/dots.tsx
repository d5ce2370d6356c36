import {Box} from 'ink';
import {useContext, useLayoutEffect, type ReactElement} from 'react';
import {cellsFor, dotAt, dotCells, linesFor, type View} from '../dots/cells.js';
import type {Picture} from '../dots/looks.js';
import {OverlayContext} from '../dots/overlay.js';
import {useTarget} from '../program/mouse.js';

interface Props {
	/** Asked for afresh at every frame of an animation. */
	readonly picture: () => Picture;
	readonly view: View;
	/** If set, the mouse can point at a dot under this name. */
	readonly target?: string;
}

export function Dots({picture, view, target}: Props): ReactElement {
	const {dots, hasColour} = useContext(OverlayContext);
	const box = useTarget(
		target === undefined ? undefined : (cell) => ({target, ...dotAt(view, cell)}),
	);
	useLayoutEffect(() => {
		const element = box.current!;
		dots.set(element, () => dotCells(picture(), view, hasColour));
		return () => void dots.delete(element);
	});

	const width = cellsFor(view.columns, view.size);
	return <Box ref={box} width={width} height={linesFor(view.rows, view.size)} flexShrink={0} />;
}
