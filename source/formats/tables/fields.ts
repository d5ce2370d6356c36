// The fields of a table or a JSON file, with sample values, for a person to choose from.
import {stringify} from 'csv-stringify/sync';
import {attempt, InputError} from '../../core/base/errors.js';
import {largest, range} from '../../core/base/numbers.js';
import {parseJson} from '../json.js';
import {likelyFormat} from './field-format.js';
import {readTable} from './captions.js';
import {indexOfHeading, likelyHeader} from './headings.js';
import {fieldsAmong, pathsIn} from './json-keys.js';
import {parseJsonRows, sampleOfJson} from './json-rows.js';
import {filled, type CellRow} from './rows.js';
import {parseTemplate, templateOfFields, type Template} from './template.js';

export interface Field {
	/** What `parsePlaylist` takes: a heading, a number from 1, or a path of keys. That of a price may have a format. */
	readonly key: string;
	readonly name: string;
	/** Its values in the first rows. */
	readonly samples: readonly string[];
	/** Set for a JSON list in which each text is a caption. A template would join them as the lines of one. */
	readonly holdsCaptions?: boolean;
}

/** One way to read a table. */
export interface TableReading {
	readonly fields: readonly Field[];
	/** The row of headings, if it has one. Only the rows below it are captions. */
	readonly headerRow?: number;
}

const sampleCount = 8;

function withLikelyFormat(key: string, values: readonly string[]): string {
	const format = likelyFormat(values);
	return format === undefined ? key : `${key}:${format}`;
}

function readingOf(rows: readonly CellRow[], header: CellRow | undefined): TableReading {
	const below = rows.filter(({row}) => row > (header?.row ?? 0));
	const width = largest(rows.map(({cells}) => cells.length));
	const fields = range(width)
		.filter((index) => below.some(({cells}) => cells[index]))
		.map((index) => {
			const heading = header?.cells[index]?.replaceAll('\n', ' ') ?? '';
			// A heading that is a number, or that stands twice, would pick another field. A template cannot hold a brace.
			const isNamed =
				header &&
				/\D/.test(heading) &&
				!/[{}]/.test(heading) &&
				indexOfHeading(header, heading) === index;
			return {
				key: withLikelyFormat(
					isNamed ? heading : String(index + 1),
					below.map(({cells}) => cells[index] ?? ''),
				),
				name: heading || `Field ${index + 1}`,
				samples: below.slice(0, sampleCount).map(({cells}) => cells[index] ?? ''),
			};
		});
	return {fields, headerRow: header?.row};
}

function looksLikeHeadings({cells}: CellRow): boolean {
	return cells.every((cell) => cell === '' || /\p{L}/u.test(cell));
}

function rowsOfAnyTable(text: string): CellRow[] {
	return readTable(text, {allowsMarkdown: true}).rows;
}

/** The table with a row of headings, and without one. The likelier reading comes first. */
function readingsOfRows(rows: CellRow[]): TableReading[] {
	const likely = likelyHeader(rows);
	// A row with a stray cell is fuller than the headings above it.
	const header =
		rows.slice(0, rows.indexOf(likely)).find((row) => filled(row) > 1 && looksLikeHeadings(row)) ??
		likely;
	const readings = [readingOf(rows, header), readingOf(rows, undefined)];
	const hasHeadings = looksLikeHeadings(header);
	return (hasHeadings ? readings : readings.reverse()).filter(({fields}) => fields.length > 0);
}

export function tableReadings(text: string): TableReading[] {
	return readingsOfRows(rowsOfAnyTable(text));
}

const mostFieldsOffered = 100;

function jsonFieldOf(sample: string, key: string): Field[] {
	const samplesBy = (template: Template): string[] =>
		parseJsonRows(sample, template).map(({cells}) => cells[0]!);
	const field = attempt(() => {
		const asLines = samplesBy(parseTemplate(`{${key}}`));
		const asCaptions = samplesBy(templateOfFields([key], {}));
		const holdsCaptions = asLines.length === 1 && asCaptions.length > 1;
		return {
			key: withLikelyFormat(key, asLines),
			name: key,
			samples: holdsCaptions ? asCaptions : asLines,
			holdsCaptions,
		};
	});
	return field instanceof InputError ? [] : [field];
}

function jsonReadings(sample: string): TableReading[] {
	const values = sample.split('\n').map((line) => parseJson(line));
	const whole = values.length > 1 && !Array.isArray(values[0]) ? values : values[0];
	const fields = fieldsAmong(whole, pathsIn(whole), mostFieldsOffered).flatMap((key) =>
		jsonFieldOf(sample, key),
	);
	return fields.length > 0 ? [{fields}] : [];
}

/** Enough rows for some titles, the headings and the first captions. */
const sampleRows = 30;

/** Each row keeps its number. */
function sampleOfRows(rows: readonly CellRow[]): string {
	const first = rows.slice(0, sampleRows);
	const byNumber = new Map(first.map(({row, cells}) => [row, cells]));
	const all = range(first.at(-1)!.row, 1).map((row) => [...(byNumber.get(row) ?? [''])]);
	return asTabSeparated(stringify(all, {delimiter: '\t'}));
}

/** Declares the separator, so that a comma or a semicolon in a cell is never taken for it. */
export function asTabSeparated(text: string): string {
	return `sep=\t\n${text}`;
}

/** What a person needs to choose from a table. */
export interface TableOffer {
	/** The first is in use. Another differs in whether the table has a row of headings. */
	readonly readings: readonly TableReading[];
	/** The start of the table, on which a template is tried at every key. */
	readonly sample: {readonly text: string; readonly table: 'tsv' | 'json'};
}

export function offerOfTable(text: string): TableOffer {
	const rows = rowsOfAnyTable(text);
	return {readings: readingsOfRows(rows), sample: {text: sampleOfRows(rows), table: 'tsv'}};
}

export function offerOfJson(text: string): TableOffer {
	const sample = sampleOfJson(text, sampleRows);
	return {readings: jsonReadings(sample), sample: {text: sample, table: 'json'}};
}
