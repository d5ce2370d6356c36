// What Adjust shows under the signs: marks for the picked and the pinned letters, and the curve.

import {range, smallest} from '../../../core/base/numbers.js';
import {grouped} from '../../../core/base/text.js';
import {noPins} from '../../../core/solver/pins.js';
import type {Pins} from '../../../core/typesetting/caption.js';
import {cellsFor, cellsPerDot, dotAt, type View} from '../../../ui/dots/cells.js';
import {boxWidth} from '../../../ui/dots/viewport.js';
import {
	firstThatFits,
	paragraphOf,
	pinMark,
	separator,
	type Piece,
	type Pieces,
} from '../../../ui/pieces.js';
import {lineBudget, paneGap, type Geometry} from '../../geometry/geometry.js';
import type {ChartScene, ModeScene} from '../../geometry/mode-scene.js';
import {viewOf} from '../../geometry/scroll.js';
import {planOf, worksOnRow} from '../../model/list.js';
import type {State} from '../../model/state.js';
import {isByHand, workpieceOf} from '../../model/workpiece.js';
import {lapLines} from '../list/figures.js';
import {curveBars, curveLabels} from './curve.js';
import {curveFor, glyphsIn, pickedLetter, type Letter} from './moves.js';
import {adviceLine, handAdvice, savingOf, scoreLine, standingLine} from './words.js';

const curveLines = {least: 1, wanted: 3, most: 8};

/** The marks for one row of lines. They are in the terminal's own colour, which no dot has. */
function marksLine(glyphs: readonly Letter[], picked: Letter, pins: Pins, view: View): Pieces {
	const scale = cellsPerDot(view.size);
	const cells = range(cellsFor(view.columns, view.size)).map(() => ' ');
	const mark = (cell: number, text: string): void => {
		if (cell >= 0 && cell < cells.length) cells[cell] = text;
	};

	for (const {index, box} of glyphs) {
		const left = (box.left - view.left) * scale;
		if (index === picked.index)
			for (const cell of range(box.columns * scale, left)) mark(cell, '━');
		if (pins.has(index)) mark(left + ((box.columns * scale) >> 1), pinMark);
	}

	return cells.map((text) => [text, 'plain']);
}

function withoutLetter(state: State, message: readonly Pieces[], width: number): ModeScene {
	const words = 'There is no letter to move. Press Esc, and type a caption.';
	const plan = worksOnRow(state) ? planOf(state) : undefined;
	return {
		lines: message.length > 0 ? message : paragraphOf(words, 'faint', width),
		foot: plan ? lapLines(state, plan, {rows: 1, columns: width}) : [],
	};
}

/** The marks and the bars stand under the dots of the last pane. `tops` has the top row of each line of marks. */
function chartOf(
	state: State,
	{indent, panes, viewport}: Geometry,
	tops: readonly number[],
	bars: readonly Pieces[],
): ChartScene {
	const piece = workpieceOf(state)!;
	const letter = pickedLetter(state)!;
	const view = viewOf(state);
	const glyphs = glyphsIn(piece.layout);
	// By hand every letter is pinned, so the marks would say nothing.
	const pins = isByHand(piece) ? noPins : piece.pins;
	return {
		indent: indent + 1 + (panes === 'side by side' ? boxWidth(viewport) + paneGap : 0),
		width: cellsFor(view.columns, view.size),
		lines: [
			...tops.map((top) =>
				marksLine(
					glyphs.filter(({box}) => box.top === top),
					letter,
					pins,
					view,
				),
			),
			...bars,
		],
		spotAt(cell) {
			const {column} = dotAt(view, cell);
			const row = tops[cell.top];
			return row === undefined
				? {target: 'curve', row: 0, column}
				: {target: 'letters', row, column};
		},
	};
}

export function adjustScene(
	state: State,
	message: readonly Pieces[],
	geometry: Geometry,
): ModeScene {
	const {width, modeLines} = geometry;
	const letter = pickedLetter(state);
	if (!letter) return withoutLetter(state, message, width);

	const piece = workpieceOf(state)!;
	const tops = [...new Set(glyphsIn(piece.layout).map(({box}) => box.top))].sort((a, b) => a - b);
	const take = lineBudget(modeLines - message.length - 2 - curveLines.least);

	if (isByHand(piece)) {
		const marked = take(tops.length - 1) === tops.length - 1 ? tops : [letter.box.top];
		return {
			chart: chartOf(state, geometry, marked, []),
			lines: [scoreLine(state, piece, width)],
			foot: message.length > 0 ? message : [handAdvice(state, piece, width)],
		};
	}

	const hasLabels = take(1) > 0;
	const hasStanding = message.length === 0 && take(1) > 0;
	const wantedLines = take(curveLines.wanted - curveLines.least);
	const markedTops = take(tops.length - 1) === tops.length - 1 ? tops : [letter.box.top];
	const hasAdvice = take(1) > 0;
	const height = curveLines.least + wantedLines + take(curveLines.most - curveLines.wanted);

	const saving = savingOf(state, piece, width);
	const view = viewOf(state);
	const curve = curveFor(state, letter);
	const chart = chartOf(
		state,
		geometry,
		markedTops,
		curveBars(curve, letter.box.left, view, height),
	);
	const floor: Piece = [`the bars start at ${grouped(smallest(curve.flips))}, not 0`, 'faint'];
	return {
		chart,
		lines: hasLabels
			? [[[' '.repeat(chart.indent), 'plain'], ...curveLabels(curve, letter.box.left, view)]]
			: [],
		foot: [
			...(hasAdvice ? [adviceLine(state, piece, letter, width)] : []),
			...(hasStanding ? [standingLine(state, piece, letter, width)] : message),
			firstThatFits([[...saving, separator, floor], saving], width),
		],
	};
}
