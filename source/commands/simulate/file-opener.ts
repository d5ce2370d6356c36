// Opens a file of any kind from inside the simulator.
import {fontsOf} from '../../core/typesetting/lettering.js';
import {isFile} from '../../formats/files/bundled.js';
import {stampOf} from '../../formats/files/read.js';
import {offerFields, takeList, takeListAgain} from '../../simulator/actions/edit-list.js';
import {takeProblem, takeSign} from '../../simulator/actions/open-files.js';
import type {FieldChoice} from '../../simulator/model/document.js';
import {tell, type State} from '../../simulator/model/state.js';
import {Refusal} from '../../ui/program/program.js';
import type {Store} from '../../ui/program/store.js';
import {simulator} from '../command-line/catalogue.js';
import {hasPort, type Flags} from '../command-line/flags.js';
import {displaySetup} from '../settings/interactive.js';
import {loadProblem} from '../settings/problem.js';
import {withSignFile} from '../settings/sign-file.js';
import {kindOf} from './file-kind.js';
import type {FileWatcher} from './file-watcher.js';
import {FontFiles} from './font-files.js';
import {readList, readListOrOffer} from './list-files.js';
import {openSimulator, promptTextOf} from './opening.js';
import {checkOrdinaryFile} from './paths.js';
import {applyLater, type Update} from './updates.js';

export class FileOpener {
	/** The problem files that have been opened. The font of each is named after it. */
	readonly problems = new Set<string>();
	private readonly fonts: FontFiles;

	/** It starts by watching the files that the simulator was opened with. */
	constructor(
		private readonly store: Store<State>,
		private readonly watcher: FileWatcher,
		private readonly flags: Flags,
	) {
		const {lettering, listFile} = store.current().document;
		this.fonts = new FontFiles(store, watcher);
		for (const font of fontsOf(lettering)) this.fonts.watch(font, flags);
		if (listFile) this.watchList(listFile.path, stampOf(listFile.path));
	}

	font(path: string): Promise<Update> {
		return this.fonts.open(path, this.flags);
	}

	anyFile(path: string): Promise<Update> {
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
		this.watchList(path, stamp);
		return (state) => takeList(state, read);
	}

	private async problem(path: string): Promise<Update> {
		const loaded = await loadProblem(path, {proportional: this.flags.proportional});
		const to = promptTextOf(loaded);
		this.problems.add(path);
		return (state) => takeProblem(state, {...loaded, to});
	}

	/** A file that someone else wrote must not make us send to its address, so its port is never opened. */
	private async sign(path: string): Promise<Update> {
		const described = await withSignFile(simulator, {sign: path});
		const flags = {...described, port: undefined};
		const opened = (await openSimulator(undefined, flags, displaySetup(flags))).stateOn();
		return (state) => {
			const taken = takeSign(state, opened);
			if (taken instanceof Refusal) return taken;
			for (const font of fontsOf(opened.document.lettering)) this.fonts.watch(font, flags);
			return hasPort(described)
				? tell(taken, `${path} names a port, which is not opened from here.`)
				: taken;
		};
	}

	private watchList(path: string, stamp: string): void {
		if (!isFile(path)) return;
		const onChange = async (): Promise<void> => {
			const {listFile, lettering} = this.store.current().document;
			if (listFile?.path !== path) return;
			const readAgain = async (): Promise<Update> => {
				checkOrdinaryFile(path);
				const read = await readList(path, lettering, listFile);
				return (state) => takeListAgain(state, read);
			};

			await applyLater(this.store, readAgain, ' The list stays as it was.');
		};

		this.watcher.add(`list ${path}`, {path, stamp, onChange});
	}
}
