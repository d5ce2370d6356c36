// Finds fields in JSON. A field is a key, with dots between nested ones.
import {InputError} from '../../core/base/errors.js';
import {listed, quoted} from '../../core/base/text.js';
import {captionHeadings} from './captions.js';

export type JsonObject = Record<string, unknown>;

function ownValue(object: JsonObject, name: string): unknown {
	const key = Object.hasOwn(object, name)
		? name
		: Object.keys(object).find((other) => other.toLowerCase() === name.toLowerCase());
	return key === undefined ? undefined : object[key];
}

/** A key that has dots in its own name comes before a nested one. Items of a list are counted from 0. */
export function valueAt(value: unknown, field: string): unknown {
	if (typeof value !== 'object' || value === null) return undefined;
	const own = ownValue(value as JsonObject, field);
	const dot = field.indexOf('.');
	return own !== undefined || dot === -1
		? own
		: valueAt(ownValue(value as JsonObject, field.slice(0, dot)), field.slice(dot + 1));
}

/** Some rows, and the fields to look up in each. */
export interface Rows {
	readonly items: readonly unknown[];
	readonly fields: readonly string[] | undefined;
}

export function hasFields({items, fields}: Rows): boolean {
	const isIn = (field: string): boolean => items.some((item) => valueAt(item, field) !== undefined);
	return fields ? fields.every(isIn) : captionHeadings.some(isIn);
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
): Rows | undefined {
	const lists = listsIn(object)
		.map(({path, items}) => {
			const isUnder = (field: string): boolean =>
				field[path.length] === '.' && field.toLowerCase().startsWith(path.toLowerCase());
			return {
				path,
				items,
				fields: fields?.map((field) => (isUnder(field) ? field.slice(path.length + 1) : field)),
			};
		})
		.filter(hasFields);
	if (lists.length <= 1) return lists[0];

	const names = lists.slice(0, mostListsNamed).map(({path}) => quoted(path));
	const example = `${lists[0]!.path}.${lists[0]!.fields?.[0] ?? 'text'}`;
	throw new InputError(
		`several lists have those keys: ${listed(names, 'and')}; pick one with its path, as in --fields ${quoted(example)}`,
	);
}
