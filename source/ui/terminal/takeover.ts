// Takes over the terminal, and gives it back on every way out.
import process from 'node:process';
import {isInBackground} from './foreground.js';
import {holdNotices} from './notices.js';
import {endingSignals, exitCodeOf} from './signals.js';

// The alternate screen, a hidden cursor, no wrapping, and marked pastes.
const enterCodes = '\u001B[?1049h\u001B[?25l\u001B[?7l\u001B[?2004h';
const leaveCodes = '\u001B[0m\u001B[?2004l\u001B[?7h\u001B[?25h\u001B[?1049l';

// Presses, drags and the wheel, reported in the SGR form.
const mouseCodes = {on: '\u001B[?1002h\u001B[?1006h', off: '\u001B[?1002l\u001B[?1006l'};

/** `kill %1` continues a stopped job so that it can end. These milliseconds let that signal arrive first. */
const signalDelay = 20;

export interface TerminalEvents {
	/** The size may have changed, and what was drawn may be gone. */
	readonly onDisturbed: () => void;
	/** A signal asks the program to end with this exit code. */
	readonly onEnding: (exitCode: number) => void;
}

export interface Terminal {
	/** Writes nothing while the shell has the terminal. */
	readonly write: (output: string) => void;
	readonly reportMouse: (shouldReport: boolean) => void;
	readonly suspend: () => void;
	readonly release: () => void;
}

/** Without `hasKeys`, standard input is left alone, and the terminal turns Ctrl+C into a signal. */
export function takeTerminal({onDisturbed, onEnding}: TerminalEvents, hasKeys: boolean): Terminal {
	const {stdin, stdout} = process;
	let isTaken = false;
	let hasMouse = false;
	let isEnding = false;
	let resuming: NodeJS.Timeout | undefined;

	const setTaken = (shouldTake: boolean): void => {
		if (isTaken === shouldTake) return;
		isTaken = shouldTake;
		// Raw mode comes first, because it stops a background job before any code reaches the shell.
		if (hasKeys) stdin.setRawMode(shouldTake);
		if (hasMouse) stdout.write(shouldTake ? mouseCodes.on : mouseCodes.off);
		stdout.write(shouldTake ? enterCodes : leaveCodes);
		holdNotices(shouldTake);
	};

	const leave = (): void => {
		setTaken(false);
	};

	const takeAgain = (): void => {
		if (isEnding) return;
		// In the background, raw mode would also stop the job, but then `kill %1` could not end it.
		if (hasKeys && isInBackground()) {
			stop(0);
			return;
		}

		// After an outside SIGSTOP the shell has reset the terminal without our knowing.
		leave();
		setTaken(true);
		// A stopped process is not told of a resize. This makes Node ask.
		process.emit('SIGWINCH');
		onDisturbed();
	};

	const resume = (): void => {
		clearTimeout(resuming);
		resuming = setTimeout(takeAgain, signalDelay);
	};

	const stop = (processId: number): void => {
		leave();
		process.off('SIGTSTP', stopSelf);
		// Returns once we are continued, or at once where there is no job control to stop us.
		process.kill(processId, 'SIGTSTP');
		process.on('SIGTSTP', stopSelf);
		resume();
	};

	const stopSelf = (): void => {
		stop(process.pid);
	};

	const end = (signal: NodeJS.Signals): void => {
		isEnding = true;
		onEnding(exitCodeOf(signal));
	};

	const onSignal = (signal: NodeJS.Signals): void => {
		// Node resets the terminal as it exits, which stops a job in the background. Ending by the signal avoids that.
		if (!isTaken) process.once('exit', () => process.kill(process.pid, signal));
		end(signal);
	};

	const hangUp = (): void => {
		end('SIGHUP');
	};

	const listeners: [
		emitter: NodeJS.EventEmitter,
		event: string,
		listener: (signal: NodeJS.Signals) => void,
	][] = [
		// Node emits `exit` before it reports a crash, so the report lands on the normal screen.
		[process, 'exit', leave],
		[process, 'SIGTSTP', stopSelf],
		[process, 'SIGCONT', resume],
		[stdout, 'resize', onDisturbed],
	];
	for (const signal of endingSignals) listeners.push([process, signal, onSignal]);
	if (hasKeys) listeners.push([stdin, 'error', hangUp], [stdin, 'end', hangUp]);

	for (const [emitter, event, listener] of listeners) emitter.on(event, listener);
	setTaken(true);
	return {
		write(output) {
			if (isTaken) stdout.write(output);
		},
		reportMouse(shouldReport) {
			if (isTaken && shouldReport !== hasMouse)
				stdout.write(shouldReport ? mouseCodes.on : mouseCodes.off);
			hasMouse = shouldReport;
		},
		suspend() {
			// As the terminal would, stop the whole job: `npm start` or `npx` must stop with us.
			if (process.platform !== 'win32') stop(0);
		},
		release() {
			clearTimeout(resuming);
			leave();
			for (const [emitter, event, listener] of listeners) emitter.off(event, listener);
		},
	};
}
