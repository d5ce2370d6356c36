import type {ReactElement} from 'react';
import {ordinaryIn} from '../../ui/account.js';
import {Difference} from '../../ui/components/figures.js';
import {ordinaryLabel} from '../../ui/figures.js';
import {accountInFocus, changeInFocus} from '../proposal.js';
import type {State} from '../state.js';

/** The change in focus against the ordinary sign, such as "6 fewer than centred". */
export function Verdict({state}: {readonly state: State}): ReactElement | undefined {
	const change = changeInFocus(state);
	if (!change) return undefined;
	const ordinary = ordinaryIn(change.costs, accountInFocus(state));
	return (
		<Difference
			flips={change.count.flips}
			baseline={ordinary.flips}
			name={ordinaryLabel(ordinary)}
		/>
	);
}
