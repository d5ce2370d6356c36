// Cells of dots as terminal output, in the colours that `chalk.level` allows.
import chalk, {type BackgroundColorName} from 'chalk';
import {createCache} from '../../core/base/memoize.js';
import {capitalised} from '../../core/base/text.js';
import type {Colour} from '../palette.js';
import type {Cell} from './cells.js';

/** The codes that turn a colour on and off. */
interface Codes {
	readonly open: string;
	readonly close: string;
}

/** chalk has no way to ask for its codes, so this takes them from either side of a styled space. */
function codesOf(style: typeof chalk): Codes {
	const [open = '', close = ''] = style(' ').split(' ');
	return {open, close};
}

function inkCodes({hex, ansi256, ansi16}: Colour): Codes {
	if (chalk.level === 3) return codesOf(chalk.hex(hex));
	return codesOf(chalk.level === 2 ? chalk.ansi256(ansi256) : chalk[ansi16]);
}

function paperCodes({hex, ansi256, ansi16}: Colour): Codes {
	if (chalk.level === 3) return codesOf(chalk.bgHex(hex));
	return codesOf(
		chalk.level === 2
			? chalk.bgAnsi256(ansi256)
			: chalk[`bg${capitalised(ansi16)}` as BackgroundColorName],
	);
}

/** The code that leads from one colour to another. Either may be the terminal's own. */
function switchColour(from: Codes | undefined, to: Codes | undefined): string {
	if (from?.open === to?.open) return '';
	return to ? to.open : from!.close;
}

/** The codes that lead from the colours of one cell to those of the next, and then its text. */
function codesBetween(from: Cell, to: Cell): string {
	const ink = switchColour(from.ink && inkCodes(from.ink), to.ink && inkCodes(to.ink));
	const paper = switchColour(
		from.paper && paperCodes(from.paper),
		to.paper && paperCodes(to.paper),
	);
	return ink + paper + to.text;
}

const noCell: Cell = {text: ''};

/** Between two cells it writes only the colours that differ: about half the bytes. */
export function createPainter(): (cells: readonly Cell[]) => string {
	const known = createCache<string>();
	const transition = (from: Cell, to: Cell): string =>
		known(from, to, () => codesBetween(from, to));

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
