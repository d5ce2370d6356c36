// All the input and output that the simulator asks for. Its reducer does none.
import type {Driver} from '../../drive/driver.js';
import {follow} from '../../drive/follow.js';
import {isFile} from '../../formats/files/bundled.js';
import {shownOf} from '../../simulator/model/current-sign.js';
import type {Document} from '../../simulator/model/document.js';
import {handleRequest, type RequestHandlers} from '../../simulator/model/requests.js';
import type {Outcome, State} from '../../simulator/model/state.js';
import {openMenu} from '../../simulator/modes/menu/keys.js';
import {pasteCaptions} from '../../simulator/modes/reducer.js';
import type {SimulatorHost} from '../../simulator/screen/run.js';
import type {Store, StoreListener} from '../../ui/program/store.js';
import type {Flags} from '../command-line/flags.js';
import {kindOf} from './file-kind.js';
import {FileOpener} from './file-opener.js';
import {FileWatcher} from './file-watcher.js';
import {namesIn, pathIn} from './paths.js';
import {Planner} from './planner.js';
import {reopenCommand} from './reopen.js';
import {savePlaylist, saveStuckDots} from './save-files.js';
import {apply, applyLater} from './updates.js';

/** Nothing is sent until the sign on the screen first changes. */
function followerOf(driver: Driver, initial: Document): StoreListener<State> {
	let hasChanged = false;
	return follow(driver, (state) => {
		const {fonts, zones, valign} = state.document.lettering;
		const old = initial.lettering;
		hasChanged ||=
			state.document.present !== initial.present ||
			fonts !== old.fonts ||
			zones !== old.zones ||
			valign !== old.valign;
		return hasChanged ? shownOf(state) : undefined;
	});
}

function listFolder(state: State, folder: string): State {
	const {mode} = state;
	return mode.name === 'menu'
		? {...state, mode: {...mode, listing: {folder, names: namesIn(folder)}}}
		: state;
}

/** The path of a file offers the command that fits it. Any other text is a caption. */
function inspectPaste(state: State, text: string): Outcome {
	const path = pathIn(text);
	return isFile(path)
		? openMenu(state, `${kindOf(path) === 'font' ? 'font' : 'open'} ${path}`)
		: pasteCaptions(state, text);
}

function handlersFor(store: Store<State>, opener: FileOpener): RequestHandlers {
	return {
		'open font': ({path}) => void applyLater(store, () => opener.font(pathIn(path))),
		'open file': ({path}) => void applyLater(store, () => opener.anyFile(pathIn(path))),
		'open fields': ({path, fields, headerRow}) =>
			void applyLater(store, () => opener.list(path, {fields, headerRow})),
		'list folder'({path}) {
			store.update((state) => listFolder(state, path));
		},
		'inspect paste'({text}) {
			apply(store, (state) => inspectPaste(state, text));
		},
		'save stuck dots'() {
			apply(store, saveStuckDots);
		},
		'save playlist'() {
			apply(store, savePlaylist);
		},
	};
}

/** `problem` is the file that the simulator was opened with, if any. */
export function createHost(
	flags: Flags,
	problem: string | undefined,
	driver?: Driver,
): SimulatorHost {
	let opener: FileOpener;
	return {
		connect(store, signal) {
			const watcher = new FileWatcher();
			const planner = new Planner(store);
			opener = new FileOpener(store, watcher, flags);
			const handlers = handlersFor(store, opener);
			store.subscribe(() => {
				const {request} = store.current();
				if (!request) return;
				store.update((state) => ({...state, request: undefined}));
				handleRequest(handlers, request);
			});
			store.subscribe(() => {
				planner.update();
			});
			signal.addEventListener('abort', () => {
				planner.stop();
			});
			if (driver) followerOf(driver, store.current().document)(store);
			planner.update();
			void watcher.run(signal);
		},
		reopen(state) {
			const {name = ''} = state.document.lettering.fonts[0]!;
			return reopenCommand(
				state,
				flags,
				(name === problem && !flags.font) || opener.problems.has(name) ? name : undefined,
			);
		},
	};
}
