// Our sign beside one ordinary sign: for one change, and for all changes so far.
import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted} from '../../core/base/text.js';
import {cheapestSign, type Ordinary} from '../../core/savings/ordinary.js';
import {ordinaryIn, type Account, type Costs} from '../account.js';
import {ordinaryLabel} from '../figures.js';
import {Bars} from './bars.js';
import {Difference, Saving} from './figures.js';
import {Styled} from './styled.js';

const widthForBoth = 70;
const widestPair = 52;

interface PairProps {
	readonly heading: string;
	readonly flips: number;
	readonly ordinary: Ordinary;
	/** With this, the pair also gives the energy, and its verdict is a per cent. */
	readonly flipEnergy?: number;
}

function Pair({heading, flips, ordinary, flipEnergy}: PairProps): ReactElement {
	const name = ordinaryLabel(ordinary);
	const Verdict = flipEnergy === undefined ? Difference : Saving;
	return (
		<Box flexDirection="column" width={widestPair}>
			<Styled as="faint">{heading}</Styled>
			<Bars
				tally={[
					['this sign', flips],
					[name, ordinary.flips],
				]}
				flipEnergy={flipEnergy}
			/>
			<Verdict flips={flips} baseline={ordinary.flips} name={name} />
		</Box>
	);
}

interface Props {
	/** It includes the change. */
	readonly account: Account;
	readonly change: Costs | undefined;
	/** Whether the change is only a preview. */
	readonly isPending: boolean;
	readonly flipEnergy: number;
	readonly width: number;
}

export function Comparison({account, change, isPending, flipEnergy, width}: Props): ReactElement {
	// The total of one change would only repeat it.
	const hasTotal = account.changes > (change ? 1 : 0);
	const showsChange = change && (!hasTotal || width >= widthForBoth);
	return (
		<Box columnGap={4}>
			{showsChange && (
				<Pair
					heading="Flips for this change"
					flips={change.flips}
					ordinary={ordinaryIn(change, account)}
					flipEnergy={hasTotal ? undefined : flipEnergy}
				/>
			)}
			{hasTotal && (
				<Pair
					heading={
						isPending
							? 'Total with this change'
							: `Total after ${counted(account.changes, 'change')}`
					}
					flips={account.flips}
					ordinary={cheapestSign(account.ordinarySigns)}
					flipEnergy={flipEnergy}
				/>
			)}
		</Box>
	);
}
