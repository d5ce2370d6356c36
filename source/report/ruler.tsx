import {Box} from 'ink';
import type {ReactElement} from 'react';
import {clamp} from '../core/base/numbers.js';
import {spacingWords} from '../core/layout/arrangement.js';
import type {SpacedLine} from '../core/layout/layout.js';
import {Styled} from '../ui/components/styled.js';
import {cellsPerDot, type View} from '../ui/dots/cells.js';
import {boxWidth} from '../ui/dots/viewport.js';

interface Props {
	/** Side by side on the sign. */
	readonly lines: readonly SpacedLine[];
	readonly view: View;
}

/** Each spacing under its gap, for a sign's frame. One that has no room is left out. */
export function Ruler({lines, view}: Props): ReactElement {
	const width = boxWidth(view);
	const gaps = lines.flatMap((line) =>
		spacingWords(line).map((word, glyph) => ({
			word,
			start: line.starts[glyph]!,
			spacing: line.spacings[glyph]!,
		})),
	);
	const labels = gaps
		.sort((a, b) => a.start - b.start)
		.flatMap(({word, start, spacing}) => {
			// A wide gap is labelled near its glyph, where the eye is.
			const middle = 1 + (start - Math.min(spacing, 4) / 2 - view.left) * cellsPerDot(view.size);
			if (middle < 0 || middle > width) return [];

			return [
				{word, left: clamp(Math.round(middle - word.length / 2 - 0.25), 0, width - word.length)},
			];
		});

	const shown: ReactElement[] = [];
	let written = -1;
	for (const {word, left} of labels) {
		if (left <= written) continue;
		shown.push(
			<Box key={left} position="absolute" marginLeft={left}>
				<Styled>{word}</Styled>
			</Box>,
		);
		written = left + word.length;
	}

	return <Box height={1}>{shown}</Box>;
}
