// The two signs: what shows now and what comes next, or our sign and the ordinary one as they flip.
import {attempt} from '../../core/base/errors.js';
import {range} from '../../core/base/numbers.js';
import {eachCharacter} from '../../core/base/text.js';
import {isLit} from '../../core/dots/bitmap.js';
import {align, draw} from '../../core/layout/layout.js';
import {paginate} from '../../core/typesetting/typeset.js';
import {flipPanes} from '../../ui/comparison.js';
import type {View} from '../../ui/dots/cells.js';
import {looks, stillPicture, type Picture} from '../../ui/dots/looks.js';
import {changePanes, roomBeside, type Pane} from '../../ui/dots/pane.js';
import {boxWidth} from '../../ui/dots/viewport.js';
import {firstThatFits, type Piece} from '../../ui/pieces.js';
import {frameOf, isUnfinished} from '../../ui/program/playback.js';
import {ourDots} from '../../ui/totals.js';
import type {PaneArrangement} from '../geometry/geometry.js';
import {lastFlips, ordinaryInView, shownOf} from '../model/current-sign.js';
import {
	captionBeingLaidOut,
	isRevisiting,
	showsLastFlip,
	validProposal,
} from '../model/next-change.js';
import {draftOf, type DraftCharacter} from '../model/refused-caption.js';
import {markerOf, type State} from '../model/state.js';

/** A caption that cannot be shown, greyed: its first page, or one row with a block for each missing glyph. */
function refusedPicture(state: State, text: string): Picture {
	const pages =
		state.document.lettering.lines > 1 &&
		attempt(() => paginate(state.document.sign, state.document.lettering, text));
	if (Array.isArray(pages)) {
		const {dots} = draw(state.document.sign, align(pages[0]!, 'left'));
		return (row, column) => (isLit(dots, row, column) ? looks.idle : looks.unlit);
	}

	const draft = draftOf(state.document, [...eachCharacter(text)]).filter(
		({left}) => left < state.document.sign.columns,
	);
	const byColumn: DraftCharacter[] = [];
	for (const each of draft)
		for (const column of range(each.columns, each.left)) byColumn[column] = each;

	return (row, column) => {
		const character = byColumn[column];
		if (!character) return looks.unlit;
		if (!character.glyph) return looks.refused;
		return isLit(character.glyph, row, column - character.left) ? looks.idle : looks.unlit;
	};
}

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
		const picture = refusedPicture(state, subject.text);
		return [now, {title: titles[1], aside: [['cannot be shown', 'label']], picture: () => picture}];
	}

	const banner = boxWidth(view) > 34 ? 'what you type is previewed here' : 'type to preview';
	return [now, {title: titles[1], picture: () => () => looks.unlit, banner}];
}

/** The signs that there is room for. The mouse can take hold of the letters on the one that has our newest caption. */
export function panesOf(state: State, view: View, arrangement: PaneArrangement): Pane[] {
	const panes = bothPanes(state, view);
	const ours = captionBeingLaidOut(state) && !showsLastFlip(state) ? 1 : 0;
	const marker = markerOf(state);
	const targeted = marker
		? panes.map((pane) => ({...pane, marker, target: 'sign'}))
		: panes.with(ours, {...panes[ours], target: 'letters'});
	return arrangement === 'single' ? [targeted[ours]!] : targeted;
}
