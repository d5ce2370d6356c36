// Ink lays out the panels but never writes to the terminal: it needs over 100 ms for a frame of
// dots, and redraws by erasing, which flickers and leaves ghosts on a resize. Instead it leaves a
// marker where the dots go (see program.ts), and this module writes only what has changed.
import {lineWidth, type Line, type Span} from '../display/line.js';
import type {Painter} from '../display/painter.js';

/** A line that Ink has painted, or one of ours. */
type Row = string | Line;

const synchronised = {begin: '\u001B[?2026h', end: '\u001B[?2026l'};
const eraseScreen = '\u001B[2J';
const eraseRest = '\u001B[K';

function moveTo(row: number, column: number): string {
	return `\u001B[${row + 1};${column + 1}H`;
}

function patchLine(row: number, line: Line, old: Line, paint: Painter): string {
	let [output, column, oldColumn] = ['', 0, 0];
	let run: Span[] = [];
	const flush = (): void => {
		if (run.length === 0) return;
		output += moveTo(row, column - lineWidth(run)) + paint(run);
		run = [];
	};

	line.forEach((part, index) => {
		const was = old[index];
		if (column === oldColumn && part.text === was?.text && part.style === was.style) flush();
		else run.push(part);
		column += part.width;
		oldColumn += was?.width ?? 0;
	});
	flush();
	return column < lineWidth(old) ? output + moveTo(row, column) + eraseRest : output;
}

function patchRow(index: number, row: Row, old: Row, paint: Painter): string {
	if (row === old) return '';
	if (typeof row !== 'string' && typeof old !== 'string') return patchLine(index, row, old, paint);
	return moveTo(index, 0) + (typeof row === 'string' ? row : paint(row)) + eraseRest;
}

export interface Screen {
	readonly show: (rows: readonly Row[]) => void;
	/** Makes the next `show` start from a clear terminal. */
	readonly forget: () => void;
}

export function createScreen(write: (output: string) => void, paint: Painter): Screen {
	let shown: readonly Row[] | undefined;
	return {
		show(rows) {
			let output = shown ? '' : eraseScreen;
			for (let index = 0; index < Math.max(rows.length, shown?.length ?? 0); index++) {
				output += patchRow(index, rows[index] ?? '', shown?.[index] ?? '', paint);
			}

			shown = rows;
			if (output !== '') write(synchronised.begin + output + synchronised.end);
		},
		forget() {
			shown = undefined;
		},
	};
}
