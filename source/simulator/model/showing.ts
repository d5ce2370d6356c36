// What the signs show. The pictures, the status bar, the title and the scrolling all ask here, so they agree.

import {InputError} from '../../core/base/errors.js';
import {blankLayout, draw, type DrawnLayout} from '../../core/layout/layout.js';
import {flipsAt, type Comparison} from '../../ui/comparison.js';
import type {DotChange} from '../../ui/dots/flip.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {flipsOf, ordinaryDots, ourDots, type BothFlips, type Change} from '../../ui/totals.js';
import {claimOfChanges} from './claims.js';
import {lastChange, lastFlips, ordinaryAlignment, ordinaryInView, shownOf} from './current-sign.js';
import {
	listFlipsOf,
	listFrame,
	listText,
	plannedPlaceOf,
	playedChangeOf,
	showsList,
	unplannedLayout,
} from './list-change.js';
import {heldPlanOf, planOf} from './list.js';
import {captionBeingLaidOut, showsLastFlip, validProposal} from './next-change.js';
import {modeOfSigns, type State} from './state.js';
import {workpieceOf} from './workpiece.js';

export interface Showing {
	/** The list's picked row, or the change in Type. */
	readonly subject: 'list' | 'change';
	/** The newest caption on our sign. */
	readonly layout: DrawnLayout;
	/** The change to it, on our sign and on the ordinary one. */
	readonly change?: {readonly ours: DotChange; readonly theirs: DotChange};
	/** Set while both signs are shown making that change. Otherwise ours is shown before it and after it. */
	readonly race?: {readonly flips: BothFlips; readonly frame: number};
	/** Set if the layout may differ from that of the full plan. */
	readonly isDraft?: boolean;
	/** A text that cannot be shown. */
	readonly refusedText?: string;
}

function showingOfMade(state: State, change: Change): Pick<Showing, 'layout' | 'change'> {
	const theirs = state.caches.of(ordinaryDots)(change, ordinaryAlignment(state));
	return {layout: change.to, change: {ours: ourDots(change), theirs}};
}

function showingOfChange(state: State): Omit<Showing, 'subject'> {
	const isRacing = showsLastFlip(state);
	const change = isRacing ? lastChange(state) : validProposal(state);
	if (!change) return {layout: shownOf(state), refusedText: captionBeingLaidOut(state)?.text};
	return {
		...showingOfMade(state, change),
		race: isRacing ? {flips: lastFlips(state)!, frame: frameOf(state.playback)} : undefined,
	};
}

function showingOfList(state: State): Omit<Showing, 'subject'> {
	const place = plannedPlaceOf(state);
	if (!place) {
		const layout = unplannedLayout(state);
		if (!(layout instanceof InputError)) return {layout};
		return {layout: draw(state.document.sign, blankLayout), refusedText: listText(state)};
	}

	const theirs = place.theirs(ordinaryAlignment(state));
	const plan = planOf(state);
	const isDraft = !plan || plan.isDraft;
	if (modeOfSigns(state) !== 'adjust') {
		const flips = listFlipsOf(state)!;
		const race = {flips, frame: listFrame(state, flips)};
		const played = playedChangeOf(state);
		return played
			? {...showingOfMade(state, played), race}
			: {layout: place.layout, change: {ours: place.ours, theirs}, race, isDraft};
	}

	const {layout, before} = workpieceOf(state)!;
	const isAsPlanned = !isDraft && !heldPlanOf(state) && layout === place.layout;
	return {layout, change: {ours: {before, after: layout.dots}, theirs}, isDraft: !isAsPlanned};
}

function createShowing(state: State): Showing {
	return showsList(state)
		? {subject: 'list', ...showingOfList(state)}
		: {subject: 'change', ...showingOfChange(state)};
}

export function showingOf(state: State): Showing {
	return state.caches.of(createShowing)(state);
}

export function comparisonOf(state: State): Comparison {
	const {change, race} = showingOf(state);
	return {
		ordinary: ordinaryInView(state),
		flips: change && [flipsOf(change.ours), flipsOf(change.theirs)],
		running: race && isUnfinished(state.playback) ? flipsAt(race.flips, race.frame) : undefined,
		claim: claimOfChanges(state),
	};
}
