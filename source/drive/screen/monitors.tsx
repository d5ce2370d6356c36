import type {DrawnLayout} from '../../core/layout/layout.js';
import {print} from '../../ui/print.js';
import {isMoving} from '../../ui/program/playback.js';
import {quit} from '../../ui/program/program.js';
import {runProgram} from '../../ui/program/run.js';
import {createStore} from '../../ui/program/store.js';
import {warn} from '../../ui/terminal/notices.js';
import {deferred} from '../waiting.js';
import {addChange, reduceDrive, type DriveState} from './state.js';
import {driveProgram, DriveSummary} from './view.js';

/** Where the changes of `caption drive` are shown. */
export interface Monitor {
	/** Settles when the change has been seen. */
	readonly onChange: (before: DrawnLayout, after: DrawnLayout) => Promise<void>;
	readonly notify: (message: string) => void;
	readonly close: () => Promise<void>;
}

/** Animates the sign on the whole terminal, and leaves its last picture in the scrollback. */
export function liveMonitor(initial: DriveState): Monitor {
	const store = createStore(reduceDrive, initial);
	const running = runProgram(driveProgram, store);
	let landing = deferred();
	store.subscribe(() => {
		if (!isMoving(store.current()) || store.current().hasQuit) landing.resolve();
	});

	return {
		async onChange(before, after) {
			if (store.current().hasQuit) return;
			landing = deferred();
			store.update((state) => addChange(state, before, after));
			await landing.promise;
		},
		notify(message) {
			store.update((state) => ({...state, notice: message}));
			warn(message);
		},
		async close() {
			store.update(quit);
			print(<DriveSummary state={await running} />);
		},
	};
}

/** Prints the sign after each change. For lines typed at the terminal, which needs its own echo. */
export function scrollingMonitor(initial: DriveState): Monitor {
	let state = initial;
	return {
		onChange(before, after) {
			state = addChange(state, before, after);
			print(<DriveSummary state={state} />);
			return Promise.resolve();
		},
		notify: warn,
		close: () => Promise.resolve(),
	};
}
