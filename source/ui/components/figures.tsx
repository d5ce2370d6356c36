import type {ReactElement} from 'react';
import {counted, grouped} from '../../core/base/text.js';
import type {FlipCount} from '../../core/dots/bitmap.js';
import type {PlanResult} from '../../core/planner/plan.js';
import {yearlySaving, type Fleet} from '../../core/savings/energy.js';
import type {Ordinary} from '../../core/savings/ordinary.js';
import {claimLines, mostClaimLines, type Claim} from '../claim.js';
import {formatRoughly, formatWattHours} from '../energy.js';
import {
	describeDifference,
	describeSaving,
	describeTurns,
	lapName,
	ordinaryLabel,
	savingTone,
	wrongDotsPiece,
} from '../figures.js';
import {Styled, WrappedLines} from './styled.js';

interface Compared {
	readonly flips: number;
	readonly baseline: number;
}

/** "47% fewer than centred" */
export function Saving({flips, baseline, name}: Compared & {readonly name?: string}): ReactElement {
	return <Styled as={savingTone(flips, baseline)}>{describeSaving(flips, baseline, name)}</Styled>;
}

/** "6 fewer than centred" */
export function Difference({
	flips,
	baseline,
	name,
}: Compared & {readonly name?: string}): ReactElement {
	return (
		<Styled as={savingTone(flips, baseline)}>
			{describeDifference(flips, baseline)}
			{name !== undefined && ` ${flips === baseline ? 'as' : 'than'} ${name}`}
		</Styled>
	);
}

/** The saving against the ordinary sign. */
export function Headline({
	flips,
	ordinary,
}: {
	readonly flips: number;
	readonly ordinary: Ordinary;
}): ReactElement {
	return <Saving flips={flips} baseline={ordinary.flips} name={ordinaryLabel(ordinary)} />;
}

/** The same, for the end of a sentence that says which sign that is. */
export function FullHeadline(props: Parameters<typeof Headline>[0]): ReactElement {
	return (
		<>
			<Headline {...props} />
			{props.ordinary.isGiven ? ' text' : ', the best fixed alignment'}
		</>
	);
}

export function WrongDots({count}: {readonly count: number}): ReactElement {
	const [words, tone] = wrongDotsPiece(count);
	return <Styled as={tone}>{words}</Styled>;
}

export function Count({count}: {readonly count: FlipCount}): ReactElement {
	return (
		<Styled>
			<Styled as="accent">{counted(count.flips, 'flip')}</Styled> {describeTurns(count)}
		</Styled>
	);
}

/** What the simulator and `drive` leave in the scrollback. */
export function Totals({
	claim,
	note,
}: {
	readonly claim: Claim;
	readonly note?: string;
}): ReactElement {
	const lines = claimLines(claim, {rows: mostClaimLines, columns: Infinity});
	return <WrappedLines lines={note === undefined ? lines : [...lines, [[note, 'faint']]]} />;
}

interface YearlyProps {
	readonly result: PlanResult;
	readonly dwell: number;
	readonly fleet: Fleet;
	readonly flipEnergy: number;
	readonly isLoop: boolean;
}

/** Two lines: what a plan saves a year against the ordinary sign, and what it spares the busiest dot. */
export function YearlySaving({
	result,
	dwell,
	fleet,
	flipEnergy,
	isLoop,
}: YearlyProps): ReactElement {
	const {plan, ordinary, busiestDot} = result;
	const {flips, wattHours} = yearlySaving(plan, dwell, flipEnergy, fleet);
	const name = ordinaryLabel(ordinary);
	return (
		<>
			<Styled>
				{flips < 0 ? 'Lost' : 'Saved'} a year against {name}:{' '}
				<Styled as={savingTone(0, flips)}>
					about {formatRoughly(Math.abs(flips))} flips, or {formatWattHours(Math.abs(wattHours))}
				</Styled>
			</Styled>
			<Styled>
				Busiest dot: {counted(busiestDot, 'flip')} {lapName(result, isLoop)},{' '}
				<Saving flips={busiestDot} baseline={ordinary.busiestDot} name={name} /> (
				{grouped(ordinary.busiestDot)})
			</Styled>
		</>
	);
}
