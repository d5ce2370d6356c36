// JSON objects as the rows of a table.
import {at, attempt, InputError, succeeds, type Place} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {grouped, isPrintable, listed, quoted} from '../../core/base/text.js';
import {isJsonObject, parseJson} from '../json.js';
import {readLines, type PlaylistEntry} from '../lines.js';
import {captionHeadings} from './captions.js';
import {joinCells, type SignShape} from './join.js';
import {
	hasFields,
	isEmptyAnswer,
	quotedKey,
	valueAt,
	wrappedRows,
	type JsonObject,
	type Rows,
} from './json-paths.js';
import {cleanCell} from './rows.js';

const mostKeysListed = 12;
const longestListed = 200;

/** The path to each string, number, switch or null. Of a list, only the first item counts. */
function pathsIn(value: unknown, path: readonly string[] = []): string[] {
	if (Array.isArray(value))
		return value.length === 0
			? []
			: pathsIn(value[0], isJsonObject(value[0]) ? path : [...path, '0']);
	if (!isJsonObject(value)) return [path.join('.')];
	return Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}

function isListOfTexts(value: unknown): boolean {
	return Array.isArray(value) && value.every((item) => item === null || typeof item !== 'object');
}

/** A list of texts is named as a whole, since its first item would give only one of its captions. */
function withoutFirstItem(object: unknown, path: string): string {
	const list = path.replace(/\.0$/, '');
	return isListOfTexts(valueAt(object, list)) ? list : path;
}

/** Whether --fields can name this path, and then finds something to show. */
function canBeTyped(object: unknown, path: string): boolean {
	if (
		path === '' ||
		path.length > longestListed ||
		path.includes(',') ||
		path !== path.trim() ||
		!isPrintable(path)
	)
		return false;
	const value = valueAt(object, path);
	return (
		value !== undefined && !isJsonObject(value) && (!Array.isArray(value) || isListOfTexts(value))
	);
}

/** The first of these paths that can be named as fields. */
function fieldsAmong(value: unknown, paths: readonly string[], most: number): string[] {
	return paths
		.slice(0, 10 * most)
		.map((path) => withoutFirstItem(value, path))
		.filter((path) => canBeTyped(value, path))
		.slice(0, most);
}

function missingKey(object: JsonObject, field: string | undefined): InputError {
	const paths = pathsIn(object);
	const names = fieldsAmong(object, paths, mostKeysListed).map(quotedKey);
	if (paths.length > names.length) names.push(`${grouped(paths.length - names.length)} more`);
	const has = paths.length === 0 ? 'the object is empty' : `the object has ${listed(names, 'and')}`;
	return new InputError(
		field === undefined
			? `there is no key "caption" or "text"; ${has}, so pick keys with --fields`
			: `there is no key ${quoted(field)}; ${has}`,
	);
}

function cellOf(value: unknown, field: string): string {
	if (value === undefined || value === null) return '';
	if (typeof value === 'string') return cleanCell(value);
	if (typeof value === 'number' || typeof value === 'boolean') return String(value);
	const [example] = pathsIn(value, [field]);
	if (example === undefined) return '';
	throw new InputError(
		`${quoted(field)} holds a list or an object; pick from it with a dot, as in ${quotedKey(example)}`,
	);
}

/**
 * The caption of one object. If its only field holds a list, each item of that is a caption.
 *
 * @throws InputError, listing its keys, if it lacks a field that is not `optional`.
 */
function captionsOfObject(
	object: JsonObject,
	fields: readonly string[] | undefined,
	shape: SignShape,
	optional: readonly string[] = [],
): string[] {
	const picked =
		fields ?? captionHeadings.filter((name) => valueAt(object, name) !== undefined).slice(0, 1);
	const missing = picked.find(
		(field) => valueAt(object, field) === undefined && !optional.includes(field),
	);
	if (picked.length === 0 || missing !== undefined) throw missingKey(object, missing);

	const values = picked.map((field) => valueAt(object, field));
	const [items] = values;
	if (values.length === 1 && Array.isArray(items)) {
		const rows = {items, fields: undefined};
		if (isListOfTexts(items) || hasFields(rows))
			return captionsOfRows(rows, shape, () => ({})).map(({text}) => text);
	}

	const cells = values.map((value, index) => cellOf(value, picked[index]!));
	return [joinCells(cells, shape)];
}

/** Like an empty cell, a key may be missing from some rows. */
function captionsOfRows(
	{items, fields}: Rows,
	shape: SignShape,
	placeOf: (index: number) => Place,
): PlaylistEntry[] {
	checkCount('captions', items.length);
	const present = fields?.filter((field) => hasFields({items, fields: [field]}));
	const captionsOfItem = (item: unknown): string[] => {
		if (isJsonObject(item)) return captionsOfObject(item, fields, shape, present);
		if (Array.isArray(item))
			throw new InputError('expected a string or an object, but found a list');
		return [joinCells([cellOf(item, '')], shape)];
	};

	const entries = items.flatMap((item, index) =>
		at(placeOf(index), () => captionsOfItem(item)).map((text) => ({...placeOf(index), text})),
	);
	checkCount('captions', entries.length);
	return entries;
}

/** The items of a list; or those of a list that an object wraps; or else the value itself. */
function rowsOf(value: unknown, fields: readonly string[] | undefined): Rows {
	if (Array.isArray(value)) return {items: value, fields};
	const itself = {items: [value], fields};
	if (!isJsonObject(value) || hasFields(itself, false)) return itself;
	const hasAnyField = (fields ?? captionHeadings).some(
		(field) => valueAt(value, field) !== undefined,
	);
	if (!hasAnyField && isEmptyAnswer(value)) return {items: [], fields};
	// Every item of a list is a row. Taking only the first is for fields from both inside and outside it.
	return wrappedRows(value, fields, false) ?? wrappedRows(value, fields, true) ?? itself;
}

/** The captions of one value of a feed. If it has none, it gives one empty caption, which clears the sign. */
export function captionsOfJson(
	text: string,
	fields: readonly string[] | undefined,
	shape: SignShape,
): string[] {
	const rows = rowsOf(parseJson(text, {keepsNumbers: true}), fields);
	const texts = captionsOfRows(rows, shape, () => ({})).map((entry) => entry.text);
	return texts.some(Boolean) ? texts.filter(Boolean) : [''];
}

function isJsonLines(text: string): boolean {
	const [first] = readLines(text);
	if (first?.text.startsWith('{')) return succeeds(() => parseJson(first.text));
	return first?.text.startsWith('"') ?? false;
}

function parseJsonLines(
	text: string,
	fields: readonly string[] | undefined,
	shape: SignShape,
): PlaylistEntry[] {
	const items: unknown[] = [];
	const places: Place[] = [];
	for (const {line, text: json} of readLines(text)) {
		const value = attempt(() => parseJson(json, {keepsNumbers: true}));
		if (value instanceof InputError) throw new InputError(value.reason, {line});
		places.push({line});
		at({line}, () => {
			checkCount('captions', items.push(value));
		});
	}

	if (hasFields({items, fields}, false))
		return captionsOfRows({items, fields}, shape, (index) => places[index]!);
	return items.flatMap((item, index) =>
		at(places[index], () => captionsOfRows(rowsOf(item, fields), shape, () => places[index]!)),
	);
}

/** A list of strings or objects, or an object that wraps one, or one of those on each line. */
export function parseJsonRows(
	text: string,
	fields: readonly string[] | undefined,
	shape: SignShape,
): PlaylistEntry[] {
	const all = isJsonLines(text)
		? parseJsonLines(text, fields, shape)
		: captionsOfRows(rowsOf(parseJson(text, {keepsNumbers: true}), fields), shape, (index) => ({
				row: index + 1,
			}));
	const entries = all.filter((entry) => entry.text !== '');
	checkCount('captions', entries.length);
	if (entries.length === 0)
		throw new InputError('the list has no captions; expected strings or objects');
	return entries;
}

const mostFieldsOffered = 100;

/** Each field of a JSON playlist, with its first values. */
export function sampleJsonFields(text: string, count: number): Map<string, string[]> {
	const isLines = isJsonLines(text);
	const sources = isLines ? [...readLines(text)].slice(0, count).map((line) => line.text) : [text];
	const values = sources.map((source) => parseJson(source, {keepsNumbers: true}));
	const whole = values.length > 1 && !Array.isArray(values[0]) ? values : values[0];
	const samples = new Map<string, string[]>();
	for (const field of fieldsAmong(whole, pathsIn(whole), mostFieldsOffered)) {
		const entries = attempt(() => {
			const {items, fields} = rowsOf(whole, [field]);
			return captionsOfRows({items: items.slice(0, count), fields}, {}, () => ({}));
		});
		if (!(entries instanceof InputError))
			samples.set(
				field,
				entries.slice(0, count).map((entry) => entry.text),
			);
	}

	return samples;
}
