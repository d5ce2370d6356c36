// The fewest flips for pairs of gap limits: a row for each minimum, and a column for each maximum.
import {largest, smallest} from '../core/base/numbers.js';
import {counted} from '../core/base/text.js';
import {panel, type Style} from './palette.js';
import type {Piece, Pieces} from './pieces.js';

/** What a choice of settings costs. */
export interface Figure {
	/** Unset while it is being worked out, and null where the text does not fit. */
	readonly flips?: number | null;
	readonly isEstimate?: boolean;
	/** Whether it comes from a smaller font or more pages, and so is no saving. */
	readonly isSmaller?: boolean;
	/** Whether it comes from a larger font or fewer pages. */
	readonly isLarger?: boolean;
	/** How many captions of a list do not fit. */
	readonly leftOut?: number;
}

export interface HeatMap {
	readonly minGaps: readonly number[];
	readonly maxGaps: readonly number[];
	/** By row and then by column. Unset where the maximum is below the minimum. */
	readonly figures: readonly (readonly (Figure | undefined)[])[];
	readonly selected?: {readonly minGap: number; readonly maxGap: number};
	/** Keeps room for this many characters, so that the cells hold still while their figures arrive. */
	readonly leastDigits?: number;
}

const corner = 'min╲max';
const heatStyles = panel.heat.map((paper, level): Style => ({
	paper,
	ink: level < 3 ? panel.white : panel.dark,
}));

export const sizeMarks = {smaller: '*', larger: '+'};

/** It follows the figure of a text that has another size. */
export function sizeMarkOf({isSmaller, isLarger}: Figure): string | undefined {
	if (isSmaller) return sizeMarks.smaller;
	return isLarger ? sizeMarks.larger : undefined;
}

/** Such as "584", "~584", "×3", "×" or "…". `write` gives the digits. */
export function figureText(
	{flips, isEstimate, leftOut = 0}: Figure,
	write: (count: number) => string = String,
): string {
	if (flips === undefined) return '…';
	if (flips === null) return leftOut > 0 ? `×${write(leftOut)}` : '×';
	return `${isEstimate ? '~' : ''}${write(flips)}`;
}

/** What the marks among these figures mean. */
export function legendOf(figures: readonly (Figure | undefined)[]): string[] {
	const leftOut = figures.find((figure) => figure?.leftOut)?.leftOut;
	return [
		figures.some((figure) => figure?.isSmaller) &&
			`${sizeMarks.smaller} smaller text or more pages`,
		figures.some((figure) => figure?.isLarger) && `${sizeMarks.larger} larger text`,
		leftOut !== undefined && `×${leftOut}: ${counted(leftOut, 'caption')} cannot fit`,
		figures.some((figure) => figure?.isEstimate) && '~ estimate',
	].filter((words) => typeof words === 'string');
}

/** How many columns of the map fit in a width, if its counts have so many digits. */
export function heatColumnsIn(width: number, digits: number): number {
	return Math.floor((width - corner.length) / (Math.max(3, digits) + 2));
}

export function heatMapLines({
	minGaps,
	maxGaps,
	figures,
	selected,
	leastDigits = 3,
}: HeatMap): Pieces[] {
	const all = figures.flat().filter((figure) => figure !== undefined);
	const coloured = all.flatMap((figure) => (sizeMarkOf(figure) ? [] : (figure.flips ?? [])));
	const least = smallest(coloured);
	const most = largest(coloured);
	const digits = largest([
		leastDigits,
		String(maxGaps.at(-1)).length,
		...all.map((figure) => figureText(figure).length),
	]);

	const cell = (minGap: number, maxGap: number, figure: Figure | undefined): Piece => {
		if (figure === undefined) return [' '.repeat(digits + 2), 'plain'];
		const text = figureText(figure).padStart(digits);
		const spot = {target: 'cell', row: minGap, column: maxGap};
		if (minGap === selected?.minGap && maxGap === selected.maxGap) return [`[${text}]`, 'cursor'];
		const mark = sizeMarkOf(figure);
		if (mark) return [` ${text}${mark}`, 'faint', spot];
		if (typeof figure.flips !== 'number') return [` ${text} `, 'faint', spot];
		const heat = (figure.flips - least) / (most - least || 1);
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
			...maxGaps.map((maxGap, column) => cell(minGap, maxGap, figures[row]![column])),
		]),
	];
}
