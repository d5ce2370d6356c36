import {EventEmitter} from 'node:events';
import process from 'node:process';
import {render} from 'ink';
import {createPainter, type ColourLevel} from '../display/painter.js';
import type {Key} from '../simulator/program.js';
import {Shell} from './components/shell.js';
import type {Program} from './program.js';
import {createScreen} from './screen.js';
import {createStore, type AnyState} from './store.js';
import {createSurface, SurfaceContext} from './surface.js';
import {takeTerminal, terminalSize} from './terminal.js';

/** Ink's own frames hold only blanks. One column keeps them cheap, and they go nowhere. */
function discardedOutput(): NodeJS.WriteStream {
	return Object.assign(new EventEmitter(), {
		columns: 1,
		write: () => true,
	}) as unknown as NodeJS.WriteStream;
}

/** Runs a program on the whole terminal until it quits, and gives its last state. */
export async function runProgram<State extends AnyState>(
	program: Program<State>,
	initial: State,
	colourLevel: ColourLevel,
): Promise<State> {
	const store = createStore(program.reduce, initial);
	const screen = createScreen((output) => process.stdout.write(output), createPainter(colourLevel));

	let pendingDraw: NodeJS.Immediate | undefined;

	// By the end of this turn of the event loop, React has caught up with all of its keys.
	const requestDraw = (): void => {
		pendingDraw ??= setImmediate(() => {
			pendingDraw = undefined;
			screen.show(surface.compose().slice(0, store.current().terminal.rows));
		});
	};

	const surface = createSurface(requestDraw);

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
		const app = (
			<SurfaceContext value={surface}>
				<Shell program={program} store={store} onKey={onKey} />
			</SurfaceContext>
		);
		await render(app, {
			stdout: discardedOutput(),
			// In this mode Ink sets no timers, and ignores the CI variable.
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
