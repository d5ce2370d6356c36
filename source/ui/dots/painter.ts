// Cells of dots as terminal output, in the colours that `chalk.level` allows.
import chalk, {type BackgroundColorName} from 'chalk';
import {capitalised} from '../../core/base/text.js';
import type {Colour} from '../palette.js';
import {memoizePairs, type Cell} from './cells.js';

function brushes({hex, ansi256, ansi16}: Colour): [ink: typeof chalk, paper: typeof chalk] {
	if (chalk.level === 3) return [chalk.hex(hex), chalk.bgHex(hex)];
	if (chalk.level === 2) return [chalk.ansi256(ansi256), chalk.bgAnsi256(ansi256)];
	return [chalk[ansi16], chalk[`bg${capitalised(ansi16)}` as BackgroundColorName]];
}

/** The codes that open and close a cell's ink, and its paper. */
function colourCodes({ink, paper}: Cell): string[][] {
	return [ink, paper].map((colour, index) =>
		colour ? brushes(colour)[index]!(' ').split(' ') : [],
	);
}

const noCell: Cell = {text: ''};

/** Between two cells it writes only the colours that differ: about half the bytes. */
export function createPainter(): (cells: readonly Cell[]) => string {
	const transition = memoizePairs((from: Cell, to: Cell) => {
		const old = colourCodes(from);
		const changes = colourCodes(to).map(([open], index) => {
			const [oldOpen, oldClose] = old[index]!;
			return open === oldOpen ? '' : (open ?? oldClose);
		});
		return changes.join('') + to.text;
	});

	return (cells) => {
		let painted = '';
		let previous = noCell;
		for (const cell of cells) {
			painted += cell === previous ? cell.text : transition(previous, cell);
			previous = cell;
		}

		return painted + transition(previous, noCell);
	};
}
