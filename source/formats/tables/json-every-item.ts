// The rows of JSON for fields that have `[]`, or that all lie in one nested list.
import {
	isInSomeRow,
	listOfSteps,
	nestedListsIn,
	stepsOf,
	stepsThroughLists,
	type Steps,
} from './json-lists.js';
import {hasFields, valueAt, type Rows} from './json-paths.js';

/** A key that really has brackets in its name comes first. */
export function stepsIn(value: unknown, field: string): Steps {
	return field.includes('[]') && !isKeyIn(value, field) ? stepsOf(field) : [field];
}

/** Whether the value has this path, or some object inside it does. */
export function isKeyIn(value: unknown, path: string): boolean {
	if (typeof value !== 'object' || value === null) return false;
	return (
		valueAt(value, path, {entersLists: false}) !== undefined ||
		Object.values(value).some((inner) => isKeyIn(inner, path))
	);
}

/** Whether a name, with or without `[]`, finds anything in the value or inside it. */
export function isFieldIn(value: unknown, field: string): boolean {
	if (typeof value !== 'object' || value === null) return false;
	const isHere = valueAt(value, field) !== undefined || isInSomeRow(value, stepsOf(field));
	return isHere || Object.values(value).some((inner) => isFieldIn(inner, field));
}

/** The steps of fields that have no `[]`, if they all lie in one list inside these items. */
export function stepsIntoOneList({items, fields}: Rows): Steps[] | undefined {
	if (!fields || hasFields({items, fields}, {entersLists: false})) return undefined;

	const written = fields.map((field) =>
		items.map((item) => stepsThroughLists(item, field)).find(Boolean),
	);
	if (written.every((steps) => steps !== undefined))
		return new Set(written.map((steps) => listOfSteps(steps).toLowerCase())).size === 1
			? written
			: undefined;

	// The fields may also be named without the path to their list.
	const found = nestedListsIn(items)
		.map((list) => fields.map((field) => list.slice(1).with(-1, field)))
		.filter((all) => all.every((steps) => items.some((item) => isInSomeRow(item, steps))));
	return found.length === 1 ? found[0] : undefined;
}
