// JSON objects as the rows of a table.
import {at, attempt, InputError, succeeds, type Place} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {memoize} from '../../core/base/memoize.js';
import {quoted} from '../../core/base/text.js';
import {isJsonObject, parseJson} from '../json.js';
import {readLines} from '../lines.js';
import {captionHeadings} from './captions.js';
import {resolveField, withFormats} from './field-format.js';
import {isFieldIn, stepsIn, stepsIntoOneList} from './json-every-item.js';
import {isListOfCaptions, isListOfTexts, missingKey, pathsIn} from './json-keys.js';
import {checkNested, everyItemForm, nameOfSteps, valuesByRow, type Steps} from './json-lists.js';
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
import {hasCaption, type Doubt, type PickedRow} from './table-row.js';
import type {Template} from './template.js';

/** A list of texts gives those that are not empty, as lines. */
function cellOf(value: unknown, field: string): string {
	if (isListOfTexts(value))
		return value
			.map((item) => cellOf(item, field))
			.filter(Boolean)
			.join('\n');
	if (value === undefined || value === null) return '';
	if (typeof value === 'string') return cleanCell(value);
	if (typeof value === 'number' || typeof value === 'boolean') return String(value);
	const [example] = pathsIn(value, [field]);
	if (example === undefined) return '';
	throw new InputError(
		`${quoted(field)} holds a list or an object; pick from it with a dot, as in ${quotedKey(example)}`,
	);
}

function doubtAboutFirstItem(
	object: JsonObject,
	fields: readonly string[] = [],
): Doubt | undefined {
	const form = fields.map((field) => everyItemForm(object, field)).find(Boolean);
	if (form === undefined) return undefined;
	return {
		kind: 'first item',
		words: `only the first item of a list is shown; for every item, write ${quotedKey(form)}`,
	};
}

/**
 * The cells of one object. If its only field holds a list of captions, each of those is a row. In a template,
 * a list of texts is the lines of one caption instead.
 *
 * @throws InputError, listing its keys, if it lacks a field that is not `optional`.
 */
function pickFromObject(
	object: JsonObject,
	fields: readonly string[] | undefined,
	{splitsTexts, optional = []}: {splitsTexts: boolean; optional?: readonly string[]},
): string[][] {
	const picked =
		fields ?? captionHeadings.filter((name) => valueAt(object, name) !== undefined).slice(0, 1);
	const missing = picked.find(
		(field) => valueAt(object, field) === undefined && !optional.includes(field),
	);
	if (picked.length === 0 || missing !== undefined) throw missingKey(object, missing);

	const values = picked.map((field) => valueAt(object, field));
	const [items] = values;
	if (values.length === 1 && Array.isArray(items) && (splitsTexts || !isListOfTexts(items))) {
		const rows = {items, fields: undefined};
		if (isListOfCaptions(items) || hasFields(rows))
			return pickFromRows(rows, {splitsTexts: true}).map(({cells}) => [...cells]);
	}

	return [values.map((value, index) => cellOf(value, picked[index]!))];
}

interface PickOptions {
	/** Whether a list of texts is several captions, rather than the lines of one. */
	readonly splitsTexts: boolean;
	/** Where the item with this index came from, if that is known. */
	readonly placeOf?: (index: number) => Place;
}

/** Like an empty cell, a key may be missing from some rows. */
function pickFromRows(
	{items, fields}: Rows,
	{splitsTexts, placeOf = () => ({})}: PickOptions,
): PickedRow[] {
	checkCount('captions', items.length);
	const present = fields?.filter((field) => hasFields({items, fields: [field]}));
	const pickFromItem = (item: unknown): PickedRow[] => {
		if (isJsonObject(item)) {
			const doubt = doubtAboutFirstItem(item, fields);
			return pickFromObject(item, fields, {splitsTexts, optional: present}).map((cells) => ({
				cells,
				doubt,
			}));
		}
		if (Array.isArray(item) && !isListOfTexts(item))
			throw new InputError(
				'expected a string, an object or a list of lines, but found another list',
			);
		return [{cells: [cellOf(item, '')], isWholeCaption: true}];
	};

	const rows = items.flatMap((item, index) => {
		const place = placeOf(index);
		const picked = at(place, () => pickFromItem(item));
		return picked.map((row) => ({...place, ...row}));
	});
	checkCount('captions', rows.length);
	return rows;
}

const splitsTextsBy = (template: Template | undefined): boolean =>
	!template || template.isWholeCaption === true;

/** The items of a list; or those of a list that an object wraps; or else the value itself. */
function rowsOf(value: unknown, fields: readonly string[] | undefined): Rows {
	if (Array.isArray(value)) return {items: value, fields};
	const itself = {items: [value], fields};
	if (!isJsonObject(value) || hasFields(itself, {entersLists: false})) return itself;
	const hasAnyField = (fields ?? captionHeadings).some(
		(field) => valueAt(value, field) !== undefined,
	);
	if (!hasAnyField && isEmptyAnswer(value)) return {items: [], fields};
	// Every item of a list is a row. Taking only the first is for fields from both inside and outside it.
	return (
		wrappedRows(value, fields, {entersLists: false}) ??
		wrappedRows(value, fields, {entersLists: true}) ??
		itself
	);
}

/**
 * One row for each item of the innermost list.
 *
 * @throws InputError as soon as there are too many, or if no row has one of the fields.
 */
function pickEveryItem(
	items: readonly unknown[],
	fields: readonly Steps[],
	{placeOf}: PickOptions,
): PickedRow[] {
	checkNested(fields);
	const names = fields.map(nameOfSteps);
	const rows: PickedRow[] = [];
	const found = new Set<number>();
	for (const [index, item] of items.entries()) {
		const place = placeOf?.(index);
		// A field from outside the list is the same in each row, and may be long.
		const cellsOf = names.map((name) => memoize((value: unknown) => cellOf(value, name)));
		at(place, () => {
			for (const values of valuesByRow(item, fields)) {
				for (const [field, value] of values.entries()) if (value !== undefined) found.add(field);
				checkCount(
					'captions',
					rows.push({...place, cells: values.map((value, field) => cellsOf[field]!(value))}),
				);
			}
		});
	}

	// Lists that are there but empty give no rows, and no sign of a missing key.
	const isMissing = (steps: Steps, field: number): boolean =>
		rows.length > 0
			? !found.has(field)
			: steps[0] !== '' && !hasFields({items, fields: [steps[0]!]});
	const missing = fields.findIndex(isMissing);
	const [first] = items.filter(isJsonObject);
	if (missing !== -1 && items.length > 0) throw missingKey(first ?? {}, names[missing]);
	// In one value, the rows are numbered as they are shown.
	return rows.map((row, index) => (row.row === undefined ? row : {...row, row: index + 1}));
}

function pickFromItems(rows: Rows, options: PickOptions): PickedRow[] {
	const steps = stepsIntoOneList(rows);
	return steps ? pickEveryItem(rows.items, steps, options) : pickFromRows(rows, options);
}

function pickFromValue(
	value: unknown,
	fields: readonly string[] | undefined,
	options: PickOptions,
): PickedRow[] {
	const steps = fields?.map((field) => stepsIn(value, field));
	if (!steps?.some(({length}) => length > 1)) return pickFromItems(rowsOf(value, fields), options);

	// The objects that hold the lists are found as those of any other fields are.
	const heads = steps.map(([head]) => head!);
	const {items, fields: inner = heads} = heads.includes('')
		? {items: [value], fields: heads}
		: rowsOf(value, heads);
	return pickEveryItem(
		items,
		steps.map((each, index) => each.with(0, inner[index]!)),
		options,
	);
}

/** Takes the formats off the fields, picks the rows that are not empty, and formats their cells. */
function pickFormatted(
	value: unknown,
	template: Template | undefined,
	pickRows: (fields: readonly string[] | undefined) => PickedRow[],
): PickedRow[] {
	const fields = template?.fields.map((field) =>
		resolveField(field, (name) => isFieldIn(value, name)),
	);
	return withFormats(pickRows(fields?.map(({name}) => name)).filter(hasCaption), fields ?? []);
}

/** The rows of one value of a feed. */
export function rowsOfJson(text: string, template: Template | undefined): PickedRow[] {
	const value = parseJson(text, {keepsNumbers: true});
	return pickFormatted(value, template, (fields) =>
		pickFromValue(value, fields, {splitsTexts: splitsTextsBy(template)}),
	);
}

function isJsonLines(text: string): boolean {
	const [first] = readLines(text);
	if (first?.text.startsWith('{')) return succeeds(() => parseJson(first.text));
	return first?.text.startsWith('"') ?? false;
}

function parseJsonLines(text: string, template: Template | undefined): PickedRow[] {
	const items: unknown[] = [];
	const places: Place[] = [];
	for (const {line, text: json} of readLines(text)) {
		const value = attempt(() => parseJson(json, {keepsNumbers: true}));
		if (value instanceof InputError) throw new InputError(value, {line});
		items.push(value);
		places.push({line});
		at({line}, () => {
			checkCount('captions', items.length);
		});
	}

	const splitsTexts = splitsTextsBy(template);
	return pickFormatted(items, template, (fields) => {
		const heads = fields?.map((field) => stepsIn(items, field)[0]!);
		if (!heads?.includes('') && hasFields({items, fields: heads}, {entersLists: false}))
			return pickFromValue(items, fields, {splitsTexts, placeOf: (index) => places[index]!});

		let count = 0;
		return items.flatMap((item, index) => {
			const place = places[index]!;
			return at(place, () => {
				const rows = pickFromValue(item, fields, {splitsTexts, placeOf: () => place});
				count += rows.filter(hasCaption).length;
				checkCount('captions', count);
				return rows;
			});
		});
	});
}

function parseJsonValue(text: string, template: Template | undefined): PickedRow[] {
	const value = parseJson(text, {keepsNumbers: true});
	const options = {
		splitsTexts: splitsTextsBy(template),
		placeOf: (index: number) => ({row: index + 1}),
	};
	return pickFormatted(value, template, (fields) => pickFromValue(value, fields, options));
}

/** A list of strings or objects, or an object that wraps one, or one of those on each line. */
export function parseJsonRows(text: string, template: Template | undefined): PickedRow[] {
	const entries = isJsonLines(text)
		? parseJsonLines(text, template)
		: parseJsonValue(text, template);

	checkCount('captions', entries.length);
	if (entries.length === 0)
		throw new InputError('the list has no captions; expected strings or objects');
	return entries;
}

/** The same JSON with only the first lines of the file, and the first items of each list. */
export function sampleOfJson(text: string, count: number): string {
	const sources = isJsonLines(text)
		? [...readLines(text)].slice(0, count).map((line) => line.text)
		: [text];
	const shorten = (_: string, value: unknown): unknown =>
		Array.isArray(value) ? value.slice(0, count) : value;
	return sources
		.map((source) => JSON.stringify(parseJson(source, {keepsNumbers: true}), shorten))
		.join('\n');
}
