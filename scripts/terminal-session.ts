// Runs a program in a real pseudo-terminal. The tests, the benchmark and the demo all use it.
import {randomUUID} from 'node:crypto';
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {fileURLToPath} from 'node:url';
import {spawn, type IPty} from '@lydell/node-pty';
import headless from '@xterm/headless';

export const cli = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

/**
 * The simulator keeps unsaved work. No test or script may put that into the user's own state folder. Each run has
 * a folder of its own, which the processes of its tests find through the environment.
 */
function makeScratchStates(): string {
	const folder = mkdtempSync(join(tmpdir(), 'caption-test-states-'));
	process.env.CAPTION_SCRATCH_STATES = folder;
	process.on('exit', () => rmSync(folder, {recursive: true, force: true}));
	return folder;
}

export const scratchStates = process.env.CAPTION_SCRATCH_STATES ?? makeScratchStates();
export const scratchStateEnv = () => ({XDG_STATE_HOME: join(scratchStates, randomUUID())});

export const keys = {
	enter: '\r',
	tab: '\t',
	shiftTab: '\u001B[Z',
	escape: '\u001B',
	backspace: '\u007F',
	up: '\u001B[A',
	down: '\u001B[B',
	right: '\u001B[C',
	left: '\u001B[D',
	home: '\u001B[H',
	end: '\u001B[F',
	delete: '\u001B[3~',
	pageUp: '\u001B[5~',
	pageDown: '\u001B[6~',

	ctrl: (letter: string) => String.fromCharCode(letter.charCodeAt(0) & 0x1f),
	/** Reports of the mouse, at a cell that is counted from 0. */
	press: (left: number, top: number) => `\u001B[<0;${left + 1};${top + 1}M`,
	drag: (left: number, top: number) => `\u001B[<32;${left + 1};${top + 1}M`,
	release: (left: number, top: number) => `\u001B[<0;${left + 1};${top + 1}m`,
	wheelDown: (left: number, top: number) => `\u001B[<65;${left + 1};${top + 1}M`,
	paste: (text: string) => `\u001B[200~${text}\u001B[201~`,
};

/** The total of a list's full plan. That of a draft comes first, and has a `~` before it. */
export const exactTotal = /In all: \d/;

export interface SessionOptions {
	columns?: number;
	rows?: number;
	env?: Record<string, string>;
	/** The program to run, if not Node. */
	file?: string;
	cwd?: string;
}

export function spawnInTerminal(
	args: string[],
	{columns = 80, rows = 24, env, file, cwd}: SessionOptions = {},
) {
	return spawn(file ?? process.execPath, args, {
		name: env?.TERM ?? 'xterm-256color',
		cols: columns,
		cwd,
		rows,
		env: {
			PATH: process.env.PATH ?? '',
			LANG: 'C.UTF-8',
			COLORTERM: 'truecolor',
			...scratchStateEnv(),
			...env,
		},
	});
}

/** A program in a terminal whose screen can be read. */
export function openSession(args: string[], options: SessionOptions = {}) {
	return watchTerminal(spawnInTerminal(args, options));
}

export function watchTerminal(child: IPty) {
	const terminal = new headless.Terminal({
		cols: child.cols,
		rows: child.rows,
		allowProposedApi: true,
	});
	let output = '';
	let hasExited = false;
	child.onData((data) => {
		output += data;
		terminal.write(data);
	});

	const exited = new Promise<number>((resolve) => {
		child.onExit(({exitCode}) => {
			hasExited = true;
			terminal.write('', () => resolve(exitCode));
		});
	});

	const lines = (): string[] => {
		const buffer = terminal.buffer.active;
		return Array.from(
			{length: terminal.rows},
			(_, row) =>
				buffer
					.getLine(buffer.baseY + row)
					?.translateToString(true)
					.trimEnd() ?? '',
		);
	};

	return {
		terminal,
		exited,
		lines,
		pid: child.pid,
		text: () => lines().join('\n'),
		/** All that the program has written. */
		output: () => output,
		write: (input: string) => child.write(input),
		/** Types captions one at a time, each with its Enter. In one write they would be a paste. */
		async flip(...captions: string[]) {
			for (const caption of captions) {
				child.write(caption);
				await this.waitFor(`› ${caption}`);
				child.write(keys.enter);
				await this.waitFor('Type a caption');
			}
		},
		resize(columns: number, rows: number) {
			terminal.resize(columns, rows);
			child.resize(columns, rows);
		},
		/** Waits until a whole frame shows the text. */
		async waitFor(wanted: string | RegExp) {
			for (const deadline = Date.now() + 30_000; Date.now() < deadline; await sleep(5)) {
				const text = lines().join('\n');
				const isFound = typeof wanted === 'string' ? text.includes(wanted) : wanted.test(text);
				if (isFound && !terminal.modes.synchronizedOutputMode) return;
			}

			throw new Error(`The screen never showed ${String(wanted)}:\n${lines().join('\n')}`);
		},
		close() {
			if (!hasExited) child.kill('SIGKILL');
			return exited;
		},
	};
}

export type Session = ReturnType<typeof openSession>;
