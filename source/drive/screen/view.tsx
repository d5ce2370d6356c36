import {Box} from 'ink';
import type {ReactElement} from 'react';
import {inkBox, type Size} from '../../core/dots/bitmap.js';
import {claimOfTotals, explainLoss} from '../../ui/claim.js';
import {comparisonFigures, flipPanes, flipsAt, type Comparison} from '../../ui/comparison.js';
import {ComparisonPanel} from '../../ui/components/comparison-panel.js';
import {Totals} from '../../ui/components/figures.js';
import {SignBox} from '../../ui/components/sign-box.js';
import {Paragraph, Styled} from '../../ui/components/styled.js';
import {TitleBar} from '../../ui/components/title-bar.js';
import {smallSize, type View} from '../../ui/dots/cells.js';
import {scanColumn} from '../../ui/dots/flip.js';
import {
	boxLines,
	boxWidth,
	cutToSpace,
	fitViewport,
	pageAround,
	scrollTo,
	squeezed,
} from '../../ui/dots/viewport.js';
import {paragraphOf} from '../../ui/pieces.js';
import {frameOf, isUnfinished, updatePlayback} from '../../ui/program/playback.js';
import {contentColumns, usableWidth} from '../../ui/program/program.js';
import type {Program, ViewProps} from '../../ui/program/shell.js';
import {ordinarySignOf} from '../../ui/totals.js';
import type {DriveState} from './state.js';

/** The title bar, the foot, and the least that the comparison needs. */
const otherLines = 5;
/** Big dots leave room for the whole comparison, and a notice. */
const linesBesideBigDots = 10;

/** The ordinary sign is drawn too, if there is room for all the rows of both. */
function paneCount(state: DriveState): number {
	const hasRoom =
		boxLines(state.sign.rows, smallSize(state, false), 2) <= state.terminal.rows - otherLines;
	return hasRoom && !state.isTestPattern ? 2 : 1;
}

/** Where the sign is too wide, the part that the scan is crossing, and then the caption's start. */
function driveView(state: DriveState): View {
	const {
		sign,
		terminal,
		flips: [flip],
		playback,
		shown,
	} = state;
	const panes = paneCount(state);
	const space = (lines: number): Size => ({
		rows: terminal.rows - lines,
		columns: usableWidth(terminal),
	});
	const roomy = fitViewport(sign, space(linesBesideBigDots), smallSize(state, false), panes);
	const viewport = squeezed(
		roomy.size === 'big' ? roomy : cutToSpace(sign, space(otherLines), roomy.size, panes),
		sign,
	);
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

function comparisonOf({
	lettering,
	flips,
	playback,
	totals,
	flipEnergy,
	dwell,
}: DriveState): Comparison {
	const ordinary = ordinarySignOf(lettering);
	return {
		ordinary,
		flips: totals.changes > 0 ? flipsAt(flips) : undefined,
		running: isUnfinished(playback) ? flipsAt(flips, frameOf(playback)) : undefined,
		claim: claimOfTotals('In', totals, ordinary, {flipEnergy, dwell}),
	};
}

function DriveSigns({
	state,
	live,
	count,
}: ViewProps<DriveState> & {readonly count: number}): ReactElement {
	const view = driveView(state);
	const panes = flipPanes(
		state.flips,
		ordinarySignOf(state.lettering),
		frameOf(state.playback),
		view,
		// The blue dots are there to compare two signs.
		{hasColour: state.hasColour && count > 1},
	);
	return (
		<SignBox
			panes={panes.slice(0, count)}
			view={view}
			sign={state.sign}
			frame={() => frameOf(live().playback)}
		/>
	);
}

function Drive({state, live}: ViewProps<DriveState>): ReactElement {
	const {terminal, sign, lettering, hasChanged, notice} = state;
	const view = driveView(state);
	const {margin, width} = contentColumns(terminal, boxWidth(view));
	const comparison = comparisonOf(state);
	const note =
		notice ?? (hasChanged ? explainLoss(comparison.claim, sign) : 'Waiting for a caption.');
	const noteLines =
		note === undefined
			? []
			: paragraphOf(note, notice === undefined ? 'faint' : 'bad', width).slice(0, 2);
	const freeLines = terminal.rows - 2 - boxLines(view.rows, view.size, paneCount(state));
	return (
		<Box flexDirection="column" marginLeft={margin} width={width} height={terminal.rows}>
			<TitleBar
				{...{sign, lettering, width}}
				caption={state.shown.caption}
				tabs={[[' Drive ', 'badge']]}
			/>
			<Box paddingLeft={(width - boxWidth(view)) >> 1}>
				<DriveSigns state={state} live={live} count={paneCount(state)} />
			</Box>
			<ComparisonPanel
				{...comparisonFigures(
					comparison,
					{rows: freeLines - noteLines.length, columns: width},
					true,
				)}
			/>
			<Paragraph lines={noteLines} />
			<Box flexGrow={1} />
			<Styled>
				<Styled as="key">Ctrl+C</Styled>{' '}
				<Styled as="faint">quit · nothing is sent without --port</Styled>
			</Styled>
		</Box>
	);
}

export const driveProgram: Program<DriveState> = {readsKeys: false, View: Drive};

/** The sign at rest, and the totals, for the scrollback. */
export function DriveSummary({state}: {readonly state: DriveState}): ReactElement {
	const resting = updatePlayback(state, {position: Infinity});
	const {claim} = comparisonOf(state);
	return (
		<>
			<DriveSigns state={resting} live={() => resting} count={1} />
			{claim && <Totals claim={claim} note={explainLoss(claim, state.sign)} />}
		</>
	);
}
