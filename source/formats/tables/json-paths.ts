// Finds fields in JSON. A field is a key, with dots between nested ones.
import {InputError} from '../../core/base/errors.js';
import {listed, printable, quoted} from '../../core/base/text.js';
import {isJsonObject} from '../json.js';
import {captionHeadings} from './captions.js';

export type JsonObject = Record<string, unknown>;

/** A key is never cut short, so that it can be typed back. */
export function quotedKey(key: string): string {
	return `"${printable(key)}"`;
}

function ownValue(object: JsonObject, name: string): unknown {
	const key = Object.hasOwn(object, name)
		? name
		: Object.keys(object).find((other) => other.toLowerCase() === name.toLowerCase());
	return key === undefined ? undefined : object[key];
}

/**
 * A key that has dots in its own name comes before a nested one. Items of a list are counted from 0. With
 * `entersLists`, a key after a list is one of its first item.
 */
export function valueAt(value: unknown, field: string, {entersLists = true} = {}): unknown {
	if (typeof value !== 'object' || value === null) return undefined;
	let found = ownValue(value as JsonObject, field);
	let dot = field.indexOf('.');
	while (found === undefined && dot !== -1) {
		const inner = ownValue(value as JsonObject, field.slice(0, dot));
		found = valueAt(inner, field.slice(dot + 1), {entersLists});
		dot = field.indexOf('.', dot + 1);
	}

	return found === undefined && entersLists && Array.isArray(value)
		? valueAt(value[0], field)
		: found;
}

/** Some rows, and the fields to look up in each. */
export interface Rows {
	readonly items: readonly unknown[];
	readonly fields: readonly string[] | undefined;
}

export function hasFields({items, fields}: Rows, {entersLists = true} = {}): boolean {
	const isIn = (field: string): boolean =>
		items.some((item) => valueAt(item, field, {entersLists}) !== undefined);
	return fields ? fields.every(isIn) : captionHeadings.some(isIn);
}

/** Whether a value is a service's way to say that there is nothing: it holds an empty list or a null, and no list with items. */
export function isEmptyAnswer(value: unknown): boolean {
	const leavesOf = (each: unknown): unknown[] =>
		isJsonObject(each) ? Object.values(each).flatMap(leavesOf) : [each];
	const listsAndNulls = leavesOf(value).filter(
		(leaf): leaf is unknown[] | null => leaf === null || Array.isArray(leaf),
	);
	return listsAndNulls.length > 0 && listsAndNulls.every((leaf) => !leaf?.length);
}

const mostListsNamed = 5;

/** The lists inside a value, by their paths. A list of one item may be a wrapper itself. */
function listsIn(value: unknown, path = ''): {path: string; items: unknown[]}[] {
	if (typeof value !== 'object' || value === null) return [];
	const own = Array.isArray(value) ? [{path, items: value as unknown[]}] : [];
	if (Array.isArray(value) && value.length !== 1) return own;
	return [
		...own,
		...Object.entries(value).flatMap(([key, inner]) =>
			listsIn(inner, path === '' ? key : `${path}.${key}`),
		),
	];
}

/**
 * The one list inside an object whose items have the fields, if there is one. A field may start with the list's path.
 *
 * @throws InputError if there are several.
 */
export function wrappedRows(
	object: JsonObject,
	fields: readonly string[] | undefined,
	{entersLists = true} = {},
): Rows | undefined {
	const lists = listsIn(object)
		.map(({path, items}) => {
			const isUnder = (field: string): boolean =>
				field[path.length] === '.' && field.toLowerCase().startsWith(path.toLowerCase());
			return {
				path,
				items,
				isNamed: fields?.some(isUnder),
				fields: fields?.map((field) => (isUnder(field) ? field.slice(path.length + 1) : field)),
			};
		})
		.filter((rows) => !rows.items.some(Array.isArray) && hasFields(rows, {entersLists}));
	// Of lists inside one another, the last is the innermost.
	const named = lists.findLast(({isNamed}) => isNamed);
	if (named) return named;
	if (lists.length <= 1) return lists[0];

	const names = lists.slice(0, mostListsNamed).map(({path}) => quoted(path));
	const field = lists[0]!.fields?.[0] ?? 'text';
	const example = `${lists[0]!.path}.${field}`;
	const parents = new Set(lists.map(({path}) => path.replace(/\.?[^.]*$/, '')));
	const allOfThem =
		parents.size === 1
			? `, or take them all with --template '{${printable([...parents].join())}[][].${printable(field)}}'`
			: '';
	throw new InputError({
		problem: `several lists have those keys: ${listed(names, 'and')}`,
		advice: `pick one with its path, as in --fields ${quotedKey(example)}${allOfThem}`,
		code: 'flag-advice',
	});
}
