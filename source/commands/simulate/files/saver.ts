// What /save does. No file is overwritten unasked, unless it is as we last read or wrote it.
import {extname, resolve} from 'node:path';
import {attempt, InputError, succeeds} from '../../../core/base/errors.js';
import {counted, quoted, withWrittenBreaks} from '../../../core/base/text.js';
import type {Size} from '../../../core/dots/bitmap.js';
import {countStuck} from '../../../core/dots/sign.js';
import {stampOf} from '../../../formats/files/read.js';
import {writeOutput} from '../../../formats/files/write.js';
import {formatStuck, updateStuck} from '../../../formats/stuck.js';
import {tableKindOf} from '../../../formats/tables/captions.js';
import {withRemarks} from '../../../simulator/actions/edit-list.js';
import {lastChange} from '../../../simulator/model/current-sign.js';
import {captionsOf, hasList} from '../../../simulator/model/list.js';
import {validProposal} from '../../../simulator/model/next-change.js';
import type {HostRequest} from '../../../simulator/model/requests.js';
import {tell, withoutFlagAdvice, type Outcome, type State} from '../../../simulator/model/state.js';
import {usualWorkPath} from '../../../simulator/modes/menu/commands.js';
import {Refusal} from '../../../ui/program/program.js';
import type {Store} from '../../../ui/program/store.js';
import {warn} from '../../../ui/terminal/notices.js';
import type {Flags} from '../../command-line/flags.js';
import {extensionOf, isPageName} from '../../command-line/outputs.js';
import {commandLine} from '../../command-line/shell-words.js';
import {readSignFile} from '../../settings/sign-file.js';
import {apply, type Update} from '../updates.js';
import {hasUnsavedWork} from '../work/work-file.js';
import {freePath, textOfFile, writeWork} from '../work/write-work.js';
import {
	changeExport,
	listExport,
	runExport,
	type ExportJob,
	type ListExport,
} from '../workers/export-jobs.js';
import {pathIn} from './paths.js';

type SaveFormat = 'work' | 'captions' | ListExport['format'];

function formatOf(path: string): SaveFormat | undefined {
	if (isPageName(path)) return 'html';
	const byEnding: Partial<Record<string, SaveFormat>> = {json: 'work', txt: 'captions', gif: 'gif'};
	return byEnding[extensionOf(path)] ?? tableKindOf(path);
}

function withExport(state: State, path: string, share: number | undefined): State {
	const others = Object.entries(state.exports).filter(([other]) => other !== path);
	return {
		...state,
		exports: Object.fromEntries(share === undefined ? others : [...others, [path, share]]),
	};
}

function refusalOf({faults}: InputError): Refusal {
	return new Refusal(`Not saved: ${withoutFlagAdvice(faults[0]!.message)}.`);
}

function orRefusal(save: () => Outcome): Outcome {
	const outcome = attempt(save);
	return outcome instanceof InputError ? refusalOf(outcome) : outcome;
}

const noCaptions = new Refusal('There are no captions to save. Flip one first, or open a list.');

/** Says so if the sign file's controllers no longer add up to the sign. */
async function remarkOnWiring(path: string, sign: Size): Promise<string[]> {
	const flags = await readSignFile(path).catch((): Flags => ({}));
	if (flags.addresses === undefined) return [];
	const {checkAddresses} = await import('../../settings/connect.js');
	return succeeds(() => {
		checkAddresses(sign, flags);
	})
		? []
		: ['Its "addresses" do not suit this size of sign, so change them before you drive it.'];
}

export class Saver {
	private readonly stamps = new Map<string, string>();

	constructor(
		private readonly store: Store<State>,
		private readonly signal: AbortSignal,
		readonly unsavedFolder: string | undefined,
	) {}

	/** For a file that we have read whole, or written. It may be replaced for as long as it stays as it is. */
	remember(path: string, stamp = stampOf(path)): void {
		this.stamps.set(resolve(path), stamp);
	}

	save(state: State, request: HostRequest<'save'>): Outcome {
		const typed =
			request.path === undefined ? (state.workPath ?? usualWorkPath) : pathIn(request.path);
		// A sign file may have any name.
		const isWork = request.path === undefined || typed === state.workPath;
		const path = isWork || extname(typed) !== '' ? typed : `${typed}.json`;
		const format = isWork ? 'work' : formatOf(path);
		if (!format)
			return new Refusal(`${quoted(path)} must end in .json, .html, .gif, .csv or .txt.`);
		if (path in state.exports) return new Refusal(`${path} is still being written.`);

		return this.ifAllowed(state, {...request, path}, () => {
			if (format === 'work') return this.saveWork(state, path);
			if (format === 'captions') return this.saveCaptions(state, path);
			return this.startExport(state, path, format);
		});
	}

	/** Into the file that they came from, if there is one. That keeps its comments. */
	saveStuckDots(state: State, request: HostRequest<'save stuck dots'>): Outcome {
		const stuck = state.document.stuckDots!;
		const path = state.savedStuckDots?.path ?? freePath('stuck');
		return this.ifAllowed(state, {...request, path}, () => {
			const oldText = textOfFile(path);
			this.write(path, oldText ? updateStuck(oldText, stuck) : formatStuck(stuck));
			return tell(
				{...state, savedStuckDots: {stuck, path}},
				`Saved ${counted(countStuck(stuck), 'stuck dot')} to ${path}.`,
			);
		});
	}

	private ifAllowed(
		state: State,
		request: HostRequest<'save' | 'save stuck dots'> & {path: string},
		save: () => Outcome,
	): Outcome {
		const {path, mayReplace} = request;
		const stamp = stampOf(path);
		// Writing to a device or a pipe could spoil the screen, or never end.
		if (stamp === 'not a file') return new Refusal(`Not saved: ${path} is not an ordinary file.`);
		const known = this.stamps.get(resolve(path));
		if (mayReplace || stamp === 'missing' || stamp === known) return orRefusal(save);

		const text = `${path} ${known === undefined ? 'exists already' : 'has been changed by another program'}. Replace it?`;
		return {...state, question: {text, request: {...request, mayReplace: true}}};
	}

	private write(path: string, data: string | Uint8Array): void {
		writeOutput(path, data);
		this.remember(path);
	}

	private saveWork(state: State, path: string): State {
		const {document} = state;
		writeWork(state, path, this.unsavedFolder);
		this.remember(path);
		const words = `Saved your work. To go on with it: ${commandLine(['caption', path])}`;
		void remarkOnWiring(path, document.sign).then((remarks) => {
			if (remarks.length > 0)
				apply(this.store, (now) => withRemarks(now, [`Saved ${path}.`, ...remarks], 'accent'));
		});
		return tell({...state, savedDocument: document, workPath: path}, words);
	}

	private saveCaptions(state: State, path: string): Outcome {
		const captions = captionsOf(state).map(withWrittenBreaks);
		if (captions.length === 0) return noCaptions;
		this.write(path, `${captions.join('\n')}\n`);
		return tell(state, `Saved ${counted(captions.length, 'caption')} to ${path}.`);
	}

	private startExport(state: State, path: string, format: ListExport['format']): Outcome {
		const change =
			format === 'gif' && !hasList(state) ? (lastChange(state) ?? validProposal(state)) : undefined;
		if (!change && captionsOf(state).length === 0) return noCaptions;
		const isCommandStale =
			format === 'html' && (state.workPath === undefined || hasUnsavedWork(state));
		const words = `Saved ${path}.${isCommandStale ? ' The command in it needs your work, so /save that too.' : ''}`;
		const job = change
			? Promise.resolve(changeExport(state, change))
			: listExport(state, format, path);
		void this.finishExport(job, path, words);
		return withExport(state, path, 0);
	}

	private async finishExport(job: Promise<ExportJob>, path: string, words: string): Promise<void> {
		const {store, signal} = this;
		const stamp = stampOf(path);
		const onProgress = (share: number): void => {
			store.update((state) => withExport(state, path, share));
		};

		let update: Update = (state) => tell(state, words);
		try {
			const data = await runExport(await job, onProgress, signal);
			if (stampOf(path) !== stamp)
				throw new InputError('another program changed it meanwhile', {source: path});
			this.write(path, data);
		} catch (error) {
			if (!(error instanceof InputError)) throw error;
			if (signal.aborted) warn(`${path} was not finished, so it is not written.`);
			update = () => refusalOf(error);
		}

		store.update((state) => withExport(state, path, undefined));
		apply(store, update);
	}
}
