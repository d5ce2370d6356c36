import {Box} from 'ink';
import {useContext, useLayoutEffect, type ReactElement} from 'react';
import type {Size} from '../../core/dots/bitmap.js';
import {cellsFor, dotAt, dotCells, linesFor, type Cell, type View} from '../dots/cells.js';
import type {Picture} from '../dots/looks.js';
import {OverlayContext} from '../dots/overlay.js';
import {useTarget, type SpotFinder} from '../program/mouse.js';

interface PaintedProps extends Size {
	/** Asked for afresh at every frame of an animation. */
	readonly cells: () => Cell[][];
	readonly spotAt?: SpotFinder;
}

/** A blank box for Ink, into which these cells are painted. */
export function Painted({cells, rows, columns, spotAt}: PaintedProps): ReactElement {
	const {dots} = useContext(OverlayContext);
	const box = useTarget(spotAt);
	useLayoutEffect(() => {
		const element = box.current!;
		dots.set(element, cells);
		return () => void dots.delete(element);
	});

	return <Box ref={box} width={columns} height={rows} flexShrink={0} />;
}

interface Props {
	/** Asked for afresh at every frame of an animation. */
	readonly picture: () => Picture;
	readonly view: View;
	/** If set, the mouse can point at a dot under this name. */
	readonly target?: string;
}

export function Dots({picture, view, target}: Props): ReactElement {
	const {hasColour} = useContext(OverlayContext);
	return (
		<Painted
			cells={() => dotCells(picture(), view, hasColour)}
			columns={cellsFor(view.columns, view.size)}
			rows={linesFor(view.rows, view.size)}
			spotAt={target === undefined ? undefined : (cell) => ({target, ...dotAt(view, cell)})}
		/>
	);
}
