// The curve as bars under the columns of the sign:
//
//       ━━◆━━              the picked letter, which is pinned
//     ▆ │  ▃█
//     █▅▄▁███
//        ▴fewest 61        a label for the lowest value, and one for the highest
import {clamp, largest, range, smallest} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import type {Curve} from '../../../core/solver/curve.js';
import {cellsFor, cellsPerDot, type View} from '../../../ui/dots/cells.js';
import type {Tone} from '../../../ui/palette.js';
import {widthOf, type Piece, type Pieces} from '../../../ui/pieces.js';

const eighths = ' ▁▂▃▄▅▆▇█';

/** `column` is that of the picked letter. A thin line joins it to its bar. */
export function curveBars(
	{firstColumn, flips, isBest}: Curve,
	column: number,
	view: View,
	height: number,
): Pieces[] {
	const least = smallest(flips);
	const spread = largest(flips) - least || 1;
	const scale = cellsPerDot(view.size);
	const bar = (shown: number, line: number): Piece => {
		const count = flips[shown - firstColumn];
		if (count === undefined) return [' '.repeat(scale), 'faint'];

		// In eighths of a line. The lowest bar has some height too, so that its colour shows.
		const level = height + Math.ceil(((count - least) / spread) * height * 7);
		const block = eighths[clamp(level - (height - 1 - line) * 8, 0, 8)]!;
		if (shown === column && block === ' ') return ['│'.padEnd(scale), 'plain'];
		if (isBest[shown - firstColumn]) return [block.repeat(scale), block === ' ' ? 'faint' : 'good'];
		return [block.repeat(scale), shown === column ? 'plain' : 'faint'];
	};

	const count = Math.min(view.columns, firstColumn + flips.length - view.left);
	return range(height).map((line) => range(count, view.left).map((shown) => bar(shown, line)));
}

interface Label {
	readonly column: number;
	readonly words: string;
	readonly tone: Tone;
}

/** The label's text and its first cell. It stands to one side of its pointer, or points off the edge of the view. */
function placed(
	{column, words}: Label,
	view: View,
	side: 'left' | 'right',
): {left: number; text: string} {
	const cells = cellsFor(view.columns, view.size);
	const cell = (column - view.left) * cellsPerDot(view.size);
	if (cell < 0) return {left: 0, text: `←${words}`};
	if (cell >= cells) return {left: cells - words.length - 1, text: `${words}→`};
	const goesLeft = side === 'left' ? cell >= words.length : cell + words.length >= cells;
	return goesLeft
		? {left: cell - words.length, text: `${words}▴`}
		: {left: cell, text: `▴${words}`};
}

/** The lowest and the highest value. Of several columns with one value, the nearest to the letter is named. */
export function curveLabels({firstColumn, flips}: Curve, column: number, view: View): Pieces {
	const labelOf = (count: number, name: string, tone: Tone): Label => {
		const columns = range(flips.length, firstColumn).filter(
			(each) => flips[each - firstColumn] === count,
		);
		const [nearest] = columns.sort((a, b) => Math.abs(a - column) - Math.abs(b - column));
		return {column: nearest!, words: `${name} ${grouped(count)}`, tone};
	};

	const labels = [labelOf(smallest(flips), 'fewest', 'good')];
	if (largest(flips) > smallest(flips)) labels.push(labelOf(largest(flips), 'most', 'faint'));
	labels.sort((a, b) => a.column - b.column);

	const [first, second] = labels.map((label) => ({
		...placed(label, view, 'right'),
		tone: label.tone,
	}));
	const isCrowded = second && first!.left + first!.text.length >= second.left;
	const start = isCrowded ? placed(labels[0]!, view, 'left') : first!;
	const pieces: Piece[] = [[' '.repeat(Math.max(0, start.left)) + start.text, first!.tone]];
	if (second)
		pieces.push([
			' '.repeat(Math.max(1, second.left - widthOf(pieces))) + second.text,
			second.tone,
		]);
	return pieces;
}
