// Flags and their sign file to the options of a run.
import {succeeds} from '../../core/base/errors.js';
import {stampOf} from '../../formats/files/stamp.js';
import {textOfFile} from '../../formats/files/text-of-file.js';
import {isChosen} from '../../formats/tables/choice.js';
import type {Invocation} from '../command-line/arguments.js';
import type {Command} from '../command-line/catalogue.js';
import type {Flags} from '../command-line/flags.js';
import {looksLikeSignFile, usedBy, withFlags, type Options} from '../command-line/options.js';

/** Its schema takes a while to load, and most runs have no sign file. */
const loadReader = (): Promise<typeof import('./sign-file.js')> => import('./sign-file.js');

/** The flags, over those keys of the sign file that the command has a use for. */
export async function readOptions(
	command: Command,
	flags: Flags,
	sign = flags.sign,
): Promise<Options> {
	if (sign === undefined) return withFlags({}, flags);

	const signStamp = stampOf(sign);
	const {readSignFile} = await loadReader();
	return {...withFlags(usedBy(command, await readSignFile(sign)), flags), sign, signStamp};
}

/** The sign file of a run: that of `--sign`, or else one that stands in the place of its playlist. */
export async function signFileNameOf({
	command,
	operands,
	flags,
}: Invocation): Promise<string | undefined> {
	const path = command.operands[0]?.includes('PLAYLIST') ? operands[0] : flags.playlist;
	if (flags.sign !== undefined || path === undefined || isChosen(flags)) return flags.sign;

	const text = textOfFile(path);
	if (text === undefined || !looksLikeSignFile(text)) return undefined;
	const {parseSignFile} = await loadReader();
	// Reading a damaged one as the playlist will say what is wrong.
	return succeeds(() => parseSignFile(text, path)) ? path : undefined;
}
