import {largest, smallest} from '../core/numbers.js';
import {spaces, span, type Line, type Span} from './line.js';
import {panel, styles, type Style} from './palette.js';

export interface HeatMap {
	readonly minGaps: readonly number[];
	readonly maxGaps: readonly number[];
	/** Null where the text does not fit, and undefined where the answer is not yet known. */
	readonly flipsAt: (minGap: number, maxGap: number) => number | null | undefined;
	readonly selected?: {readonly minGap: number; readonly maxGap: number};
	/** The digits that a cell has room for. */
	readonly digits: number;
}

const corner = 'min╲max';

const heatStyles = panel.heat.map((paper, level): Style => ({
	paper,
	ink: level < 3 ? panel.white : panel.dark,
}));

/** The columns of cells that fit in `width`. */
export function heatColumns(width: number, digits: number): number {
	return Math.floor((width - corner.length) / (digits + 2));
}

export const heatLegend: Line = [
	span('fewer ', styles.faint),
	...heatStyles.map((style) => span(' ', style)),
	span(' more', styles.faint),
];

/** The fewest flips for pairs of gap limits: a row for each minimum, a column for each maximum. */
export function heatMapLines({minGaps, maxGaps, flipsAt, selected, digits}: HeatMap): Line[] {
	const grid = minGaps.map((minGap) =>
		maxGaps.map((maxGap) => (maxGap < minGap ? undefined : flipsAt(minGap, maxGap))),
	);
	const known = grid.flat().filter((flips) => typeof flips === 'number');
	const [least, most] = [smallest(known), largest(known)];

	const cell = (minGap: number, maxGap: number, flips: number | null | undefined): Span => {
		if (maxGap < minGap) return spaces(digits + 2);

		const text = String(flips === null ? '×' : (flips ?? '·')).padStart(digits);
		const isSelected = minGap === selected?.minGap && maxGap === selected.maxGap;
		if (isSelected) return span(`[${text}]`, styles.cursor);
		if (typeof flips !== 'number') return span(` ${text} `, styles.faint);
		return span(
			` ${text} `,
			heatStyles[Math.round(((flips - least) / (most - least || 1)) * (heatStyles.length - 1))],
		);
	};

	const axis = (gap: number, width: number, chosen?: number): Span =>
		span(`${String(gap).padStart(width - 1)} `, gap === chosen ? styles.accent : styles.faint);

	return [
		[
			span(corner, styles.faint),
			...maxGaps.map((maxGap) => axis(maxGap, digits + 2, selected?.maxGap)),
		],
		...minGaps.map((minGap, row) => [
			axis(minGap, corner.length, selected?.minGap),
			...maxGaps.map((maxGap, column) => cell(minGap, maxGap, grid[row]![column])),
		]),
	];
}
