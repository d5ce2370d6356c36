import {range} from '../core/base/numbers.js';
import type {SweepCell} from '../core/solver/sweep.js';
import {Paragraph, Styled} from '../ui/components/styled.js';
import {heatMapLines} from '../ui/heat-map.js';
import {widthOf} from '../ui/pieces.js';
import {print} from '../ui/print.js';

export function showSweep(subject: string, cells: readonly SweepCell[], upTo: number): void {
	const gaps = range(upTo + 1);
	const grid = gaps.map((): (number | null)[] => []);
	for (const {minGap, maxGap, flips} of cells) grid[minGap]![maxGap] = flips;
	const lines = heatMapLines({minGaps: gaps, maxGaps: gaps, flips: grid});
	print(
		<>
			<Styled>
				<Styled as="strong">{subject} for each pair of gap limits</Styled>
				<Styled as="faint"> (× does not fit)</Styled>
			</Styled>
			<Paragraph lines={lines} />
		</>,
		{columns: Math.max(80, widthOf(lines[0]!))},
	);
}
