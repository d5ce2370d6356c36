import {findGlyph} from '../../core/font.js';
import {span, type Line, type Span} from '../../display/line.js';
import {styles} from '../../display/palette.js';
import type {State} from '../../simulator/state.js';

const ellipsis = span('…', styles.faint);

/** A character that the font lacks is flagged, and those past the sign's edge are red. */
function characterSpans({prompt, rules: {font, columns, minGap}, hasColour}: State): Span[] {
	let end = -minGap;
	return prompt.characters.map((character) => {
		const glyph = findGlyph(font, character);
		const shown = span(character).width === 0 ? `◌${character}` : character;
		if (!glyph) return span(hasColour ? shown : `«${shown}»`, styles.flagged);
		if (end >= 0 || character !== ' ') end += minGap + glyph.columns;
		return span(shown, end > columns ? styles.bad : styles.strong);
	});
}

/** The part of the line around the cursor that fits. */
function around(spans: readonly Span[], cursor: number, width: number): Line {
	let [first, end] = [cursor, cursor + 1];
	let room = width - 2 * ellipsis.width - (spans[cursor]?.width ?? 0);
	const grow = (reserve: number): void => {
		while (first > 0 && room - spans[first - 1]!.width >= reserve) room -= spans[--first]!.width;
		while (end < spans.length && room >= spans[end]!.width) room -= spans[end++]!.width;
	};

	grow(width >> 2);
	grow(0);
	return [
		...(first > 0 ? [ellipsis] : []),
		...spans.slice(first, end),
		...(end < spans.length ? [ellipsis] : []),
	];
}

export function promptLine(state: State, width: number): Line {
	const {
		mode,
		prompt: {characters, cursor},
		hasColour,
	} = state;
	const spans = characterSpans(state);
	if (mode === 'type') {
		if (hasColour) spans[cursor] = span(spans[cursor]?.text ?? ' ', styles.cursor);
		else spans.splice(cursor, 0, span('▏'));
	}

	const invitation =
		mode === 'type'
			? ' Type a caption, then press Enter'
			: 'Nothing typed: this is the current caption. Esc to type another.';
	return [
		span('› ', mode === 'type' ? styles.accent : styles.faint),
		...around(spans, cursor, width - 2),
		...(characters.length === 0 ? [span(invitation, styles.faint)] : []),
	];
}
