import {range} from '../core/base/numbers.js';
import type {SweepCell} from '../core/solver/sweep.js';
import {Paragraph, Styled} from '../ui/components/styled.js';
import {heatMapLines, sizeMarks, type Figure} from '../ui/heat-map.js';
import {widthOf} from '../ui/pieces.js';
import {print} from '../ui/print.js';

export function showSweep(subject: string, cells: readonly SweepCell[], upTo: number): void {
	const gaps = range(upTo + 1);
	const figures = gaps.map((): Figure[] => []);
	for (const {minGap, maxGap, flips, smallerText} of cells)
		figures[minGap]![maxGap] = {flips, isSmaller: smallerText};
	const lines = heatMapLines({minGaps: gaps, maxGaps: gaps, figures});
	print(
		<>
			<Styled>
				<Styled as="strong">{subject} for each pair of gap limits</Styled>
				<Styled as="faint"> (× does not fit)</Styled>
			</Styled>
			<Paragraph lines={lines} />
			{cells.some(({smallerText}) => smallerText) && (
				<Styled>
					{sizeMarks.smaller} Some text falls to a smaller font or more pages here, so this is no
					saving.
				</Styled>
			)}
		</>,
		{columns: Math.max(80, widthOf(lines[0]!))},
	);
}
