// The two signs: what shows now, and what comes next.
import {attempt, InputError} from '../core/base/errors.js';
import {range} from '../core/base/numbers.js';
import {counted, eachCharacter} from '../core/base/text.js';
import {isLit, overlaps, type Bitmap} from '../core/dots/bitmap.js';
import {align, draw, type Layout} from '../core/layout/layout.js';
import {paginate} from '../core/typesetting/typeset.js';
import {detailSize, type View} from '../ui/dots/cells.js';
import {changeLegend} from '../ui/dots/legend.js';
import {changePicture, flipPicture, looks, stillPicture, type Picture} from '../ui/dots/looks.js';
import type {Pane} from '../ui/dots/pane.js';
import {boxWidth} from '../ui/dots/viewport.js';
import {describeSpeed, frameOf, isUnfinished} from '../ui/program/playback.js';
import {draftOf, type DraftCharacter} from './draft.js';
import {comparisonOf, isRevisiting, proposalOf, subjectOf} from './proposal.js';
import {flipOf, lastChange, lineOfSpacing, shownOf} from './shown.js';
import {markerOf, tabOf, type State} from './state.js';

function nowPicture(state: State, frame: number): Picture {
	const played = isUnfinished(state.playback) && lastChange(state);
	return played ? flipPicture(flipOf(played), frame) : stillPicture(shownOf(state).dots);
}

function previewPicture({showsResult}: State, from: Bitmap, to: Bitmap): Picture {
	return showsResult ? stillPicture(to) : changePicture(from, to);
}

/** While a layout is held, it takes the place of the present one, and is drawn as the preview is. */
export function nowPane(state: State, {size}: View): Pane {
	const {playback} = state;
	const marker = markerOf(state);
	const comparison = !marker && !isUnfinished(playback) && comparisonOf(state);
	if (comparison) {
		// Without colour a preview may need taller dots, for which this pane has no room.
		const picture =
			detailSize(size, state.hasColour) === size
				? previewPicture(state, subjectOf(state)!.from.dots, comparison.held.dots)
				: stillPicture(comparison.held.dots);
		return {
			title: 'Held',
			aside: [[counted(comparison.flips, 'flip'), 'label']],
			picture: () => picture,
			size,
		};
	}

	if (isRevisiting(state) && !isUnfinished(playback))
		return {
			title: 'Before',
			marker,
			picture: () => stillPicture(subjectOf(state)!.from.dots),
			size,
		};

	const notes = [
		isUnfinished(playback) &&
			playback.isPaused &&
			`paused at frame ${frameOf(playback)} of ${playback.end}`,
		playback.speed !== 1 && `speed ${describeSpeed(playback)}`,
	];
	return {
		title: 'Now',
		marker,
		aside: notes.some(Boolean) ? [[notes.filter(Boolean).join(' · '), 'label']] : undefined,
		picture: (frame) => nowPicture(state, frame),
		size,
	};
}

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

/** With no caption waiting, this pane keeps the last change on show. */
export function nextPane(state: State, view: View): Pane {
	const pane = {title: 'Next', size: detailSize(view.size, state.hasColour)};
	const proposal = proposalOf(state);
	if (proposal instanceof InputError) {
		const picture = refusedPicture(state, subjectOf(state)!.text);
		return {...pane, aside: [['cannot be shown', 'label']], picture: () => picture};
	}

	const change = proposal ?? lastChange(state);
	if (!change)
		return {
			...pane,
			picture: () => () => looks.unlit,
			banner: boxWidth(view) > 34 ? 'what you type is previewed here' : 'type to preview',
		};

	const picture = previewPicture(state, change.from.dots, change.to.dots);
	const isAdjusting = proposal && tabOf(state) === 'adjust';
	return {
		...pane,
		title: proposal && !isRevisiting(state) ? 'Next' : boxWidth(view) < 36 ? 'Last' : 'Last flip',
		aside: state.showsResult ? [['the result', 'label']] : changeLegend(view, state.hasColour),
		picture: () =>
			isAdjusting ? withSelection(picture, proposal.to, state.adjustment.selected) : picture,
	};
}
