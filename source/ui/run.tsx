import {EventEmitter} from 'node:events';
import process from 'node:process';
import {render} from 'ink';
import {createPainter, type ColourLevel} from '../display/painter.js';
import type {Key} from '../simulator/program.js';
import {Shell} from './components/shell.js';
import {fillRooms, type Program} from './program.js';
import {createScreen} from './screen.js';
import {createStore, type AnyState} from './store.js';
import {takeTerminal, terminalSize} from './terminal.js';

/** Stands in for standard output, and hands each of Ink's frames to `write`. */
function frameCatcher(write: (frame: string) => void): NodeJS.WriteStream {
	const stream = Object.assign(new EventEmitter(), {write});
	return Object.defineProperty(stream, 'columns', {
		get: () => terminalSize().columns,
	}) as unknown as NodeJS.WriteStream;
}

/** Runs a program on the whole terminal until it quits, and gives its last state. */
export async function runProgram<State extends AnyState>(
	program: Program<State>,
	initial: State,
	colourLevel: ColourLevel,
): Promise<State> {
	const paint = createPainter(colourLevel);
	const store = createStore(program.reduce, initial);
	const screen = createScreen((output) => process.stdout.write(output), paint);
	let frame = '';
	let pendingDraw: NodeJS.Immediate | undefined;

	// Waiting for the end of this turn of the event loop makes one picture of many keys, Ink's part included.
	const requestDraw = (): void => {
		pendingDraw ??= setImmediate(() => {
			pendingDraw = undefined;
			const state = store.current();
			screen.show(fillRooms(frame, program, state).slice(0, state.terminal.rows));
		});
	};

	const redraw = (): void => {
		screen.forget();
		store.dispatch({type: 'resize', terminal: terminalSize()});
	};

	const terminal = takeTerminal({
		onDisturbed: redraw,
		onEnding(exitCode) {
			process.exitCode = exitCode;
			store.dispatch({type: 'key', key: {name: 'ctrl+c'}});
		},
	});

	const onKey = (key: Key): void => {
		if (key.name === 'ctrl+z') terminal.suspend();
		else if (key.name === 'ctrl+l') redraw();
		else store.dispatch({type: 'key', key});
	};

	const unsubscribe = store.subscribe(requestDraw);
	try {
		await render(<Shell program={program} store={store} paint={paint} onKey={onKey} />, {
			stdout: frameCatcher((output) => {
				frame = output;
				requestDraw();
			}),
			// In this mode Ink gives whole frames with no cursor movement, and ignores the CI variable.
			debug: true,
			exitOnCtrlC: false,
			patchConsole: false,
			isScreenReaderEnabled: false,
		}).waitUntilExit();
		return store.current();
	} finally {
		unsubscribe();
		store.stop();
		clearImmediate(pendingDraw);
		terminal.release();
	}
}
