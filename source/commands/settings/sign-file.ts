// A sign file: a JSON object of the flags that describe one sign, by their names in camel case.
import {dirname, isAbsolute, join, resolve} from 'node:path';
import * as v from 'valibot';
import {at, checkAll, InputError} from '../../core/base/errors.js';
import {checkLimit} from '../../core/base/limits.js';
import {checkOrder} from '../../core/planner/stages.js';
import {isPortPath} from '../../drive/links/port.js';
import {decodeText, type Content} from '../../formats/decode.js';
import {entryAsJson, entryList} from '../../formats/entries.js';
import {bundled, isFile, locate} from '../../formats/files/bundled.js';
import {portablePath} from '../../formats/files/portable-path.js';
import {readInput} from '../../formats/files/read.js';
import {
	checkVersion,
	lineAt,
	parseJsonObject,
	tokensOf,
	withControlsEscaped,
} from '../../formats/json.js';
import {unknownKey} from '../../formats/misspelling.js';
import {
	savedSimulator,
	simulatorAsJson,
	stuckAsJson,
	stuckPicture,
	type SavedSimulator,
} from '../../formats/saved-simulator.js';
import {checking, isOn, listOf, objectOf, parseKey, reading, text} from '../../formats/schema.js';
import {
	definitionOf,
	flagsIn,
	savedFlags,
	type FlagName,
	type Flags,
	type FontName,
} from '../command-line/flags.js';
import {signFileKeys, type SavedZone, type SignFile} from '../command-line/options.js';
import {checkValue, parseFontNames, parseValue} from '../command-line/value.js';

const signFileVersion = 1;

type Schema<Output> = v.GenericSchema<unknown, Output>;
type Schemas<Keys> = {readonly [Key in keyof Keys]-?: Schema<Keys[Key]>};

function fontSchema(folder: string): Schema<FontName[]> {
	const wanted = 'a name in quotes, or a list such as ["bold", "7-row"]';
	const fault = (words: string): InputError => new InputError(`"font" ${words}`);
	const inOneText = v.pipe(
		v.union([v.string(), v.number()], wanted),
		reading((names) => parseFontNames(String(names).trim(), fault, folder)),
	);
	// A bundled font's name stays a name, unless a file beside the sign file has it.
	const located = (name: string): FontName => {
		const path = resolve(folder, name);
		return {name, path: Object.hasOwn(bundled.font, name) && !isFile(path) ? name : path};
	};

	return v.pipe(
		v.lazy((value) => (Array.isArray(value) ? listOf(text) : inOneText)),
		v.check((names) => names.length > 0, wanted),
		checking((names: readonly string[]) => checkLimit('fonts', names.length)),
		v.transform((names) => names.map(located)),
	);
}

/** A flag's value is read as it is on the command line. Paths are relative to the file. */
function flagSchema(name: FlagName, folder: string): Schema<unknown> {
	const {kind, usage} = definitionOf(name);
	if (kind === 'fonts') return fontSchema(folder);
	if (kind === 'switch') return isOn;

	return v.pipe(
		v.union([v.string(), v.number()], `a number, or text in quotes, as for ${usage}`),
		reading((written) => {
			const words = String(written).trim();
			const value = parseValue(name, words, (fault) => new InputError(`"${name}" ${fault}`));
			checkValue(name, value);
			const isPath = name === 'state' || name === 'stuck' || (name === 'port' && isPortPath(words));
			return isPath ? resolve(folder, words) : value;
		}),
	);
}

function flagSchemas<Name extends FlagName>(
	names: readonly Name[],
	folder: string,
): Schemas<Pick<Flags, Name>> {
	const entries = names.map((name) => [name, v.optional(flagSchema(name, folder))]);
	return Object.fromEntries(entries) as Schemas<Pick<Flags, Name>>;
}

function zoneSchema(folder: string): Schema<SavedZone> {
	const wanted = 'a whole number, 0 or more';
	const place = v.optional(
		v.pipe(
			v.union([v.string(), v.number()], wanted),
			v.toString(),
			v.regex(/^\d{1,9}$/, wanted),
			v.toNumber(),
		),
	);
	const flags = flagSchemas(['width', 'height', 'font', 'lines', ...flagsIn('spacing')], folder);
	return objectOf({left: place, top: place, ...flags}, 'an object, such as {"left": 26}');
}

function withTableIn(folder: string, saved: SavedSimulator): SavedSimulator {
	const {table} = saved;
	return !table || isAbsolute(table.path)
		? saved
		: {...saved, table: {...table, path: join(folder, table.path)}};
}

/** The schema of each key. */
function keySchemas(folder: string): Schemas<SignFile> {
	const flags = flagSchemas(savedFlags, folder);
	return {
		...flags,
		stuck: v.lazy((value) => (Array.isArray(value) ? stuckPicture : flags.stuck)),
		zones: listOf(
			zoneSchema(folder),
			'a list of objects, such as [{"width": 24}, {"left": 26}]',
			'zones',
		),
		captions: entryList,
		simulator: v.pipe(
			savedSimulator,
			v.transform((saved) => withTableIn(folder, saved)),
		),
	};
}

/** The first index of each string at the top level of the JSON. Strings inside zones are left out. */
function keyStarts(json: string): Map<string, number> {
	const outer = [...tokensOf(json)].filter(({depth}) => depth === 1);
	return new Map(outer.reverse().map((token) => [token.text, token.index]));
}

/** `name` is that of the file. Each key is checked by itself, so that one run reports all faults with their lines. */
export function parseSignFile(content: Content, name: string): SignFile {
	const schemas: Record<string, Schema<unknown>> = keySchemas(dirname(locate(name, 'sign')));
	const json = decodeText(content);
	const {version = signFileVersion, ...values} = parseJsonObject(json);
	checkVersion(version, signFileVersion);

	const starts = keyStarts(json);
	// A file with more keys than there are must have an unknown one, so the rest need not be read.
	const entries = Object.entries(values).slice(0, signFileKeys.length + 1);
	const parsed = checkAll(entries, ([key, value]) =>
		at({line: lineAt(json, starts.get(JSON.stringify(key)) ?? 0)}, () => {
			if (!Object.hasOwn(schemas, key)) throw unknownKey(key, signFileKeys);
			return [key, parseKey(key, schemas[key]!, value)] as const;
		}),
	);
	const file: SignFile = Object.fromEntries(parsed);
	checkOrder(file);
	return file;
}

export function readSignFile(name: string): Promise<SignFile> {
	return readInput(name, (bytes) => parseSignFile(bytes, name), 'sign');
}

/** A sign file's numbers have no exponent, which JSON would give to a very small one. */
function withPlainNumbers(keys: object): object {
	const plain = (value: unknown): unknown =>
		typeof value === 'number' && String(value).includes('e') ? value.toFixed(9) : value;
	return Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, plain(value)]));
}

/** The text of a sign file in this folder. `keptKeys` are those of the file that it replaces, as they were written. */
export function formatSignFile(file: SignFile, folder: string, keptKeys: object = {}): string {
	const {font, zones, stuck, state, captions, simulator: saved} = file;
	const namesOf = (fonts: typeof font): string[] | undefined => fonts?.map(({name}) => name);
	const table = saved?.table && {...saved.table, path: portablePath(folder, saved.table.path)};
	const json = withPlainNumbers({
		version: signFileVersion,
		...file,
		font: namesOf(font),
		zones: zones?.map((zone) => ({...zone, font: namesOf(zone.font)})),
		stuck: typeof stuck === 'string' ? portablePath(folder, stuck) : stuck && stuckAsJson(stuck),
		state: state && portablePath(folder, state),
		...keptKeys,
		captions: captions?.map(entryAsJson),
		simulator: saved && simulatorAsJson({...saved, table}),
	});
	return `${withControlsEscaped(JSON.stringify(json, undefined, '\t'))}\n`;
}
