import {Box} from 'ink';
import type {ReactElement} from 'react';
import {SignBox} from '../../ui/components/sign-box.js';
import {Paragraph, Styled} from '../../ui/components/styled.js';
import {TitleBar} from '../../ui/components/title-bar.js';
import {boxWidth} from '../../ui/dots/viewport.js';
import {print} from '../../ui/print.js';
import {hintsOf} from '../../ui/program/hints.js';
import {contentColumns} from '../../ui/program/program.js';
import {runProgram} from '../../ui/program/run.js';
import type {Program, ViewProps} from '../../ui/program/shell.js';
import {createStore, type StoreListener} from '../../ui/program/store.js';
import {raceGeometry, raceView} from '../geometry.js';
import {captionPane, wearPane} from '../panes.js';
import {raceHelp, raceKeys, reduceRace} from '../reducer.js';
import {areInSamePause, lanesOf, type RaceState} from '../state.js';
import {Progress, RaceSaving, Scoreboard} from './scoreboard.js';

function Race({state, live}: ViewProps<RaceState>): ReactElement {
	const view = raceView(state);
	const {margin, width} = contentColumns(state.terminal, boxWidth(view));
	const geometry = raceGeometry(state);
	const kinds = state.showsWear
		? geometry.hasBoth
			? [captionPane, wearPane]
			: [wearPane]
		: [captionPane];
	return (
		<Box flexDirection="column" marginLeft={margin} width={width} height={state.terminal.rows}>
			<TitleBar sign={state.sign} lettering={state.lettering} link={state.link} width={width}>
				<Styled as="badge"> Race </Styled>
			</TitleBar>
			{kinds.map((paneOf, index) => (
				<Box key={index} paddingLeft={(width - boxWidth(view)) >> 1}>
					<SignBox
						panes={lanesOf(state).map((lane) => paneOf(lane, state, view, live))}
						view={view}
						sign={state.sign}
					/>
				</Box>
			))}
			<Scoreboard state={state} geometry={geometry} />
			<Box flexGrow={1} />
			{geometry.progress > 0 && <Progress state={state} />}
			<Paragraph lines={[hintsOf(raceKeys, state, width)]} />
		</Box>
	);
}

export const raceProgram: Program<RaceState> = {
	reduce: reduceRace,
	helpOf: raceHelp,
	View: Race,
};

/** Runs the race, and leaves its saving in the scrollback. */
export async function race(initial: RaceState, follower?: StoreListener<RaceState>): Promise<void> {
	const store = createStore(reduceRace, initial, areInSamePause);
	follower?.(store);
	print(<RaceSaving state={await runProgram(raceProgram, store)} />, {columns: 120});
}
