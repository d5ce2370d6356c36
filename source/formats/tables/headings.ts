// Finds the fields of a template among a table's headings.
import {attempt, InputError} from '../../core/base/errors.js';
import {largest} from '../../core/base/numbers.js';
import {listed, quoted} from '../../core/base/text.js';
import {resolveField, splitFormat, type FormattedField} from './field-format.js';
import {filled, type CellRow} from './rows.js';

/** Titles can stand above the headings, but not this many. */
const headingRows = 10;
const mostFieldsListed = 12;

const isNumber = (field: string): boolean => /^\d+$/.test(field);

const folded = (text: string): string => text.replaceAll('\n', ' ').normalize('NFC').toLowerCase();

export function indexOfHeading({cells}: CellRow, name: string): number {
	const wanted = folded(name);
	return cells.findIndex((cell) => folded(cell) === wanted);
}

const hasHeading = (row: CellRow, name: string): boolean => indexOfHeading(row, name) >= 0;

/** The row that best names the fields: the first of the fullest, since titles are shorter. */
export function likelyHeader(rows: readonly CellRow[]): CellRow {
	return rows
		.slice(0, headingRows)
		.reduce((best, row) => (filled(row) > filled(best) ? row : best));
}

export function describeFields({cells}: CellRow): string {
	const names = cells.flatMap((cell, index) =>
		cell === '' ? [] : `${index + 1} ${quoted(cell.replaceAll('\n', ' '))}`,
	);
	const shown = names.slice(0, mostFieldsListed);
	if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
	return listed(shown, 'and');
}

/** Whether the row has each of these that is no number, and there is one. */
function hasNames(row: CellRow, fields: readonly string[]): boolean {
	const names = fields.filter((field) => !isNumber(field));
	return names.length > 0 && names.every((name) => hasHeading(row, name));
}

/** Whether the row has a heading for each field that is no number, with or without its format. */
export function isHeaderFor(row: CellRow, fields: readonly string[]): boolean {
	const nameOf = (field: string): string => {
		const {name} = splitFormat(field);
		return name === field || hasHeading(row, field) ? field : name;
	};

	return hasNames(row, fields.map(nameOf));
}

export interface Picked {
	readonly header?: CellRow;
	/** Where each field stands in a row. */
	readonly indexes: readonly number[];
	readonly fields: readonly FormattedField[];
}

/** A refusal, if the names are shared between two rows of headings. */
function splitHeadingsError(
	rows: readonly CellRow[],
	names: readonly string[],
): InputError | undefined {
	const hasData = ({cells}: CellRow): boolean =>
		cells.some((cell) => /^-?\d[\d.,]*$/.test(cell) && !names.includes(cell));
	for (const [position, lower] of rows.slice(1, headingRows).entries()) {
		const pair = [rows[position]!, lower];
		const holders = names.map((name) => pair.find((row) => hasHeading(row, name)));
		if (holders.includes(undefined) || new Set(holders).size < 2 || pair.some(hasData)) continue;

		const numbers = names.map(
			(name, index) => `${indexOfHeading(holders[index]!, name) + 1} for ${quoted(name)}`,
		);
		return new InputError({
			problem: `these headings are on two rows, ${pair[0]!.row} and ${lower.row}`,
			advice: `use the numbers of their fields: ${listed(numbers, 'and')}`,
		});
	}

	return undefined;
}

/** A heading wins over a name with a format. A number is a position, unless the table is too narrow for that. */
export function pickGiven(rows: readonly CellRow[], given: readonly string[]): Picked {
	const header =
		rows.find((row) => hasNames(row, given)) ?? rows.find((row) => isHeaderFor(row, given));
	const named = header ?? likelyHeader(rows);
	const width = largest(rows.map(({cells}) => cells.length));
	const isPosition = (name: string): boolean =>
		isNumber(name) && Number(name) >= 1 && Number(name) <= width;
	const indexOf = (name: string): number =>
		isPosition(name) ? Number(name) - 1 : indexOfHeading(named, name);

	const fields = given.map((field) => resolveField(field, (name) => indexOf(name) >= 0));
	const names = fields.map(({name}) => name).filter((name) => !isPosition(name));
	const missing = names.find((name) => indexOf(name) < 0);
	if (missing !== undefined)
		throw (
			splitHeadingsError(rows, [...new Set(names)]) ??
			new InputError(
				`there is no field ${quoted(missing)}; the table has ${describeFields(named)}`,
				named,
			)
		);
	return {
		header: names.length > 0 ? named : undefined,
		indexes: fields.map(({name}) => indexOf(name)),
		fields,
	};
}

export interface PickedTable extends Picked {
	readonly rows: readonly CellRow[];
}

const mostTablesListed = 3;

function noTableError(
	tables: readonly (readonly CellRow[])[],
	given: readonly string[],
): InputError {
	const headers = tables.map((rows) => rows[0]!);
	// A wrong format is the better explanation, and this throws for one.
	const names = given.map(
		(field) => resolveField(field, (name) => headers.some((row) => hasHeading(row, name))).name,
	);
	const described = headers
		.slice(0, mostTablesListed)
		.map((header) => `the one in row ${header.row} has ${describeFields(header)}`);
	if (headers.length > described.length) described.push('and there are more');
	return new InputError(
		`no table has ${listed(
			names.map((name) => quoted(name)),
			'and',
		)}; ${described.join('; ')}`,
	);
}

/** Every table that has the fields, each by its own headings. */
export function pickTables(
	tables: readonly (readonly CellRow[])[],
	given: readonly string[],
): PickedTable[] {
	if (tables.length === 1) return tables.map((rows) => ({rows, ...pickGiven(rows, given)}));

	const found = tables.flatMap((rows): PickedTable[] => {
		const picked = attempt(() => pickGiven(rows, given));
		return picked instanceof InputError ? [] : [{rows, ...picked}];
	});
	if (found.length === 0) throw noTableError(tables, given);
	// A cell of another table may happen to hold a heading's word.
	const headed = found.filter(({rows, header}) => header === rows[0]);
	return headed.length > 0 ? headed : found;
}

/** Far more than a list of fields can show. */
const mostJoinedFields = 100;

/** Several tables as one, from which their fields can be offered. The fields of the first keep their positions. */
export function joinTables([first = [], ...others]: readonly (readonly CellRow[])[]): CellRow[] {
	const header = {...first[0]!, cells: [...first[0]!.cells]};
	for (const heading of others.flatMap((rows) => rows[0]!.cells)) {
		const isNew = header.cells.length < mostJoinedFields && !hasHeading(header, heading);
		if (isNew && /\p{L}/u.test(heading)) header.cells.push(heading);
	}

	const headings = header.cells.slice(0, mostJoinedFields);
	const moved = others.flatMap(([own, ...rows]) => {
		const indexes = headings.map((heading) => indexOfHeading(own!, heading));
		return rows.map(({row, cells}) => ({row, cells: indexes.map((index) => cells[index] ?? '')}));
	});
	return [header, ...first.slice(1), ...moved];
}
