// What may follow a field's name after a colon: a number's format as in a spreadsheet, or "above".
import {InputError} from '../../core/base/errors.js';
import {quoted} from '../../core/base/text.js';
import type {Doubt, PickedRow} from './table-row.js';

export interface FormattedField {
	readonly name: string;
	readonly format?: string;
}

const numberFormat = /^0(?:([.,])(0{1,20}))?$/;
const fromAbove = 'above';

/** The field as a name and a format, if it ends in one that we know. */
export function splitFormat(field: string): FormattedField {
	const colon = field.lastIndexOf(':');
	const format = field.slice(colon + 1).trim();
	const isKnown = numberFormat.test(format) || format.toLowerCase() === fromAbove;
	return colon > 0 && isKnown
		? {name: field.slice(0, colon).trim(), format: format.toLowerCase()}
		: {name: field};
}

/**
 * A heading or a key wins over any other reading, so `exists` is asked about the whole field first.
 *
 * @throws InputError if what stands before the colon is a field, and what follows is no format.
 */
export function resolveField(field: string, exists: (name: string) => boolean): FormattedField {
	const colon = field.lastIndexOf(':');
	if (colon < 1 || exists(field)) return {name: field};
	const split = splitFormat(field);
	if (split.format === undefined && exists(field.slice(0, colon).trim()))
		throw new InputError({
			problem: `${quoted(field.slice(colon + 1))} is no format`,
			advice:
				'write a number as in {price:0.00}, {price:0,00} or {price:0}, or fill empty cells with {name:above}',
		});
	return split;
}

export function fillsFromAbove({format}: FormattedField): boolean {
	return format === fromAbove;
}

/** `Intl.NumberFormat` would also take "" and "0x10" for numbers. */
const plainNumber = /^[-+]?(?:\d{1,40}(?:[.,]\d{1,40})?|[.,]\d{1,40})(?:e[-+]?\d{1,2})?$/i;
const mayHoldThousands = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;

type CellFormatter = (cell: string) => {cell: string; doubt?: Doubt};

function numberFormatter(name: string, format: string, column: readonly string[]): CellFormatter {
	const [, point = '.', zeros = ''] = numberFormat.exec(format)!;
	// Given a string, it rounds the written digits, so 1.005 is not taken for 1.00499.
	const writer = new Intl.NumberFormat('en', {
		useGrouping: false,
		minimumFractionDigits: zeros.length,
		maximumFractionDigits: zeros.length,
		roundingMode: 'halfExpand',
		signDisplay: 'negative',
	});
	const hasDecimalCommas = column.some(
		(cell) => cell.includes(',') && plainNumber.test(cell) && !mayHoldThousands.test(cell),
	);
	const noNumber = {
		kind: `no number in ${name}`,
		words: `${quoted(name)} is no number, so it is shown as it is`,
	};
	const thousands = {
		kind: `thousands in ${name}`,
		words: `${quoted(name)} may hold thousands or three decimals, so it is shown as it is`,
	};
	return (cell) => {
		if (cell === '') return {cell};
		const number = cell.replace(/^−/, '-');
		if (!plainNumber.test(number)) return {cell, doubt: noNumber};
		const separator = mayHoldThousands.exec(number)?.[1];
		if (separator === ',' || (separator === '.' && hasDecimalCommas))
			return {cell, doubt: thousands};
		return {cell: writer.format(number.replace(',', '.') as `${number}`).replace('.', point)};
	};
}

function aboveFormatter(): CellFormatter {
	let above = '';
	return (cell) => {
		above = cell || above;
		return {cell: above};
	};
}

/** The rows with the formats of their fields applied. Give it no rows that are empty, or "above" would fill those too. */
export function withFormats(rows: PickedRow[], fields: readonly FormattedField[]): PickedRow[] {
	let formatted = rows;
	for (const [index, field] of fields.entries()) {
		if (field.format === undefined) continue;
		const column = rows.map(({cells}) => cells[index] ?? '');
		const formatter = fillsFromAbove(field)
			? aboveFormatter()
			: numberFormatter(field.name, field.format, column);
		formatted = formatted.map((row, position) => {
			if (row.isWholeCaption) return row;
			const {cell, doubt = row.doubt} = formatter(column[position]!);
			return {...row, cells: row.cells.with(index, cell), doubt};
		});
	}

	return formatted;
}

/** The format that a column of prices needs, if its numbers have up to two decimals, and not all equally many. */
export function likelyFormat(column: readonly string[]): string | undefined {
	const numbers = column.filter(Boolean).map((cell) => /^-?\d+(?:([.,])(\d{1,2}))?$/.exec(cell));
	if (numbers.includes(null) || new Set(numbers.map((number) => number![2]?.length)).size < 2)
		return undefined;
	return numbers.some((number) => number![1] === ',') ? '0,00' : '0.00';
}
