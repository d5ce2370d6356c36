// What Type shows under the signs: the prompt, a message, and our sign against the ordinary one.
import {range} from '../../../core/base/numbers.js';
import {
	comparisonFigures,
	explainLoss,
	heightOf,
	type ComparisonFigures,
} from '../../../ui/comparison.js';
import {paragraphOf, type Pieces} from '../../../ui/pieces.js';
import type {Geometry} from '../../geometry/geometry.js';
import type {ModeScene} from '../../geometry/mode-scene.js';
import {proposalOf} from '../../model/next-change.js';
import {comparisonOf} from '../../model/showing.js';
import type {State} from '../../model/state.js';
import {changesTable} from '../list/table.js';
import {promptScene} from './prompt-line.js';

const listIsOpen = [
	'Your list is in the List tab.',
	'Type here to try one change. It is not added to the list.',
];

const welcome = ({hasMouse}: State): string[] => [
	'A flip-dot sign spends energy only on the dots that change.',
	'As you type, the letters find the spacing that flips the fewest.',
	`${hasMouse ? 'Drag a letter' : 'Press Tab'} to try for yourself, or press ? to see every key.`,
];
/** With this many lines, one is kept for a message, so that the figures hold still when it comes. */
const linesToSpareOne = 7;

/** The two bars, a blank line, and the line of the total. */
const tallestFigures = 4;

export function typeScene(
	state: State,
	message: readonly Pieces[],
	{width, modeLines: height}: Geometry,
): ModeScene {
	const top = message.length === 0 && height >= linesToSpareOne ? [[]] : message;
	const room = height - 1 - top.length;
	const comparison = comparisonOf(state);
	const isNew = comparison.totals.changes === 0 && !comparison.flips && !proposalOf(state);
	const figures: ComparisonFigures = isNew
		? {
				lines: (state.document.rows ? listIsOpen : welcome(state)).flatMap((text) =>
					paragraphOf(text, 'faint', width),
				),
			}
		: comparisonFigures(comparison, width, room);
	const loss = explainLoss(comparison, state.document.sign);
	const lossLines = loss === undefined ? [] : paragraphOf(loss, 'faint', width);
	const whole = {...figures, lines: [...figures.lines, ...lossLines]};
	const fitting = [whole, figures].find((each) => heightOf(each) <= room);
	// The table stands below the tallest that the figures can be, so that it holds still.
	const gap = range(Math.max(0, tallestFigures - (fitting ? heightOf(fitting) : 0))).map(() => []);
	const tableRows = room - (fitting ? heightOf(fitting) : 0) - gap.length - 2;
	const table = tableRows > 1 ? changesTable(state, {rows: tableRows, columns: width}) : undefined;
	return {
		prompt: promptScene(state),
		lines: top,
		panel: fitting && {kind: 'comparison', ...fitting},
		foot: table ? gap : [],
		table,
	};
}
