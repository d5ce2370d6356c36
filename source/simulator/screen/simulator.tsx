import {Box} from 'ink';
import type {ReactElement} from 'react';
import {capitalised} from '../../core/base/text.js';
import {Hints} from '../../ui/components/hints.js';
import {Lines, Styled} from '../../ui/components/styled.js';
import {TitleBar} from '../../ui/components/title-bar.js';
import {hintLines} from '../../ui/program/program.js';
import type {Program, ViewProps} from '../../ui/program/shell.js';
import {geometryOf, type Geometry} from '../geometry.js';
import {changeInFocus, validProposal} from '../proposal.js';
import {helpGroups, keyGroups, reduce} from '../reducer.js';
import {shownOf} from '../shown.js';
import {tabOf, tabs, type State} from '../state.js';
import {AlignmentFlips, noticeOf, Standing} from './message.js';
import {Panel, showsComparison} from './panel.js';
import {PromptLine} from './prompt-line.js';
import {Stage} from './stage.js';
import {StatusBar} from './status-bar.js';

function ModeTabs({state}: {readonly state: State}): ReactElement[] {
	return tabs.map((mode) => (
		<Styled key={mode} as={mode === tabOf(state) ? 'badge' : 'faint'}>
			{mode === tabOf(state) && !state.hasColour
				? `[${capitalised(mode)}]`
				: ` ${capitalised(mode)} `}
		</Styled>
	));
}

/**
 * A message is never cut. It takes its extra lines from the panels, the status bar and the hints, and as
 * a last resort the signs give way. The heat map is spared, since it must hold still under the arrows.
 */
function makeRoom(
	{mode}: State,
	{panelLines}: Geometry,
	messageLines: number,
): {panels: number; hasStatus: boolean; hints: number; hasStage: boolean} {
	const fromFoot = mode.name === 'limits' ? Math.min(messageLines - 1, hintLines) : 0;
	const fromPanels = Math.min(panelLines, messageLines - 1 - fromFoot);
	const rest = messageLines - 1 - fromPanels;
	return {
		panels: panelLines - fromPanels,
		hasStatus: rest < 1,
		hints: rest < 2 ? hintLines : 1,
		hasStage: rest <= hintLines,
	};
}

function Simulator({state, live}: ViewProps<State>): ReactElement {
	const geometry = geometryOf(state);
	const {margin, width, isRoomy} = geometry;
	const {sign, lettering, mode} = state;
	const notice = noticeOf(state, width);
	const {panels, hasStatus, hints, hasStage} = makeRoom(state, geometry, notice?.lines.length ?? 1);
	const message = notice ? (
		<Lines as={notice.tone} lines={notice.lines} />
	) : (
		<Standing state={state} />
	);

	const alignmentLines = mode.name === 'limits' ? Math.min(1, panels) : 0;
	const panelHeight = panels - alignmentLines;
	// In Limits a notice takes the line of the three styles' flips, so they take the status bar's line.
	const isStatusDisplaced = mode.name === 'limits' && notice && validProposal(state);

	return (
		<Box flexDirection="column" marginLeft={margin} width={width} rowGap={Number(isRoomy)}>
			<TitleBar
				sign={sign}
				lettering={lettering}
				caption={(changeInFocus(state)?.to ?? shownOf(state)).caption}
				link={state.link}
				width={width}
			>
				<ModeTabs state={state} />
			</TitleBar>
			{hasStage && <Stage state={state} live={live} />}
			<Box flexDirection="column">
				<PromptLine state={state} width={width} />
				{mode.name !== 'limits' && message}
			</Box>
			{panelHeight > 0 && (
				<Box height={panelHeight} flexDirection="column" overflowY="hidden">
					<Panel state={state} width={width} height={panelHeight} />
				</Box>
			)}
			<Box flexDirection="column">
				{alignmentLines > 0 && <AlignmentFlips state={state} width={width} />}
				{mode.name === 'limits' && message}
				{hasStatus &&
					(isStatusDisplaced ? (
						<Standing state={state} />
					) : (
						<StatusBar
							state={state}
							width={width}
							hasVerdict={!showsComparison({state, height: panelHeight})}
						/>
					))}
				<Hints groups={keyGroups} state={state} width={width} height={hints} />
			</Box>
		</Box>
	);
}

export const simulatorProgram: Program<State> = {reduce, helpGroups, View: Simulator};
