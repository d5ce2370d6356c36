// The two signs while they show the list.
import {InputError} from '../../core/base/errors.js';
import {capitalised, counted, grouped} from '../../core/base/text.js';
import type {Wear} from '../../core/savings/wear.js';
import {flipPanes, ourName} from '../../ui/comparison.js';
import type {View} from '../../ui/dots/cells.js';
import {swatchOf} from '../../ui/dots/legend.js';
import {stillPicture, wearLooks, wearPicture} from '../../ui/dots/looks.js';
import {roomBeside, type Pane} from '../../ui/dots/pane.js';
import {firstThatFits, type Piece, type Pieces} from '../../ui/pieces.js';
import {isUnfinished} from '../../ui/program/playback.js';
import {ordinaryInView} from '../model/current-sign.js';
import {listChangeOf, listFrame, listText, unplannedLayout} from '../model/list-change.js';
import {ordinaryAlignment, planOf} from '../model/list.js';
import type {ListPlan} from '../model/plan-list.js';
import type {State} from '../model/state.js';
import {refusedPicture} from './refused-picture.js';

function wearPanes(state: State, plan: ListPlan, view: View): [Pane, Pane] {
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

function unplannedPanes(state: State): [Pane, Pane] {
	const layout = unplannedLayout(state);
	const isRefused = layout instanceof InputError;
	const picture = isRefused
		? refusedPicture(state.document, listText(state))
		: stillPicture(layout.dots);
	const pane = {
		picture: () => picture,
		aside: isRefused ? ([['cannot be shown', 'label']] as const) : undefined,
	};
	if (state.mode.name === 'fields')
		return [
			{...pane, title: 'The first caption'},
			{...pane, title: ''},
		];
	const isPending = !isRefused && listText(state) !== '';
	return [
		{
			...pane,
			title: capitalised(ourName),
			...(isPending && {aside: [['not planned yet', 'label']]}),
		},
		{...pane, title: capitalised(ordinaryInView(state).name)},
	];
}

export function listPanes(state: State, view: View): [Pane, Pane] {
	const plan = planOf(state);
	if (plan && state.player.showsWear && state.mode.name === 'list')
		return wearPanes(state, plan, view);
	const change = listChangeOf(state);
	if (!change) return unplannedPanes(state);

	const frame = listFrame(state, change);
	const panes = flipPanes(change.flips, ordinaryInView(state), frame, view);
	// The animation's own clock may still stand at the end of some other flip.
	const held = (pane: Pane): Pane => ({...pane, picture: () => pane.picture(frame)});
	return isUnfinished(state.playback) ? panes : [held(panes[0]), held(panes[1])];
}
