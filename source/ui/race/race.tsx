import {Box} from 'ink';
import type {ReactElement} from 'react';
import {span} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {contentColumns, hintLines} from '../../simulator/geometry.js';
import {raceKeys, reduceRace} from '../../simulator/race-reducer.js';
import {raceView, type RaceState} from '../../simulator/race.js';
import {Hints} from '../components/hints.js';
import {Lines} from '../components/lines.js';
import {TitleBar} from '../components/title-bar.js';
import type {Program, ViewProps} from '../program.js';
import {scoreboardLines} from './scoreboard.js';
import {stageLines} from './stage.js';

function Race({state, live}: ViewProps<RaceState>): ReactElement {
	const {margin, width} = contentColumns(state.terminal, raceView(state));
	return (
		<Box flexDirection="column" paddingLeft={margin}>
			<TitleBar
				fontLabel={state.fontLabel}
				rules={state.rules}
				right={[span(' Race ', styles.badge)]}
				width={width}
			/>
			<Lines lines={() => stageLines(live(), width)} width={width} />
			<Lines lines={() => scoreboardLines(live(), width)} width={width} />
			<Hints groups={raceKeys} state={state} width={width} height={hintLines} />
		</Box>
	);
}

export const raceProgram: Program<RaceState> = {
	reduce: reduceRace,
	helpGroups: raceKeys,
	View: Race,
};
