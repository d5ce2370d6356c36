import type {Bitmap} from '../core/bitmap.js';
import {glyphStarts} from '../core/layout.js';
import {clamp} from '../core/numbers.js';
import {cellsPerDot, type View} from './dots.js';
import {spaces, span, type Line, type Span} from './line.js';
import {styles} from './palette.js';
import {boxWidth} from './viewport.js';

/** The spacing that is being adjusted, and those that are pinned. */
export interface Marks {
	readonly selected?: number;
	readonly pinned?: ReadonlySet<number>;
}

export function spacingLabel(spacing: number, index: number, {selected, pinned}: Marks): Span {
	const isPinned = pinned?.has(index) ?? false;
	const text = `${spacing}${isPinned ? '•' : ''}`;
	if (index === selected) return span(`[${text}]`, styles.accent);
	return span(text, isPinned ? styles.key : styles.plain);
}

/** Each spacing under its gap, for a sign's frame. One that has no room is left out. */
export function rulerLine(
	glyphs: readonly Bitmap[],
	spacings: readonly number[],
	view: View,
	marks: Marks = {},
): Line {
	const scale = cellsPerDot(view.size);
	const width = boxWidth(view);
	const labels = glyphStarts(glyphs, spacings).flatMap((start, index) => {
		const spacing = spacings[index]!;
		// A wide gap is labelled near its glyph, where the eye is.
		const middle = 1 + (start - Math.min(spacing, 4) / 2 - view.left) * scale;
		if (middle < 0 || middle > width) return [];

		const label = spacingLabel(spacing, index, marks);
		const left = clamp(
			Math.round(middle - label.width / 2 - 0.25),
			0,
			Math.max(0, width - label.width),
		);
		return [{label, left, end: left + label.width, isSelected: index === marks.selected}];
	});

	const selected = labels.find(({isSelected}) => isSelected);
	const line: Span[] = [];
	let written = -1;
	for (const {label, left, end, isSelected} of labels) {
		const hitsSelected = selected && !isSelected && left <= selected.end && end >= selected.left;
		if (hitsSelected || left <= written) continue;
		line.push(spaces(left - Math.max(0, written)), label);
		written = end;
	}

	return line;
}
