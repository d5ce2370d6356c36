import {Box} from 'ink';
import type {ReactElement} from 'react';
import {counted} from '../../core/text.js';
import {barLines, figureCells, tallyOf} from '../../display/bars.js';
import {lineWidth, span, table, wrap, type Line} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import {changeInFocus, proposalOf} from '../../simulator/proposal.js';
import type {State} from '../../simulator/state.js';
import {Lines} from '../components/lines.js';

export interface PanelProps {
	readonly state: State;
	readonly width: number;
	readonly height: number;
}

export const energyPanelLines = 5;
const gap = 2;
const leastBarsWidth = 42;
const welcome = [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
];

function accountLines(
	{present: {account}, flipEnergy}: State,
	hasNames: boolean,
	note?: string,
): Line[] {
	const tally = tallyOf('this sign', account.flips, account.baselines);
	const rows = figureCells(tally, flipEnergy, note).map((cells, index) => [
		hasNames ? [span(tally[index]![0])] : [span('│', styles.faint)],
		...cells,
	]);
	return [
		[span(`${hasNames ? '' : '│ '}Total of ${counted(account.changes, 'change')}`, styles.faint)],
		...table(rows, 'lrrl', 1),
	];
}

/** This change against the baselines, and beside it the account of all changes. */
export function EnergyPanel({state, width, height}: PanelProps): ReactElement | undefined {
	if (height < energyPanelLines - 1) return undefined;

	// Without room for the headings, a note in the first row tells the two tables apart.
	const noteOf = (note: string): string => (height < energyPanelLines ? note : '');
	const fit = (lines: Line[]): Line[] => lines.slice(-Math.min(height, energyPanelLines));
	const change = changeInFocus(state);
	const hasAccount = state.present.account.changes > 0;
	if (!change && !hasAccount && proposalOf(state)) return undefined;
	if (!change) {
		const lines = hasAccount
			? fit(accountLines(state, true, noteOf('in total')))
			: welcome.flatMap((text) => wrap(text, width, styles.faint));
		return <Lines lines={lines} width={width} />;
	}

	const account = hasAccount ? accountLines(state, false, noteOf('in total')) : [];
	const accountWidth = Math.max(0, ...account.map(lineWidth));
	const hasRoom = hasAccount && width - accountWidth - gap >= leastBarsWidth;
	const name = change.count.flips === change.fewestFlips ? 'optimal' : 'yours';
	const bars = barLines(
		tallyOf(name, change.count.flips, change.baselines),
		state.flipEnergy,
		hasRoom ? width - accountWidth - gap : width,
		noteOf('this flip'),
	);
	return (
		<Box columnGap={gap}>
			<Lines
				lines={fit([[span('Flips for this change', styles.faint)], ...bars])}
				width={Math.min(width, lineWidth(bars[0]!))}
			/>
			{hasRoom && <Lines lines={fit(account)} width={accountWidth} />}
		</Box>
	);
}
