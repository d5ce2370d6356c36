// The host's own parts on real files, with no screen and no workers.
import {withFlags} from '../../source/commands/command-line/options.js';
import {FileWatcher} from '../../source/commands/simulate/files/file-watcher.js';
import {Saver} from '../../source/commands/simulate/files/saver.js';
import {openSimulator} from '../../source/commands/simulate/opening.js';
import {WorkKeeper} from '../../source/commands/simulate/work/work-keeper.js';
import {captionsOf} from '../../source/simulator/model/list.js';
import {reduce} from '../../source/simulator/modes/reducer.js';
import {createStore} from '../../source/ui/program/store.js';
import {display, press} from './fixtures.js';

export async function openHost(flags, unsavedFolder) {
	const opened = await openSimulator(undefined, withFlags({}, flags), {
		...display,
		isAnimated: false,
	});
	const store = createStore(reduce, opened.stateOn());
	const {signal} = new AbortController();
	const keeper = new WorkKeeper(store.current(), unsavedFolder, undefined);
	store.subscribe(() => keeper.update(store.current()));
	return {
		store,
		keeper,
		saver: new Saver(store, signal, unsavedFolder),
		watcher: new FileWatcher(store, signal),
		/** Presses keys in the List tab. */
		keys: (...names) => store.update((state) => press({...state, mode: {name: 'list'}}, ...names)),
		captions: () => captionsOf(store.current()),
	};
}
