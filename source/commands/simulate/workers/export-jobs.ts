// Exports from the simulator. Each has a thread of its own, so that the screen and its plans go on.
import {on} from 'node:events';
import {InputError} from '../../../core/base/errors.js';
import {capitalised} from '../../../core/base/text.js';
import type {Bitmap} from '../../../core/dots/bitmap.js';
import {layoutOnOtherSign, type TypesetLayout} from '../../../core/layout/layout.js';
import type {SignRun} from '../../../core/layout/playlist.js';
import {ordinaryInView} from '../../../simulator/model/current-sign.js';
import type {State} from '../../../simulator/model/state.js';
import {filesOf} from '../../../simulator/model/work-files.js';
import {workPathOf} from '../../../simulator/modes/menu/commands.js';
import {ordinaryDots, ourDots, type Change} from '../../../ui/totals.js';
import {commands} from '../../command-line/catalogue.js';
import {flagWithValue} from '../../command-line/flags.js';
import {usedBy, withFlags, type Options} from '../../command-line/options.js';
import type {Exported, ExportFormat} from '../../plan-output.js';
import {signFileOf} from '../work/document-file.js';
import {placeOfWork} from '../work/write-work.js';
import {startWorker} from './start-worker.js';

export interface ListExport {
	readonly format: ExportFormat;
	readonly options: Options;
	/** What a report calls the list. */
	readonly name: string;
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
export type ExportMessage = {readonly share: number} | Exported | {readonly failure: string};

/** It has the options that `caption plan --sign WORK` would have, if the work were saved now. */
export function listExport(state: State, format: ExportFormat, path: string): ListExport {
	const {work, list} = filesOf(state);
	const sign = workPathOf(state);
	const plan = commands.find(({name}) => name === 'plan')!;
	const file = usedBy(plan, signFileOf(state, placeOfWork(sign).nameOf));
	return {
		format,
		options: withFlags(file, {sign, [format === 'gif' ? 'gif' : 'output']: path}),
		name: work?.path ?? list?.path ?? sign,
		argv: ['plan', ...flagWithValue('sign', sign), '-o', path],
	};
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
