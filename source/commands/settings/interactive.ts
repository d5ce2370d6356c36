// What the commands that take over the terminal share.
import process from 'node:process';
import {clamp} from '../../core/base/numbers.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {frameColumns} from '../../ui/dots/viewport.js';
import {speeds} from '../../ui/program/playback.js';
import {smallestTerminal, usableWidth, type Display} from '../../ui/program/program.js';
import {
	abilitiesOf,
	hasTerminal,
	mouseFaultOf,
	terminalSize,
} from '../../ui/terminal/capabilities.js';
import {defaults} from '../command-line/flag-table.js';
import {flagsIn, hasPort} from '../command-line/flags.js';
import type {Options} from '../command-line/options.js';
import {UsageError} from '../command-line/usage-error.js';
import {readsStandardInput} from './fonts.js';

export function requireTerminal(
	what: string,
	alternative: string,
	path: string | undefined,
	options: Options,
): void {
	if (!process.stdin.isTTY || !hasTerminal()) {
		throw new UsageError(`${what} needs a terminal; in a script or a pipe, use "${alternative}"`);
	}

	if (options.port === '-')
		throw new UsageError(`${what} needs standard output for its screen; use "caption drive"`);
	if (path === '-' || readsStandardInput(options)) {
		throw new UsageError(`${what} needs standard input for its keys; name a file`);
	}
}

/** The width of a sign that exists only on the screen: the usual one, or what fits. */
export function columnsOnScreen(): number {
	const columns = Math.max(terminalSize().columns, smallestTerminal.columns);
	return Math.min(defaults.width, usableWidth({columns}) - frameColumns);
}

/** A sign that the user has not chosen may grow to show its captions. */
export function choosesSign(options: Options): boolean {
	const {sign, width, height, font, lines, stuck} = options;
	return hasPort(options) || (sign ?? width ?? height ?? font ?? lines ?? stuck) !== undefined;
}

export function choosesSpacing(options: Options): boolean {
	return flagsIn('spacing').some((name) => options[name] !== undefined);
}

/** Whether the ordinary sign starts from our dots. A caption without spacings stands in each sign's own alignment. */
export function startsFromSameDots({from, fromSpacings}: Options): boolean {
	return from === undefined || fromSpacings !== undefined;
}

export function displaySetup({
	flipEnergy = defaultFlipEnergy,
	animation = true,
	speed = 1,
}: Options): Display {
	return {
		flipEnergy,
		isAnimated: animation,
		speed: clamp(speed, speeds.slowest, speeds.fastest),
		terminal: terminalSize(),
		mouseFault: mouseFaultOf(),
		hasWindowsPaths: process.platform === 'win32',
		...abilitiesOf(),
	};
}
