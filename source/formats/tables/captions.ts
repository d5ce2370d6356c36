// A table as a playlist.
import {at, InputError} from '../../core/base/errors.js';
import {checkCount, limits} from '../../core/base/limits.js';
import {largest, range} from '../../core/base/numbers.js';
import {counted, quoted} from '../../core/base/text.js';
import {doubtAboutFirstField, doubtAboutRow} from './doubts.js';
import {splitFormat, withFormats} from './field-format.js';
import {
	describeFields,
	indexOfHeading,
	isHeaderFor,
	joinTables,
	likelyHeader,
	pickTables,
	type Picked,
	type PickedTable,
} from './headings.js';
import {hasMarkdownHeadings, readMarkdownTables} from './markdown.js';
import {
	checkQuotes,
	findSeparator,
	mostRows,
	readRows,
	separators,
	singleHeadingRows,
	withinLimits,
	type CellRow,
	type SeparatorHints,
} from './rows.js';
import {hasCaption, type Doubt, type PickedRow} from './table-row.js';

export type TableKind = 'csv' | 'tsv';

export const captionHeadings = ['caption', 'text'];
/** A spreadsheet would run these, so they are written with an apostrophe before them. */
export const formula = /^'*[=+\-@＝＋－＠]/;

/** How much of a list is looked at, to tell whether it is a table. */
const sampleSize = {lines: 200, lineLength: 10_000};

export function tableKindOf(path: string): TableKind | undefined {
	return /\.([ct]sv)(\.gz)?$/.exec(path.toLowerCase())?.[1] as TableKind | undefined;
}

/** Below the first row, "Text" is more likely a caption, unless an empty row sets it off from a title. */
function headerOfSingleField(
	rows: readonly CellRow[],
	isHeader: (row: CellRow) => boolean,
): CellRow | undefined {
	return rows.slice(0, singleHeadingRows).find((row, index) => {
		const hasEmptyRowAbove = row.row > index + 1;
		const saysCaption = indexOfHeading(row, 'caption') >= 0;
		return isHeader(row) && (index === 0 || hasEmptyRowAbove || saysCaption);
	});
}

function pickAlone(
	rows: readonly CellRow[],
	isHeader: (row: CellRow) => boolean,
): Omit<Picked, 'fields'> {
	const used = new Set(
		rows.flatMap(({cells}) => cells.flatMap((cell, index) => (cell === '' ? [] : index))),
	);
	const likely = likelyHeader(rows);
	const rowsDownToLikely = rows.slice(0, rows.indexOf(likely) + 1);
	const header =
		used.size > 1 ? rowsDownToLikely.find(isHeader) : headerOfSingleField(rows, isHeader);
	if (header) {
		const indexes = captionHeadings.map((name) => indexOfHeading(header, name));
		return {header, indexes: indexes.filter((index) => index >= 0).slice(0, 1)};
	}

	if (used.size === 1) return {indexes: [...used]};

	const names = likely.cells.filter(Boolean).slice(0, 2);
	const example = names.every((name) => /^\p{L}[\p{L}\d_]*$/u.test(name)) ? names.join(',') : '1';
	throw new InputError(
		{
			problem: `the table has the fields ${describeFields(likely)}`,
			advice: `pick those to show, as in --fields ${example}`,
			code: 'flag-advice',
		},
		likely,
	);
}

/** Whether a cell and the next could be one number, such as "2" and "79 €". */
function isSplitNumber(cells: readonly string[], index: number): boolean {
	return (
		/^\D{0,4}\d[\d. ]*$/.test(cells[index]!) &&
		/^(?:\d+|-+)(?: ?[^\p{L}\d\s]| \p{L}{1,3})?$/u.test(cells[index + 1] ?? '')
	);
}

/**
 * Says so if a row has cells beyond its headings.
 *
 * @throws InputError if a decimal comma is the likely cause, and has split or moved a field that is shown.
 */
function doubtAboutLength(
	row: CellRow,
	{header, indexes}: Picked,
	separator: string,
): Doubt | undefined {
	const {cells} = row;
	const count = cells.findLastIndex(Boolean) + 1;
	if (!header || count <= header.cells.length) return undefined;

	const split = range(largest(indexes) + 1).findLast(
		(index) => separator === ',' && isSplitNumber(cells, index),
	);
	if (split === undefined)
		return {
			kind: 'extra cells',
			words: `it has ${count} cells under ${counted(header.cells.length, 'heading')}; quote a cell that holds the separator`,
		};
	throw new InputError(
		`the decimal comma in ${quoted(`${cells[split]!},${cells[split + 1]!}`)} splits its cell in two; put the number in quotes, or separate the fields with semicolons`,
		row,
	);
}

interface TableOptions extends SeparatorHints {
	readonly allowsMarkdown?: boolean;
}

interface TableFile {
	/** The rows that are not empty. Several tables are joined by their headings. */
	readonly rows: CellRow[];
	/** Only Markdown can hold more than one. */
	readonly tables: readonly CellRow[][];
	readonly separator: string;
}

export function readTable(content: string, {allowsMarkdown, ...hints}: TableOptions): TableFile {
	const [declaration = '', declared] =
		/^\uFEFF?(?:"?sep=(.)"?[\t;,]*(?:\r\n?|\n))?/i.exec(content) ?? [];
	const text = withinLimits(content.slice(declaration.length));
	const tables = allowsMarkdown && declared === undefined ? readMarkdownTables(text) : [];
	if (tables.length > 0) return {rows: joinTables(tables), tables, separator: '|'};

	const separator = declared ?? findSeparator(text, hints);
	const rows = readRows(text, separator);
	checkQuotes(rows, separator);
	if (rows.length === 0) throw new InputError('the table is empty; expected one caption a row');
	return {rows, tables: [rows], separator};
}

function entriesOf(table: PickedTable, separator: string): PickedRow[] {
	const {rows, header, indexes, fields} = table;
	const unguarded = (cell = ''): string =>
		header && cell.startsWith("'") && formula.test(cell) ? cell.slice(1) : cell;
	const doubtAboutEmpty = doubtAboutFirstField(table);
	const entries = rows.flatMap((row, position) => {
		if (row.row <= (header?.row ?? 0)) return [];
		return {
			row: row.row,
			cells: indexes.map((index) => unguarded(row.cells[index])),
			doubt:
				row.doubt ??
				doubtAboutLength(row, table, separator) ??
				doubtAboutRow(row, rows[position - 1], header, indexes) ??
				doubtAboutEmpty(row),
		};
	});
	return withFormats(entries.filter(hasCaption), fields);
}

/** The sections of one menu share their headings. A table with others, such as one of staff, may not be meant. */
function doubtAboutFurtherTable(first: PickedTable, {header}: PickedTable): Doubt | undefined {
	const hasSameHeadings =
		header?.cells.length === first.header?.cells.length &&
		header?.cells.every((heading) => !heading || indexOfHeading(first.header!, heading) >= 0);
	if (hasSameHeadings) return undefined;
	const remedy = header ? 'also name a field that it lacks' : 'name the fields by their headings';
	return {
		kind: 'further table',
		words: `another table starts here, and is shown too; to leave it out, ${remedy}`,
	};
}

function entriesOfAll(tables: readonly PickedTable[], separator: string): PickedRow[] {
	return tables.flatMap((table, index) => {
		const entries = entriesOf(table, separator);
		const doubt = index > 0 ? doubtAboutFurtherTable(tables[0]!, table) : undefined;
		return doubt && entries.length > 0 ? entries.with(0, {...entries[0]!, doubt}) : entries;
	});
}

/** `fields` are names or numbers from 1, each perhaps with a format. Without them, the table must leave no doubt. */
export function parseTable(
	content: string,
	kind: TableKind,
	fields: readonly string[] | undefined,
): PickedRow[] {
	const isHeader = (row: CellRow): boolean =>
		fields
			? isHeaderFor(row, fields)
			: captionHeadings.some((name) => indexOfHeading(row, name) >= 0);

	const {rows, tables, separator} = readTable(content, {
		allowsMarkdown: fields !== undefined,
		choices: kind === 'tsv' && !fields ? ['\t'] : separators,
		isHeader,
		needsSeveralFields: fields?.some((field) => Number(splitFormat(field).name) > 1),
	});
	const picked = fields
		? pickTables(tables, fields)
		: [{rows, fields: [], ...pickAlone(rows, isHeader)}];
	const entries = entriesOfAll(picked, separator);
	if (entries.length === 0)
		throw new InputError('no row has a caption in the fields picked', picked[0]!.header);

	const wasCutShort = picked.some((table) => table.rows.length >= mostRows);
	const firstTooMany = entries[limits.captions.max] ?? rows.at(-1);
	at(firstTooMany, () => {
		checkCount('captions', wasCutShort ? Infinity : entries.length);
	});
	return entries;
}

/**
 * Whether a list of captions is probably a table: every line has the same number of fields, under a
 * line of headings. Commas that stand between digits or before a space are taken for punctuation.
 */
export function looksLikeTable(captions: readonly string[]): boolean {
	const sample = captions
		.slice(0, sampleSize.lines)
		.map((text) => text.slice(0, sampleSize.lineLength));
	const isTableBy = (separator: RegExp): boolean => {
		const [headings = [], ...rows] = sample.map((text) =>
			text.replace(/"[^"]*"/g, 'quoted').split(separator),
		);
		return (
			headings.length > 1 &&
			headings.every((heading) => /^\p{L}/u.test(heading)) &&
			rows.length > 0 &&
			rows.every(({length}) => length === headings.length)
		);
	};

	return isTableBy(/,(?! )/) || isTableBy(/;(?! )/) || isTableBy(/\t/);
}

/** The same, or a table in Markdown. */
export function looksLikeAnyTable(captions: readonly string[]): boolean {
	return looksLikeTable(captions) || hasMarkdownHeadings(captions.slice(0, sampleSize.lines));
}
