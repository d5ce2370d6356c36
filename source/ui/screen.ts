// Writes only the cells that changed since the last frame, in one synchronised update. Nothing is
// erased first, so nothing flickers.
import {lineWidth, type Line} from '../display/line.js';
import type {Painter} from '../display/painter.js';

const synchronised = {begin: '\u001B[?2026h', end: '\u001B[?2026l'};
const eraseScreen = '\u001B[2J';
const eraseRest = '\u001B[K';
/** Rewriting a few unchanged spans takes fewer bytes than jumping over them and restating the style. */
const longestBridge = 8;

function moveTo(row: number, column: number): string {
	return `\u001B[${row + 1};${column + 1}H`;
}

interface Run {
	readonly column: number;
	readonly first: number;
	last: number;
}

function changedRuns(line: Line, old: Line): Run[] {
	const runs: Run[] = [];
	let [column, oldColumn] = [0, 0];
	line.forEach(({text, style, width}, index) => {
		const was = old[index];
		if (column !== oldColumn || text !== was?.text || style !== was.style) {
			const run = runs.at(-1);
			if (run && index - run.last <= longestBridge) run.last = index;
			else runs.push({column, first: index, last: index});
		}

		column += width;
		oldColumn += was?.width ?? 0;
	});
	return runs;
}

function patchLine(row: number, line: Line, old: Line, paint: Painter): string {
	const patches = changedRuns(line, old).map(
		({column, first, last}) => moveTo(row, column) + paint(line.slice(first, last + 1)),
	);
	const width = lineWidth(line);
	return patches.join('') + (width < lineWidth(old) ? moveTo(row, width) + eraseRest : '');
}

export interface Screen {
	readonly show: (lines: readonly Line[]) => void;
	/** Makes the next `show` start from a clear terminal. */
	readonly forget: () => void;
}

export function createScreen(write: (output: string) => void, paint: Painter): Screen {
	let shown: readonly Line[] | undefined;
	return {
		show(lines) {
			let output = shown ? '' : eraseScreen;
			for (let row = 0; row < Math.max(lines.length, shown?.length ?? 0); row++) {
				output += patchLine(row, lines[row] ?? [], shown?.[row] ?? [], paint);
			}

			shown = lines;
			if (output !== '') write(synchronised.begin + output + synchronised.end);
		},
		forget() {
			shown = undefined;
		},
	};
}
