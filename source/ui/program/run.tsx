import process from 'node:process';
import {Writable} from 'node:stream';
import chalk from 'chalk';
import {render} from 'ink';
import stringWidth from 'string-width';
import {createOverlay, OverlayContext, placeDots, positionOf} from '../dots/overlay.js';
import {shownInLocale} from '../terminal/ascii.js';
import {colourLevelOf, hasColour, terminalSize} from '../terminal/capabilities.js';
import {createScreen} from '../terminal/screen.js';
import {takeTerminal} from '../terminal/takeover.js';
import type {Key} from './program.js';
import {Shell, type Program} from './shell.js';
import type {AnyState, Store} from './store.js';

/** A stream for Ink as wide as the terminal. In debug mode, each write to it is one whole frame. */
function frameStream(onFrame: (frame: string) => void): NodeJS.WriteStream {
	const stream = new Writable({
		decodeStrings: false,
		write(frame: string, _, done) {
			onFrame(frame);
			done();
		},
	});
	return Object.defineProperty(stream, 'columns', {
		get: () => terminalSize().columns,
	}) as unknown as NodeJS.WriteStream;
}

/** Runs a program on the whole terminal until it quits, and gives its last state. */
export async function runProgram<State extends AnyState>(
	program: Program<State>,
	store: Store<State>,
): Promise<State> {
	chalk.level = colourLevelOf(process.stdout);
	const {readsKeys} = program;
	const screen = createScreen((output) => {
		terminal.write(shownInLocale(output, stringWidth));
	});
	const overlay = createOverlay(hasColour());
	let lines: string[] = [];
	let pendingDraw: NodeJS.Immediate | undefined;

	// By the end of this turn of the event loop, React has caught up with all of its keys.
	const requestDraw = (): void => {
		pendingDraw ??= setImmediate(() => {
			pendingDraw = undefined;
			const dots = placeDots(overlay);
			const rows = lines.map((text, top) => ({text, patches: dots.get(top) ?? []}));
			screen.show(rows.slice(0, terminalSize().rows), overlay.caret && positionOf(overlay.caret));
		});
	};

	const redraw = (): void => {
		screen.forget();
		store.dispatch({type: 'resize', terminal: terminalSize()});
	};

	const terminal = takeTerminal(
		{
			onDisturbed: redraw,
			onEnding(exitCode) {
				process.exitCode = exitCode;
				store.dispatch({type: 'key', key: {name: 'ctrl+c'}});
			},
		},
		readsKeys,
	);

	const onKey = (key: Key): void => {
		if (key.name === 'ctrl+z') terminal.suspend();
		else if (key.name === 'ctrl+l') redraw();
		else store.dispatch({type: 'key', key});
	};

	const followMouse = (): void => {
		terminal.reportMouse(program.wantsMouse?.(store.current()) ?? false);
	};

	followMouse();
	const unsubscribe = store.subscribe(() => {
		followMouse();
		requestDraw();
	});
	try {
		const app = (
			<OverlayContext value={overlay}>
				<Shell program={program} store={store} onKey={readsKeys ? onKey : undefined} />
			</OverlayContext>
		);
		await render(app, {
			stdout: frameStream((frame) => {
				lines = frame.split('\n');
				requestDraw();
			}),
			// Ink's usual writer erases the screen when it is full, and waits for the exit if CI is set.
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
