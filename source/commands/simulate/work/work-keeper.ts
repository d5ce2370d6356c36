// Keeps unsaved work on disk as it is made, so that SIGKILL or a power cut loses only the last second or so.
import {renameSync} from 'node:fs';
import {rm, writeFile} from 'node:fs/promises';
import {join} from 'node:path';
import process from 'node:process';
import {succeeds} from '../../../core/base/errors.js';
import {printable} from '../../../core/base/text.js';
import {writeOutput} from '../../../formats/files/write.js';
import {captionsOf, rowsOf} from '../../../simulator/model/list.js';
import {typedText} from '../../../simulator/model/next-change.js';
import type {Prompt} from '../../../simulator/model/prompt.js';
import {areSameRows} from '../../../simulator/model/rows.js';
import {edit, withOutcome, type State} from '../../../simulator/model/state.js';
import {
	hasUnsavedList,
	hasUnsavedSettings,
	hasUnsavedWork,
	settingsFingerprint,
} from '../../../simulator/model/unsaved.js';
import {finishRow} from '../../../simulator/modes/list/row-keys.js';
import {warn} from '../../../ui/terminal/notices.js';
import type {SignFile} from '../../command-line/options.js';
import {formatSignFile} from '../../settings/sign-file.js';
import {unsavedNoteOf} from './kept-origin.js';
import {
	makeUnsavedFolder,
	newUnsavedName,
	pruneUnsavedWork,
	removeUnsavedWork,
} from './unsaved-work.js';
import {prepareWork} from './write-work.js';

/** The wait from a change to the write. Further changes in that time share the write. */
const delayMilliseconds = 1000;

/** A row that is being typed counts as part of the list. */
function withTypedRow(state: State): State {
	return state.mode.name === 'row' ? withOutcome(state, finishRow(state)) : state;
}

const typedRowOf = ({mode}: State): Prompt | undefined =>
	mode.name === 'row' ? mode.prompt : undefined;

/** Whether work that is put aside has anything unsaved that the next work does not carry on. */
function wouldBeLost(old: State, next: State): boolean {
	const losesList = hasUnsavedList(old) && !areSameRows(rowsOf(old), rowsOf(next));
	return (
		losesList || (hasUnsavedSettings(old) && settingsFingerprint(old) !== settingsFingerprint(next))
	);
}

export class WorkKeeper {
	/** The file of each piece of work that has one. */
	private readonly paths = new Map<symbol, string>();
	/** Work that was put aside, and could not be written then. */
	private readonly unwritten = new Map<symbol, State>();
	private timer: NodeJS.Timeout | undefined;
	/** Counts the writes. One that has been overtaken must not replace a newer one. */
	private lastWrite = 0;

	/** `portInUse` is the port that this run has opened, if any. */
	constructor(
		private state: State,
		readonly folder: string | undefined,
		private readonly portInUse: unknown,
	) {}

	/** The file of the work that is on the screen. */
	get presentPath(): string | undefined {
		return this.paths.get(this.state.document.workId);
	}

	update(state: State): void {
		const old = this.state;
		this.state = state;
		const hasSameFiles = state.files === old.files && state.disk === old.disk;
		if (hasSameFiles && state.document === old.document && typedRowOf(state) === typedRowOf(old))
			return;
		if (state.document.workId !== old.document.workId) this.putAside(withTypedRow(old));
		// A fault is reported on exit, when the write is tried once more.
		this.timer ??= setTimeout(
			() => void this.keepInBackground().catch(() => undefined),
			delayMilliseconds,
		).unref();
	}

	/** This may run as the process crashes, so it waits for nothing, and any fault leads to printing the captions. */
	finish(): void {
		clearTimeout(this.timer);
		try {
			for (const work of this.unwritten.values()) this.keepNow(work);
			const state = withTypedRow(this.state);
			const isUnsaved = hasUnsavedWork(state);
			if (isUnsaved) this.keepNow(state);
			else this.forget(state);
			this.prune();

			if (isUnsaved)
				warn('Your work was not saved, but it is kept. To go on with it: caption last');
			else if (this.paths.size > 0)
				warn(
					'The work that you had open before was not saved, but it is kept. To go on with it: caption last',
				);
		} catch (error) {
			warn(`Your unsaved work could not be kept: ${(error as Error).message}`);
			this.printCaptions();
		}
	}

	private printCaptions(): void {
		const works = [...this.unwritten.values(), withTypedRow(this.state)];
		const captions = works
			.flatMap((work) => [...captionsOf(work), typedText(work)])
			.filter(Boolean);
		if (captions.length > 0)
			process.stdout.write(['Your captions:', ...captions.map(printable), ''].join('\n'));
	}

	private putAside(old: State): void {
		const {workId} = old.document;
		this.unwritten.delete(this.state.document.workId);
		const isNeeded = wouldBeLost(old, this.state);
		const isDone = succeeds(() => {
			if (isNeeded) this.keepNow(old);
			else if (this.paths.has(workId)) this.handOver(old);
		});
		if (isNeeded && !isDone) this.unwritten.set(workId, old);
	}

	/** The present work includes what the old file holds. So that file is removed once the present work is on disk. */
	private handOver(old: State): void {
		if (hasUnsavedWork(this.state)) this.keepNow(this.state);
		this.forget(old);
	}

	private forget({document}: State): void {
		const path = this.paths.get(document.workId);
		this.lastWrite++;
		this.paths.delete(document.workId);
		if (path !== undefined) removeUnsavedWork(path);
	}

	/** Gives the work's file and its text, and writes any font that it needs. */
	private prepare(state: State): {path: string; text: string} {
		const folder = makeUnsavedFolder(this.folder);
		const {document} = state;
		const {otherSettings = {}} = document;
		const path = this.paths.get(document.workId) ?? join(folder, newUnsavedName());
		this.paths.set(document.workId, path);
		this.lastWrite++;
		// A port that was never opened in this run must not be offered by `caption last`.
		const port = otherSettings.port === this.portInUse ? otherSettings.port : undefined;
		const withNote = (file: SignFile): SignFile => ({
			...file,
			simulator: {...file.simulator, unsaved: unsavedNoteOf(state)},
		});
		const format = (file: SignFile): string => formatSignFile(withNote(file), folder);
		return {
			path,
			text: prepareWork(
				edit(state, {otherSettings: {...otherSettings, port}}),
				path,
				folder,
				format,
			),
		};
	}

	private keepNow(state: State): void {
		const {path, text} = this.prepare(state);
		writeOutput(path, text);
	}

	/** Work that was taken from the folder has now been saved or kept again, so its old file can go. */
	private prune(): void {
		const taken = [...this.state.files.values()].flatMap(({keptPath}) => keptPath ?? []);
		const hasChangedFolder = this.paths.size > 0 || taken.length > 0;
		if (hasChangedFolder) pruneUnsavedWork(this.folder!, [...this.paths.values()], taken);
	}

	/** Waiting for the disk would delay a key, so only the text is made in this thread. */
	private async keepInBackground(): Promise<void> {
		this.timer = undefined;
		const state = withTypedRow(this.state);
		if (!hasUnsavedWork(state)) {
			this.forget(state);
			return;
		}

		const {path, text} = this.prepare(state);
		const write = this.lastWrite;
		const temporary = `${path}.${write}.tmp`;
		try {
			await writeFile(temporary, text, {flush: true});
			if (write === this.lastWrite) renameSync(temporary, path);
		} finally {
			await rm(temporary, {force: true});
		}
	}
}
