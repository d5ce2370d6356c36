// JSON objects as the rows of a table.
import {at, attempt, InputError, succeeds, type Place} from '../../core/base/errors.js';
import {checkCount} from '../../core/base/limits.js';
import {quoted} from '../../core/base/text.js';
import {isJsonObject, parseJson} from '../json.js';
import {readLines} from '../lines.js';
import {captionHeadings} from './captions.js';
import {isListOfCaptions, isListOfTexts, missingKey, pathsIn} from './json-keys.js';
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
import {captionOfRow, hasCaption, type PickedRow} from './table-row.js';
import type {SignShape, Template} from './template.js';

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
		if (isJsonObject(item))
			return pickFromObject(item, fields, {splitsTexts, optional: present}).map((cells) => ({
				cells,
			}));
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

/** The captions of one value of a feed. If it has none, it gives one empty caption, which clears the sign. */
export function captionsOfJson(
	text: string,
	template: Template | undefined,
	shape: SignShape,
): string[] {
	const rows = rowsOf(parseJson(text, {keepsNumbers: true}), template?.fields);
	const picked = pickFromRows(rows, {splitsTexts: splitsTextsBy(template)});
	const texts = picked.map((row) => captionOfRow(row, template, shape));
	return texts.some(Boolean) ? texts.filter(Boolean) : [''];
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

	const fields = template?.fields;
	const splitsTexts = splitsTextsBy(template);
	if (hasFields({items, fields}, {entersLists: false}))
		return pickFromRows({items, fields}, {splitsTexts, placeOf: (index) => places[index]!});
	return items.flatMap((item, index) => {
		const place = places[index]!;
		const options = {splitsTexts, placeOf: () => place};
		return at(place, () => pickFromRows(rowsOf(item, fields), options));
	});
}

function parseJsonValue(text: string, template: Template | undefined): PickedRow[] {
	const rows = rowsOf(parseJson(text, {keepsNumbers: true}), template?.fields);
	return pickFromRows(rows, {
		splitsTexts: splitsTextsBy(template),
		placeOf: (index) => ({row: index + 1}),
	});
}

/** A list of strings or objects, or an object that wraps one, or one of those on each line. */
export function parseJsonRows(text: string, template: Template | undefined): PickedRow[] {
	const all = isJsonLines(text) ? parseJsonLines(text, template) : parseJsonValue(text, template);
	const entries = all.filter(hasCaption);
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
