// Writes only the lines of text and the dots that changed since the last frame, in one synchronised
// update. Nothing is erased first, so nothing flickers.
import {range} from '../../core/base/numbers.js';
import type {Cell, Position} from '../dots/cells.js';
import {createPainter} from '../dots/painter.js';

/** Dots to paint over blanks in a line of text, from `left` on. */
export interface Patch {
	readonly left: number;
	readonly cells: readonly Cell[];
}

/** One line of the terminal: Ink's text, and the dots of each sign that crosses it. */
export interface ScreenLine {
	readonly text: string;
	readonly patches: readonly Patch[];
}

export interface Screen {
	/** Without a caret, the cursor is hidden. */
	readonly show: (rows: readonly ScreenLine[], caret?: Position) => void;
	/** Makes the next `show` start from a clear terminal. */
	readonly forget: () => void;
}

const synchronised = {begin: '\u001B[?2026h', end: '\u001B[?2026l'};
const cursor = {hide: '\u001B[?25l', show: '\u001B[?25h'};
const erase = {screen: '\u001B[2J', rest: '\u001B[K'};
const blankLine: ScreenLine = {text: '', patches: []};
/** Rewriting a few unchanged cells takes fewer bytes than jumping over them and restating the colour. */
const longestBridge = 8;

function moveTo(top: number, left: number): string {
	return `\u001B[${top + 1};${left + 1}H`;
}

function shapeOf(patches: readonly Patch[]): string {
	return patches.map(({left, cells}) => `${left}+${cells.length}`).join();
}

function changedRuns(
	cells: readonly Cell[],
	old: readonly Cell[],
): {first: number; last: number}[] {
	const runs: {first: number; last: number}[] = [];
	cells.forEach((cell, index) => {
		if (cell === old[index]) return;
		// In some fonts a block reaches into the next cell, so that one is painted again too.
		const last = Math.min(index + 1, cells.length - 1);
		const run = runs.at(-1);
		if (run && index - run.last <= longestBridge) run.last = last;
		else runs.push({first: index, last});
	});
	return runs;
}

export function createScreen(write: (output: string) => void): Screen {
	const paint = createPainter();
	let shown: readonly ScreenLine[] | undefined;
	let shownCaret = '';

	const update = (top: number, {text, patches} = blankLine, old = blankLine): string => {
		const isKept = text === old.text && shapeOf(patches) === shapeOf(old.patches);
		const dots = patches.flatMap(({left, cells}, index) =>
			changedRuns(cells, isKept ? old.patches[index]!.cells : []).map(
				({first, last}) => moveTo(top, left + first) + paint(cells.slice(first, last + 1)),
			),
		);
		return (isKept ? '' : moveTo(top, 0) + text + erase.rest) + dots.join('');
	};

	return {
		show(rows, position) {
			let output = shown ? '' : erase.screen;
			for (const top of range(Math.max(rows.length, shown?.length ?? 0))) {
				output += update(top, rows[top], shown?.[top]);
			}

			const caret = position ? moveTo(position.top, position.left) + cursor.show : '';
			if (output !== '' || caret !== shownCaret) {
				write(synchronised.begin + cursor.hide + output + caret + synchronised.end);
			}

			shown = rows;
			shownCaret = caret;
		},
		forget() {
			shown = undefined;
		},
	};
}
