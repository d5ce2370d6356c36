import {quoted} from '../../core/base/text.js';
import type {FileKind} from '../../formats/files/bundled.js';
import {isChosen} from '../../formats/tables/choice.js';
import {offerFields, withList} from '../../simulator/actions/open-list.js';
import {withoutWorkFile} from '../../simulator/model/document.js';
import type {State} from '../../simulator/model/state.js';
import {loadWithInk} from '../../ui/terminal/load-ink.js';
import {simulator, type Run} from '../command-line/catalogue.js';
import {hasPort, longFlag, type Flags} from '../command-line/flags.js';
import {UsageError} from '../command-line/usage-error.js';
import {displaySetup, requireTerminal} from '../settings/interactive.js';
import {checkLoop, choosingFlagOf, fieldChoiceOf} from '../settings/playlist.js';
import {withRealSign} from '../settings/real-sign.js';
import {withSignFile} from '../settings/sign-file.js';
import {mayOpenPort} from './ask-port.js';
import {kindOf} from './files/file-kind.js';
import {readList, readListOrOffer} from './files/list-files.js';
import {createHost} from './host.js';
import {withAdvice} from './likely-command.js';
import {openSimulator, type OpenedSimulator} from './opening.js';
import {isUnsavedWorkName, unsavedWorkFolder, unsavedWorkNamed} from './work/unsaved-work.js';

/** Runs the simulator, with the real sign if there is one. `begin` can open a list before the first frame. */
export async function runSimulator(
	{sign, given, stateOn}: OpenedSimulator,
	flags: Flags,
	begin = (state: State): State => state,
): Promise<void> {
	await withRealSign(sign, given, flags, async (driver) => {
		const initial = begin(stateOn(driver));
		const {simulate} = await loadWithInk(() => import('../../simulator/screen/run.js'));
		const host = createHost(await unsavedWorkFolder(), driver);
		await simulate(initial, host).finally(host.finish);
	});
}

/** A font or a sign file that is named by itself stands for its flag. */
async function withOperand(path: string, kind: FileKind, flags: Flags): Promise<Flags> {
	if (kind !== 'font' && kind !== 'sign') return flags;
	if (flags[kind] !== undefined && !flags.fromSignFile?.includes(kind))
		throw new UsageError(`${quoted(path)} is a ${kind}, so leave out ${longFlag(kind)}`);
	return kind === 'font'
		? {...flags, font: [{name: path, path}]}
		: withSignFile(simulator, {...flags, sign: path});
}

async function withPortIfAgreed(name: string, flags: Flags): Promise<Flags> {
	if (!hasPort(flags) || !flags.fromSignFile?.includes('port')) return flags;
	requireTerminal('the simulator', 'caption solve', name, flags);
	const isAgreed = await mayOpenPort(name, flags.port!);
	return isAgreed ? flags : {...flags, port: undefined, unopenedPort: flags.port};
}

async function listOpener(path: string, flags: Flags): Promise<(state: State) => State> {
	checkLoop(flags);
	const choice = fieldChoiceOf(flags);
	const read = await (isChosen(choice)
		? readList(path, flags, choice)
		: readListOrOffer(path, flags));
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
	const flags = kind === 'sign' ? await withPortIfAgreed(operand!, described) : described;
	const choosing = choosingFlagOf(flags);
	if (choosing && kind !== 'playlist')
		throw new UsageError(`${choosing} needs a table or a JSON file to open`);

	const problem = kind === 'problem' ? path : undefined;
	const {opened, begin} = await withAdvice(path, async () => {
		const isList = kind === 'playlist' && kindOf(path!) !== undefined;
		requireTerminal('the simulator', isList ? 'caption plan' : 'caption solve', path, flags);
		return {
			begin: kind === 'playlist' ? await listOpener(path!, flags) : undefined,
			opened: await openSimulator(problem, flags, displaySetup(flags)),
		};
	});

	await runSimulator(
		opened,
		flags,
		unsaved === undefined
			? begin
			: (state) => ({...state, document: withoutWorkFile(state.document)}),
	);
};
