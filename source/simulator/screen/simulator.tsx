import {Box} from 'ink';
import type {ReactElement} from 'react';
import {ComparisonPanel} from '../../ui/components/comparison-panel.js';
import {Painted} from '../../ui/components/dots.js';
import {Paragraph} from '../../ui/components/styled.js';
import {TitleBar} from '../../ui/components/title-bar.js';
import type {Cell} from '../../ui/dots/cells.js';
import {piecesAsCells} from '../../ui/pieces.js';
import {frameOf} from '../../ui/program/playback.js';
import type {Program, ViewProps} from '../../ui/program/shell.js';
import type {ChartScene, Panel} from '../geometry/mode-scene.js';
import type {State} from '../model/state.js';
import {helpOf} from '../modes/reducer.js';
import {FieldsPanel} from './fields-panel.js';
import {HelpScreen} from './help-screen.js';
import {LimitsPanel} from './limits-panel.js';
import {CaptionTable, ListPanel} from './list-panel.js';
import {MenuPanel} from './menu-panel.js';
import {PromptLine} from './prompt-line.js';
import {sceneOf} from './scene.js';
import {Stage} from './stage.js';
import {StatusBar} from './status-bar.js';

function Chart({indent, width, lines, spotAt}: ChartScene): ReactElement {
	const cells = lines.map(piecesAsCells);
	return (
		<Box paddingLeft={indent} flexShrink={0}>
			<Painted cells={() => cells} columns={width} rows={lines.length} spotAt={spotAt} />
		</Box>
	);
}

function Scoreboard({cells}: {readonly cells: Cell[][]}): ReactElement {
	return <Painted cells={() => cells} columns={cells[0]!.length} rows={cells.length} />;
}

function ModePanel({panel}: {readonly panel: Panel}): ReactElement {
	switch (panel.kind) {
		case 'comparison':
			return <ComparisonPanel {...panel} />;
		case 'limits':
			return <LimitsPanel {...panel} />;
		case 'list':
			return <ListPanel {...panel} />;
		case 'fields':
			return <FieldsPanel {...panel} />;
		case 'menu':
			return <MenuPanel {...panel} />;
	}
}

function Simulator({state, live}: ViewProps<State>): ReactElement {
	const {terminal, helpPage} = state;
	if (helpPage !== undefined)
		return <HelpScreen sections={helpOf(state)} terminal={terminal} helpPage={helpPage} />;

	const scene = sceneOf(state);
	const {margin, width, height} = scene;
	return (
		<Box flexDirection="column" marginLeft={margin} width={width} height={height}>
			<TitleBar {...scene.title} width={width} tabs={scene.tabs} />
			{scene.stage && <Stage stage={scene.stage} frame={() => frameOf(live().playback)} />}
			{scene.prompt && <PromptLine prompt={scene.prompt} width={width} />}
			{scene.chart && <Chart {...scene.chart} />}
			<Paragraph lines={scene.lines} />
			{scene.panel && <ModePanel panel={scene.panel} />}
			{scene.scoreboard && <Scoreboard cells={scene.scoreboard} />}
			<Paragraph lines={scene.foot} />
			{scene.table && (
				<Box marginTop={1} flexShrink={0}>
					<CaptionTable {...scene.table} />
				</Box>
			)}
			<Box flexGrow={1} />
			<StatusBar {...scene.status} />
			<Paragraph lines={[scene.hints]} />
		</Box>
	);
}

export const simulatorProgram: Program<State> = {
	readsKeys: true,
	View: Simulator,
	wantsMouse: ({hasMouse}) => hasMouse,
};
