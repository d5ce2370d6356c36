// `[]` in a field's name means every item, as in jq: of a list, or of an object's values. Each item makes a row,
// and the fields from outside the list are repeated in it.
import {InputError} from '../../core/base/errors.js';
import {isJsonObject} from '../json.js';
import {quotedKey, valueAt} from './json-paths.js';

const everyItem = '[]';

/** The paths around each `[]`. "items[].name" has "items" and "name". An empty path is the value itself. */
export type Steps = readonly string[];

export function stepsOf(field: string): Steps {
	return field
		.split(everyItem)
		.map((step, index) => (index > 0 ? step.replace(/^\./, '') : step.replace(/\.$/, '')));
}

/** The reverse. */
export function nameOfSteps(steps: Steps): string {
	return steps.map((step, index) => (index > 0 && step !== '' ? `.${step}` : step)).join(everyItem);
}

const stepInto = (value: unknown, path: string): unknown =>
	path === '' ? value : valueAt(value, path);

function itemsOf(value: unknown): readonly unknown[] {
	if (Array.isArray(value)) return value;
	return isJsonObject(value) ? Object.values(value) : [];
}

/** The list that a field's value lies in, such as "items[]". It is empty for a field that lies in none. */
export function listOfSteps(steps: Steps): string {
	return steps.length > 1 ? nameOfSteps([...steps.slice(0, -1), '']) : '';
}

/** @throws InputError if two of the lists stand side by side, since each item of one would repeat all of the other. */
export function checkNested(fields: readonly Steps[]): void {
	const lists = fields.map(listOfSteps);
	const innermost = lists.reduce((one, other) => (other.length > one.length ? other : one));
	const beside = lists.find((list) => !innermost.toLowerCase().startsWith(list.toLowerCase()));
	if (beside !== undefined)
		throw new InputError({
			problem: `the lists ${quotedKey(beside)} and ${quotedKey(innermost)} stand side by side, so their items make no rows`,
			advice: 'take the fields from one of them',
		});
}

/** The values of the fields in each row, one row at a time. Their lists must be nested. */
export function* valuesByRow(
	value: unknown,
	fields: readonly Steps[],
	depth = 0,
	outer: readonly unknown[] = [],
): Generator<unknown[]> {
	const values = fields.map((steps, index) =>
		steps.length === depth + 1 ? stepInto(value, steps[depth]!) : outer[index],
	);
	const deeper = fields.find((steps) => steps.length > depth + 1);
	if (!deeper) {
		yield values;
		return;
	}

	for (const item of itemsOf(stepInto(value, deeper[depth]!)))
		yield* valuesByRow(item, fields, depth + 1, values);
}

/** Whether any row has this field. */
export function isInSomeRow(value: unknown, steps: Steps): boolean {
	for (const [found] of valuesByRow(value, [steps])) if (found !== undefined) return true;
	return false;
}

/** A field without `[]` takes the first item of each list on its way. This gives its steps if it took every item. */
export function stepsThroughLists(value: unknown, field: string): Steps | undefined {
	if (valueAt(value, field, {entersLists: false}) !== undefined) return [field];
	if (Array.isArray(value)) {
		const inner = stepsThroughLists(value[0], field);
		return inner && ['', ...inner];
	}

	for (let dot = field.indexOf('.'); dot !== -1; dot = field.indexOf('.', dot + 1)) {
		const head = field.slice(0, dot);
		const [first, ...rest] =
			stepsThroughLists(valueAt(value, head, {entersLists: false}), field.slice(dot + 1)) ?? [];
		if (first !== undefined) return [first === '' ? head : `${head}.${first}`, ...rest];
	}

	return undefined;
}

/** The form with `[]` of a field that takes only the first of several items. */
export function everyItemForm(value: unknown, field: string): string | undefined {
	const steps = stepsThroughLists(value, field);
	if (!steps || steps.length === 1) return undefined;
	const [, second] = valuesByRow(value, [steps]);
	return second && nameOfSteps(steps);
}

/** The first items of each list stand for the rest. */
const itemsSampled = 30;

/** The steps into each list of objects, at any depth. */
export function nestedListsIn(value: unknown, steps: Steps = ['']): Steps[] {
	if (isJsonObject(value)) {
		const stepsTo = (key: string): Steps =>
			steps.with(-1, [steps.at(-1), key].filter(Boolean).join('.'));
		return Object.entries(value).flatMap(([key, inner]) => nestedListsIn(inner, stepsTo(key)));
	}

	if (!Array.isArray(value) || !value.some(isJsonObject)) return [];
	const inside = value
		.slice(0, itemsSampled)
		.flatMap((item) => nestedListsIn(item, [...steps, '']));
	return [
		...new Map([[...steps, ''], ...inside].map((each) => [nameOfSteps(each), each])).values(),
	];
}
