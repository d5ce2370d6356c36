// What Adjust shows under the signs: marks for the picked and the pinned letters, and the curve.
import {range, smallest} from '../../../core/base/numbers.js';
import {capitalised, counted, grouped} from '../../../core/base/text.js';
import {noPins} from '../../../core/solver/pins.js';
import type {Pins} from '../../../core/typesetting/caption.js';
import {savingLine} from '../../../ui/comparison.js';
import {cellsFor, cellsPerDot, dotAt, type View} from '../../../ui/dots/cells.js';
import {boxWidth} from '../../../ui/dots/viewport.js';
import {
	firstThatFits,
	paragraphOf,
	separator,
	type Piece,
	type Pieces,
} from '../../../ui/pieces.js';
import {flipsOf, ourDots} from '../../../ui/totals.js';
import {lineBudget, paneGap, type Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {viewOf} from '../../geometry/scroll.js';
import {glyphName} from '../../model/current-sign.js';
import {comparisonOf, validProposal} from '../../model/next-change.js';
import {edit, type State} from '../../model/state.js';
import {curveBars, curveLabels} from './curve.js';
import {curveFor, glyphsIn, pickedLetter, type Letter} from './moves.js';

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
		if (pins.has(index)) mark(left + ((box.columns * scale) >> 1), '◆');
	}

	return cells.map((text) => [text, 'plain']);
}

/** Such as: "E" is pinned at column 32 · the pins cost 8 flips */
function standingLine(state: State, {index, box}: Letter, width: number): Pieces {
	const change = validProposal(state)!;
	const isPinned = state.document.pins.get(index)?.column !== undefined;
	const place: Piece = [
		`${capitalised(glyphName(change.to.caption, index))} is ${isPinned ? 'pinned ' : ''}at column ${box.left}`,
		'plain',
	];
	const best = validProposal(edit(state, {pins: noPins}))!;
	const excess = flipsOf(ourDots(change)) - flipsOf(ourDots(best));
	let verdict: Piece = ['no layout flips fewer', 'good'];
	if (change.to.wrongDots !== best.to.wrongDots) verdict = ['the pins add wrong dots', 'bad'];
	else if (excess > 0) verdict = [`the pins cost ${counted(excess, 'flip')}`, 'bad'];
	else if (change.to.wrongDots !== undefined) verdict = ['no layout is better', 'good'];
	return firstThatFits([[place, separator, verdict], [verdict]], width);
}

export function adjustScene(
	state: State,
	message: readonly Pieces[],
	geometry: Geometry,
): ModeScene {
	const {width, modeLines, indent, panes, viewport} = geometry;
	const letter = pickedLetter(state);
	if (!letter)
		return {
			lines:
				message.length > 0
					? message
					: paragraphOf(
							'There is no letter to move. Press Esc, and type a caption.',
							'faint',
							width,
						),
			foot: [savingLine(comparisonOf(state))],
		};

	const take = lineBudget(modeLines - message.length - 2 - curveLines.least);
	const {to} = validProposal(state)!;
	const glyphs = glyphsIn(to);
	const tops = [...new Set(glyphs.map(({box}) => box.top))].sort((a, b) => a - b);
	const hasLabels = take(1) > 0;
	const hasStanding = message.length === 0 && take(1) > 0;
	const wantedLines = take(curveLines.wanted - curveLines.least);
	const markedTops = take(tops.length - 1) === tops.length - 1 ? tops : [letter.box.top];
	const hasAdvice = take(1) > 0;
	const height = curveLines.least + wantedLines + take(curveLines.most - curveLines.wanted);

	const view = viewOf(state);
	const curve = curveFor(state, letter);
	// The marks and the bars stand under the dots of the last pane.
	const left = indent + 1 + (panes === 'side by side' ? boxWidth(viewport) + paneGap : 0);
	const underSign = [
		...markedTops.map((top) =>
			marksLine(
				glyphs.filter(({box}) => box.top === top),
				letter,
				state.document.pins,
				view,
			),
		),
		...curveBars(curve, letter.box.left, view, height),
	];
	const name = glyphName(to.caption, letter.index);
	const advice = firstThatFits(
		[
			[
				[
					`${state.hasMouse ? 'Drag' : 'Move'} a letter. Each bar gives the fewest flips with ${name} at that column.`,
					'faint',
				],
			],
			[[`Bars: fewest flips with ${name} at each column`, 'faint']],
		],
		width,
	);
	const saving = savingLine(comparisonOf(state));
	const floor: Piece = [`the bars start at ${grouped(smallest(curve.flips))}, not 0`, 'faint'];
	return {
		chart: {
			indent: left,
			width: cellsFor(view.columns, view.size),
			lines: underSign,
			spotAt(cell) {
				const {column} = dotAt(view, cell);
				const row = markedTops[cell.top];
				return row === undefined
					? {target: 'curve', row: 0, column}
					: {target: 'letters', row, column};
			},
		},
		lines: hasLabels
			? [[[' '.repeat(left), 'plain'], ...curveLabels(curve, letter.box.left, view)]]
			: [],
		foot: [
			...(hasAdvice ? [advice] : []),
			...(hasStanding ? [standingLine(state, letter, width)] : message),
			firstThatFits([[...saving, separator, floor], saving], width),
		],
	};
}
