// JSON objects as the rows of a table. A field is a key, with dots between nested ones.
import {at, attempt, InputError, type Place} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {grouped, listed, quoted} from '../../core/base/text.js';
import {isJsonObject, parseJson, parseJsonObject} from '../json.js';
import {readLines, type PlaylistEntry} from '../lines.js';
import {captionHeadings} from './captions.js';
import {joinCells, type SignShape} from './join.js';
import {cleanCell} from './rows.js';

type JsonObject = Record<string, unknown>;

const mostKeysListed = 12;
const deepestListed = 4;

function ownValue(object: JsonObject, name: string): unknown {
	const key = Object.hasOwn(object, name)
		? name
		: Object.keys(object).find((other) => other.toLowerCase() === name.toLowerCase());
	return key === undefined ? undefined : object[key];
}

/** A key that has dots in its own name comes before a nested one. Items of a list are counted from 0. */
function valueAt(value: unknown, field: string): unknown {
	if (typeof value !== 'object' || value === null) return undefined;
	const own = ownValue(value as JsonObject, field);
	const dot = field.indexOf('.');
	return own !== undefined || dot === -1
		? own
		: valueAt(ownValue(value as JsonObject, field.slice(0, dot)), field.slice(dot + 1));
}

function keysOf(object: JsonObject, depth = 1): string[] {
	return Object.entries(object).flatMap(([key, value]) =>
		isJsonObject(value) && depth < deepestListed
			? keysOf(value, depth + 1).map((inner) => `${key}.${inner}`)
			: key,
	);
}

function missingKey(object: JsonObject, field: string | undefined): InputError {
	const keys = keysOf(object);
	const names = keys.slice(0, mostKeysListed).map(quoted);
	if (keys.length > names.length) names.push(`${grouped(keys.length - names.length)} more`);
	const has = keys.length === 0 ? 'the object is empty' : `the object has ${listed(names, 'and')}`;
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
	throw new InputError(
		`${quoted(field)} holds a list or an object; pick from it with a dot, as in ${quoted(`${field}.${Object.keys(value)[0] ?? '0'}`)}`,
	);
}

/**
 * The caption of one object.
 *
 * @throws InputError, listing its keys, if it lacks a field that is not `optional`.
 */
export function captionOfObject(
	object: JsonObject,
	fields: readonly string[] | undefined,
	shape: SignShape,
	optional: readonly string[] = [],
): string {
	const picked =
		fields ?? captionHeadings.filter((name) => ownValue(object, name) !== undefined).slice(0, 1);
	const missing = picked.find(
		(field) => valueAt(object, field) === undefined && !optional.includes(field),
	);
	if (picked.length === 0 || missing !== undefined) throw missingKey(object, missing);
	return joinCells(
		picked.map((field) => cellOf(valueAt(object, field), field)),
		shape,
	);
}

/** The object that a line holds, if it is one. */
export function objectInLine(text: string): JsonObject | undefined {
	const parsed = text.startsWith('{') ? attempt(() => parseJsonObject(text)) : undefined;
	return parsed instanceof InputError ? undefined : parsed;
}

/** Each value of a JSON list, or of JSON Lines, with its place. */
function itemsOf(text: string): (Place & {value: unknown})[] {
	const [first] = readLines(text);
	if (!objectInLine(first?.text ?? '') && !first?.text.startsWith('"')) {
		const whole = parseJson(text);
		return (Array.isArray(whole) ? whole : [whole]).map((value: unknown, index) => ({
			value,
			row: index + 1,
		}));
	}

	const items: (Place & {value: unknown})[] = [];
	for (const {line, text: json} of readLines(text)) {
		const value = attempt(() => parseJson(json));
		if (value instanceof InputError) throw new InputError(value.reason, {line});
		at({line}, () => {
			checkCount('captions', items.push({value, line}));
		});
	}

	return items;
}

/** A list of strings or objects, or one of those on each line. Like an empty cell, a key may be missing from some rows. */
export function parseJsonRows(
	text: string,
	fields: readonly string[] | undefined,
	shape: SignShape,
): PlaylistEntry[] {
	const items = itemsOf(text);
	checkCount('captions', items.length);
	const present = fields?.filter((field) =>
		items.some(({value}) => valueAt(value, field) !== undefined),
	);
	const entries = items
		.map(({value, ...place}) => ({
			...place,
			text: at(place, () => {
				if (isJsonObject(value)) return captionOfObject(value, fields, shape, present);
				if (Array.isArray(value))
					throw new InputError('expected a string or an object, but found a list');
				return joinCells([cellOf(value, '')], shape);
			}),
		}))
		.filter((entry) => entry.text !== '');
	if (entries.length === 0)
		throw new InputError('the list has no captions; expected strings or objects');
	return entries;
}
