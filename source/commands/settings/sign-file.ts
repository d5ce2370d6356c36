// A sign file: a JSON object of the flags that describe one sign, by their names in camel case.
import {dirname, resolve} from 'node:path';
import {at, attempt, checkAll, InputError} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {listed, quoted} from '../../core/base/text.js';
import {alignChoiceOf} from '../../core/typesetting/alignment.js';
import {isPortPath} from '../../drive/links/port.js';
import {decodeText, type Content} from '../../formats/decode.js';
import {bundled, isFile, locate} from '../../formats/files/bundled.js';
import {readInput} from '../../formats/files/read.js';
import {checkVersion, isJsonObject, lineAt, parseJsonObject, tokensOf} from '../../formats/json.js';
import type {Command} from '../command-line/catalogue.js';
import {flagDefinitions} from '../command-line/flag-table.js';
import {
	flagsIn,
	pickFlags,
	type FlagName,
	type Flags,
	type FontName,
	type ZoneFlags,
} from '../command-line/flags.js';
import {closest} from '../command-line/usage-error.js';
import {checkValue, parseFontNames, parseValue} from '../command-line/value.js';

const version = 1;

const keys: FlagName[] = [
	...flagsIn('font', 'sign', 'spacing', 'link', 'drive'),
	'layout',
	'dwell',
	'wrap',
];
/** A file with more keys than this must have an unknown one, so the rest need not be read. */
const mostKeys = keys.length + 3;
const longestFile = 2 * 1024 * 1024;
const zoneKeys: FlagName[] = ['width', 'height', 'font', 'lines', ...flagsIn('spacing')];

function fontNamesOf(value: unknown, folder: string): FontName[] {
	const fault = (words: string): InputError => new InputError(`"font" ${words}`);
	const names: unknown =
		typeof value === 'string' || typeof value === 'number'
			? parseFontNames(String(value).trim(), fault, folder)
			: value;
	if (!Array.isArray(names) || names.length === 0 || names.some((name) => typeof name !== 'string'))
		throw fault('needs a name in quotes, or a list such as ["bold", "7-row"]');

	checkLimit('fonts', names.length);
	// A bundled font's name stays a name, unless a file beside the sign file has it.
	return (names as string[]).map((name) => {
		const path = resolve(folder, name);
		return {name, path: Object.hasOwn(bundled.font, name) && !isFile(path) ? name : path};
	});
}

/** Paths are relative to the file. */
function flagValue(key: FlagName, value: unknown, folder: string): unknown {
	const {kind, usage} = flagDefinitions[key];
	if (kind === 'fonts') return fontNamesOf(value, folder);
	if (kind === 'switch') {
		if (typeof value === 'boolean') return value;
		throw new InputError(`"${key}" needs true or false, without quotes`);
	}

	if (typeof value !== 'string' && typeof value !== 'number')
		throw new InputError(`"${key}" needs a number, or text in quotes, as for ${usage}`);

	const text = String(value).trim();
	const converted = parseValue(key, text, (fault) => new InputError(`"${key}" ${fault}`));
	checkValue(key, converted);
	const isPath = key === 'state' || key === 'stuck' || (key === 'port' && isPortPath(text));
	return isPath ? resolve(folder, text) : converted;
}

function unknownKey(name: string, known: readonly string[]): InputError {
	const suggestion = closest(name, known);
	return new InputError(
		`unknown key ${quoted(name)}; ${suggestion ? `did you mean "${suggestion}"?` : `the keys are ${listed(known, 'and')}`}`,
	);
}

function zoneValue(name: string, value: unknown, folder: string): unknown {
	const key = zoneKeys.find((known) => known === name);
	if (key) return flagValue(key, value, folder);
	if (name !== 'left' && name !== 'top') throw unknownKey(name, ['left', 'top', ...zoneKeys]);
	if (['number', 'string'].includes(typeof value) && /^\d{1,9}$/.test(String(value)))
		return Number(value);
	throw new InputError(`"${name}" needs a whole number, 0 or more`);
}

function zonesOf(value: unknown, folder: string): ZoneFlags[] {
	if (!Array.isArray(value) || !value.every(isJsonObject))
		throw new InputError('"zones" needs a list of objects, such as [{"width": 24}, {"left": 26}]');

	checkLimit('zones', value.length);
	return value.map((zone, index) => {
		const entries = attempt(() =>
			Object.entries(zone).map(([name, own]) => [name, zoneValue(name, own, folder)] as const),
		);
		if (entries instanceof InputError) throw new InputError(`zone ${index + 1}: ${entries.reason}`);
		return Object.fromEntries(entries);
	});
}

/** The first index of each string at the top level of the JSON. Strings inside zones are left out. */
function keyStarts(text: string): Map<string, number> {
	const outer = [...tokensOf(text)].filter(({depth}) => depth === 1);
	return new Map(outer.reverse().map((token) => [token.text, token.index]));
}

function parseSignFile(content: Content, folder: string): Flags {
	const text = decodeText(content);
	if (text.length > longestFile)
		throw new InputError('the file is over the limit of 2 MiB for a sign file');
	const {version: found = version, ...values} = parseJsonObject(text);
	checkVersion(found, version);
	const starts = keyStarts(text);
	const entries = checkAll(Object.entries(values).slice(0, mostKeys), ([name, value]) =>
		at({line: lineAt(text, starts.get(JSON.stringify(name)) ?? 0)}, () => {
			if (name === 'zones') return [name, zonesOf(value, folder)] as const;
			const key = keys.find((known) => known === name);
			if (!key) throw unknownKey(name, [...keys, 'zones', 'version']);
			return [key, flagValue(key, value, folder)] as const;
		}),
	);
	return Object.fromEntries(entries);
}

/** Whether a text is a JSON object with mostly the keys of a sign file. One with a misspelt key still counts. */
export function looksLikeSignFile(text: string): boolean {
	const object = text.trimStart().startsWith('{') && attempt(() => parseJsonObject(text));
	if (!object || object instanceof InputError) return false;
	const names = Object.keys(object);
	const known = names.filter((name) => [...keys, 'zones', 'version'].includes(name));
	return known.length > names.length / 2;
}

/** `--even` replaces the file's own gap limits. A zone that is not even keeps them. */
function underEven({maxGap, wordGap, zones, ...rest}: Flags): Flags {
	const kept = pickFlags({maxGap, wordGap}, ['maxGap', 'wordGap']);
	return {...rest, zones: zones?.map((zone) => (zone.even === false ? {...kept, ...zone} : zone))};
}

/** A command uses each of these keys if it takes the flag named here. For example, `--port` brings the quiet hours. */
const usedWith: Partial<Record<string, FlagName>> = {zones: 'lines', quietHours: 'port'};

/** The flags, over those keys of their sign file that the command has a use for. */
export async function withSignFile(command: Command, flags: Flags): Promise<Flags> {
	const {sign} = flags;
	if (sign === undefined) return flags;

	let described = await readInput(
		sign,
		(bytes) => parseSignFile(bytes, dirname(locate(sign, 'sign'))),
		'sign',
	);
	if (flags.even) described = underEven(described);
	// The file's drift is meant for the file's alignment.
	if (flags.align && flags.align !== alignChoiceOf(described))
		described = {...described, drift: undefined};

	const isUsed = ([key, value]: [string, unknown]): boolean =>
		command.flags.includes(usedWith[key] ?? (key as FlagName)) &&
		!(key === 'dwell' && value === 0 && command.name === 'plan');
	const used = Object.fromEntries(Object.entries(described).filter(isUsed));
	return {...used, ...flags, fromSignFile: Object.keys(used).filter((key) => !(key in flags))};
}
