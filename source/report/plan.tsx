import {Box} from 'ink';
import type {ReactElement} from 'react';
import {largest} from '../core/base/numbers.js';
import {counted, grouped, withWrittenBreaks} from '../core/base/text.js';
import {formatSpacings} from '../core/layout/arrangement.js';
import type {TypesetPlaylist} from '../core/layout/playlist.js';
import type {LayoutSummary} from '../core/layout/spaced-text.js';
import type {PlanResult} from '../core/planner/plan.js';
import {hoursPerDay, projectFlips, toWattHours, type Fleet} from '../core/savings/energy.js';
import {Bars} from '../ui/components/bars.js';
import {FullHeadline, Saving, WrongDots, YearlySaving} from '../ui/components/figures.js';
import {Lines, Styled} from '../ui/components/styled.js';
import {Table} from '../ui/components/table.js';
import {formatWattHours} from '../ui/energy.js';
import {
	describeCheaperFixed,
	describeOrder,
	lapName,
	ordinaryLabel,
	tallyOf,
	type Tally,
} from '../ui/figures.js';
import {wrapped} from '../ui/pieces.js';
import {toText} from '../ui/print.js';
import {reportWidth} from '../ui/terminal/capabilities.js';

export interface ReportOptions {
	readonly isLoop: boolean;
	/** Seconds on each caption. */
	readonly dwell: number | undefined;
	readonly fleet: Fleet;
	readonly flipEnergy: number;
	/** Sentences. */
	readonly advice: readonly string[];
}

function Projection({
	tally,
	captions,
	dwell,
	fleet,
	flipEnergy,
}: {
	readonly tally: Tally;
	readonly captions: number;
	readonly dwell: number;
	readonly fleet: Fleet;
	readonly flipEnergy: number;
}): ReactElement {
	const {signs = 1, hours = hoursPerDay} = fleet;
	const rows = tally.map(([name, flips]) => [
		name,
		...Object.values(projectFlips(flips, captions, dwell, fleet)).flatMap((total) => [
			grouped(total),
			formatWattHours(toWattHours(total, flipEnergy)),
		]),
	]);
	return (
		<Box flexDirection="column">
			<Styled as="strong">
				At {dwell} s a caption, {hours === hoursPerDay ? 'around the clock' : `${hours} h a day`}
				{signs > 1 && `, on ${counted(signs, 'sign')}`}
			</Styled>
			<Table
				fields={['left', 'right', 'right', 'right', 'right']}
				headings={['', 'flips a day', 'energy', 'flips a year', 'energy']}
				rows={rows}
			/>
		</Box>
	);
}

/** What the order gains, what the layouts gain, and what they gain together. */
function Shares({
	result: {plan, ordinary, ordinaryReordered},
}: {
	readonly result: PlanResult;
}): ReactElement | undefined {
	const {flips, flipsInGivenOrder} = plan;
	if (ordinaryReordered === undefined || flipsInGivenOrder === undefined) return undefined;
	const shares = [
		['Layouts alone', flipsInGivenOrder],
		[`Order alone, ${ordinaryLabel(ordinary)}`, ordinaryReordered],
		['Both', flips],
	] as const;
	const rows = shares.map(([name, total]) => [
		name,
		counted(total, 'flip'),
		<Saving
			flips={total}
			baseline={ordinary.flips}
			name={`${ordinaryLabel(ordinary)} in the given order`}
		/>,
	]);
	return <Table fields={['left', 'right', 'left']} rows={rows} />;
}

function spacingsText({lines}: LayoutSummary): string {
	return lines.map(formatSpacings).join('   ');
}

export function planReport(
	list: TypesetPlaylist,
	result: PlanResult,
	{isLoop, dwell, fleet, flipEnergy, advice}: ReportOptions,
	stream?: NodeJS.WriteStream,
): string {
	const {plan, flips, baselines, ordinary, counting} = result;
	const {steps, optimal, wrongDots} = plan;
	const cheaper = describeCheaperFixed(flips, ordinary, result.bestFixed);
	const order = counting.isAnyOrder ? undefined : describeOrder(result);
	const stepFlips = counting.stepFlipsOf({list, layouts: result.layouts});
	const rows = steps.map((step, index) => [
		<Styled as="faint">{(step.index ?? index) + 1}</Styled>,
		withWrittenBreaks(step.text),
		<Styled as="strong">{grouped(Math.round(stepFlips[index]!))}</Styled>,
		spacingsText(step),
	]);
	const tally = tallyOf('planned', flips, baselines, ordinary).toSpliced(1, 0, [
		'one at a time',
		baselines.oneAtATime,
	]);
	const width = Math.min(78, reportWidth());
	// Spacings are results to copy, so the page is as wide as it takes to cut none.
	const columns =
		80 + largest(steps.map((step) => 2 * step.text.length + spacingsText(step).length));
	return toText(
		<Box flexDirection="column" rowGap={1}>
			<Table
				fields={['right', 'left', 'right', 'left']}
				headings={['#', 'Caption', 'Flips', 'Spacings']}
				rows={rows}
			/>
			<Box flexDirection="column" width={width}>
				<Styled wrap="wrap">
					<Styled as="accent">
						{counted(flips, 'flip')} {lapName(result, isLoop)}
					</Styled>
					, <FullHeadline flips={flips} ordinary={ordinary} />
				</Styled>
				{cheaper && <Styled wrap="wrap">{cheaper}</Styled>}
				{order && <Lines lines={wrapped(order, width)} />}
				<Styled wrap="wrap" as="faint">
					{optimal
						? 'Proved optimal.'
						: 'The best found, not proved optimal; --effort searches harder.'}
				</Styled>
				{wrongDots !== undefined && (
					<Styled wrap="wrap">
						Stuck dots come first: <WrongDots count={wrongDots} />, against{' '}
						{grouped(ordinary.wrongDots!)} for {ordinaryLabel(ordinary)} text.
					</Styled>
				)}
				{/* The projection is in watt-hours, and joules beside those would confuse. */}
				<Bars tally={tally} flipEnergy={dwell === undefined ? flipEnergy : undefined} />
			</Box>
			<Shares result={result} />
			{advice.length > 0 && <Lines lines={advice.flatMap((words) => wrapped(words, width))} />}
			{dwell !== undefined && (
				<>
					<Projection {...{tally, dwell, fleet, flipEnergy}} captions={steps.length} />
					<Box flexDirection="column">
						<YearlySaving {...{result, dwell, fleet, flipEnergy, isLoop}} />
					</Box>
				</>
			)}
			<Styled as="faint">
				Flips are exact. Energy is an estimate at {flipEnergy} mJ a flip, without the controller.
			</Styled>
		</Box>,
		{columns, stream},
	);
}
