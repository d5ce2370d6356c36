// A sign file: a JSON object of the flags that describe one sign, by their names in camel case.
import {dirname, resolve} from 'node:path';
import {at, attempt, checkAll, InputError, naming, prefixed} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import type {StuckDots} from '../../core/dots/sign.js';
import {alignChoiceOf} from '../../core/typesetting/alignment.js';
import {isPortPath} from '../../drive/links/port.js';
import {decodeText, type Content} from '../../formats/decode.js';
import {parseEntries} from '../../formats/entries.js';
import {bundled, isFile, locate} from '../../formats/files/bundled.js';
import {readInput, sourceName, stampOf} from '../../formats/files/read.js';
import {checkVersion, isJsonObject, lineAt, parseJsonObject, tokensOf} from '../../formats/json.js';
import {unknownKey} from '../../formats/misspelling.js';
import {parseStuck} from '../../formats/stuck.js';
import type {Command} from '../command-line/catalogue.js';
import {flagDefinitions} from '../command-line/flag-table.js';
import {
	flagsIn,
	pickFlags,
	savedFlags,
	type FlagName,
	type Flags,
	type FontName,
	type ZoneFlags,
} from '../command-line/flags.js';
import {checkValue, parseFontNames, parseValue} from '../command-line/value.js';

export const signFileVersion = 1;

const allKeys = [...savedFlags, 'zones', 'captions', 'simulator', 'version'];
/** A file with more keys than this must have an unknown one, so the rest need not be read. */
const mostKeys = allKeys.length + 1;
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
		const entries = naming(`zone ${index + 1}`, () =>
			Object.entries(zone).map(([name, own]) => [name, zoneValue(name, own, folder)] as const),
		);
		return Object.fromEntries(entries);
	});
}

/** The first index of each string at the top level of the JSON. Strings inside zones are left out. */
function keyStarts(text: string): Map<string, number> {
	const outer = [...tokensOf(text)].filter(({depth}) => depth === 1);
	return new Map(outer.reverse().map((token) => [token.text, token.index]));
}

function stringsOf(key: string, value: unknown, example: string): string[] {
	if (!Array.isArray(value)) throw new InputError(`"${key}" needs a list, such as ${example}`);
	const stray = value.findIndex((item) => typeof item !== 'string');
	if (stray !== -1) throw new InputError(`"${key}": item ${stray + 1} needs text in quotes`);
	return value as string[];
}

function stuckDotsIn(value: unknown): StuckDots {
	const stuck = attempt(() => parseStuck(stringsOf('stuck', value, '["..o.", "...."]').join('\n')));
	if (!(stuck instanceof InputError)) return stuck;
	throw stuck.line === undefined ? stuck : prefixed(`"stuck": row ${stuck.line}`, stuck);
}

/** `name` is that of the file, whose paths are relative to its folder. */
export async function parseSignFile(content: Content, name: string): Promise<Flags> {
	const folder = dirname(locate(name, 'sign'));
	const [text, {version: found = signFileVersion, ...values}] = at(
		{source: sourceName(name)},
		() => {
			const decoded = decodeText(content);
			return [decoded, parseJsonObject(decoded)] as const;
		},
	);
	// Its schema takes a while to load, and most sign files have no such key.
	const saved =
		'simulator' in values ? await import('../../formats/saved-simulator.js') : undefined;

	const flagsOf = (key: string, value: unknown): Flags => {
		if (key === 'zones') return {zones: zonesOf(value, folder)};
		if (key === 'captions') return {captions: parseEntries(value)};
		if (key === 'simulator') return {simulator: saved!.parseSavedSimulator(value)};
		if (key === 'stuck' && Array.isArray(value))
			return {stuck: name, stuckDots: stuckDotsIn(value)};
		const flag = savedFlags.find((known) => known === key);
		if (!flag) throw unknownKey(key, allKeys);
		return {[flag]: flagValue(flag, value, folder)};
	};

	return at({source: sourceName(name)}, () => {
		checkVersion(found, signFileVersion);
		const starts = keyStarts(text);
		const parts = checkAll(Object.entries(values).slice(0, mostKeys), ([key, value]) =>
			at({line: lineAt(text, starts.get(JSON.stringify(key)) ?? 0)}, () => flagsOf(key, value)),
		);
		return Object.assign({}, ...parts) as Flags;
	});
}

export async function readSignFile(name: string): Promise<Flags> {
	return parseSignFile(await readInput(name, (bytes) => bytes, 'sign'), name);
}

/** Whether a text is a JSON object with mostly the keys of a sign file. One with a misspelt key still counts. */
export function looksLikeSignFile(text: string): boolean {
	const object = text.trimStart().startsWith('{') && attempt(() => parseJsonObject(text));
	if (!object || object instanceof InputError) return false;
	const names = Object.keys(object);
	const known = names.filter((name) => allKeys.includes(name));
	return known.length > names.length / 2;
}

/** `--even` replaces the file's own gap limits. A zone that is not even keeps them. */
function underEven({maxGap, wordGap, zones, ...rest}: Flags): Flags {
	const kept = pickFlags({maxGap, wordGap}, ['maxGap', 'wordGap']);
	return {...rest, zones: zones?.map((zone) => (zone.even === false ? {...kept, ...zone} : zone))};
}

/** A command uses each of these keys if it takes the flag named here. For example, `--port` brings the quiet hours. */
const usedWith: Partial<Record<string, FlagName>> = {
	zones: 'lines',
	quietHours: 'port',
	stuckDots: 'stuck',
	captions: 'loop',
};

/** The flags, over those keys of their sign file that the command has a use for. */
export async function withSignFile(command: Command, flags: Flags): Promise<Flags> {
	const {sign} = flags;
	if (sign === undefined) return flags;

	const signStamp = stampOf(sign);
	let described = await readSignFile(sign);
	if (flags.stuck !== undefined) described = {...described, stuckDots: undefined};
	// A lap cannot start from a given caption.
	if (flags.from !== undefined) described = {...described, loop: undefined};
	if (flags.even) described = underEven(described);
	// The file's drift is meant for the file's alignment.
	if (flags.align && flags.align !== alignChoiceOf(described))
		described = {...described, drift: undefined};

	const isUsed = ([key, value]: [string, unknown]): boolean =>
		// The simulator saves the keys that it has no use for, too.
		command.name === '' ||
		(command.flags.includes(usedWith[key] ?? (key as FlagName)) &&
			!(key === 'dwell' && value === 0 && command.name === 'plan'));
	const used = Object.fromEntries(Object.entries(described).filter(isUsed));
	return {
		...used,
		...flags,
		signStamp,
		fromSignFile: Object.keys(used).filter((key) => !(key in flags)),
	};
}
