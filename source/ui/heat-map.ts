// The fewest flips for pairs of gap limits: a row for each minimum, and a column for each maximum.
import {largest, smallest} from '../core/base/numbers.js';
import {panel, type Style} from './palette.js';
import type {Piece, Pieces} from './pieces.js';

export interface HeatMap {
	readonly minGaps: readonly number[];
	readonly maxGaps: readonly number[];
	/** By row and then by column. Null where the text does not fit, and unset where the maximum is below the minimum. */
	readonly flips: readonly (readonly (number | null | undefined)[])[];
	readonly selected?: {readonly minGap: number; readonly maxGap: number};
}

const corner = 'min╲max';
const heatStyles = panel.heat.map((paper, level): Style => ({
	paper,
	ink: level < 3 ? panel.white : panel.dark,
}));

/** How many columns of the map fit in a width, if its counts have so many digits. */
export function heatColumnsIn(width: number, digits: number): number {
	return Math.floor((width - corner.length) / (Math.max(3, digits) + 2));
}

export function heatMapLines({minGaps, maxGaps, flips, selected}: HeatMap): Pieces[] {
	const known = flips.flat().filter((count) => typeof count === 'number');
	const least = smallest(known);
	const most = largest(known);
	const digits = String(Math.max(100, most, ...maxGaps)).length;

	const cell = (minGap: number, maxGap: number, count: number | null | undefined): Piece => {
		if (count === undefined) return [' '.repeat(digits + 2), 'plain'];
		const text = String(count ?? '×').padStart(digits);
		const spot = {target: 'cell', row: minGap, column: maxGap};
		if (minGap === selected?.minGap && maxGap === selected.maxGap) return [`[${text}]`, 'cursor'];
		if (count === null) return [` ${text} `, 'faint', spot];
		const heat = (count - least) / (most - least || 1);
		return [` ${text} `, heatStyles[Math.round(heat * (heatStyles.length - 1))]!, spot];
	};

	const axis = (gap: number, width: number, chosen?: number): Piece => [
		`${gap} `.padStart(width),
		gap === chosen ? 'accent' : 'faint',
	];
	return [
		[[corner, 'faint'], ...maxGaps.map((maxGap) => axis(maxGap, digits + 2, selected?.maxGap))],
		...minGaps.map((minGap, row) => [
			axis(minGap, corner.length, selected?.minGap),
			...maxGaps.map((maxGap, column) => cell(minGap, maxGap, flips[row]![column])),
		]),
	];
}
