import process from 'node:process';
import {unprintable} from '../core/text.js';
import type {ColourLevel} from '../display/painter.js';

export function colourLevelOf(stream: NodeJS.WriteStream): ColourLevel {
	const {NO_COLOR, FORCE_COLOR, COLORTERM, TERM} = process.env;
	if (NO_COLOR || FORCE_COLOR === '0' || FORCE_COLOR === 'false') return 0;
	if (!FORCE_COLOR && (!stream.isTTY || TERM === 'dumb')) return 0;
	if (FORCE_COLOR === '3' || COLORTERM === 'truecolor' || COLORTERM === '24bit') return 3;
	return FORCE_COLOR === '2' ||
		/256|direct|kitty|alacritty|foot|ghostty/.test(TERM ?? '') ||
		process.platform === 'win32'
		? 2
		: 1;
}

/** The columns to lay a report out in. */
export function reportWidth(): number {
	return process.stdout.columns || 100;
}

/** JSON on one line, with whatever a terminal might obey escaped. */
export function toJson(value: unknown): string {
	const escape = (character: string): string =>
		`\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return `${JSON.stringify(value).replace(unprintable, escape)}\n`;
}
