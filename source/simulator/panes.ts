// The two signs: what shows now and what comes next, or our sign and the ordinary one as they flip.
import {attempt} from '../core/base/errors.js';
import {range} from '../core/base/numbers.js';
import {eachCharacter} from '../core/base/text.js';
import {isLit, overlaps} from '../core/dots/bitmap.js';
import {align, draw, type Layout} from '../core/layout/layout.js';
import {paginate} from '../core/typesetting/typeset.js';
import {ourDots} from '../ui/account.js';
import {flipPanes} from '../ui/comparison.js';
import type {View} from '../ui/dots/cells.js';
import {looks, stillPicture, type Picture} from '../ui/dots/looks.js';
import {changePanes, roomBeside, type Pane} from '../ui/dots/pane.js';
import {boxWidth} from '../ui/dots/viewport.js';
import {firstThatFits, type Piece} from '../ui/pieces.js';
import {frameOf, isUnfinished} from '../ui/program/playback.js';
import {draftOf, type DraftCharacter} from './draft.js';
import type {PaneArrangement} from './geometry.js';
import {isRevisiting, showsLastFlip, subjectOf, validProposal} from './proposal.js';
import {lastFlips, lineOfSpacing, ordinaryInView, shownOf} from './shown.js';
import {markerOf, type State} from './state.js';

/** A caption that cannot be shown, greyed: its first page, or one row with a block for each missing glyph. */
function refusedPicture(state: State, text: string): Picture {
	const pages =
		state.lettering.lines > 1 && attempt(() => paginate(state.sign, state.lettering, text));
	if (Array.isArray(pages)) {
		const {dots} = draw(state.sign, align(pages[0]!, 'left'));
		return (row, column) => (isLit(dots, row, column) ? looks.idle : looks.unlit);
	}

	const draft = draftOf(state, [...eachCharacter(text)]).filter(
		({left}) => left < state.sign.columns,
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

/** Shades the spacing that is being adjusted. */
function withSelection(picture: Picture, layout: Layout, selected: number): Picture {
	const line = lineOfSpacing(layout, selected);
	if (!line) return picture;

	const columns = layout.spacings[selected]!;
	const area = {...line.box, left: line.starts[selected - line.first]! - columns, columns};
	return (top, left) => {
		const look = picture(top, left);
		return look === looks.unlit && overlaps(area, {top, left, rows: 1, columns: 1}) && columns > 0
			? looks.selected
			: look;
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
	if (proposal) {
		const [now, next] = changePanes(titles, ourDots(proposal), view, state.hasColour);
		if (state.mode.name !== 'adjust') return [now, next];
		return [
			now,
			{
				...next,
				picture: () => withSelection(next.picture(0), proposal.to, state.adjustment.selected),
			},
		];
	}

	const subject = subjectOf(state);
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

/** The signs that there is room for. */
export function panesOf(state: State, view: View, arrangement: PaneArrangement): Pane[] {
	const [upper, lower] = bothPanes(state, view);
	const marker = markerOf(state);
	if (arrangement !== 'single') return [{...upper, marker}, lower];
	const isPreview = subjectOf(state) !== undefined && !showsLastFlip(state);
	return [{...(isPreview ? lower : upper), marker}];
}
