import {constants} from 'node:os';
import process from 'node:process';

export const endingSignals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

export function exitCodeOf(signal: NodeJS.Signals): number {
	return 128 + constants.signals[signal];
}

/** Has the ending signals abort `controller`, so that work can finish; but only for `grace` milliseconds. */
export function abortOnSignals(controller: AbortController, grace: number): void {
	for (const signal of endingSignals) {
		process.on(signal, () => {
			process.exitCode = exitCodeOf(signal);
			controller.abort();
			setTimeout(() => process.exit(), grace).unref();
		});
	}
}
