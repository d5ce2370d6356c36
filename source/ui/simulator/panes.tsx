// The two signs: what shows now, and what comes next.
import {InputError} from '../../core/base/errors.js';
import {eachCharacter} from '../../core/base/text.js';
import {isLit} from '../../core/dots/bitmap.js';
import {glyphStarts, type Rules} from '../../core/layout/layout.js';
import {isInvisible, setCharacter} from '../../core/typesetting/characters.js';
import {detailSize, type View} from '../../display/dots.js';
import {
	changePicture,
	flipPicture,
	looks,
	stillPicture,
	type Picture,
} from '../../display/looks.js';
import {boxWidth} from '../../display/viewport.js';
import {describeSpeed, frameOf, isUnfinished} from '../../interaction/playback.js';
import {proposalOf, revisitedChange, subjectOf} from '../../simulator/proposal.js';
import {lastChange, shownDots, type DrawnChange} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';
import {ChangeLegend} from '../components/legend.js';
import type {Pane} from '../components/sign-box.js';

function nowPicture(state: State): Picture {
	const played = isUnfinished(state.playback) && lastChange(state);
	return played
		? flipPicture(played.flip, frameOf(state.playback))
		: stillPicture(shownDots(state));
}

export function nowPane(state: State, live: () => State, {size}: View): Pane {
	const {playback, marker} = state;
	if (revisitedChange(state) && !isUnfinished(playback))
		return {title: 'Before', marker, picture: () => stillPicture(subjectOf(state)!.dots), size};

	const notes = [
		isUnfinished(playback) &&
			playback.isPaused &&
			`paused at frame ${frameOf(playback)} of ${playback.end}`,
		playback.speed !== 1 && `speed ${describeSpeed(playback)}`,
	];
	return {
		title: 'Now',
		marker,
		aside: notes.filter(Boolean).join(' · ') || undefined,
		picture: () => nowPicture(live()),
		size,
	};
}

/** A caption that cannot be shown, greyed and from the left, with a block for each missing glyph. */
function refusedPicture({font, columns, minGap}: Rules, text: string): Picture {
	const columnPictures: ((row: number) => ReturnType<Picture>)[] = [];
	let start = 0;
	for (const character of eachCharacter(text)) {
		if (start >= columns) break;
		if (isInvisible(character)) continue;
		const glyph = setCharacter(font, character)?.glyph;
		const width = glyph?.columns ?? Math.ceil(font.height / 2);
		for (let column = 0; column < width; column++) {
			columnPictures[start + column] = glyph
				? (row) => (isLit(glyph, row, column) ? looks.idle : looks.unlit)
				: () => looks.refused;
		}

		start += width + minGap;
	}

	return (row, column) => columnPictures[column]?.(row) ?? looks.unlit;
}

/** Shades the columns of the spacing that is being adjusted. */
function withSelection(
	picture: Picture,
	{glyphs, to: {spacings}}: DrawnChange,
	selected: number,
): Picture {
	const end = glyphStarts(glyphs, spacings)[selected] ?? 0;
	const start = end - (spacings[selected] ?? 0);
	return (row, column) => {
		const look = picture(row, column);
		return look === looks.unlit && column >= start && column < end ? looks.selected : look;
	};
}

/** With no caption waiting, this pane keeps the last change on show. */
export function nextPane(state: State, view: View): Pane {
	const pane = {title: 'Next', size: detailSize(view.size, state.hasColour)};
	const proposal = proposalOf(state);
	if (proposal instanceof InputError)
		return {
			...pane,
			aside: 'cannot be shown',
			picture: () => refusedPicture(state.rules, subjectOf(state)!.text),
		};

	const change = proposal ?? lastChange(state);
	if (!change)
		return {...pane, picture: () => () => looks.unlit, banner: 'what you type is previewed here'};

	const picture = state.showsResult
		? stillPicture(change.after)
		: changePicture(change.before, change.after);
	const isAdjusting = proposal && state.mode === 'adjust';
	return {
		...pane,
		title:
			proposal && !revisitedChange(state) ? 'Next' : boxWidth(view) < 36 ? 'Last' : 'Last flip',
		aside: state.showsResult ? 'the result' : <ChangeLegend view={view} />,
		picture: () =>
			isAdjusting ? withSelection(picture, proposal, state.adjustment.selected) : picture,
	};
}
