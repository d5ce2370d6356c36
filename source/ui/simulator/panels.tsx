import {Box} from 'ink';
import type {ReactElement} from 'react';
import {sweepOf} from '../../simulator/other-limits.js';
import {EnergyPanel, energyPanelLines, type PanelProps} from './energy-panel.js';
import {HeatMapPanel} from './heat-map-panel.js';
import {HistoryPanel} from './history-panel.js';

const sideBySide = {energyWidth: 78, gap: 4, leastWidth: 140, leastHeight: 6};

/** Energy and history, or in Limits the heat map. A wide terminal has room for them all. */
export function Panels({state, width, height}: PanelProps): ReactElement {
	const sweep = sweepOf(state);
	const isWide = width >= sideBySide.leastWidth && height >= sideBySide.leastHeight;
	const showsMap = sweep && (isWide || state.mode === 'limits');
	const energyWidth = isWide ? sideBySide.energyWidth : width;
	// In Adjust the line above and the status bar say all that these would, so they give their room to the sign.
	if (state.mode === 'adjust' && !isWide) return <Box height={height} />;
	return (
		<Box height={height} columnGap={sideBySide.gap} alignItems="flex-start" overflowY="hidden">
			{(isWide || !showsMap) && (
				<Box width={energyWidth} flexDirection="column" flexShrink={0}>
					<EnergyPanel state={state} width={energyWidth} height={height} />
					<HistoryPanel state={state} height={height - energyPanelLines} />
				</Box>
			)}
			{showsMap && (
				<HeatMapPanel
					state={state}
					sweep={sweep}
					width={isWide ? width - energyWidth - sideBySide.gap : width}
					height={height}
				/>
			)}
		</Box>
	);
}
