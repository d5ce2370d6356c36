import {Box} from 'ink';
import type {ReactElement} from 'react';
import {limits} from '../../core/limits.js';
import {clamp, range} from '../../core/numbers.js';
import {heatColumns, heatLegend, heatMapLines} from '../../display/heat-map.js';
import {lineWidth, span, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import type {Sweep} from '../../simulator/proposal.js';
import {Lines} from '../components/lines.js';
import {useHeatMap} from '../hooks/use-heat-map.js';
import type {PanelProps} from './energy-panel.js';

const legendWidth = 20;
const mostGaps = 11;

/** `count` gaps around the chosen one, starting from 0 for as long as that shows it. */
function gapsAround(chosen: number, count: number): number[] {
	return range(count, clamp(chosen - count + 2, 0, limits.gap.max - count + 1));
}

/** The fewest flips for each pair of gap limits near the present ones. */
export function HeatMapPanel({
	state: {rules, hasColour},
	sweep,
	width,
	height,
}: PanelProps & {readonly sweep: Sweep}): ReactElement {
	const digits = Math.max(3, String(sweep.mostFlips).length);
	const hasLegend = heatColumns(width - legendWidth - 2, digits) >= 5;
	const minGaps = gapsAround(rules.minGap, Math.min(mostGaps, height - 1));
	const maxGaps = gapsAround(
		rules.maxGap,
		Math.min(mostGaps, heatColumns(hasLegend ? width - legendWidth - 2 : width, digits)),
	);
	const flipsAt = useHeatMap(sweep, minGaps, maxGaps);
	const map = heatMapLines({minGaps, maxGaps, flipsAt, selected: rules, digits});
	const legend: Line[] = [
		[span('Fewest flips for', styles.faint)],
		[span('each pair of limits', styles.faint)],
		[span('× does not fit', styles.faint)],
		hasColour ? heatLegend : [],
	];

	return (
		<Box columnGap={2}>
			<Lines lines={map} width={lineWidth(map[0]!)} />
			{hasLegend && <Lines lines={legend} width={legendWidth} />}
		</Box>
	);
}
