// Ink decides where everything goes, but does not turn it into text: it needs over 100 ms for a
// frame of dots and 8 ms for a heat map. Each box with content is a region here instead, and
// screen.ts writes the cells that changed.
import type {DOMElement} from 'ink';
import {createContext} from 'react';
import {clip, lineWidth, spaces, type Line} from '../display/line.js';

interface Region {
	readonly box: DOMElement;
	readonly width: number;
	/** Called for every frame, so the content can move without a new layout. */
	readonly draw: () => readonly Line[];
}

export interface Surface {
	/** Gives a function that removes the region again. */
	readonly add: (region: Region) => () => void;
	readonly compose: () => Line[];
}

export const SurfaceContext = createContext<Surface | undefined>(undefined);

function positionOf(box: DOMElement): {top: number; left: number} {
	let [top, left] = [0, 0];
	for (let node: DOMElement | undefined = box; node; node = node.parentNode) {
		top += node.yogaNode?.getComputedTop() ?? 0;
		left += node.yogaNode?.getComputedLeft() ?? 0;
	}

	return {top, left};
}

export function createSurface(onChange: () => void): Surface {
	const regions = new Set<Region>();
	return {
		add(region) {
			regions.add(region);
			onChange();
			return () => regions.delete(region);
		},
		compose() {
			const rows: (Line | undefined)[] = [];
			const placed = [...regions].map((region) => ({...region, ...positionOf(region.box)}));
			for (const {top, left, width, draw} of placed.sort((a, b) => a.left - b.left)) {
				draw().forEach((line, index) => {
					const row = rows[top + index] ?? [];
					rows[top + index] = [...row, spaces(left - lineWidth(row)), ...clip(line, width)];
				});
			}

			return Array.from(rows, (row) => row ?? []);
		},
	};
}
