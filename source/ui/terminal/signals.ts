import {closeSync} from 'node:fs';
import {constants} from 'node:os';
import process from 'node:process';
import {isatty} from 'node:tty';

export const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export function exitCodeOf(signal: NodeJS.Signals): number {
	return 128 + constants.signals[signal];
}

/**
 * A signal to end the process aborts `controller`. The work then has `grace` milliseconds to finish.
 * Gives a function that stops listening.
 */
export function abortOnSignals(controller: AbortController, grace: number): () => void {
	const abort = (signal: NodeJS.Signals): void => {
		process.exitCode = exitCodeOf(signal);
		controller.abort();
		setTimeout(() => process.exit(), grace).unref();
	};

	for (const signal of endingSignals) process.on(signal, abort);
	return () => {
		for (const signal of endingSignals) process.off(signal, abort);
	};
}

/** Node aborts at exit if it cannot reset a terminal that has hung up, but passes over a closed one. */
export function outliveTerminal(): void {
	const terminals = [0, 1, 2].filter((stream) => isatty(stream));
	process.on('exit', () => {
		for (const stream of terminals) if (!isatty(stream)) closeSync(stream);
	});
}
