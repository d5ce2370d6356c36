// A table's text as rows of cells, however its fields are separated.
import {CsvError, parse} from 'csv-parse/sync';
import {attempt, InputError} from '../../core/base/errors.js';
import {checkCount, limits} from '../../core/base/limits.js';
import {lineAt} from '../json.js';
import {captionOf} from '../lines.js';
import type {Doubt} from './table-row.js';

export interface CellRow {
	/** As a spreadsheet numbers it: from 1, empty rows included. */
	readonly row: number;
	/** Trimmed, with each line break as one "\n". */
	readonly cells: readonly string[];
	/** The row as it stands in the file. */
	readonly raw?: string;
	/** The indices of the cells in which Markdown strikes out some text. */
	readonly struck?: readonly number[];
	/** What the reader had to leave out at this row. */
	readonly doubt?: Doubt;
}

/** In order of trust: a comma is the likeliest to be part of a caption. */
export const separators = ['\t', ';', ','];
/** Text never holds this, so it reads each row as one field. */
const noSeparator = '\0';
/** Enough for a full playlist, with its titles. */
export const mostRows = limits.captions.max + 100;

const unclosedQuote =
	'a quotation mark opens a cell and never closes; write "" for one inside a cell';

export function filled({cells}: CellRow): number {
	return cells.filter((cell) => cell !== '').length;
}

export function cleanCell(cell: string): string {
	const lines = cell.split(/[\r\n]+/).map((line) => line.trim());
	return captionOf({text: lines.filter(Boolean).join('\n')});
}

/**
 * Drops the empty rows that a spreadsheet writes below its data. The parser is slow on each row and
 * cell, so the others are counted first.
 *
 * @throws InputError if there are too many.
 */
export function withinLimits(table: string): string {
	let end = table.length;
	while (end > 0 && '\r\n\t;, '.includes(table[end - 1]!)) end--;
	const lineEnd = table.slice(end).search(/[\r\n]|$/);
	const text = table.slice(0, end + lineEnd);
	checkCount('tableLines', lineAt(text, text.length));
	checkCount('separators', text.split(/[\t;,]/, limits.separators.max + 2).length - 1);
	return text;
}

/** The rows that are not empty. */
export function readRows(text: string, separator: string, most = mostRows): CellRow[] {
	const rows: CellRow[] = [];
	let row = 0;
	try {
		parse(text, {
			delimiter: separator,
			record_delimiter: ['\r\n', '\n', '\r'],
			relax_column_count: true,
			relax_quotes: true,
			ltrim: true,
			raw: true,
			on_record(found) {
				const {record, raw} = found as unknown as {record: string[]; raw: string};
				const cells = record.map(cleanCell);
				row++;
				if (cells.some(Boolean)) rows.push({row, cells, raw});
				// This stops the parser, and the rows so far are returned below.
				if (rows.length >= most) throw new RangeError();
				return undefined;
			},
		});
	} catch (error) {
		if (rows.length >= most) return rows;
		if (!(error instanceof CsvError)) throw error;
		throw new InputError(unclosedQuote, {row: row + 1});
	}

	return rows;
}

/**
 * The reader forgives stray quotation marks, such as the inches in 12" Pizza. So one that never closes runs
 * on to a mark in some later row, and the cell keeps both marks.
 *
 * @throws InputError for such a cell.
 */
export function checkQuotes(rows: readonly CellRow[], separator: string): void {
	for (const {row, cells, raw = ''} of rows) {
		if (!cells.some((cell) => cell.startsWith('"') && cell.includes('\n'))) continue;
		try {
			parse(raw, {delimiter: separator, relax_column_count: true, trim: true});
		} catch {
			throw new InputError(unclosedQuote, {row});
		}
	}
}

/** A spreadsheet with decimal commas does not quote them in a sheet of one field. */
function hasOnlyDecimalCommas(text: string): boolean {
	return !/(?<!\d),|,(?![\d-])/.test(text.replace(/"[^"]*"/g, ''));
}

/** Whether most rows have several fields, apart from titles above them. */
function isSplit(rows: readonly CellRow[]): boolean {
	const titles = rows.findIndex(({cells}) => cells.length > 1);
	if (titles === -1) return false;

	const split = rows.filter(({cells}) => cells.length > 1).length;
	const unsplit = rows.length - titles - split;
	const leastSplit = titles > 0 ? 2 : 1;
	return split > unsplit && split >= leastSplit;
}

const sampleRows = 200;
const sampleLength = 2 ** 20;
/** The heading of a table with one field stands within this many rows. */
export const singleHeadingRows = 3;

/** The first rows, as this separator would split them. There are none if the text lacks it. */
function sampleWith(text: string, separator: string): CellRow[] {
	if (!text.includes(separator)) return [];
	const rows = attempt(() => readRows(text, separator, sampleRows));
	if (!(rows instanceof InputError)) return rows;
	// A fault is reported by the reading that follows; the rows above it can still tell the separator.
	return readRows(text.replaceAll('"', ''), separator, sampleRows);
}

export interface SeparatorHints {
	/** The separators to choose from if none gives a header row. By default, all. */
	readonly choices?: readonly string[];
	readonly isHeader?: (row: CellRow) => boolean;
	/** If set, commas separate fields even where they could all be decimal commas. */
	readonly needsSeveralFields?: boolean;
}

interface HeadedReading {
	readonly separator: string;
	readonly header: CellRow;
	/** How many rows are split if the header is, or whole if it is not. */
	readonly agreeing: number;
}

/**
 * The separator that splits off the headings. A later cell can hold a heading's word too, so the reading
 * whose headings come first wins. It must suit more rows, though, or those headings are only a title.
 */
function separatorOfHeader(
	samples: readonly {separator: string; rows: readonly CellRow[]}[],
	isHeader: (row: CellRow) => boolean,
): string | undefined {
	const readingsWith = (isSplitRow: boolean): HeadedReading[] =>
		samples.flatMap(({separator, rows}) => {
			const alike = rows.filter(({cells}) => cells.length > 1 === isSplitRow);
			const header = alike.find(isHeader);
			return header ? {separator, header, agreeing: alike.length} : [];
		});
	const [trusted, ...others] = readingsWith(true);
	if (!trusted) return undefined;

	const asOneField = readingsWith(false)
		.filter(({separator}) => separator === trusted.separator)
		.map((reading) => ({...reading, separator: noSeparator}));
	const earlier = [...others, ...asOneField].find(
		({header, agreeing}) => header.row < trusted.header.row && agreeing > trusted.agreeing,
	);
	return (earlier ?? trusted).separator;
}

/** The separator that gives a header row; or else the likeliest of `choices`; or else none, for one field. */
export function findSeparator(
	text: string,
	{choices = separators, isHeader = () => false, needsSeveralFields}: SeparatorHints,
): string {
	const samples = separators.map((separator) => ({separator, rows: sampleWith(text, separator)}));
	const headed = separatorOfHeader(samples, isHeader);
	if (headed !== undefined) return headed;
	if (samples.some(({rows}) => rows.slice(0, singleHeadingRows).some(isHeader))) return noSeparator;

	const isDecimal = (separator: string): boolean =>
		separator === ',' && !needsSeveralFields && hasOnlyDecimalCommas(text.slice(0, sampleLength));
	const likeliest = samples.find(
		({separator, rows}) => choices.includes(separator) && isSplit(rows) && !isDecimal(separator),
	);
	return likeliest?.separator ?? noSeparator;
}
