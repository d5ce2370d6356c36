import {Box} from 'ink';
import type {ReactElement} from 'react';
import {clamp, largest, range, smallest} from '../../core/base/numbers.js';
import {grouped} from '../../core/base/text.js';
import {Runs, Styled} from '../../ui/components/styled.js';
import {cellsPerDot, type View} from '../../ui/dots/cells.js';
import type {Tone} from '../../ui/palette.js';
import type {MarginCurve} from '../pins.js';

interface Props {
	readonly curve: MarginCurve;
	readonly hasPins?: boolean;
	/** The margin of the layout on the screen. */
	readonly margin: number;
	/** Its `left` is counted from the left of the line's box, so it may be negative. */
	readonly view: View;
	readonly width: number;
	readonly height: number;
}

const eighths = ' ▁▂▃▄▅▆▇█';

/** The curve's possible titles, with the longest first. */
function titlesOf(isLimited: boolean, hasPins = false): string[] {
	const margins = isLimited ? 'margin that the alignment allows' : 'left margin';
	const short = isLimited ? 'flips at allowed margins' : 'flips at each margin';
	return [
		`fewest flips at each ${margins}${hasPins ? ', with the pins' : ''}`,
		hasPins ? 'flips with the pins' : short,
		'flips',
	];
}

/**
 * The fewest flips for each left margin, as bars under the sign's columns. The lowest are green.
 * A margin that the alignment forbids has a dot.
 */
export function Curve({
	curve: {firstMargin, flips: flipsByMargin, margins, best: bestMargins},
	hasPins,
	margin,
	view,
	width,
	height,
}: Props): ReactElement {
	const least = smallest(flipsByMargin);
	const most = largest(flipsByMargin);
	const flipsAt = (column: number): number | undefined => flipsByMargin[column - firstMargin];
	const scale = cellsPerDot(view.size);
	const first = Math.max(0, view.left);
	const before = clamp(-view.left, 0, view.columns);
	const shown = range(clamp(margins - first, 0, view.columns - before), first);
	const bar = (column: number, line: number): [string, Tone] => {
		const flips = flipsAt(column);
		if (flips === undefined) return [(line === height - 1 ? '·' : ' ').padEnd(scale), 'faint'];
		const level = 1 + Math.ceil(((flips - least) / (most - least || 1)) * (height * 8 - 1));
		const block = eighths[clamp(level - (height - 1 - line) * 8, 0, 8)]!;
		return [
			(column === margin && block === ' ' && line === 0 ? '▾' : block).padEnd(scale, block),
			bestMargins.has(column) ? 'good' : column === margin ? 'accent' : 'faint',
		];
	};

	// The bars come first: the notes take only as many words as fit beside them.
	const room = width - (before + shown.length) * scale - 2;
	const nearest = [...bestMargins].reduce((a, b) =>
		Math.abs(b - margin) < Math.abs(a - margin) ? b : a,
	);
	// Without pins the lowest bar is the best layout, whose count the screen already gives.
	const best = `${hasPins ? grouped(flipsAt(nearest)!) : 'best'} at margin ${nearest}`;
	const here = nearest === margin ? '' : `  ${grouped(flipsAt(margin)!)} at margin ${margin}`;
	return (
		<Box height={height} paddingLeft={1 + before * scale} columnGap={1} alignItems="flex-end">
			<Box flexDirection="column" flexShrink={0}>
				{range(height).map((line) => (
					<Styled key={line}>
						<Runs pieces={shown.map((column) => bar(column, line))} />
					</Styled>
				))}
			</Box>
			<Box flexDirection="column">
				<Styled as="faint">
					{titlesOf(margins > flipsByMargin.length, hasPins).find(({length}) => length <= room)}
				</Styled>
				<Styled>
					<Styled as="good">{best.length <= room && best}</Styled>
					<Styled as="accent">{best.length + here.length <= room && here}</Styled>
				</Styled>
			</Box>
		</Box>
	);
}
