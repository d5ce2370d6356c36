import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted, grouped, withWrittenBreaks} from '../../core/base/text.js';
import {inkBox} from '../../core/dots/bitmap.js';
import {Table} from '../../ui/components/table.js';
import {ordinaryIn} from '../../ui/account.js';
import {Difference, Totals} from '../../ui/components/figures.js';
import {SignBox, type Pane} from '../../ui/components/sign-box.js';
import {Lines, Styled, wrapped} from '../../ui/components/styled.js';
import {TitleBar} from '../../ui/components/title-bar.js';
import type {View} from '../../ui/dots/cells.js';
import {scanColumn} from '../../ui/dots/flip.js';
import {flipPicture} from '../../ui/dots/looks.js';
import {boxWidth, fitViewport, pageAround, scrollTo, squeezed} from '../../ui/dots/viewport.js';
import {explainLoss, ordinaryLabel} from '../../ui/figures.js';
import {frameOf, isUnfinished, updatePlayback} from '../../ui/program/playback.js';
import {contentColumns, usableWidth} from '../../ui/program/program.js';
import type {Program, ViewProps} from '../../ui/program/shell.js';
import {reduceDrive, type DriveState} from './state.js';

/** The title bar, the totals, a notice, the foot, and the blank lines between them. */
const otherLines = 7;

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
		aside: state.changes[0] && counted(state.changes[0].costs.flips, 'flip'),
		picture: () => flipPicture(live().flip, frameOf(live().playback)),
		size: view.size,
	};
	return <SignBox panes={[pane]} view={view} sign={state.sign} />;
}

/** The latest changes, each beside what the ordinary sign paid for it. */
function History({state: {changes, account}}: {readonly state: DriveState}): ReactElement {
	const total = account.changes > 0 ? ordinaryIn(account, account) : undefined;
	const rows = changes.map(({number, text, costs}) => {
		const theirs = total && ordinaryIn(costs, account).flips;
		return [
			<Styled as="faint">{grouped(number)}</Styled>,
			withWrittenBreaks(text) || '(cleared)',
			grouped(costs.flips),
			theirs !== undefined && <Styled as="faint">{grouped(theirs)}</Styled>,
			theirs !== undefined && <Difference flips={costs.flips} baseline={theirs} />,
		];
	});
	const headings = ['#', 'Latest changes', 'flips', total ? ordinaryLabel(total) : ''];
	return (
		<Table fields={['right', 'cut', 'right', 'right', 'left']} headings={headings} rows={rows} />
	);
}

function Drive({state, live}: ViewProps<DriveState>): ReactElement {
	const {terminal, sign, lettering, account, flipEnergy, changes, notice} = state;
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
					<Totals account={account} flipEnergy={flipEnergy} />
				) : (
					<Styled as="faint">{changes.length === 0 && 'Waiting for a caption.'}</Styled>
				)}
				<Lines
					as={notice === undefined ? 'faint' : 'bad'}
					lines={note === undefined ? [' '] : wrapped(note, width).slice(0, 2)}
				/>
			</Box>
			<Box flexGrow={1} flexBasis={0} overflowY="hidden" alignItems="flex-start">
				{changes.length > 0 && <History state={state} />}
			</Box>
			<Box flexShrink={0}>
				<Styled>
					<Styled as="key">Ctrl+C</Styled>{' '}
					<Styled as="faint">quit · nothing is sent without --port</Styled>
				</Styled>
			</Box>
		</Box>
	);
}

export const driveProgram: Program<DriveState> = {reduce: reduceDrive, helpGroups: [], View: Drive};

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
