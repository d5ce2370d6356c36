// What the simulator and the screen of `drive` have in common: a state, and the actions that a pure reducer takes.
import type {Size} from '../../core/dots/bitmap.js';
import type {Abilities} from '../dots/cells.js';

/** Something on the screen that the mouse can point at. What its row and column count is up to the target. */
export interface Spot {
	readonly target: string;
	readonly row: number;
	readonly column: number;
	/** In a list: the first item on show, from which the wheel scrolls. */
	readonly firstShown?: number;
}

export interface Key {
	/** Such as `a`, `enter`, `ctrl+u`, `shift+left` or `paste`. The mouse gives `press` and a target, `drag`, `release`, `wheel list` and `wheel`. */
	readonly name: string;
	/** What it types, if anything. */
	readonly text?: string;
	/** Set for a paste that has tabs or blank lines, which `text` lacks. Cells from a spreadsheet need them. */
	readonly cells?: string;
	/** Set for the mouse. */
	readonly spot?: Spot;
	/** Set for a drag: where the button went down. */
	readonly origin?: Spot;
	/** Set for the wheel: 1 down, or -1 up. */
	readonly turn?: number;
}

export type Action =
	| {readonly type: 'key'; readonly key: Key}
	| {readonly type: 'tick'; readonly milliseconds: number}
	| {readonly type: 'resize'; readonly terminal: Size};

/** A network link is untried until its first frame. UDP has no answers, so it stays unconfirmed after that. */
export type LinkStatus = 'untried' | 'unconfirmed' | 'connected' | 'lost';

export interface ProgramState extends Abilities {
	readonly terminal: Size;
	readonly hasQuit?: boolean;
	/** Set when a real sign follows the one on the screen. */
	readonly link?: LinkStatus;
	/** What the user should know before that sign flips. */
	readonly linkWarning?: string;
}

export function quit<State extends ProgramState>(state: State): State {
	return {...state, hasQuit: true};
}

export const smallestTerminal: Size = {columns: 48, rows: 14};

export function isTooSmall({terminal}: ProgramState): boolean {
	return terminal.columns < smallestTerminal.columns || terminal.rows < smallestTerminal.rows;
}

/** The columns to draw in: all but one at each edge. */
export function usableWidth({columns}: Pick<Size, 'columns'>): number {
	return columns - 2;
}

/** Text is set at least this wide, however narrow the sign is. */
const textWidth = 86;

/** A column in the middle of the terminal, wide enough for the signs: its left margin and its width. */
export function contentColumns(
	terminal: Size,
	signsWidth: number,
): {margin: number; width: number} {
	const width = Math.min(usableWidth(terminal), Math.max(textWidth, signsWidth));
	return {margin: (terminal.columns - width) >> 1, width};
}

/** How any program is to be shown. */
export interface Display extends Abilities {
	readonly flipEnergy: number;
	readonly isAnimated: boolean;
	readonly speed: number;
	/** Why the mouse cannot be used, if it cannot. */
	readonly mouseFault?: string;
	/** Whether a backslash ends the name of a folder, as a slash does. */
	readonly hasWindowsPaths?: boolean;
	readonly terminal: Size;
}
