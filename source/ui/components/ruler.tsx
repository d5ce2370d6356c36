import {Box} from 'ink';
import type {ReactElement} from 'react';
import {clamp} from '../../core/base/numbers.js';
import {spacingWords} from '../../core/layout/arrangement.js';
import type {SpacedLine} from '../../core/layout/layout.js';
import {cellsPerDot, type View} from '../dots/cells.js';
import {boxWidth} from '../dots/viewport.js';
import {spacingLabel, type Marks} from '../spacing-label.js';
import {Styled} from './styled.js';

interface Props {
	/** Side by side on the sign. */
	readonly lines: readonly SpacedLine[];
	readonly view: View;
	readonly marks?: Marks;
}

/** Each spacing under its gap, for a sign's frame. One that has no room is left out. */
export function Ruler({lines, view, marks = {}}: Props): ReactElement {
	const width = boxWidth(view);
	const gaps = lines.flatMap((line) =>
		spacingWords(line).map((word, glyph) => ({
			word,
			start: line.starts[glyph]!,
			spacing: line.spacings[glyph]!,
			index: line.first + glyph,
		})),
	);
	const labels = gaps
		.sort((a, b) => a.start - b.start)
		.flatMap(({word, start, spacing, index}) => {
			// A wide gap is labelled near its glyph, where the eye is.
			const middle = 1 + (start - Math.min(spacing, 4) / 2 - view.left) * cellsPerDot(view.size);
			if (middle < 0 || middle > width) return [];

			const {text, tone} = spacingLabel(word, index, marks);
			const left = clamp(Math.round(middle - text.length / 2 - 0.25), 0, width - text.length);
			return [{text, tone, left, end: left + text.length, index}];
		});

	const selected = labels.find(({index}) => index === marks.selected);
	const shown: ReactElement[] = [];
	let written = -1;
	for (const {text, tone, left, end, index} of labels) {
		const hitsSelected =
			selected && index !== selected.index && left <= selected.end && end >= selected.left;
		if (hitsSelected || left <= written) continue;
		shown.push(
			<Box key={index} position="absolute" marginLeft={left}>
				<Styled as={tone}>{text}</Styled>
			</Box>,
		);
		written = end;
	}

	return <Box height={1}>{shown}</Box>;
}
