// All the input and output that the simulator asks for. Its reducer does none.
import process from 'node:process';
import type {Driver} from '../../drive/driver.js';
import {isFile} from '../../formats/files/bundled.js';
import {Refusal} from '../../simulator/model/bindings.js';
import {handleRequest, type RequestHandlers} from '../../simulator/model/requests.js';
import type {Outcome, State} from '../../simulator/model/state.js';
import {offerDrop, pasteNoFile} from '../../simulator/modes/paste.js';
import type {SimulatorHost} from '../../simulator/screen/run.js';
import type {Store} from '../../ui/program/store.js';
import {kindOf} from './files/file-kind.js';
import {openAfresh, openAnyFile, openFont, openList, openSign} from './files/file-opener.js';
import {FileWatcher} from './files/file-watcher.js';
import {faultOfDrop, namesIn, pathIn} from './files/paths.js';
import {Saver} from './files/saver.js';
import {followWithSign} from './sign-follower.js';
import {apply, applyLater, type Update} from './updates.js';
import {offerUnsavedWork} from './work/kept-origin.js';
import {isUnsavedWorkName, unsavedWorkNamed, unsavedWorkOffers} from './work/unsaved-work.js';
import {WorkKeeper} from './work/work-keeper.js';
import {Planner} from './workers/planner.js';

function listFolder(state: State, folder: string, keeper: WorkKeeper): State {
	const {mode} = state;
	if (mode.name !== 'menu') return state;
	const unsavedWork = unsavedWorkOffers(keeper.folder, keeper.presentPath);
	const listing = {folder, names: namesIn(folder), unsavedWork};
	return {...state, mode: {...mode, listing}};
}

function inspectPaste(state: State, text: string): Outcome {
	const path = pathIn(text);
	return isFile(path)
		? offerDrop(state, `${kindOf(path) === 'font' ? 'font' : 'open'} ${path}`)
		: pasteNoFile(state, text, faultOfDrop(text));
}

function handlersFor(store: Store<State>, saver: Saver, keeper: WorkKeeper): RequestHandlers {
	const open = (read: (state: State) => Promise<Update>): void => {
		void applyLater(store, () => read(store.current()));
	};

	const openNamed = async (state: State, name: string): Promise<Update> => {
		if (isUnsavedWorkName(name))
			return openSign(state, unsavedWorkNamed(name, keeper.folder, keeper.presentPath), {
				isKept: true,
			});

		const path = pathIn(name);
		const update = await openAnyFile(state, path);
		return (now) => {
			const opened = update(now);
			return opened instanceof Refusal
				? opened
				: offerUnsavedWork(opened, path, keeper.folder, keeper.presentPath);
		};
	};

	return {
		'open font'({path}) {
			open((state) => openFont(state, pathIn(path)));
		},
		'open file'({path}) {
			open((state) => openNamed(state, path));
		},
		'open unsaved work'({path}) {
			open((state) => openSign(state, path, {isKept: true}));
		},
		'open fields'({path, choice}) {
			open((state) => openList(state, path, choice));
		},
		'start afresh'() {
			open(openAfresh);
		},
		'list folder'({path}) {
			store.update((state) => listFolder(state, path, keeper));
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
		const {document} = store.current();
		const watcher = new FileWatcher(store, signal);
		const planner = new Planner(store);
		const keeper = new WorkKeeper(
			store.current(),
			unsavedFolder,
			driver && document.otherSettings?.port,
		);
		const handlers = handlersFor(store, new Saver(store, signal, unsavedFolder), keeper);
		store.subscribe(() => {
			const {request} = store.current();
			if (!request) return;
			store.update((state) => ({...state, request: undefined}));
			handleRequest(handlers, request);
		});
		store.subscribe(() => {
			planner.update();
			watcher.update();
			keeper.update(store.current());
		});
		signal.addEventListener('abort', () => {
			planner.stop();
		});
		if (driver) followWithSign(store, driver);
		planner.update();
		watcher.update();

		keepWork = () => {
			keeper.finish();
		};
		// A crash, or a terminal that has gone, ends the process before the simulator can return.
		process.on('exit', finish);
	};

	return {connect, finish};
}
