import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import {inkBox} from '../../core/dots/bitmap.js';
import {Comparison} from '../../ui/components/comparison.js';
import {Totals} from '../../ui/components/figures.js';
import {SignBox} from '../../ui/components/sign-box.js';
import {Lines, Styled} from '../../ui/components/styled.js';
import {TitleBar} from '../../ui/components/title-bar.js';
import type {View} from '../../ui/dots/cells.js';
import {scanColumn} from '../../ui/dots/flip.js';
import {flipPicture} from '../../ui/dots/looks.js';
import type {Pane} from '../../ui/dots/pane.js';
import {boxWidth, fitViewport, pageAround, scrollTo, squeezed} from '../../ui/dots/viewport.js';
import {explainLoss} from '../../ui/figures.js';
import {wrapped} from '../../ui/pieces.js';
import {frameOf, isUnfinished, updatePlayback} from '../../ui/program/playback.js';
import {contentColumns, usableWidth} from '../../ui/program/program.js';
import type {Program, ViewProps} from '../../ui/program/shell.js';
import {reduceDrive, type DriveState} from './state.js';

/** The title bar, the comparison, a notice and the foot. */
const otherLines = 8;

/** Where the sign is too wide, the part that the scan is crossing, and then the caption's start. */
function driveView({sign, terminal, flip, playback, shown}: DriveState): View {
	const fitted = fitViewport(
		sign,
		{rows: terminal.rows - otherLines, columns: usableWidth(terminal)},
		(size) => [size],
	);
	const viewport = squeezed(fitted, sign);
	const {left = 0, columns = 0} = inkBox([shown.dots]) ?? {};
	const resting = left - Math.max(0, (viewport.columns - columns) >> 1);
	const isScanning = isUnfinished(playback) && sign.columns > 1.3 * viewport.columns;
	return scrollTo(
		viewport,
		sign,
		0,
		isScanning ? pageAround(scanColumn(flip, frameOf(playback)), viewport) : resting,
	);
}

function DriveSign({state, live}: ViewProps<DriveState>): ReactElement {
	const view = driveView(state);
	const pane: Pane = {
		title: 'Now',
		aside: state.latest && [[counted(state.latest.flips, 'flip'), 'label']],
		picture: () => flipPicture(live().flip, frameOf(live().playback)),
		size: view.size,
	};
	return <SignBox panes={[pane]} view={view} sign={state.sign} />;
}

function Drive({state, live}: ViewProps<DriveState>): ReactElement {
	const {terminal, sign, lettering, account, flipEnergy, latest, notice} = state;
	const view = driveView(state);
	const {margin, width} = contentColumns(terminal, view);

	const note = notice ?? explainLoss(account, sign);
	return (
		<Box flexDirection="column" marginLeft={margin} width={width} height={terminal.rows}>
			<Box flexDirection="column" flexShrink={0}>
				<TitleBar {...{sign, lettering, width}} caption={state.shown.caption}>
					<Styled as="badge"> Drive </Styled>
				</TitleBar>
				<Box paddingLeft={(width - boxWidth(view)) >> 1}>
					<DriveSign state={state} live={live} />
				</Box>
				{account.changes > 0 ? (
					<Comparison {...{account, flipEnergy, width}} change={latest} isPending={false} />
				) : (
					<Styled as="faint">{!latest && 'Waiting for a caption.'}</Styled>
				)}
				<Lines
					as={notice === undefined ? 'faint' : 'bad'}
					lines={note === undefined ? [' '] : wrapped(note, width).slice(0, 2)}
				/>
			</Box>
			<Box flexGrow={1} />
			<Box flexShrink={0}>
				<Styled>
					<Styled as="key">Ctrl+C</Styled>{' '}
					<Styled as="faint">quit · nothing is sent without --port</Styled>
				</Styled>
			</Box>
		</Box>
	);
}

export const driveProgram: Program<DriveState> = {reduce: reduceDrive, View: Drive};

/** The sign at rest, and the totals, for the scrollback. */
export function DriveSummary({state}: {readonly state: DriveState}): ReactElement {
	const resting = updatePlayback(state, {position: Infinity});
	return (
		<>
			<DriveSign state={resting} live={() => resting} />
			{state.account.changes > 0 && (
				<Totals
					account={state.account}
					flipEnergy={state.flipEnergy}
					note={explainLoss(state.account, state.sign)}
				/>
			)}
		</>
	);
}
