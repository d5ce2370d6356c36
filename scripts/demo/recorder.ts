import type {Session} from '../terminal-session.js';

export interface Cell {
	text: string;
	/** 0xRRGGBB */
	ink: number;
	paper: number;
	isBold: boolean;
}

export interface Shot {
	cells: Cell[][];
	milliseconds: number;
}

/** A terminal does not draw the mouse, so the film does. */
export interface Pointer {
	cell?: {left: number; top: number};
}

export const theme = {ink: 0xdcdce2, paper: 0x0e0e12};
const interval = 40;

function readCells({terminal, output}: Session): Cell[][] {
	const {cursorX, cursorY} = terminal.buffer.active;
	const hasCursor = output().lastIndexOf('\u001B[?25h') > output().lastIndexOf('\u001B[?25l');
	return Array.from({length: terminal.rows}, (_, row) =>
		Array.from({length: terminal.cols}, (_, column) => {
			const cell = terminal.buffer.active.getLine(row)!.getCell(column)!;
			const colours = [
				cell.isFgRGB() ? cell.getFgColor() : theme.ink,
				cell.isBgRGB() ? cell.getBgColor() : theme.paper,
			];
			const isCursor = hasCursor && row === cursorY && column === cursorX;
			const [ink, paper] = cell.isInverse() || isCursor ? colours.reverse() : colours;
			return {text: cell.getChars() || ' ', ink, paper, isBold: cell.isBold() !== 0};
		}),
	);
}

/** Films a terminal while `perform` runs. A screen that stays the same makes one long shot. */
export async function film(
	session: Session,
	pointer: Pointer,
	perform: () => Promise<void>,
): Promise<Shot[]> {
	const shots: Shot[] = [];
	let filmed = -1;
	const timer = setInterval(() => {
		const {length} = session.output();
		if (length !== filmed && !session.terminal.modes.synchronizedOutputMode) {
			const cells = readCells(session);
			if (pointer.cell)
				cells[pointer.cell.top][pointer.cell.left] = {
					text: '↖',
					ink: 0,
					paper: 0xffffff,
					isBold: true,
				};
			shots.push({cells, milliseconds: 0});
			// The emulator may still be catching up, so look once more after the output stops.
			filmed = filmed === -length ? length : -length;
		}

		if (shots.length > 0) shots.at(-1)!.milliseconds += interval;
	}, interval);

	try {
		await perform();
		return shots;
	} finally {
		clearInterval(timer);
	}
}
