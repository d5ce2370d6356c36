// What /save does. No file is replaced unasked, unless it is the document's own, and as we last read or wrote it.
import {extname} from 'node:path';
import {attempt, InputError, succeeds} from '../../../core/base/errors.js';
import {isSameContent} from '../../../core/base/stamp.js';
import {counted, quoted, withWrittenBreaks} from '../../../core/base/text.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {countStuck} from '../../../core/dots/sign.js';
import {isUnchanged, stampOf} from '../../../formats/files/stamp.js';
import {identityOf} from '../../../formats/files/target.js';
import {textOfFile} from '../../../formats/files/text-of-file.js';
import {writeOutput} from '../../../formats/files/write.js';
import {formatStuck, updateStuck} from '../../../formats/stuck.js';
import {withRemarks} from '../../../simulator/actions/edit-list.js';
import {Refusal} from '../../../simulator/model/bindings.js';
import {lastChange} from '../../../simulator/model/current-sign.js';
import type {OwnFile, WorkFiles} from '../../../simulator/model/files.js';
import {captionsOf, hasList, rowsOf} from '../../../simulator/model/list.js';
import {validProposal} from '../../../simulator/model/next-change.js';
import type {HostRequest} from '../../../simulator/model/requests.js';
import {areSameRows} from '../../../simulator/model/rows.js';
import {edit, tell, type Outcome, type State} from '../../../simulator/model/state.js';
import {hasUnsavedSettings, markSaved} from '../../../simulator/model/unsaved.js';
import {filesOf, withFiles, withStamps} from '../../../simulator/model/work-files.js';
import {workPathOf} from '../../../simulator/modes/menu/commands.js';
import type {Store} from '../../../ui/program/store.js';
import {warn} from '../../../ui/terminal/notices.js';
import {withFlags} from '../../command-line/options.js';
import {extensionOf} from '../../command-line/outputs.js';
import {commandLine} from '../../command-line/shell-words.js';
import {planFormatOf, type ExportFormat} from '../../plan-output.js';
import {readSignFile} from '../../settings/sign-file.js';
import {apply, describeFault, type Update} from '../updates.js';
import {freePath, writeWork} from '../work/write-work.js';
import {changeExport, listExport, runExport, type ExportJob} from '../workers/export-jobs.js';
import {pathIn} from './paths.js';
import {replaceQuestion} from './replace-question.js';

type SaveFormat = 'work' | 'captions' | ExportFormat;

function formatOf(path: string): SaveFormat | undefined {
	const byEnding: Partial<Record<string, SaveFormat>> = {json: 'work', txt: 'captions', gif: 'gif'};
	return byEnding[extensionOf(path)] ?? planFormatOf(path);
}

function withExport(state: State, path: string, share: number | undefined): State {
	const others = Object.entries(state.exports).filter(([other]) => other !== path);
	return {
		...state,
		exports: Object.fromEntries(share === undefined ? others : [...others, [path, share]]),
	};
}

function refusalOf(error: InputError): Refusal {
	return new Refusal(`Not saved: ${describeFault(error)}`);
}

/** The document's own files of one kind. A table is never among them, since the list holds only a part of it. */
function ownFilesOf({work, list, exported}: WorkFiles, format: SaveFormat): readonly OwnFile[] {
	if (format === 'work') return work ? [work] : [];
	return format === 'captions' && list?.isPlain ? [list, ...exported] : exported;
}

function write(path: string, data: string | Uint8Array): OwnFile {
	writeOutput(path, data);
	return {path, stamp: stampOf(path)};
}

/** The file that was written may be known by other names too, so each path is looked at again. */
function withWritten(state: State, file: OwnFile): State {
	const others = Array.from(state.disk, ([path, known]) => ({path, stamp: stampOf(path, known)}));
	return withStamps(state, ...others, file);
}

/** An export may end after other work has been opened, so `workId` says which work it was made from. */
function withExported(state: State, workId: symbol, file: OwnFile): State {
	const others = filesOf(state, workId).exported.filter(({path}) => path !== file.path);
	return withFiles(withWritten(state, file), {exported: [...others, file]}, workId);
}

/** Runs `save`, or else asks first. */
function ifAllowed(
	state: State,
	request: HostRequest<'save' | 'save stuck dots'> & {path: string},
	ownFiles: readonly OwnFile[],
	save: () => Outcome,
): Outcome {
	const {path, agreedStamp} = request;
	const stamp = stampOf(path);
	// Writing to a device or a pipe could spoil the screen, or never end.
	if (stamp.kind === 'not a file')
		return new Refusal(`Not saved: ${path} is not an ordinary file.`);
	const ours = ownFiles.filter((file) => file.stamp && identityOf(file.path) === identityOf(path));
	const isAsWeLeftIt = ours.some((file) => isSameContent(file.stamp, stamp));
	if (isAsWeLeftIt || stamp.kind === 'missing' || isSameContent(stamp, agreedStamp))
		return orRefusal(save);

	const question = {
		text: replaceQuestion(path, ours.length > 0),
		request: {...request, agreedStamp: stamp},
	};
	return {...state, question};
}

function orRefusal(save: () => Outcome): Outcome {
	const outcome = attempt(save);
	return outcome instanceof InputError ? refusalOf(outcome) : outcome;
}

const noCaptions = new Refusal('There are no captions to save. Flip one first, or open a list.');

/** Says so if the sign file's controllers no longer add up to the sign. */
async function remarkOnWiring(path: string, sign: Size): Promise<string[]> {
	const flags = withFlags(await readSignFile(path).catch(() => ({})), {sign: path});
	if (flags.addresses === undefined) return [];
	const {checkAddresses} = await import('../../settings/connect.js');
	return succeeds(() => {
		checkAddresses(sign, flags);
	})
		? []
		: ['Its "addresses" do not suit this size of sign, so change them before you drive it.'];
}

export class Saver {
	constructor(
		private readonly store: Store<State>,
		private readonly signal: AbortSignal,
		private readonly unsavedFolder: string | undefined,
	) {}

	save(state: State, request: HostRequest<'save'>): Outcome {
		const files = filesOf(state);
		const typed = request.path === undefined ? workPathOf(state) : pathIn(request.path);
		// A sign file may have any name.
		const isWork = request.path === undefined || typed === files.work?.path;
		const path = isWork || extname(typed) !== '' ? typed : `${typed}.json`;
		const format = isWork ? 'work' : formatOf(path);
		if (!format)
			return new Refusal(`${quoted(path)} must end in .json, .html, .gif, .csv, .h or .txt.`);
		if (path in state.exports) return new Refusal(`${path} is still being written.`);

		return ifAllowed(state, {...request, path}, ownFilesOf(files, format), () => {
			if (format === 'work') return this.saveWork(state, path);
			if (format === 'captions') return this.saveCaptions(state, path);
			return this.startExport(state, path, format);
		});
	}

	/** Into the file that they came from, if there is one. That keeps its comments. */
	saveStuckDots(state: State, request: HostRequest<'save stuck dots'>): Outcome {
		const stuck = state.document.stuckDots!;
		const own = filesOf(state).stuck;
		const path = own?.path ?? freePath('stuck');
		return ifAllowed(state, {...request, path}, own ? [own] : [], () => {
			const oldText = textOfFile(path);
			const file = write(path, oldText ? updateStuck(oldText, stuck) : formatStuck(stuck));
			return tell(
				withFiles(withWritten(state, file), {stuck: {...file, stuck}}),
				`Saved ${counted(countStuck(stuck), 'stuck dot')} to ${path}.`,
			);
		});
	}

	private saveWork(state: State, path: string): State {
		const {document} = state;
		writeWork(state, path, this.unsavedFolder);
		const words = `Saved your work. To go on with it: ${commandLine(['caption', path])}`;
		void remarkOnWiring(path, document.sign).then((remarks) => {
			if (remarks.length > 0)
				apply(this.store, (now) => withRemarks(now, [`Saved ${path}.`, ...remarks], 'accent'));
		});
		const work = {path, stamp: stampOf(path), hasCaptions: rowsOf(state).length > 0};
		return tell(markSaved(withFiles(withWritten(state, work), {work})), words);
	}

	private saveCaptions(state: State, path: string): Outcome {
		const captions = captionsOf(state).map(withWrittenBreaks);
		if (captions.length === 0) return noCaptions;
		const file = write(path, `${captions.join('\n')}\n`);
		const {list} = filesOf(state);
		const isListFile = list?.isPlain && identityOf(list.path) === identityOf(path);
		const noted = isListFile
			? withFiles(withWritten(edit(state, {given: rowsOf(state)}), {...file, path: list.path}), {
					list: {...list, stamp: file.stamp, captions},
				})
			: withExported(state, state.document.workId, file);
		return tell(noted, `Saved ${counted(captions.length, 'caption')} to ${path}.`);
	}

	private startExport(state: State, path: string, format: ExportFormat): Outcome {
		const change =
			format === 'gif' && !hasList(state) ? (lastChange(state) ?? validProposal(state)) : undefined;
		if (!change && captionsOf(state).length === 0) return noCaptions;
		const {work, savedRows} = filesOf(state);
		const isWorkSaved =
			work?.stamp !== undefined &&
			!hasUnsavedSettings(state) &&
			areSameRows(rowsOf(state), savedRows);
		const isCommandStale = format === 'html' && !isWorkSaved;
		const words = `Saved ${path}.${isCommandStale ? ' The command in it needs your work, so /save that too.' : ''}`;
		const job = change ? changeExport(state, change) : listExport(state, format, path);
		void this.finishExport(job, path, words);
		return withExport(state, path, 0);
	}

	private async finishExport(job: ExportJob, path: string, words: string): Promise<void> {
		const {store, signal} = this;
		const {workId} = store.current().document;
		const stamp = stampOf(path);
		const onProgress = (share: number): void => {
			store.update((state) => withExport(state, path, share));
		};

		let update: Update;
		try {
			const {data, contents, notice} = await runExport(job, onProgress, signal);
			if (!isUnchanged(path, stamp))
				throw new InputError('another program changed it meanwhile', {source: path});
			const file = write(path, data);
			const sentences = [words, contents && `It has ${contents}.`, notice && `But ${notice}.`];
			update = (state) =>
				tell(withExported(state, workId, file), sentences.filter(Boolean).join(' '));
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			if (signal.aborted) warn(`${path} was not finished, so it is not written.`);
			update = () => refusalOf(error);
		}

		store.update((state) => withExport(state, path, undefined));
		apply(store, update);
	}
}
