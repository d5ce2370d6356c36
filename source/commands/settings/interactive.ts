// What the commands that take over the terminal share.
import process from 'node:process';
import {clamp} from '../../core/base/numbers.js';
import {defaultFlipEnergy} from '../../core/savings/energy.js';
import {speeds} from '../../ui/program/playback.js';
import type {Display} from '../../ui/program/program.js';
import {hasColour, hasTerminal, terminalSize} from '../../ui/terminal/capabilities.js';
import type {Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {readsStandardInput} from './fonts.js';

export function requireTerminal(
	what: string,
	alternative: string,
	path: string | undefined,
	flags: Flags,
): void {
	if (!process.stdin.isTTY || !hasTerminal()) {
		throw new UsageError(`${what} needs a terminal; in a script or a pipe, use "${alternative}"`);
	}

	if (flags.port === '-')
		throw new UsageError(`${what} needs standard output for its screen; use "caption drive"`);
	if (path === '-' || readsStandardInput(flags)) {
		throw new UsageError(`${what} needs standard input for its keys; name a file`);
	}
}

export function displaySetup({
	flipEnergy = defaultFlipEnergy,
	animation = true,
	speed = 1,
}: Flags): Display {
	return {
		flipEnergy,
		isAnimated: animation,
		speed: clamp(speed, speeds.slowest, speeds.fastest),
		terminal: terminalSize(),
		hasColour: hasColour(),
	};
}
