import {Box} from 'ink';
import type {ReactElement} from 'react';
import {limits} from '../../core/base/limits.js';
import {clamp, range} from '../../core/base/numbers.js';
import type {SpacingRules} from '../../core/typesetting/lettering.js';
import {HeatLegend, HeatMap, heatMapWidth} from '../../ui/components/heat-map.js';
import {Lines} from '../../ui/components/styled.js';
import type {Sweep} from './other-limits.js';
import {useHeatMap} from './use-heat-map.js';

const legendWidth = 20;
const mostGaps = 11;

/** `count` gaps around the chosen one, starting from 0 for as long as that shows it. */
function gapsAround(chosen: number, count: number): number[] {
	return range(count, clamp(chosen - count + 2, 0, limits.gap.max - count + 1));
}

interface Props {
	readonly rules: SpacingRules;
	readonly hasColour: boolean;
	readonly sweep: Sweep;
	readonly width: number;
	readonly height: number;
}

/** The fewest flips for each pair of gap limits near the present ones. */
export function HeatMapPanel({rules, hasColour, sweep, width, height}: Props): ReactElement {
	const digits = Math.max(3, sweep.digits);
	const columnsIn = (room: number): number =>
		range(mostGaps, 1).findLast((count) => heatMapWidth(count, digits) <= room) ?? 1;
	const hasLegend = columnsIn(width - legendWidth - 2) >= 5;
	const minGaps = gapsAround(rules.minGap, Math.min(mostGaps, height - 1));
	const maxGaps = gapsAround(rules.maxGap, columnsIn(hasLegend ? width - legendWidth - 2 : width));
	const flipsAt = useHeatMap(sweep, minGaps, maxGaps);

	return (
		<Box columnGap={2}>
			<HeatMap {...{minGaps, maxGaps, flipsAt, digits}} selected={rules} />
			{hasLegend && (
				<Box flexDirection="column">
					<Lines as="faint" lines={['Fewest flips for', 'each pair of limits', '× does not fit']} />
					{hasColour && <HeatLegend />}
				</Box>
			)}
		</Box>
	);
}
