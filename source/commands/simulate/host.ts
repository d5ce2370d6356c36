// All the input and output that the simulator asks for. Its reducer does none.
import {setTimeout as sleep} from 'node:timers/promises';
import {attempt, InputError} from '../../core/base/errors.js';
import {typesetPlaylist} from '../../core/layout/playlist.js';
import {grownToShow} from '../../core/typesetting/growth.js';
import type {Driver} from '../../drive/driver.js';
import {follow} from '../../drive/follow.js';
import {bundled, isFile, type FileKind} from '../../formats/files/bundled.js';
import {mostRaceRows} from '../../race/geometry.js';
import {createRace, type RaceState} from '../../race/state.js';
import {insertText} from '../../simulator/actions/edit-caption.js';
import {captionsToRace} from '../../simulator/actions/flip.js';
import {takePlaylist, takeProblem} from '../../simulator/actions/open-files.js';
import {shownOf} from '../../simulator/model/current-sign.js';
import {showFault, withOutcome, type Outcome, type State} from '../../simulator/model/state.js';
import {openMenu} from '../../simulator/modes/menu/keys.js';
import type {SimulatorHost} from '../../simulator/screen/run.js';
import {quit} from '../../ui/program/program.js';
import type {Store, StoreListener} from '../../ui/program/store.js';
import {abilitiesOf, terminalSize} from '../../ui/terminal/capabilities.js';
import type {Flags} from '../command-line/flags.js';
import {planWithProgress, readPlaylist} from '../settings/playlist.js';
import {loadProblem} from '../settings/problem.js';
import {kindOfFile} from './file-kind.js';
import {FontFiles, frameMilliseconds} from './font-files.js';
import {isReadable} from './likely-command.js';
import {promptTextOf} from './opening.js';
import {checkOrdinaryFile, namesIn, pathIn} from './paths.js';
import {reopenCommand} from './reopen.js';
import {savePlaylist, saveStuckDots} from './save-files.js';

type Update = (state: State) => Outcome;

/** Nothing is sent until the sign on the screen first changes. */
function followerOf(driver: Driver, initial: State): StoreListener<State> {
	let hasChanged = false;
	return follow(driver, (state) => {
		const {fonts, zones, valign} = state.document.lettering;
		const old = initial.document.lettering;
		hasChanged ||=
			state.document.present !== initial.document.present ||
			fonts !== old.fonts ||
			zones !== old.zones ||
			valign !== old.valign;
		return hasChanged ? shownOf(state) : undefined;
	});
}

/** A sign that may grow does so for the whole list. On any other, a caption that is too long becomes pages. */
function raceOf(state: State): RaceState {
	const {flipEnergy, isAnimated, playback} = state;
	const {fallbackFonts} = state.document;
	const texts = captionsToRace(state);
	const display = {
		...abilitiesOf(),
		terminal: terminalSize(),
		speed: playback.speed,
		flipEnergy,
		isAnimated,
	};
	const {sign, lettering} = fallbackFonts
		? grownToShow(state.document, texts, fallbackFonts, mostRaceRows(display))
		: state.document;
	const playlist = typesetPlaylist({sign, lettering, texts, start: undefined, wrap: true});
	return createRace(playlist, planWithProgress(playlist, {}), {...display, lettering});
}

function listFolder(state: State, folder: string): State {
	const {mode} = state;
	return mode.name === 'menu'
		? {...state, mode: {...mode, listing: {folder, names: namesIn(folder)}}}
		: state;
}

/** A bundled name has its own kind, unless the user has a file of that name. */
function kindOf(path: string): FileKind {
	if (isFile(path) && isReadable(path)) return kindOfFile(path);
	return Object.hasOwn(bundled.problem, path) ? 'problem' : 'playlist';
}

/** The path of a file offers the command that fits it. Any other text is a caption. */
function inspectPaste(state: State, text: string): Outcome {
	const path = pathIn(text);
	return isFile(path)
		? openMenu(state, `${kindOf(path) === 'font' ? 'font' : 'open'} ${path}`)
		: insertText(state, text);
}

/** `problem` is the file that the simulator was opened with, if any. */
export function createHost(
	initial: State,
	flags: Flags,
	problem: string | undefined,
	driver?: Driver,
): SimulatorHost {
	const fontFiles = new FontFiles(flags, initial.document.lettering);
	// The font of a problem is named after its file.
	const problems = new Set(flags.font ? [] : [problem]);

	const openFont = (path: string, {document: {hasFixedHeight, sign}}: State): Promise<Update> =>
		fontFiles.open(path, hasFixedHeight ? sign.rows : undefined);

	const openFile = async (path: string, state: State): Promise<Update> => {
		checkOrdinaryFile(path);
		const kind = kindOf(path);
		if (kind === 'font') return openFont(path, state);
		if (kind === 'problem') {
			const loaded = await loadProblem(path, {proportional: flags.proportional});
			const to = promptTextOf(loaded);
			problems.add(path);
			return (now) => takeProblem(now, {...loaded, to});
		}

		const {lines, zones} = state.document.lettering;
		const {entries} = await readPlaylist(path, {
			lines,
			zones: zones?.length ? flags.zones : undefined,
		});
		return (now) =>
			takePlaylist(
				now,
				entries.map(({text}) => text),
			);
	};

	const open = async (read: typeof openFile, text: string, store: Store<State>): Promise<void> => {
		await sleep(frameMilliseconds);
		try {
			const update = await read(pathIn(text), store.current());
			store.update((state) => withOutcome(state, update({...state, notice: undefined})));
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			store.update((state) => showFault(state, `${error.faults[0]!.message}.`));
		}
	};

	return {
		follower: driver && followerOf(driver, initial),
		handlersFor: (store) => ({
			'open font': ({path}) => void open(openFont, path, store),
			'open file': ({path}) => void open(openFile, path, store),
			'list folder'({path}) {
				store.update((state) => listFolder(state, path));
			},
			'inspect paste'({text}) {
				store.update((state) => withOutcome(state, inspectPaste(state, text)));
			},
			'save stuck dots'() {
				store.update(saveStuckDots);
			},
			'save playlist'() {
				store.update(savePlaylist);
			},
			race(request) {
				store.update((state) => quit({...state, request}));
			},
		}),
		watch: (store, signal) => void fontFiles.watch(store, signal),
		raceOf: (state) => attempt(() => raceOf(state)),
		reopen(state) {
			const {name} = state.document.lettering.fonts[0]!;
			return reopenCommand(state, flags, problems.has(name) ? name : undefined);
		},
	};
}
