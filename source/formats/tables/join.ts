// The fields of one row as one caption.
import {joinZoneTexts} from '../../core/typesetting/areas.js';

/** What a table must know of the sign. */
export interface SignShape {
	/** Where it is above 1, a line break in a cell is kept. */
	readonly lines?: number;
	/** Several fields go to these in order, and any left over are joined in the last. */
	readonly zones?: readonly {readonly lines?: number}[];
}

export function joinCells(cells: readonly string[], {lines = 1, zones = []}: SignShape): string {
	const join = (own: readonly string[], linesAllowed: number): string => {
		const text = own.filter(Boolean).join(' ');
		return linesAllowed > 1 ? text : text.replaceAll('\n', ' ');
	};

	if (zones.length === 0 || cells.length === 1 || !cells.some(Boolean)) return join(cells, lines);
	const texts = zones
		.slice(0, cells.length)
		.map((zone, index) =>
			join(
				cells.slice(index, index === zones.length - 1 ? undefined : index + 1),
				zone.lines ?? lines,
			),
		);
	return joinZoneTexts(texts);
}
