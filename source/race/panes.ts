import {counted, grouped} from '../core/base/text.js';
import {cellsFor, type View} from '../ui/dots/cells.js';
import {swatchOf} from '../ui/dots/legend.js';
import {flipPicture, wearLooks, wearPicture} from '../ui/dots/looks.js';
import type {Pane} from '../ui/dots/pane.js';
import {formatEnergy} from '../ui/energy.js';
import type {Lane} from './lane.js';
import {clockOf, lanesOf, showsJoules, type RaceState} from './state.js';

export function captionPane(
	lane: Lane,
	state: RaceState,
	{size}: View,
	live: () => RaceState,
): Pane {
	const {step, frame} = clockOf(state);
	const flips = lane.flipsAt(step, frame);
	const hasRoomForEnergy = cellsFor(state.sign.columns, size) >= lane.name.length + 26;
	return {
		title: lane.name,
		aside: [
			[counted(flips, 'flip'), 'title'],
			[
				hasRoomForEnergy && showsJoules(state) ? ` · ${formatEnergy(flips, state.flipEnergy)}` : '',
				'label',
			],
		],
		picture() {
			const now = clockOf(live());
			return flipPicture(lane.flipAt(now.step), now.frame);
		},
	};
}

export function wearPane(lane: Lane, state: RaceState): Pane {
	const {stepsDone} = clockOf(state);
	const {counts, busiest} = lane.wearAfter(stepsDone);
	// Both maps share one scale, so that they can be compared.
	const scale = Math.max(...lanesOf(state).map((each) => each.wearAfter(stepsDone).busiest));
	return {
		title: `${lane.name}: wear`,
		aside: [
			['1 ', 'label'],
			...wearLooks.map((look) => swatchOf(look, state.hasColour)),
			[` ${grouped(Math.max(1, scale))} · `, 'label'],
			[`busiest dot ${counted(busiest, 'flip')}`, 'title'],
		],
		picture: () => wearPicture(counts, state.sign.columns, scale),
	};
}
