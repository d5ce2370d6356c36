import {formatEnergy} from '../../core/energy.js';
import {counted, grouped} from '../../core/text.js';
import {detailSize, swatch, type DotSize} from '../../display/dots.js';
import type {Lane} from '../../display/lane.js';
import {spaces, span, type Line} from '../../display/line.js';
import {flipPicture, wearLooks, wearPicture} from '../../display/looks.js';
import {styles} from '../../display/palette.js';
import {signBox, type Pane} from '../../display/sign-box.js';
import {boxWidth} from '../../display/viewport.js';
import {signSize} from '../../simulator/geometry.js';
import {clockOf, lanesOf, raceView, type RaceState} from '../../simulator/race.js';

function captionPane(state: RaceState, lane: Lane, size: DotSize): Pane {
	const {step, frame} = clockOf(state);
	const flips = lane.flipsAt(step, frame);
	return {
		title: lane.name,
		aside: [
			span(counted(flips, 'flip'), styles.title),
			span(` · ${formatEnergy(flips, state.flipEnergy)}`, styles.label),
		],
		picture: flipPicture(lane.flipAt(step), frame),
		size,
	};
}

function wearPane(state: RaceState, lane: Lane, size: DotSize): Pane {
	const {stepsDone} = clockOf(state);
	const {counts, worst} = lane.wearAfter(stepsDone);
	// Both maps share one scale, so that they can be compared.
	const scale = Math.max(...lanesOf(state).map((each) => each.wearAfter(stepsDone).worst));
	return {
		title: `${lane.name}: wear`,
		aside: [
			span('1 ', styles.label),
			...wearLooks.map((look) => swatch(look, state.hasColour)),
			span(` ${grouped(Math.max(1, scale))} · `, styles.label),
			span(`worst dot ${counted(worst, 'flip')}`, styles.title),
		],
		picture: wearPicture(counts, state.rules.columns, scale),
		size: detailSize(size, state.hasColour),
	};
}

export function stageLines(state: RaceState, width: number): Line[] {
	const view = raceView(state);

	const indent = (width - boxWidth(view)) >> 1;
	const panes = lanesOf(state).map((lane) =>
		(state.showsWear ? wearPane : captionPane)(state, lane, view.size),
	);
	return signBox(panes, view, signSize(state.rules), state.hasColour).map((line) => [
		spaces(indent),
		...line,
	]);
}
