// The two signs as maps of how often each dot flips.
import {capitalised, counted, grouped} from '../../core/base/text.js';
import type {Wear} from '../../core/savings/wear.js';
import {ourName} from '../../ui/comparison.js';
import type {View} from '../../ui/dots/cells.js';
import {swatchOf} from '../../ui/dots/legend.js';
import {wearLooks, wearPicture} from '../../ui/dots/looks.js';
import {roomBeside, type Pane} from '../../ui/dots/pane.js';
import {firstThatFits, type Piece, type Pieces} from '../../ui/pieces.js';
import {ordinaryAlignment, ordinaryInView} from '../model/current-sign.js';
import type {ListPlan} from '../model/plan-list.js';
import type {State} from '../model/state.js';

export function wearPanes(state: State, plan: ListPlan, view: View): [Pane, Pane] {
	const theirs = plan.ordinaryWear[ordinaryAlignment(state)];
	// Both maps share one scale, so that they can be compared.
	const scale = Math.max(1, plan.wear.busiest, theirs.busiest);
	const legend: Pieces = [
		['1 ', 'label'],
		...wearLooks.map((look) => swatchOf(look, state.hasColour)),
		[` ${grouped(scale)} · `, 'label'],
	];
	const paneOf = (name: string, {counts, busiest}: Wear): Pane => {
		const title = capitalised(name);
		const most: Piece = [`busiest dot ${counted(busiest, 'flip')}`, 'title'];
		return {
			title,
			aside: firstThatFits(
				[[...legend, most], [most], [[grouped(busiest), 'title']]],
				roomBeside(title, view),
			),
			picture: () => wearPicture(counts, state.document.sign.columns, scale),
		};
	};

	return [paneOf(ourName, plan.wear), paneOf(ordinaryInView(state).name, theirs)];
}
