import {Box} from 'ink';
import type {ReactElement} from 'react';
import {capitalised} from '../../core/text.js';
import {hintLines} from '../../interaction/program.js';
import {geometryOf} from '../../simulator/geometry.js';
import {helpGroups, keyGroups, reduce} from '../../simulator/reducer.js';
import {modes, type State} from '../../simulator/state.js';
import {Hints} from '../components/hints.js';
import {Lines, Styled} from '../components/styled.js';
import {TitleBar} from '../components/title-bar.js';
import type {Program, ViewProps} from '../program.js';
import {noticeOf, Standing} from './message.js';
import {Panels} from './panels.js';
import {PromptLine} from './prompt-line.js';
import {Stage} from './stage.js';
import {StatusBar} from './status-bar.js';

function ModeTabs({state}: {readonly state: State}): ReactElement[] {
	return modes.map((mode) => (
		<Styled key={mode} as={mode === state.mode ? 'badge' : 'faint'}>
			{mode === state.mode && !state.hasColour
				? `[${capitalised(mode)}]`
				: ` ${capitalised(mode)} `}
		</Styled>
	));
}

function Simulator({state, live}: ViewProps<State>): ReactElement {
	const {margin, width, panelLines, isRoomy} = geometryOf(state);
	const {rules, fonts, mode} = state;
	// A long message borrows a line, but not from the heat map, which must hold still under the arrows.
	const notice = noticeOf(state, width);
	const noticeLines = notice?.lines.slice(0, mode === 'limits' ? 1 : 2) ?? [''];
	const borrowed = noticeLines.length - 1;
	const gap = Number(isRoomy);

	return (
		<Box flexDirection="column" marginLeft={margin} width={width} rowGap={gap}>
			<TitleBar
				fontLabel={fonts.find(({font}) => font === rules.font)!.label}
				rules={rules}
				link={state.link}
				width={width}
			>
				<ModeTabs state={state} />
			</TitleBar>
			<Stage state={state} live={live} />
			<Box flexDirection="column">
				<PromptLine state={state} width={width} />
				{notice ? <Lines as={notice.tone} lines={noticeLines} /> : <Standing state={state} />}
			</Box>
			{panelLines > borrowed && (
				<Panels state={state} width={width} height={panelLines - borrowed} />
			)}
			<Box flexDirection="column">
				<StatusBar state={state} width={width} />
				<Hints
					groups={keyGroups}
					state={state}
					width={width}
					height={panelLines > 0 ? hintLines : hintLines - borrowed}
				/>
			</Box>
		</Box>
	);
}

export const simulatorProgram: Program<State> = {reduce, helpGroups, View: Simulator};
