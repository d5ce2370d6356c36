import type {ReactElement} from 'react';
import {Comparison, comparisonLines} from '../../ui/components/comparison.js';
import {Lines, wrapped} from '../../ui/components/styled.js';
import {HeatMapPanel} from '../limits/heat-map-panel.js';
import {sweepOf} from '../limits/other-limits.js';
import {accountInFocus, changeInFocus, proposalOf, validProposal} from '../proposal.js';
import {tabOf, type State} from '../state.js';
import {Verdict} from './verdict.js';

const welcome = [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
];

interface Props {
	readonly state: State;
	readonly width: number;
	readonly height: number;
}

export function showsComparison({state, height}: Omit<Props, 'width'>): boolean {
	if (tabOf(state) === 'adjust') return height > 0;
	return state.mode.name === 'type' && height >= comparisonLines;
}

/** Type shows the comparison with an ordinary sign, Adjust only its verdict, and Limits the heat map. */
export function Panel({state, width, height}: Props): ReactElement | undefined {
	const sweep = state.mode.name === 'limits' && sweepOf(state);
	if (sweep) return <HeatMapPanel {...{state, sweep, width, height}} />;
	if (!showsComparison({state, height})) return undefined;
	if (tabOf(state) === 'adjust') return <Verdict state={state} />;

	const account = accountInFocus(state);
	const isPending = validProposal(state) !== undefined;
	if (account.changes === 0 && !proposalOf(state))
		return <Lines as="faint" lines={welcome.flatMap((text) => wrapped(text, width))} />;

	const change = changeInFocus(state)?.costs;
	return <Comparison {...{account, change, isPending, width}} flipEnergy={state.flipEnergy} />;
}
