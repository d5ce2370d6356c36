// The keys of some JSON that can be named as fields, for an error to list and for a person to choose from.

import {InputError} from '../../core/base/errors.js';
import {grouped, isPrintable, listed, quoted} from '../../core/base/text.js';
import {isJsonObject} from '../json.js';
import {everyItemForm} from './json-lists.js';
import {quotedKey, valueAt, type JsonObject} from './json-paths.js';

const mostKeysListed = 12;
const longestListed = 200;

/** The path to each string, number, switch or null. Of a list, only the first item counts. */
export function pathsIn(value: unknown, path: readonly string[] = []): string[] {
	if (Array.isArray(value))
		return value.length === 0
			? []
			: pathsIn(value[0], isJsonObject(value[0]) ? path : [...path, '0']);
	if (!isJsonObject(value)) return [path.join('.')];
	return Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}

const isText = (value: unknown): boolean => value === null || typeof value !== 'object';

export function isListOfTexts(value: unknown): value is unknown[] {
	return Array.isArray(value) && value.every(isText);
}

/** Each of its items is a text, or a list of the lines of one. */
export function isListOfCaptions(value: unknown): value is unknown[] {
	return Array.isArray(value) && value.every((item) => isText(item) || isListOfTexts(item));
}

/** A list of captions is named as a whole, since its first item would give only one of them. */
function withoutFirstItem(object: unknown, path: string): string {
	const list = path.replace(/\.0$/, '');
	return list !== path && isListOfCaptions(valueAt(object, list))
		? withoutFirstItem(object, list)
		: path;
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
	return value !== undefined && (isText(value) || isListOfCaptions(value));
}

/** With `[]` where a list has several items. Those of the outermost list are rows already. */
function formToOffer(value: unknown, path: string): string {
	const items: unknown[] = Array.isArray(value) ? value : [value];
	return items.map((item) => everyItemForm(item, path)).find(Boolean) ?? path;
}

/** The first of these paths that can be named as fields. */
export function fieldsAmong(value: unknown, paths: readonly string[], most: number): string[] {
	return paths
		.slice(0, 10 * most)
		.map((path) => withoutFirstItem(value, path))
		.filter((path) => canBeTyped(value, path))
		.slice(0, most)
		.map((path) => formToOffer(value, path));
}

export function missingKey(object: JsonObject, field: string | undefined): InputError {
	const paths = pathsIn(object);
	const names = fieldsAmong(object, paths, mostKeysListed).map(quotedKey);
	if (paths.length > names.length) names.push(`${grouped(paths.length - names.length)} more`);
	const has = paths.length === 0 ? 'the object is empty' : `the object has ${listed(names, 'and')}`;
	if (field !== undefined) return new InputError(`there is no key ${quoted(field)}; ${has}`);
	return new InputError({
		problem: 'there is no key "caption" or "text"',
		advice: `${has}, so pick keys with --fields`,
		code: 'flag-advice',
	});
}
