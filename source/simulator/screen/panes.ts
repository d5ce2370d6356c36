// The two signs: ours before and after a change, or ours and the ordinary one as they flip.

import {capitalised} from '../../core/base/text.js';
import {flipPanes, ourName} from '../../ui/comparison.js';
import type {View} from '../../ui/dots/cells.js';
import {looks, stillPicture} from '../../ui/dots/looks.js';
import {changePanes, roomBeside, type Pane} from '../../ui/dots/pane.js';
import {boxWidth} from '../../ui/dots/viewport.js';
import {firstThatFits, type Piece, type Pieces} from '../../ui/pieces.js';
import {isUnfinished} from '../../ui/program/playback.js';
import type {PaneArrangement} from '../geometry/geometry.js';
import {ordinaryInView} from '../model/current-sign.js';
import {rowTitle} from '../model/list-change.js';
import {planOf} from '../model/list.js';
import {captionBeingLaidOut, isRevisiting} from '../model/next-change.js';
import {showingOf, type Showing} from '../model/showing.js';
import {markerOf, modeOfSigns, type State} from '../model/state.js';
import {refusedPicture} from './refused-picture.js';
import {wearPanes} from './wear-panes.js';

const refusedAside: Pieces = [['cannot be shown', 'label']];

/** In Adjust and Limits, the border says which row they work on. */
function ourTitle(state: State): string {
	return showingOf(state).subject === 'list' && modeOfSigns(state) !== 'list'
		? rowTitle(state)
		: capitalised(ourName);
}

function racePanes(
	state: State,
	{flips, frame}: NonNullable<Showing['race']>,
	view: View,
): [Pane, Pane] {
	const {playback} = state;
	const [ours, theirs] = flipPanes(flips, ordinaryInView(state), frame, view, {
		hasColour: state.hasColour,
		ourTitle: ourTitle(state),
		isEstimate: showingOf(state).isDraft,
	});
	if (!isUnfinished(playback)) {
		// The animation's own clock may still stand at the end of some other flip.
		const held = (pane: Pane): Pane => ({...pane, picture: () => pane.picture(frame)});
		return [held(ours), held(theirs)];
	}

	if (!playback.isPaused) return [ours, theirs];
	const count = ours.aside!.slice(-1);
	const pause: Piece = [`paused at frame ${frame} of ${playback.end} · `, 'label'];
	return [
		{...ours, aside: firstThatFits([[pause, ...count], count], roomBeside(ours.title, view))},
		theirs,
	];
}

function changeTitles(state: State): [before: string, after: string] {
	if (showingOf(state).subject === 'list') return ['Before', rowTitle(state)];
	return isRevisiting(state) ? ['Before', 'After'] : ['Now', 'Next'];
}

function waitingForText(state: State, {layout, refusedText}: Showing, view: View): [Pane, Pane] {
	const [before, after] = changeTitles(state);
	const {dots} = captionBeingLaidOut(state)?.from ?? layout;
	const now = {title: before, picture: () => stillPicture(dots)};
	if (refusedText !== undefined) {
		const picture = refusedPicture(state.document, refusedText);
		return [now, {title: after, aside: refusedAside, picture: () => picture}];
	}

	const banner = boxWidth(view) > 34 ? 'what you type is previewed here' : 'type to preview';
	return [now, {title: after, picture: () => () => looks.unlit, banner}];
}

/** For a row that is being typed or cannot be shown, and for the first caption of a table. */
function unplannedPanes(state: State, {layout, refusedText}: Showing): [Pane, Pane] {
	const isRefused = refusedText !== undefined;
	const picture = isRefused
		? refusedPicture(state.document, refusedText)
		: stillPicture(layout.dots);
	const pane = {picture: () => picture, aside: isRefused ? refusedAside : undefined};
	if (state.mode.name === 'fields')
		return [
			{...pane, title: 'The first caption'},
			{...pane, title: ''},
		];

	const ours = {...pane, title: ourTitle(state)};
	// In Adjust a row stands on the lower sign.
	if (modeOfSigns(state) === 'adjust')
		return [{title: 'Before', picture: () => () => looks.unlit}, ours];
	return [ours, {...pane, title: capitalised(ordinaryInView(state).name)}];
}

/** Both signs, and the index of the one that has our newest caption. */
function bothPanes(state: State, view: View): [panes: [Pane, Pane], ours: 0 | 1] {
	const showing = showingOf(state);
	const {change, race} = showing;
	const plan = state.mode.name === 'list' && state.player.showsWear ? planOf(state) : undefined;
	if (plan) return [wearPanes(state, plan, view), 0];
	if (race) return [racePanes(state, race, view), 0];
	if (change) return [changePanes(changeTitles(state), change.ours, view, state.hasColour), 1];
	if (showing.subject === 'list')
		return [unplannedPanes(state, showing), modeOfSigns(state) === 'adjust' ? 1 : 0];
	return [waitingForText(state, showing, view), showing.refusedText === undefined ? 0 : 1];
}

/** The signs that there is room for. The mouse can take hold of the letters on the one that has our newest caption. */
export function panesOf(state: State, view: View, arrangement: PaneArrangement): Pane[] {
	const [panes, ours] = bothPanes(state, view);
	const marker = markerOf(state);
	const targeted = marker
		? panes.map((pane) => ({...pane, marker, target: 'sign'}))
		: panes.with(ours, {...panes[ours], target: 'letters'});
	return arrangement === 'single' ? [targeted[ours]!] : targeted;
}
