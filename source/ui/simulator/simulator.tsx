import {Box} from 'ink';
import type {ReactElement} from 'react';
import {span, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {geometryOf, hintLines} from '../../simulator/geometry.js';
import {helpGroups, keyGroups, reduce} from '../../simulator/reducer.js';
import {modes, type State} from '../../simulator/state.js';
import {Hints} from '../components/hints.js';
import {Lines} from '../components/lines.js';

import {TitleBar} from '../components/title-bar.js';
import type {Program, ViewProps} from '../program.js';
import {messageLines} from './message.js';
import {Panels} from './panels.js';
import {promptLine} from './prompt-line.js';
import {stageLines} from './stage.js';
import {statusBar} from './status-bar.js';

function modeTabs({mode: current, hasColour}: State): Line {
	return modes.map((mode) => {
		const name = mode[0]!.toUpperCase() + mode.slice(1);
		if (mode !== current) return span(` ${name} `, styles.faint);
		return span(hasColour ? ` ${name} ` : `[${name}]`, styles.badge);
	});
}

function Simulator({state, live}: ViewProps<State>): ReactElement {
	const {margin, width, panelLines, isRoomy} = geometryOf(state);
	const {rules, fonts, mode} = state;
	// A long message borrows a line, but not from the heat map, which must hold still under the arrows.
	const message = messageLines(state, width).slice(0, mode === 'limits' ? 1 : 2);
	const borrowed = message.length - 1;
	const gap = Number(isRoomy);

	return (
		<Box flexDirection="column" paddingLeft={margin}>
			<Box marginBottom={gap}>
				<TitleBar
					fontLabel={fonts.find(({font}) => font === rules.font)!.label}
					rules={rules}
					right={modeTabs(state)}
					width={width}
				/>
			</Box>
			<Lines lines={() => stageLines(live())} width={width} />
			<Box marginY={gap}>
				<Lines lines={[promptLine(state, width), ...message]} width={width} />
			</Box>
			{panelLines > borrowed && (
				<Box marginBottom={gap}>
					<Panels state={state} width={width} height={panelLines - borrowed} />
				</Box>
			)}
			<Lines lines={() => [statusBar(live(), width)]} width={width} />
			<Hints
				groups={keyGroups}
				state={state}
				width={width}
				height={panelLines > 0 ? hintLines : hintLines - borrowed}
			/>
		</Box>
	);
}

export const simulatorProgram: Program<State> = {
	reduce,
	helpGroups,
	View: Simulator,
};
