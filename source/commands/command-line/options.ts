// What a command works from: the keys of a sign file, with the flags over them.
import {attempt, InputError} from '../../core/base/errors.js';
import {pick} from '../../core/base/lists.js';
import type {Stamp} from '../../core/base/stamp.js';
import type {StuckDots} from '../../core/dots/sign.js';
import type {PinnedText} from '../../core/layout/entry-pins.js';
import {alignChoiceOf} from '../../core/typesetting/alignment.js';
import type {Zone} from '../../core/typesetting/lettering.js';
import {parseJsonObject} from '../../formats/json.js';
import type {SavedSimulator} from '../../formats/saved-simulator.js';
import {isSimulator, type Command} from './catalogue.js';
import type {FlagGroup} from './flag-definition.js';
import {hasPort, savedFlags, type FlagIn, type FlagName, type Flags} from './flags.js';

export type SavedFlags = Omit<Pick<Flags, FlagIn<FlagGroup>>, 'stuck'>;

/** One zone of a sign file. */
export type SavedZone = Omit<Zone, 'fonts'> & Pick<Flags, 'font'>;

/** A sign file, or saved work, as data. Its paths lead from the working folder. */
export interface SignFile extends SavedFlags {
	/** The path of their file, or the dots themselves. */
	readonly stuck?: string | StuckDots;
	readonly zones?: readonly SavedZone[];
	readonly captions?: readonly PinnedText[];
	readonly simulator?: SavedSimulator;
}

export const signFileKeys: readonly string[] = [
	...savedFlags,
	'zones',
	'captions',
	'simulator',
	'version',
];

/** Whether a text is a JSON object with mostly the keys of a sign file. One with a misspelt key still counts. */
export function looksLikeSignFile(text: string): boolean {
	const object = text.trimStart().startsWith('{') && attempt(() => parseJsonObject(text));
	if (!object || object instanceof InputError) return false;
	const names = Object.keys(object);
	const known = names.filter((name) => signFileKeys.includes(name));
	return known.length > names.length / 2;
}

export interface Options extends SignFile, Omit<Flags, keyof SignFile> {
	/** The flags alone. A setting that is not among them came from the sign file. */
	readonly given: Flags;
	/** From before the sign file was read, so that a change during the read is noticed. */
	readonly signStamp?: Stamp;
}

/** A command. `argv` holds the words as they were typed. */
export type Run = (
	operands: readonly string[],
	options: Options,
	argv: readonly string[],
) => Promise<void>;

/** `--even` replaces the file's own gap limits. A zone that is not even keeps them. */
function underEven({maxGap, wordGap, zones, ...rest}: SignFile): SignFile {
	const kept = pick({maxGap, wordGap}, ['maxGap', 'wordGap']);
	return {...rest, zones: zones?.map((zone) => (zone.even === false ? {...kept, ...zone} : zone))};
}

/** A flag replaces the key of its name, and drops the keys that made sense only beside that one. */
export function withFlags(file: SignFile, flags: Flags): Options {
	let kept = flags.even ? underEven(file) : file;
	// A lap cannot start from a given caption.
	if (flags.from !== undefined) kept = {...kept, loop: undefined};
	if (flags.align && flags.align !== alignChoiceOf(file)) kept = {...kept, drift: undefined};
	if (flags.reorder || flags.anyOrder) kept = {...kept, reorder: undefined, anyOrder: undefined};
	// A picture has no addresses.
	if (flags.protocol === 'pbm' && file.protocol !== 'pbm') kept = {...kept, addresses: undefined};
	return {...kept, ...flags, given: flags};
}

/** Someone else may have written a sign file. Its port is opened unasked only if the file was given with `--sign`. */
export function hasUnaskedPort(options: Options): boolean {
	return hasPort(options) && options.given.port === undefined && options.given.sign === undefined;
}

/** A command uses each of these keys if it takes the flag named here. For example, `--port` brings the quiet hours. */
const usedWith: Partial<Record<string, FlagName>> = {
	zones: 'lines',
	quietHours: 'port',
	captions: 'loop',
	simulator: 'loop',
};

/** Those keys of a sign file that the command has a use for. The simulator takes all, since it saves them again. */
export function usedBy(command: Command, file: SignFile): SignFile {
	if (isSimulator(command)) return file;
	const keys = Object.keys(file) as (keyof SignFile)[];
	const used = pick(
		file,
		keys.filter((key) => command.flags.includes(usedWith[key] ?? (key as FlagName))),
	);
	// A real sign may have no rest between captions, but that gives no year to project.
	return command.name === 'plan' && file.dwell === 0 ? {...used, dwell: undefined} : used;
}
