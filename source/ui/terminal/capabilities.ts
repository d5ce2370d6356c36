import process from 'node:process';
import type {ColorSupportLevel} from 'chalk';
import type {Size} from '../../core/dots/bitmap.js';
import type {Abilities} from '../dots/cells.js';
import {isLinuxConsole, speaksUtf8} from './ascii.js';

/** GNU screen 4 has no true colour, but inherits COLORTERM from a terminal that has. tmux can use the same TERM. */
function isGnuScreen(): boolean {
	const {TERM = '', TMUX, STY} = process.env;
	return TERM.startsWith('screen') && (Boolean(STY) || !TMUX);
}

/** Over SSH the bytes of one key can arrive far apart. */
export function isRemote(): boolean {
	return Boolean(process.env.SSH_CONNECTION ?? process.env.SSH_TTY);
}

/** chalk's own guess ignores NO_COLOR, and gives a terminal no colour wherever CI is set. */
export function colourLevelOf(stream: NodeJS.WriteStream): ColorSupportLevel {
	const {NO_COLOR, FORCE_COLOR, COLORTERM, TERM = ''} = process.env;
	if (NO_COLOR || FORCE_COLOR === '0' || FORCE_COLOR === 'false') return 0;
	if (!FORCE_COLOR && (!stream.isTTY || TERM === 'dumb')) return 0;
	if (FORCE_COLOR === '3') return 3;
	if (COLORTERM === 'truecolor' || COLORTERM === '24bit') return isGnuScreen() ? 2 : 3;
	const has256 = /256|direct|kitty|alacritty|foot|ghostty/.test(TERM);
	return FORCE_COLOR === '2' || has256 || process.platform === 'win32' ? 2 : 1;
}

/** Whether dots can be told apart by colour, which takes block characters too. */
export function hasColour(stream: NodeJS.WriteStream = process.stdout): boolean {
	return colourLevelOf(stream) > 0 && speaksUtf8();
}

export function abilitiesOf(stream: NodeJS.WriteStream = process.stdout): Abilities {
	return {hasColour: hasColour(stream), hasHalfBlocks: !(stream.isTTY && isLinuxConsole())};
}

/** Why the mouse cannot be used, if it cannot. */
export function mouseFaultOf(nodeVersion = process.versions.node): string | undefined {
	const [major = 0, minor = 0] = nodeVersion.split('.').map(Number);
	const passesReports = major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17);
	return process.platform === 'win32' && !passesReports
		? `On Windows the mouse needs Node 22.17, or 24.2 or later. This is ${nodeVersion}.`
		: undefined;
}

export function terminalSize(): Size {
	// A terminal that does not know its size reports 0.
	return {columns: process.stdout.columns || 80, rows: process.stdout.rows || 24};
}

/** The columns to lay a report out in. */
export function reportWidth(stream: NodeJS.WriteStream = process.stdout): number {
	return stream.columns || 100;
}

/** Whether standard output is a terminal that can be drawn on. */
export function hasTerminal(): boolean {
	return process.stdout.isTTY && process.env.TERM !== 'dumb';
}
