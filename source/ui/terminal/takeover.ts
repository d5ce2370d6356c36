// Takes over the terminal, and gives it back on every way out.
import process from 'node:process';
import {holdNotices} from './notices.js';
import {endingSignals, exitCodeOf} from './signals.js';

// The alternate screen, a hidden cursor, no wrapping, and marked pastes.
const enterCodes = '\u001B[?1049h\u001B[?25l\u001B[?7l\u001B[?2004h';
const leaveCodes = '\u001B[0m\u001B[?2004l\u001B[?7h\u001B[?25h\u001B[?1049l';

export interface TerminalEvents {
	/** The size may have changed, and what was drawn may be gone. */
	readonly onDisturbed: () => void;
	/** A signal asks the program to end with this exit code. */
	readonly onEnding: (exitCode: number) => void;
}

export interface Terminal {
	readonly suspend: () => void;
	readonly release: () => void;
}

/** Without `hasKeys`, standard input is left alone, and the terminal turns Ctrl+C into a signal. */
export function takeTerminal({onDisturbed, onEnding}: TerminalEvents, hasKeys: boolean): Terminal {
	const {stdin, stdout} = process;
	let isTaken = false;

	const setTaken = (shouldTake: boolean): void => {
		if (isTaken === shouldTake) return;
		isTaken = shouldTake;
		if (hasKeys) stdin.setRawMode(shouldTake);
		stdout.write(shouldTake ? enterCodes : leaveCodes);
		holdNotices(shouldTake);
	};

	const leave = (): void => {
		setTaken(false);
	};

	const resume = (): void => {
		// After an outside SIGSTOP the shell has reset the terminal without our knowing.
		leave();
		setTaken(true);
		// A stopped process is not told of a resize. This makes Node ask.
		process.emit('SIGWINCH');
		onDisturbed();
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
		onEnding(exitCodeOf(signal));
	};

	const hangUp = (): void => {
		end('SIGHUP');
	};

	const listen = (method: 'on' | 'off'): void => {
		// Node emits `exit` before it reports a crash, so the report lands on the normal screen.
		process[method]('exit', leave);
		process[method]('SIGTSTP', stopSelf);
		process[method]('SIGCONT', resume);
		for (const signal of endingSignals) process[method](signal, end);
		stdout[method]('resize', onDisturbed);
		if (hasKeys) stdin[method]('error', hangUp)[method]('end', hangUp);
	};

	listen('on');
	setTaken(true);
	return {
		suspend() {
			// As the terminal would, stop the whole job: `npm start` or `npx` must stop with us.
			if (process.platform !== 'win32') stop(0);
		},
		release() {
			leave();
			listen('off');
		},
	};
}
