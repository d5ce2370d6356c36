// What the schemas of a sign file share, and their faults in words. Each schema's message says what it needs.
import * as v from 'valibot';
import {attempt, InputError} from '../core/base/errors.js';
import {checkCount, type Limit} from '../core/base/limits.js';
import {grouped, listed, quoted} from '../core/base/text.js';
import {isJsonObject} from './json.js';
import {unknownKey} from './misspelling.js';

/** The type of a fault whose message is a whole sentence. Other messages only follow "needs". */
const sentence = 'raw_transform';

/** Turns a function that throws input errors into a step of a schema. */
export function reading<Input, Output>(
	read: (input: Input) => Output,
): v.RawTransformAction<Input, Output> {
	return v.rawTransform(({dataset, addIssue, NEVER}) => {
		const output = attempt(() => read(dataset.value));
		if (!(output instanceof InputError)) return output;
		addIssue({message: output.reason});
		return NEVER;
	});
}

/** The same for a function that only checks. */
export function checking<Input>(
	check: (input: Input) => unknown,
): v.RawTransformAction<Input, Input> {
	return reading((input: Input) => {
		check(input);
		return input;
	});
}

export function whole(most: number, least = 0): v.GenericSchema<unknown, number> {
	const wanted = `a whole number from ${least} to ${grouped(most)}`;
	return v.pipe(
		v.number(wanted),
		v.integer(wanted),
		v.minValue(least, wanted),
		v.maxValue(most, wanted),
	);
}

export const text = v.string('text in quotes');
export const isOn = v.optional(v.boolean('true or false, without quotes'));

export function oneOf<Choice extends string>(
	choices: readonly Choice[],
): v.GenericSchema<unknown, Choice> {
	return v.picklist(choices, listed(choices.map(quoted), 'or'));
}

/** A list whose length is checked before its items are. */
export function listOf<Item>(
	item: v.GenericSchema<unknown, Item>,
	wanted = 'a list',
	limit?: Limit,
): v.GenericSchema<unknown, readonly Item[]> {
	const checkLength = ({length}: unknown[]): void => {
		if (limit) checkCount(limit, length);
	};

	return v.pipe(v.custom<unknown[]>(Array.isArray, wanted), checking(checkLength), v.array(item));
}

/** An object with no other keys than these. Valibot's own would take a list for an object. */
export function objectOf<Entries extends v.ObjectEntries>(
	entries: Entries,
	wanted = 'an object',
): v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
	const fields = v.object(entries);
	const checkKeys = (object: v.InferInput<typeof fields>): void => {
		const stray = Object.keys(object).find((key) => !Object.hasOwn(entries, key));
		if (stray !== undefined) throw unknownKey(stray, Object.keys(entries));
	};

	return v.pipe(
		v.custom<v.InferInput<typeof fields>>(isJsonObject, wanted),
		checking(checkKeys),
		fields,
	);
}

const itemNames: Partial<Record<string, string>> = {zones: 'zone', pins: 'pin'};

/** Such as `"captions"`, `item 2, "Sale"`, `pin 1` and `"column"`. Only a program writes the simulator's keys, so they get a plain path. */
function stepsTo(key: string, path: readonly v.IssuePathItem[]): string[] {
	if (key === 'simulator') return [`"${[key, ...path.map((step) => String(step.key))].join('.')}"`];

	const steps = [`"${key}"`];
	let name = key;
	for (const step of path) {
		if (step.type === 'array') {
			if (itemNames[name]) steps.pop();
			const caption = isJsonObject(step.value) ? step.value.text : undefined;
			const label = typeof caption === 'string' ? `, ${quoted(caption.trim())}` : '';
			steps.push(`${itemNames[name] ?? 'item'} ${step.key + 1}${label}`);
		} else {
			name = String(step.key);
			steps.push(`"${name}"`);
		}
	}

	return steps;
}

/** @throws InputError that names the place of the first fault in the value of this key. */
export function parseKey<Output>(
	key: string,
	schema: v.GenericSchema<unknown, Output>,
	value: unknown,
): Output {
	const {success, output, issues} = v.safeParse(schema, value, {abortEarly: true});
	if (success) return output;

	const [{type, input, message, path = []}] = issues;
	const steps = stepsTo(key, path);
	// A sentence about a setting names that setting itself.
	const isSetting = key !== 'simulator' && path.at(-1)?.type !== 'array';
	if (type === sentence)
		throw new InputError([...(isSetting ? steps.slice(0, -1) : steps), message].join(': '));

	const place = steps.join(': ');
	throw new InputError(input === undefined ? `${place} is missing` : `${place} needs ${message}`);
}
