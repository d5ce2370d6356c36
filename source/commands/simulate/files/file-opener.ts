// Opens a file of any kind from inside the simulator.
import {fontsOf} from '../../../core/typesetting/lettering.js';
import {isFile} from '../../../formats/files/bundled.js';
import {stampOf} from '../../../formats/files/read.js';
import {offerFields, takeList, takeListAgain} from '../../../simulator/actions/edit-list.js';
import {takeProblem, takeSign} from '../../../simulator/actions/open-files.js';
import type {FieldChoice, ListFile} from '../../../simulator/model/document.js';
import {rowsOf} from '../../../simulator/model/list.js';
import {hasTexts} from '../../../simulator/model/rows.js';
import {tell, type State} from '../../../simulator/model/state.js';
import {Refusal} from '../../../ui/program/program.js';
import type {Store} from '../../../ui/program/store.js';
import {simulator} from '../../command-line/catalogue.js';
import {hasPort, type Flags} from '../../command-line/flags.js';
import {displaySetup} from '../../settings/interactive.js';
import {listFormatOf} from '../../settings/playlist.js';
import {loadProblem} from '../../settings/problem.js';
import {withSignFile} from '../../settings/sign-file.js';
import {openSimulator, promptTextOf} from '../opening.js';
import {applyLater, type Update} from '../updates.js';
import {unsavedWorkNamed} from '../work/unsaved-work.js';
import {kindOf} from './file-kind.js';
import type {FileWatcher} from './file-watcher.js';
import {FontFiles} from './font-files.js';
import {readList, readListOrOffer} from './list-files.js';
import {checkOrdinaryFile} from './paths.js';
import type {Saver} from './saver.js';

export class FileOpener {
	private readonly fonts: FontFiles;

	/** It starts by watching the files that the simulator was opened with. */
	constructor(
		private readonly store: Store<State>,
		private readonly watcher: FileWatcher,
		private readonly saver: Saver,
	) {
		const {
			document: {lettering, listFile},
			workPath,
			savedStuckDots,
		} = store.current();
		this.fonts = new FontFiles(store, watcher);
		for (const font of fontsOf(lettering)) this.fonts.watch(font, this.fontFlags);
		if (listFile) this.noteList(listFile, stampOf(listFile.path));
		for (const path of [workPath, savedStuckDots?.path])
			if (path !== undefined) saver.remember(path);
	}

	private get fontFlags(): Flags {
		return {proportional: this.store.current().document.otherSettings?.proportional === true};
	}

	font(path: string): Promise<Update> {
		return this.fonts.open(path, this.fontFlags);
	}

	async anyFile(path: string): Promise<Update> {
		const unsaved = await unsavedWorkNamed(path);
		if (unsaved !== undefined) return this.sign(unsaved, {isUnsaved: true});
		checkOrdinaryFile(path);
		switch (kindOf(path) ?? 'playlist') {
			case 'font':
				return this.font(path);
			case 'problem':
				return this.problem(path);
			case 'sign':
				return this.sign(path);
			case 'playlist':
				return this.list(path);
		}
	}

	/** Without a choice of fields, it offers them if the captions are not obvious. */
	async list(path: string, choice?: FieldChoice): Promise<Update> {
		const stamp = stampOf(path);
		const {lettering} = this.store.current().document;
		const read = await (choice
			? readList(path, lettering, choice)
			: readListOrOffer(path, lettering));
		if ('readings' in read) return (state) => offerFields(state, read);
		this.noteList(read, stamp);
		return (state) => takeList(state, read);
	}

	private async problem(path: string): Promise<Update> {
		const loaded = await loadProblem(path, this.fontFlags);
		const to = promptTextOf(loaded);
		return (state) => takeProblem(state, {...loaded, to});
	}

	/** A file that someone else wrote must not make us send to its address, so its port is never opened. */
	private async sign(path: string, {isUnsaved = false} = {}): Promise<Update> {
		const stamp = stampOf(path);
		const described = await withSignFile(simulator, {sign: path});
		// The list keeps those of its settings of which the file says nothing.
		const {listSettings, planSettings} = this.store.current().document;
		const kept = described.simulator ? {} : {...listSettings, ...planSettings};
		const flags = {...kept, ...described, port: undefined, unopenedPort: described.port};
		const {document, fontChoices, savedStuckDots, workPath} = (
			await openSimulator(undefined, flags, displaySetup(flags))
		).stateOn();
		const opened = {
			document,
			fontChoices,
			savedStuckDots,
			workPath: isUnsaved ? undefined : workPath,
			isWork: described.simulator !== undefined,
		};
		return (state) => {
			const taken = takeSign(state, opened);
			if (taken instanceof Refusal) return taken;
			for (const font of fontsOf(document.lettering)) this.fonts.watch(font, flags);
			this.saver.remember(path, stamp);
			if (savedStuckDots) this.saver.remember(savedStuckDots.path);
			return hasPort(described)
				? tell(taken, `${path} names a port, which is not opened from here.`)
				: taken;
		};
	}

	/** Saving over a table would lose its other fields, so only a plain list counts as read whole. */
	private noteList({path, fields}: ListFile, stamp: string): void {
		if (!isFile(path)) return;
		const isPlain = !fields && !listFormatOf(path);
		if (isPlain) this.saver.remember(path, stamp);
		const onChange = async (): Promise<void> => {
			const {listFile, lettering} = this.store.current().document;
			if (listFile?.path !== path) return;
			const readAgain = async (): Promise<Update> => {
				checkOrdinaryFile(path);
				const newStamp = stampOf(path);
				const read = await readList(path, lettering, listFile);
				return (state) => {
					const taken = takeListAgain(state, read);
					if (isPlain && hasTexts(rowsOf(taken), read.captions))
						this.saver.remember(path, newStamp);
					return taken;
				};
			};

			await applyLater(this.store, readAgain, ' The list stays as it was.');
		};

		this.watcher.add(`list ${path}`, {path, stamp, onChange});
	}
}
