import {largest, range} from '../core/base/numbers.js';
import type {SweepCell} from '../core/solver/sweep.js';
import {HeatMap, heatMapWidth} from '../ui/components/heat-map.js';
import {Styled} from '../ui/components/styled.js';
import {print} from '../ui/print.js';

export function showSweep(subject: string, cells: readonly SweepCell[], upTo: number): void {
	const gaps = range(upTo + 1);
	const grid = gaps.map((): (number | null)[] => []);
	for (const {minGap, maxGap, flips} of cells) grid[minGap]![maxGap] = flips;
	const digits = String(Math.max(100, upTo, largest(cells.map(({flips}) => flips ?? 0)))).length;
	print(
		<>
			<Styled>
				<Styled as="strong">{subject} for each pair of gap limits</Styled>
				<Styled as="faint"> (× does not fit)</Styled>
			</Styled>
			<HeatMap
				minGaps={gaps}
				maxGaps={gaps}
				flipsAt={(minGap, maxGap) => grid[minGap]![maxGap]}
				digits={digits}
			/>
		</>,
		{columns: Math.max(80, heatMapWidth(gaps.length, digits))},
	);
}
