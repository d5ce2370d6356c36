// The terminal reports the mouse by cell. This finds what stands there, so that a reducer needs no geometry.
import type {DOMElement} from 'ink';
import {useContext, useLayoutEffect, useRef, type RefObject} from 'react';
import {overlaps} from '../../core/dots/bitmap.js';
import type {Position} from '../dots/cells.js';
import {OverlayContext, positionOf, type Overlay} from '../dots/overlay.js';
import type {Key, Spot} from './program.js';

/** Gives the spot at a cell, which is counted from the top left of a box. */
export type SpotFinder = (cell: Position) => Spot | undefined;

/** Gives a ref for a box in which the mouse can point at something. */
export function useTarget(find: SpotFinder | undefined): RefObject<DOMElement | null> {
	const {targets} = useContext(OverlayContext);
	const box = useRef<DOMElement>(null);
	useLayoutEffect(() => {
		if (!find) return;
		const element = box.current!;
		targets.set(element, find);
		return () => void targets.delete(element);
	});
	return box;
}

/** Gives the finder of the innermost box that has a spot at a cell. That finder takes cells of the terminal, and still works if the box goes away. */
function finderAt({targets}: Overlay, cell: Position): SpotFinder | undefined {
	for (const [box, find] of targets) {
		const {top, left} = positionOf(box);
		const area = {
			top,
			left,
			rows: box.yogaNode!.getComputedHeight(),
			columns: box.yogaNode!.getComputedWidth(),
		};
		const finder: SpotFinder = (other) => find({top: other.top - top, left: other.left - left});
		// Effects run from the inside out, so an inner box is in the map before the one around it.
		if (overlaps(area, {...cell, rows: 1, columns: 1}) && finder(cell)) return finder;
	}

	return undefined;
}

/** Gives a function from a report of the mouse to its key. A drag belongs to the target on which it began. */
export function createPointer(overlay: Overlay): (report: Key) => Key | undefined {
	let held: SpotFinder | undefined;
	let origin: Spot | undefined;
	return (report) => {
		const {name} = report;
		const cell = {top: report.spot!.row, left: report.spot!.column};
		if (name === 'release') {
			held = undefined;
			return report;
		}

		if (name === 'wheel') {
			const spot = finderAt(overlay, cell)?.(cell);
			return spot?.target === 'list' ? {...report, name: 'wheel list', spot} : report;
		}

		if (name === 'press') {
			held = finderAt(overlay, cell);
			origin = held?.(cell);
			return origin && {name: `press ${origin.target}`, spot: origin};
		}

		const spot = held?.(cell);
		return spot && {name, spot, origin};
	};
}
