// All the input and output that the simulator asks for. Its reducer does none.
import process from 'node:process';
import type {Driver} from '../../drive/driver.js';
import {follow} from '../../drive/follow.js';
import {isFile} from '../../formats/files/bundled.js';
import {presentOf, shownOf} from '../../simulator/model/current-sign.js';
import type {Document} from '../../simulator/model/document.js';
import {handleRequest, type RequestHandlers} from '../../simulator/model/requests.js';
import type {Outcome, State} from '../../simulator/model/state.js';
import {offerDrop, pasteNoFile} from '../../simulator/modes/paste.js';
import type {SimulatorHost} from '../../simulator/screen/run.js';
import type {Store, StoreListener} from '../../ui/program/store.js';
import {kindOf} from './files/file-kind.js';
import {FileOpener} from './files/file-opener.js';
import {FileWatcher} from './files/file-watcher.js';
import {faultOfDrop, namesIn, pathIn} from './files/paths.js';
import {Saver} from './files/saver.js';
import {apply, applyLater} from './updates.js';
import {keepUnsavedWork, unsavedWorkOffers} from './work/unsaved-work.js';
import {Planner} from './workers/planner.js';

/** Nothing is sent until the sign on the screen first changes. */
function followerOf(driver: Driver, initial: Document): StoreListener<State> {
	let hasChanged = false;
	return follow(driver, (state) => {
		const {fonts, zones, valign} = state.document.lettering;
		const old = initial.lettering;
		hasChanged ||=
			presentOf(state) !== initial.present ||
			fonts !== old.fonts ||
			zones !== old.zones ||
			valign !== old.valign;
		return hasChanged ? shownOf(state) : undefined;
	});
}

function listFolder(state: State, folder: string, unsavedFolder: string | undefined): State {
	const {mode} = state;
	if (mode.name !== 'menu') return state;
	const listing = {folder, names: namesIn(folder), unsavedWork: unsavedWorkOffers(unsavedFolder)};
	return {...state, mode: {...mode, listing}};
}

function inspectPaste(state: State, text: string): Outcome {
	const path = pathIn(text);
	return isFile(path)
		? offerDrop(state, `${kindOf(path) === 'font' ? 'font' : 'open'} ${path}`)
		: pasteNoFile(state, text, faultOfDrop(text));
}

function handlersFor(store: Store<State>, opener: FileOpener, saver: Saver): RequestHandlers {
	return {
		'open font': ({path}) => void applyLater(store, () => opener.font(pathIn(path))),
		'open file': ({path}) => void applyLater(store, () => opener.anyFile(pathIn(path))),
		'open fields': ({path, fields, headerRow}) =>
			void applyLater(store, () => opener.list(path, {fields, headerRow})),
		'list folder'({path}) {
			store.update((state) => listFolder(state, path, saver.unsavedFolder));
		},
		'inspect paste'({text}) {
			apply(store, (state) => inspectPaste(state, text));
		},
		save(request) {
			apply(store, (state) => saver.save(state, request));
		},
		'save stuck dots'(request) {
			apply(store, (state) => saver.saveStuckDots(state, request));
		},
	};
}

export interface Host extends SimulatorHost {
	/** Keeps any unsaved work. It does nothing the second time. */
	readonly finish: () => void;
}

export function createHost(unsavedFolder: string | undefined, driver?: Driver): Host {
	let keepWork: (() => void) | undefined;
	const finish = (): void => {
		process.off('exit', finish);
		keepWork?.();
		keepWork = undefined;
	};

	const connect = (store: Store<State>, signal: AbortSignal): void => {
		const watcher = new FileWatcher();
		const planner = new Planner(store);
		const saver = new Saver(store, signal, unsavedFolder);
		const handlers = handlersFor(store, new FileOpener(store, watcher, saver), saver);
		const {document} = store.current();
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
		if (driver) followerOf(driver, document)(store);
		planner.update();
		void watcher.run(signal);

		keepWork = () => {
			keepUnsavedWork(store.current(), unsavedFolder, driver && document.otherSettings?.port);
		};
		// A crash, or a terminal that has gone, ends the process before the simulator can return.
		process.on('exit', finish);
	};

	return {connect, finish};
}
