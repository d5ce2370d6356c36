// The held layout, against the one on offer.
import {countFlips} from '../core/dots/flips.js';
import {asShown} from '../core/dots/sign.js';
import type {DrawnLayout} from '../core/layout/draw.js';
import {validProposal} from './proposal.js';
import type {State} from './state.js';

export interface Comparison {
	readonly held: DrawnLayout;
	/** The flips of changing to the held layout instead. */
	readonly flips: number;
	readonly dotsApart: number;
}

/** A layout that was held on a sign of another size waits until the sign has that size again. */
export function comparisonOf(state: State): Comparison | undefined {
	const {held, sign, mode} = state;
	const proposal = mode !== 'type' && validProposal(state);
	if (!proposal || held?.dots.rows !== sign.rows || held.dots.columns !== sign.columns)
		return undefined;
	const dots = asShown(held.dots, sign.stuck);
	return {
		held,
		flips: countFlips(proposal.from.dots, dots).flips,
		dotsApart: countFlips(dots, proposal.to.dots).flips,
	};
}
