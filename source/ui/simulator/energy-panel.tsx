import {Box} from 'ink';
import type {ReactElement} from 'react';
import {tallyOf} from '../../core/baselines.js';
import {counted} from '../../core/text.js';
import {changeInFocus, proposalOf} from '../../simulator/proposal.js';
import type {State} from '../../simulator/state.js';
import {Bars} from '../components/bars.js';
import {Lines, Styled, wrapped} from '../components/styled.js';

export interface PanelProps {
	readonly state: State;
	readonly width: number;
	readonly height: number;
}

export const energyPanelLines = 5;
const widthForBoth = 70;
const welcome = [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
];

/** This change against the baselines, and beside it the account of all changes. */
export function EnergyPanel({state, width, height}: PanelProps): ReactElement | undefined {
	const {
		present: {account},
		flipEnergy,
	} = state;
	const change = changeInFocus(state);
	if (height < energyPanelLines - 1 || (!change && account.changes === 0 && proposalOf(state)))
		return undefined;
	if (!change && account.changes === 0)
		return <Lines as="faint" lines={welcome.flatMap((text) => wrapped(text, width))} />;

	// Without room for the headings, a note in the first row tells the two tables apart.
	const hasHeadings = height >= energyPanelLines;
	const totals = tallyOf('this sign', account.flips, account.baselines);
	return (
		<Box columnGap={2}>
			{change && (
				<Box flexDirection="column" flexGrow={1}>
					{hasHeadings && <Styled as="faint">Flips for this change</Styled>}
					<Bars
						tally={tallyOf(
							change.count.flips === change.fewestFlips ? 'optimal' : 'yours',
							change.count.flips,
							change.baselines,
						)}
						flipEnergy={flipEnergy}
						note={hasHeadings ? undefined : 'this flip'}
					/>
				</Box>
			)}
			{account.changes > 0 && (!change || width >= widthForBoth) && (
				<Box flexDirection="column" flexShrink={0}>
					{hasHeadings && (
						<Styled as="faint">
							{change && '│ '}Total of {counted(account.changes, 'change')}
						</Styled>
					)}
					<Bars
						tally={change ? totals.map(([, flips]) => ['│', flips]) : totals}
						flipEnergy={flipEnergy}
						note={hasHeadings ? undefined : 'in total'}
						hasBars={false}
					/>
				</Box>
			)}
		</Box>
	);
}
