// The shapes of the library's arguments. A caller in plain JavaScript has no compiler to check them.
// Limits on their values are checked by core/.
import * as v from 'valibot';
import {InputError} from '../core/base/errors.js';
import {quoted} from '../core/base/text.js';
import {isJsonObject} from '../formats/json.js';

const record = (entries: v.ObjectEntries, kind = 'an object'): v.GenericSchema =>
	v.object(entries, kind);
const listOf = (item: v.GenericSchema): v.GenericSchema => v.array(item, 'a list');

const text = v.string('a string');
const number = v.number('a number');
const bitmap = record(
	{rows: number, columns: number, words: v.instance(Uint32Array, 'a Uint32Array')},
	'a bitmap',
);
const font = record({height: number, glyphs: v.instance(Map, 'a Map')}, 'a font');
const fonts = v.lazy((given) => (Array.isArray(given) ? listOf(font) : font));
const stuck = record({dark: bitmap, lit: bitmap});
const layout = record({
	text,
	spacings: listOf(number),
	widened: v.optional(listOf(number)),
	lines: v.nullish(listOf(record({text, drawn: v.optional(text)}))),
});
const start = v.lazy((given) => (isJsonObject(given) && 'words' in given ? bitmap : layout));

/** Settings may be left out. In their place `files.map(parseFont)` passes an index, which is ignored. */
const settings = (entries: v.ObjectEntries): v.GenericSchema =>
	v.lazy((given) => (typeof given === 'number' ? number : v.optional(record(entries))));

const signEntries = {
	font: fonts,
	columns: number,
	stuck: v.nullish(stuck),
	zones: v.nullish(listOf(record({font: v.optional(fonts)}))),
};
const ruleEntries = {...signEntries, minGap: number, maxGap: number};

/** By the name that an argument has in docs/library.md. */
const shapes = {
	text,
	font,
	stuck,
	layout,
	bitmap,
	dots: bitmap,
	minGap: number,
	rows: listOf(text),
	captions: listOf(text),
	content: v.union([text, v.instance(Uint8Array)], 'a string or bytes'),
	sign: record(signEntries),
	rules: record(ruleEntries),
	problem: record({...ruleEntries, from: start, to: text}),
	playlist: record({...ruleEntries, captions: listOf(text), from: v.optional(start)}),
	baselines: record({left: number, centred: number, right: number}),
	plan: record({
		flips: number,
		steps: v.array(v.unknown(), 'a list'),
		bestFixed: record({flips: number}),
		ordinary: v.optional(record({flips: number})),
	}),
	steps: listOf(record({text, spacings: listOf(number), flips: number})),
	wiring: settings({addresses: v.optional(listOf(listOf(number)))}),
	options: settings({
		seed: v.optional(v.pipe(number, v.integer('a whole number'))),
		onProgress: v.nullish(v.function('a function')),
		fields: v.nullish(listOf(text)),
		zones: v.optional(listOf(record({}))),
	}),
};

type ArgumentName = keyof typeof shapes;

/** @throws InputError naming the argument, or the part of it, that has the wrong shape. */
export function checkArgument(name: ArgumentName, value: unknown): void {
	const [issue] = v.safeParse(shapes[name], value, {abortEarly: true}).issues ?? [];
	if (!issue) return;

	const steps = (issue.path ?? []).map(({key}) =>
		typeof key === 'number' ? `[${key}]` : `.${String(key)}`,
	);
	const place = name + steps.join('');
	if (issue.input === undefined) throw new InputError(`${place} is missing`);
	const found = typeof issue.input === 'string' ? quoted(issue.input) : issue.received;
	throw new InputError(`${place} must be ${issue.message}, but it is ${found}`);
}

/** A function that first checks its leading arguments, which have these names. */
export function checked<Inputs extends unknown[], Result>(
	run: (...inputs: Inputs) => Result,
	...names: ArgumentName[]
): (...inputs: Inputs) => Result {
	return (...inputs) => {
		for (const [index, name] of names.entries()) checkArgument(name, inputs[index]);
		return run(...inputs);
	};
}
