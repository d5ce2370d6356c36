// The two signs: what shows now, and what comes next.
import {isLit} from '../../core/bitmap.js';
import {InputError} from '../../core/errors.js';
import {findGlyph} from '../../core/font.js';
import {glyphStarts} from '../../core/layout.js';
import {changeLegend, detailSize, type DotSize} from '../../display/dots.js';
import {span, type Line} from '../../display/line.js';
import {
	changePicture,
	flipPicture,
	looks,
	stillPicture,
	type Picture,
} from '../../display/looks.js';
import {styles} from '../../display/palette.js';
import type {Pane} from '../../display/sign-box.js';
import {describeSpeed, frameOf, isUnfinished} from '../../simulator/playback.js';
import {proposalOf} from '../../simulator/proposal.js';
import {lastChange, shownDots, type DrawnChange} from '../../simulator/shown.js';
import type {State} from '../../simulator/state.js';

function playbackNote({playback}: State): Line {
	const progress =
		isUnfinished(playback) && playback.isPaused
			? [`paused at frame ${frameOf(playback)} of ${playback.end}`]
			: [];
	const notes = [
		...progress,
		...(playback.speed === 1 ? [] : [`speed ${describeSpeed(playback)}`]),
	];
	return notes.length > 0 ? [span(notes.join(' · '), styles.label)] : [];
}

export function nowPane(state: State, size: DotSize): Pane {
	const played = isUnfinished(state.playback) && lastChange(state);
	const picture = played
		? flipPicture(played.flip, frameOf(state.playback))
		: stillPicture(shownDots(state));
	return {title: 'Now', aside: playbackNote(state), picture, size};
}

/** A caption that cannot be shown, greyed and from the left, with a block for each missing glyph. */
function refusedPicture({rules: {font, columns, minGap}, prompt}: State): Picture {
	const columnPictures: ((row: number) => ReturnType<Picture>)[] = [];
	let start = 0;
	for (const character of prompt.characters) {
		if (start >= columns) break;
		const glyph = findGlyph(font, character);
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
export function nextPane(state: State, viewSize: DotSize): Pane {
	const size = detailSize(viewSize, state.hasColour);
	const proposal = proposalOf(state);
	if (proposal instanceof InputError) {
		return {
			title: 'Next',
			aside: [span('cannot be shown', styles.label)],
			picture: refusedPicture(state),
			size,
		};
	}

	const change = proposal ?? lastChange(state);
	if (!change)
		return {
			title: 'Next',
			picture: () => looks.unlit,
			banner: 'what you type is previewed here',
			size,
		};

	const picture = changePicture(change.before, change.after);
	return {
		title: proposal ? 'Next' : 'Last flip',
		aside: changeLegend(state.hasColour),
		picture:
			proposal && state.mode === 'adjust'
				? withSelection(picture, proposal, state.adjustment.selected)
				: picture,
		size,
	};
}
