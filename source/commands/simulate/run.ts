import {quoted} from '../../core/base/text.js';
import type {FileKind} from '../../formats/files/bundled.js';
import {isChosen} from '../../formats/tables/choice.js';
import {offerFields, withList} from '../../simulator/actions/open-list.js';
import type {State} from '../../simulator/model/state.js';
import {loadWithInk} from '../../ui/terminal/load-ink.js';
import {simulator} from '../command-line/catalogue.js';
import {longFlag} from '../command-line/flags.js';
import {hasUnaskedPort, type Options, type Run} from '../command-line/options.js';
import {UsageError} from '../command-line/usage-error.js';
import {displaySetup, requireTerminal} from '../settings/interactive.js';
import {checkLoop, choosingFlagOf, fieldChoiceOf} from '../settings/playlist.js';
import {readOptions} from '../settings/read-options.js';
import {withRealSign} from '../settings/real-sign.js';
import {withPortIfAgreed} from './ask-port.js';
import {kindOf} from './files/file-kind.js';
import {readList, readListOrOffer} from './files/list-files.js';
import {createHost} from './host.js';
import {withAdvice} from './likely-command.js';
import {openSimulator, withClosedPort, type OpenedSimulator} from './opening.js';
import {asKeptWork, offerUnsavedWork} from './work/kept-origin.js';
import {isUnsavedWorkName, unsavedWorkFolder, unsavedWorkNamed} from './work/unsaved-work.js';

/** Runs the simulator, with the real sign if there is one. `begin` can open a list before the first frame. */
export async function runSimulator(
	{sign, given, stateOn}: OpenedSimulator,
	options: Options,
	begin: (state: State) => State,
	openedPath: string | undefined,
): Promise<void> {
	await withRealSign(sign, given, options, async (driver) => {
		const folder = await unsavedWorkFolder();
		const initial = offerUnsavedWork(begin(stateOn(driver)), openedPath, folder);
		const {simulate} = await loadWithInk(() => import('../../simulator/screen/run.js'));
		const host = createHost(folder, driver);
		await simulate(initial, host).finally(host.finish);
	});
}

/** A font or a sign file that is named by itself stands for its flag. */
async function withOperand(path: string, kind: FileKind, options: Options): Promise<Options> {
	if (kind !== 'font' && kind !== 'sign') return options;
	if (options.given[kind] !== undefined)
		throw new UsageError(`${quoted(path)} is a ${kind}, so leave out ${longFlag(kind)}`);
	if (kind === 'sign') return readOptions(simulator, options.given, path);
	const font = [{name: path, path}];
	return {...options, font, given: {...options.given, font}};
}

async function listOpener(path: string, options: Options): Promise<(state: State) => State> {
	checkLoop(options);
	const choice = fieldChoiceOf(options);
	const read = await (isChosen(choice)
		? readList(path, options, choice)
		: readListOrOffer(path, options));
	return (state) => ('readings' in read ? offerFields(state, read) : withList(state, read));
}

export const run: Run = async ([operand], given) => {
	const unsaved = isUnsavedWorkName(operand)
		? unsavedWorkNamed(operand, await unsavedWorkFolder())
		: undefined;
	const path = unsaved ?? operand;
	// A file that is missing is reported as a list that cannot be read.
	const kind = path === undefined ? undefined : (kindOf(path) ?? 'playlist');
	const described = path === undefined ? given : await withOperand(path, kind!, given);
	if (hasUnaskedPort(described)) requireTerminal('the simulator', 'caption solve', path, described);
	const options = await withPortIfAgreed(described, operand);
	const choosing = choosingFlagOf(options);
	if (choosing && kind !== 'playlist')
		throw new UsageError(`${choosing} needs a table or a JSON file to open`);

	const problem = kind === 'problem' ? path : undefined;
	const {opened, openList} = await withAdvice(path, async () => {
		const isList = kind === 'playlist' && kindOf(path!) !== undefined;
		requireTerminal('the simulator', isList ? 'caption plan' : 'caption solve', path, options);
		return {
			openList: kind === 'playlist' ? await listOpener(path!, options) : undefined,
			opened: await openSimulator(problem, options, displaySetup(options)),
		};
	});

	const begin = (first: State): State => {
		const state = withClosedPort(first, described.port);
		if (unsaved !== undefined) return asKeptWork(state, options);
		return openList ? openList(state) : state;
	};

	await runSimulator(opened, options, begin, path ?? options.sign);
};
