// A sign file: a JSON object of the flags that describe one sign, by their names in camel case.
import {dirname, resolve} from 'node:path';
import type {Command} from '../command-line/catalogue.js';
import {flagDefinitions, flagsIn, type FlagName, type Flags} from '../command-line/flags.js';
import {closest} from '../command-line/usage-error.js';
import {parseValue} from '../command-line/value.js';
import {at, checkAll, InputError} from '../core/base/errors.js';
import {listed, quoted} from '../core/base/text.js';
import {bundled, isFile, locate} from '../files/bundled.js';
import {readInput} from '../files/read.js';
import {decodeText, type Content} from '../formats/decode.js';
import {checkVersion, lineAt, parseJsonObject} from '../formats/json.js';
import {isPortPath} from '../formats/port.js';
import {checkValue} from './values.js';

const version = 1;

const keys: FlagName[] = [...flagsIn('font', 'sign', 'spacing', 'link'), 'layout', 'dwell', 'wrap'];
function flagValue(key: FlagName, value: unknown): unknown {
	if (flagDefinitions[key].kind === 'switch') {
		if (typeof value === 'boolean') return value;
		throw new InputError(`"${key}" needs true or false, without quotes`);
	}

	if (typeof value !== 'string' && typeof value !== 'number') {
		throw new InputError(
			`"${key}" needs a number, or text in quotes, as for ${flagDefinitions[key].usage}`,
		);
	}

	const converted = parseValue(
		key,
		String(value).trim(),
		(fault) => new InputError(`"${key}" ${fault}`),
	);
	checkValue(key, converted);
	return converted;
}

/** Paths are relative to the file. A bundled font's name stays a name, unless a file there has it. */
function located(key: FlagName, value: unknown, folder: string): unknown {
	if (typeof value !== 'string') return value;
	const path = resolve(folder, value);
	if (key === 'font') return Object.hasOwn(bundled.font, value) && !isFile(path) ? value : path;
	return key === 'state' || key === 'stuck' || (key === 'port' && isPortPath(value)) ? path : value;
}

function parseSignFile(content: Content, folder: string): Flags {
	const text = decodeText(content);
	const {version: found = version, ...values} = parseJsonObject(text);
	checkVersion(found, version);
	const entries = checkAll(Object.entries(values), ([name, value]) =>
		at({line: lineAt(text, Math.max(0, text.indexOf(JSON.stringify(name))))}, () => {
			const key = keys.find((known) => known === name);
			if (key) return [key, located(key, flagValue(key, value), folder)] as const;

			const suggestion = closest(name, [...keys, 'version']);
			throw new InputError(
				`unknown key ${quoted(name)}; ${suggestion ? `did you mean "${suggestion}"?` : `the keys are ${listed(keys, 'and')}`}`,
			);
		}),
	);
	return Object.fromEntries(entries);
}

/** The flags, over those keys of their sign file that the command has a use for. */
export async function withSignFile(command: Command, flags: Flags): Promise<Flags> {
	const {sign} = flags;
	if (sign === undefined) return flags;

	const described = await readInput(
		sign,
		(bytes) => parseSignFile(bytes, dirname(locate(sign, 'sign'))),
		'sign',
	);
	const isUsed = ([key, value]: [string, unknown]): boolean =>
		command.flags.includes(key as FlagName) &&
		!(flags.even && (key === 'maxGap' || key === 'wordGap')) &&
		!(key === 'dwell' && value === 0 && command.name === 'plan');
	return {...Object.fromEntries(Object.entries(described).filter(isUsed)), ...flags};
}
