import {Box} from 'ink';
import type {ReactElement} from 'react';
import {clamp, range} from '../../core/base/numbers.js';
import {counted, grouped} from '../../core/base/text.js';
import {Bar} from '../../ui/components/bars.js';
import {Difference, Saving, YearlySaving} from '../../ui/components/figures.js';
import {Part, Parts, Styled} from '../../ui/components/styled.js';
import {Table} from '../../ui/components/table.js';
import {formatEnergy} from '../../ui/energy.js';
import {describeSpeed, isUnfinished} from '../../ui/program/playback.js';
import type {RaceGeometry} from '../geometry.js';
import {clockOf, lanesOf, showsJoules, totalsOf, type RaceState} from '../state.js';

interface Props {
	readonly state: RaceState;
}

/** Bars that fill up over the lap. */
function LapBars({state}: Props): ReactElement {
	const {step, frame} = clockOf(state);
	const laps = Math.floor(step / state.captions.length) + 1;
	const most = Math.max(...lanesOf(state).map(({lapFlips}) => lapFlips * laps));
	const rows = lanesOf(state).map((lane, index) => [
		lane.name.padEnd(13),
		grouped(lane.flipsAt(step, frame)).padStart(Math.max(6, grouped(most).length)),
		<Bar share={lane.flipsAt(step, frame) / most} isOurs={index === 0} />,
	]);
	return <Table fields={['left', 'right', 'fill']} rows={rows} gap={1} />;
}

/** Counted over finished changes: halfway through a scan, either sign can seem to lead. */
export function RaceSaving({
	state,
	hasNotes = true,
}: Props & {readonly hasNotes?: boolean}): ReactElement {
	const rival = state.baselines[0]!;
	const [ours, theirs] = totalsOf(state, rival);
	const difference = Math.abs(theirs - ours);
	const {result, dwell} = state;
	return (
		<Box flexDirection="column">
			{clockOf(state).stepsDone === 0 ? (
				<Styled as={state.linkWarning ? 'accent' : 'faint'}>
					{state.linkWarning ?? 'The saving is counted after each change.'}
				</Styled>
			) : (
				<Parts>
					<Styled>
						After {counted(clockOf(state).stepsDone, 'change')}:{' '}
						<Saving flips={ours} baseline={theirs} name={rival.name.toLowerCase()} />
					</Styled>
					<Part>
						<Styled>
							{counted(difference, 'flip')} {ours > theirs ? 'lost' : 'saved'}
						</Styled>
					</Part>
					{showsJoules(state) && (
						<Part>
							<Styled>{formatEnergy(difference, state.flipEnergy)}</Styled>
						</Part>
					)}
				</Parts>
			)}

			{hasNotes && dwell !== undefined && (
				<YearlySaving
					result={result}
					dwell={dwell}
					flipEnergy={state.flipEnergy}
					isLoop={state.isLoop}
				/>
			)}
		</Box>
	);
}

export function Progress({state}: Props): ReactElement {
	const {captions, isLoop, playback} = state;
	const {step} = clockOf(state);
	const notes = [
		`Caption ${(step % captions.length) + 1} of ${captions.length}`,
		isLoop && `lap ${grouped(Math.floor(step / captions.length) + 1)}`,
		playback.speed !== 1 && `speed ${describeSpeed(playback)}`,
		isUnfinished(playback) ? playback.isPaused && 'paused' : 'finished',
		state.rival > 0 && `the saving is against ${state.baselines[0]!.name.toLowerCase()}`,
	];
	return <Styled>{notes.filter(Boolean).join(' · ')}</Styled>;
}

/** The captions around the present one, with what each costs the two signs. */
function CaptionTable({state, height}: Props & {readonly height: number}): ReactElement {
	const {captions} = state;
	const {plan} = state.result;
	const lanes = lanesOf(state);
	const present = clockOf(state).step % captions.length;
	const count = Math.min(captions.length, height - 1);
	const rows = range(count, clamp(present - (count >> 1), 0, captions.length - count)).map(
		(index) => {
			// The other sign keeps the given order, so it shows this caption at another step.
			const ours = lanes[0].stepFlips[index]!;
			const theirs = lanes[1].stepFlips[plan.steps[index]!.index ?? index]!;
			return [
				<Styled as={index === present ? 'accent' : 'plain'}>
					{index === present ? '›' : ' '} {captions[index]}
				</Styled>,
				grouped(ours),
				<Styled as="faint">{grouped(theirs)}</Styled>,
				<Difference flips={ours} baseline={theirs} />,
			];
		},
	);
	const headings = [
		'  Flips for each caption',
		...lanes.map(({name}) => name.toLowerCase()),
		'planned has',
	];
	return <Table fields={['cut', 'right', 'right', 'left']} headings={headings} rows={rows} />;
}

export function Scoreboard({
	state,
	geometry: {bars, notes, table, gap},
}: Props & {readonly geometry: RaceGeometry}): ReactElement {
	return (
		<Box flexDirection="column">
			{bars > 0 && (
				<Box flexDirection="column" marginY={gap}>
					<LapBars state={state} />
				</Box>
			)}
			<RaceSaving state={state} hasNotes={notes > 0} />
			{table > 0 && (
				<Box marginTop={1} marginBottom={gap}>
					<CaptionTable state={state} height={table - 1} />
				</Box>
			)}
		</Box>
	);
}
