import {Box} from 'ink';
import type {ReactElement} from 'react';
import {Headline} from '../../ui/components/figures.js';
import {HistoryTable, type PastChange} from '../../ui/components/history-table.js';
import {Styled} from '../../ui/components/styled.js';
import {sweepOf} from '../other-limits.js';
import {changeInFocus} from '../proposal.js';
import {EnergyPanel, energyPanelLines, type PanelProps} from './energy-panel.js';
import {HeatMapPanel} from './heat-map-panel.js';

/** A narrower panel leaves out the saving, so that the captions keep some room. */
const widthForSaving = 66;
const footnote = 'The totals compare signs that kept one alignment all along, so they differ.';

/** The latest changes, newest first. */
function HistoryPanel({
	state: {past, present, flipEnergy},
	width,
	height,
}: PanelProps): ReactElement | undefined {
	const changes = [...past.slice(-height), present]
		.reverse()
		.flatMap(({change, account}): PastChange[] => {
			if (!change) return [];
			const {to, count} = change;
			const ordinary = width >= widthForSaving ? change.ordinary : undefined;
			return [{number: account.changes, text: to.caption.text, flips: count.flips, ordinary}];
		})
		.slice(0, height - 3);
	if (height < 4 || changes.length === 0) return undefined;

	return (
		<Box marginTop={1} flexDirection="column">
			<HistoryTable {...{changes, flipEnergy}} />
			{changes.length > 1 && <Styled as="faint">{footnote}</Styled>}
		</Box>
	);
}

const sideBySide = {energyWidth: 78, gap: 4, leastWidth: 140, leastHeight: 6};

function isWideEnough({width, height}: PanelProps): boolean {
	return width >= sideBySide.leastWidth && height >= sideBySide.leastHeight;
}

/** In Adjust the lines above and below give the other figures, so a small terminal shows only the saving here. */
export function showsOnlyHeadline(props: PanelProps): boolean {
	return props.state.mode === 'adjust' && props.height > 0 && !isWideEnough(props);
}

/** Energy and history, or in Limits the heat map. A wide terminal has room for them all. */
export function Panels(props: PanelProps): ReactElement {
	const {state, width, height} = props;
	if (showsOnlyHeadline(props)) {
		const change = changeInFocus(state);
		return (
			<Box height={height} alignItems="flex-end">
				{change && <Headline flips={change.count.flips} ordinary={change.ordinary} />}
			</Box>
		);
	}

	const sweep = sweepOf(state);
	const isWide = isWideEnough(props);
	const showsMap = sweep && (isWide || state.mode === 'limits');
	const energyWidth = isWide ? sideBySide.energyWidth : width;

	return (
		<Box height={height} columnGap={sideBySide.gap} alignItems="flex-start" overflowY="hidden">
			{(isWide || !showsMap) && (
				<Box width={energyWidth} flexDirection="column" flexShrink={0}>
					<EnergyPanel state={state} width={energyWidth} height={height} />
					<HistoryPanel state={state} width={energyWidth} height={height - energyPanelLines} />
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
