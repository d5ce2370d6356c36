// Exports from the simulator. Each has a thread of its own, so that the screen and its plans go on.
import {on} from 'node:events';
import {InputError} from '../../../core/base/errors.js';
import {capitalised} from '../../../core/base/text.js';
import type {Bitmap} from '../../../core/dots/bitmap.js';
import {formatSpacings} from '../../../core/layout/arrangement.js';
import {pinsByIndex} from '../../../core/layout/entry-pins.js';
import {
	blankLayout,
	draw,
	layoutOnOtherSign,
	type TypesetLayout,
} from '../../../core/layout/layout.js';
import type {SignRun} from '../../../core/layout/playlist.js';
import type {TableKind} from '../../../formats/tables/captions.js';
import {ordinaryInView} from '../../../simulator/model/current-sign.js';
import {captionsOf, rowsOf, startOfList} from '../../../simulator/model/list.js';
import type {State} from '../../../simulator/model/state.js';
import {workPathOf} from '../../../simulator/modes/menu/commands.js';
import {ordinaryDots, ourDots, type Change} from '../../../ui/totals.js';
import {flagWithValue, type Flags} from '../../command-line/flags.js';
import type {LoadedPlaylist} from '../../settings/playlist.js';
import {parseSignFile} from '../../settings/sign-file.js';
import {formatWork} from '../work/work-file.js';
import {placeOfWork} from '../work/write-work.js';
import {startWorker} from './start-worker.js';

export interface ListExport {
	readonly format: 'html' | 'gif' | 'header' | TableKind;
	readonly loaded: LoadedPlaylist;
	readonly flags: Flags;
	/** The words of the command that writes the same file. */
	readonly argv: readonly string[];
}

/** A GIF of one change. */
export interface ChangeExport {
	readonly format: 'change';
	readonly ours: SignRun;
	readonly theirs: SignRun;
	readonly theirName: string;
	readonly flipEnergy: number;
}

export type ExportJob = ListExport | ChangeExport;
export interface Exported {
	readonly data: string | Uint8Array;
	/** What the user should know about the file. */
	readonly remark?: string;
}

export type ExportMessage = {readonly share: number} | Exported | {readonly failure: string};

/** Its flags are read from the text of the work, so they are those that `caption plan --sign WORK` gets. */
export async function listExport(
	state: State,
	format: ListExport['format'],
	path: string,
): Promise<ListExport> {
	const {sign, lettering, files} = state.document;
	const workPath = workPathOf(state);
	const described = await parseSignFile(formatWork(state, placeOfWork(workPath)), workPath);
	const start = startOfList(state);
	const from = start?.caption.text
		? {from: start.caption.text, fromSpacings: formatSpacings(start)}
		: undefined;
	const flags = {
		...described,
		...from,
		sign: workPath,
		output: path,
		dwell: described.dwell === 0 ? undefined : described.dwell,
	};
	const source = files.work?.path ?? files.list?.path ?? workPath;
	const loaded = {
		sign,
		lettering,
		texts: captionsOf(state),
		pins: pinsByIndex(rowsOf(state)),
		wrap: flags.wrap,
		start: start?.dots,
		from: start ?? draw(sign, blankLayout),
		file: {source, entries: [], notices: []},
	};
	const fromWords = from
		? [...flagWithValue('from', from.from), ...flagWithValue('fromSpacings', from.fromSpacings)]
		: [];
	const argv = ['plan', ...flagWithValue('sign', workPath), ...fromWords, '-o', path];
	return {format, loaded, flags, argv};
}

/** Each sign starts from its own dots, as on the screen. */
export function changeExport(state: State, change: Change): ChangeExport {
	const {alignment, name} = ordinaryInView(state);
	const {sign, to} = change;
	const runFrom = (start: Bitmap, layout: TypesetLayout): SignRun => ({
		list: {sign, captions: [to.caption], start},
		layouts: [layout],
	});
	return {
		format: 'change',
		ours: runFrom(ourDots(change).before, to),
		theirs: runFrom(
			ordinaryDots(change, alignment).before,
			layoutOnOtherSign(to.caption, alignment),
		),
		theirName: capitalised(name),
		flipEnergy: state.document.flipEnergy,
	};
}

/** @throws InputError if the file cannot be made, or the signal aborts. */
export async function runExport(
	job: ExportJob,
	onProgress: (share: number) => void,
	signal: AbortSignal,
): Promise<Exported> {
	const worker = startWorker('export-worker', job);
	try {
		for await (const event of on(worker, 'message', {signal, close: ['exit']})) {
			const [message] = event as [ExportMessage];
			if ('data' in message) return message;
			if ('failure' in message) throw new Error(message.failure);
			onProgress(message.share);
		}
	} catch (error) {
		throw new InputError((error as Error).message);
	} finally {
		void worker.terminate();
	}

	throw new InputError('its thread stopped');
}
