// What reaches the terminal beside Ink's text: the dots, and the place of the cursor. Ink would take
// 40 to 155 ms over a frame of dots, so it leaves a blank box, and they are painted into that.
import type {DOMElement} from 'ink';
import {createContext} from 'react';
import type {Spot} from '../program/program.js';
import type {Patch} from '../terminal/screen.js';
import type {Cell, Position} from './cells.js';

export interface Overlay {
	/** Each box's cells are asked for at every frame, so they can move without a render. */
	readonly dots: Map<DOMElement, () => Cell[][]>;
	/** The boxes in which the mouse can point at something. */
	readonly targets: Map<DOMElement, (cell: Position) => Spot | undefined>;
	readonly hasColour: boolean;
	caret?: DOMElement;
}

export const createOverlay = (hasColour: boolean): Overlay => ({
	dots: new Map(),
	targets: new Map(),
	hasColour,
});

export const OverlayContext = createContext(createOverlay(false));

export function positionOf(box: DOMElement): Position {
	let top = 0;
	let left = 0;
	for (let node: DOMElement | undefined = box; node; node = node.parentNode) {
		top += node.yogaNode?.getComputedTop() ?? 0;
		left += node.yogaNode?.getComputedLeft() ?? 0;
	}

	return {top, left};
}

/** The dots on each line of the screen. */
export function placeDots({dots}: Overlay): Map<number, Patch[]> {
	const lines = new Map<number, Patch[]>();
	for (const [box, draw] of dots) {
		const {top, left} = positionOf(box);
		for (const [line, cells] of draw().entries())
			lines.set(top + line, [...(lines.get(top + line) ?? []), {left, cells}]);
	}

	return lines;
}
