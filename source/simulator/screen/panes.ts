// The two signs: what shows now and what comes next, or our sign and the ordinary one as they flip.
import {flipPanes} from '../../ui/comparison.js';
import type {View} from '../../ui/dots/cells.js';
import {looks, stillPicture} from '../../ui/dots/looks.js';
import {changePanes, roomBeside, type Pane} from '../../ui/dots/pane.js';
import {boxWidth} from '../../ui/dots/viewport.js';
import {firstThatFits, type Piece} from '../../ui/pieces.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {ourDots} from '../../ui/totals.js';
import type {PaneArrangement} from '../geometry/geometry.js';
import {lastFlips, ordinaryInView, shownOf} from '../model/current-sign.js';
import {showsList} from '../model/list-change.js';
import {
	captionBeingLaidOut,
	isRevisiting,
	showsLastFlip,
	validProposal,
} from '../model/next-change.js';
import {markerOf, type State} from '../model/state.js';
import {listPanes} from './list-panes.js';
import {refusedPicture} from './refused-picture.js';

function flippingPanes(state: State, view: View): [Pane, Pane] {
	const {playback} = state;
	const [ours, theirs] = flipPanes(
		lastFlips(state)!,
		ordinaryInView(state),
		frameOf(playback),
		view,
	);
	if (!isUnfinished(playback) || !playback.isPaused) return [ours, theirs];

	const count = ours.aside!;
	const frame: Piece = [`paused at frame ${frameOf(playback)} of ${playback.end} · `, 'label'];
	return [
		{...ours, aside: firstThatFits([[frame, ...count], count], roomBeside(ours.title, view))},
		theirs,
	];
}

function bothPanes(state: State, view: View): [Pane, Pane] {
	if (showsLastFlip(state)) return flippingPanes(state, view);

	const titles = isRevisiting(state) ? (['Before', 'After'] as const) : (['Now', 'Next'] as const);
	const proposal = validProposal(state);
	if (proposal) return changePanes(titles, ourDots(proposal), view, state.hasColour);

	const subject = captionBeingLaidOut(state);
	const now = {
		title: titles[0],
		picture: () => stillPicture((subject?.from ?? shownOf(state)).dots),
	};
	if (subject) {
		const picture = refusedPicture(state.document, subject.text);
		return [now, {title: titles[1], aside: [['cannot be shown', 'label']], picture: () => picture}];
	}

	const banner = boxWidth(view) > 34 ? 'what you type is previewed here' : 'type to preview';
	return [now, {title: titles[1], picture: () => () => looks.unlit, banner}];
}

/** The signs that there is room for. The mouse can take hold of the letters on the one that has our newest caption. */
export function panesOf(state: State, view: View, arrangement: PaneArrangement): Pane[] {
	if (showsList(state)) return listPanes(state, view).slice(0, arrangement === 'single' ? 1 : 2);

	const panes = bothPanes(state, view);
	const ours = captionBeingLaidOut(state) && !showsLastFlip(state) ? 1 : 0;
	const marker = markerOf(state);
	const targeted = marker
		? panes.map((pane) => ({...pane, marker, target: 'sign'}))
		: panes.with(ours, {...panes[ours], target: view.size === 'quarter' ? undefined : 'letters'});
	return arrangement === 'single' ? [targeted[ours]!] : targeted;
}
