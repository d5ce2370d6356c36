import {Box} from 'ink';
import type {ReactElement} from 'react';
import {largest, smallest} from '../../core/base/numbers.js';
import {panel, type Style} from '../palette.js';
import type {Piece} from '../pieces.js';
import {Runs, Styled} from './styled.js';

export interface HeatMapProps {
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

export function heatMapWidth(maxGaps: number, digits: number): number {
	return corner.length + maxGaps * (digits + 2);
}

export function HeatLegend(): ReactElement {
	return (
		<Styled as="faint">
			fewer{' '}
			{heatStyles.map((style, level) => (
				<Styled key={level} as={style}>
					{' '}
				</Styled>
			))}{' '}
			more
		</Styled>
	);
}

/** The fewest flips for pairs of gap limits: a row for each minimum, a column for each maximum. */
export function HeatMap({minGaps, maxGaps, flipsAt, selected, digits}: HeatMapProps): ReactElement {
	const known = minGaps.flatMap((minGap) =>
		maxGaps.flatMap((maxGap) => flipsAt(minGap, maxGap) ?? []),
	);
	const least = smallest(known);
	const most = largest(known);

	const cell = (minGap: number, maxGap: number): Piece => {
		const flips = flipsAt(minGap, maxGap);
		const text = String(flips === null ? '×' : (flips ?? '.')).padStart(digits);
		if (minGap === selected?.minGap && maxGap === selected.maxGap) return [`[${text}]`, 'cursor'];

		const heat = typeof flips === 'number' ? (flips - least) / (most - least || 1) : NaN;
		return [` ${text} `, heatStyles[Math.round(heat * (heatStyles.length - 1))] ?? 'faint'];
	};

	const axis = (gap: number, width: number, chosen?: number): Piece => [
		`${gap} `.padStart(width),
		gap === chosen ? 'accent' : 'faint',
	];
	const row = (label: Piece, cells: Piece[]): ReactElement => (
		<Box key={label[0]} justifyContent="space-between">
			<Styled as={label[1]}>{label[0]}</Styled>
			<Styled>
				<Runs pieces={cells} />
			</Styled>
		</Box>
	);

	return (
		<Box flexDirection="column" flexShrink={0} width={heatMapWidth(maxGaps.length, digits)}>
			{row(
				[corner, 'faint'],
				maxGaps.map((maxGap) => axis(maxGap, digits + 2, selected?.maxGap)),
			)}
			{minGaps.map((minGap) =>
				row(
					axis(minGap, corner.length, selected?.minGap),
					maxGaps.filter((maxGap) => maxGap >= minGap).map((maxGap) => cell(minGap, maxGap)),
				),
			)}
		</Box>
	);
}
