import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import type {Baselines} from '../../core/savings/baselines.js';
import {cheapestSign, type Ordinary} from '../../core/savings/ordinary.js';
import {Bars} from '../../ui/components/bars.js';
import {Headline} from '../../ui/components/figures.js';
import {Lines, Styled, wrapped} from '../../ui/components/styled.js';
import {ordinaryLabel, tallyOf, type Tally} from '../../ui/figures.js';
import {changeInFocus, proposalOf} from '../proposal.js';
import type {State} from '../state.js';

export interface PanelProps {
	readonly state: State;
	readonly width: number;
	readonly height: number;
}

/** A heading, our sign, four others and the saving. With fewer lines, the dearest others are left out. */
export const energyPanelLines = 7;
const leastLines = 3;
const widthForBoth = 66;
const welcome = [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
];

interface ComparisonProps {
	readonly heading: string;
	readonly name: string;
	readonly flips: number;
	readonly baselines: Baselines;
	readonly ordinary: Ordinary;
	readonly flipEnergy: number;
	readonly height: number;
	readonly hasBars: boolean;
}

function Comparison({
	heading,
	name,
	flips,
	baselines,
	ordinary,
	flipEnergy,
	height,
	hasBars,
}: ComparisonProps): ReactElement {
	const [ours, ...others] = tallyOf(name, flips, baselines, ordinary);
	const rank = ([label, count]: Tally[number]): number =>
		label === ordinaryLabel(ordinary) ? -1 : count;
	const shown = others
		.toSorted((a, b) => rank(a) - rank(b))
		.slice(0, Math.min(height, energyPanelLines) - leastLines);
	return (
		<Box flexDirection="column" flexGrow={Number(hasBars)} flexShrink={Number(hasBars)}>
			<Styled as="faint">{heading}</Styled>
			<Bars
				tally={[ours!, ...others.filter((entry) => shown.includes(entry))]}
				{...{flipEnergy, hasBars}}
			/>
			<Headline flips={flips} ordinary={ordinary} />
		</Box>
	);
}

/** This change against the baselines, and beside it the account of all changes. */
export function EnergyPanel({state, width, height}: PanelProps): ReactElement | undefined {
	const {flipEnergy} = state;
	const {account} = state.present;
	const change = changeInFocus(state);
	if (height < leastLines) return undefined;
	if (!change && account.changes === 0) {
		return proposalOf(state) ? undefined : (
			<Lines as="faint" lines={welcome.flatMap((text) => wrapped(text, width))} />
		);
	}

	return (
		<Box columnGap={4}>
			{change && (
				<Comparison
					heading="Flips for this change"
					name={change.isOptimal ? 'optimal' : 'yours'}
					flips={change.count.flips}
					baselines={change.baselines}
					ordinary={change.ordinary}
					hasBars
					{...{flipEnergy, height}}
				/>
			)}
			{account.changes > 0 && (!change || width >= widthForBoth) && (
				<Comparison
					heading={`Totals after ${counted(account.changes, 'change')}`}
					name="this sign"
					flips={account.flips}
					baselines={account.baselines}
					ordinary={cheapestSign(account.ordinarySigns)}
					hasBars={false}
					{...{flipEnergy, height}}
				/>
			)}
		</Box>
	);
}
