// Rows that may not be what was meant. They keep their captions, and each kind gets one notice.

import type {Place} from '../../core/base/errors.js';
import {limits} from '../../core/base/limits.js';
import {smallest} from '../../core/base/numbers.js';
import {numbered} from '../../core/base/text.js';
import {fillsFromAbove} from './field-format.js';
import type {PickedTable} from './headings.js';
import {filled, type CellRow} from './rows.js';
import type {Doubt} from './table-row.js';

const notData: Doubt = {
	kind: 'not data',
	words: 'this looks like units, a total, a heading or markup, but is shown',
};
const struckOut: Doubt = {
	kind: 'struck out',
	words: 'text that is struck out is shown as plain text',
};
const spreadsheetError: Doubt = {
	kind: 'error',
	words: "a spreadsheet's error value is shown as text",
};
const comment: Doubt = {kind: 'comment', words: 'a list has no comments, so this is shown'};

/** Spreadsheets translate these. Most are capitals that end in ! or ?, and "not available" has short forms. */
const errorValue = new RegExp(
	String.raw`(?:^|[\s|])(?:#[¡¿]?\p{Lu}[\p{Lu}\d/_.]*[!?]|#\p{Lu}/\p{Lu}|#(?:NV|NB|YOK|HIÁNYZIK|NEDOSTUPNÝ)|#\p{Lu}+(?:_\p{Lu}+)+|#{4,}|(?:Err|Fehler):\d{3})(?=$|[\s|])`,
	'u',
);

const total =
	/^(?:(?:grand |sub-? ?)?totals?|sum|(?:gesamt|zwischen)?summe|gesamt|totaal|totale|totalt|total général|summa|suma|razem|celkem|yhteensä|итого|всего):?$/iu;

/** In brackets, a sign such as "$" or "€/kg", or a dash for no unit. */
const unitSign = /^(?:\[.*\]|\(.*\)|[-–—]|(?:in )?(?:\p{Sc}|%|°[CF]?)(?: ?\/ ?[\p{L}\d ]{1,6})?)$/u;
const unitWord =
	/^(?:in )?(?:EUR|USD|GBP|CHF|[SNDC][EOKZ]K|PLN|kr|[mk]?g|[mcd]?l|[mck]?m|oz|lbs?|pcs|each|min)\.?(?:\/\p{L}{1,6})?$/iu;

/** A word such as "EUR" could be data, so it counts only in a row that has no name. */
function isRowOfUnits(cells: readonly string[]): boolean {
	const hasName = /\p{L}/u.test(cells[0]!);
	return cells.every(
		(cell) => cell === '' || unitSign.test(cell) || (!hasName && unitWord.test(cell)),
	);
}

/** What can be told from a caption alone. Only a list of plain lines is taken to have comments. */
export function doubtAboutText(text: string, isPlainLine: boolean): Doubt | undefined {
	const start = text.slice(0, limits.characters.max);
	if (/^(?:```|~~~)\w*(?:$|\|)/.test(start)) return notData;
	if (errorValue.test(start)) return spreadsheetError;
	return isPlainLine && /^(?:#+ ?(?:\p{L}|$)|\/\/)/u.test(start) ? comment : undefined;
}

/** `shown` has the indices of the fields that make the caption. */
export function doubtAboutRow(
	{cells, struck = []}: CellRow,
	above: CellRow | undefined,
	header: CellRow | undefined,
	shown: readonly number[],
): Doubt | undefined {
	const values = cells.filter(Boolean);
	const isUnits =
		header !== undefined && above === header && isRowOfUnits(cells) && filled(header) > 1;
	const isTotal =
		values.length > 1 && total.test(values[0]!) && values.some((cell) => /\d/.test(cell));
	const isHeaderAgain = header?.cells.filter(Boolean).join() === values.join();
	if (isUnits || isTotal || isHeaderAgain) return notData;
	return shown.some((index) => struck.includes(index)) ? struckOut : undefined;
}

/**
 * A spreadsheet writes a merged cell only in its first row, and a shop's export does the same with the
 * name of a product that has variants. Such a field stands to the left of the others that are shown.
 */
export function doubtAboutFirstField({
	rows,
	header,
	indexes,
	fields,
}: PickedTable): (row: CellRow) => Doubt | undefined {
	const first = smallest(indexes);
	const field = fields[indexes.indexOf(first)];
	if (!field || fillsFromAbove(field)) return () => undefined;

	const firstFilled = rows.find(({row, cells}) => row > (header?.row ?? 0) && cells[first]);
	const doubt = {
		kind: 'merged cell',
		words: `the first field is empty; to fill it from the row above, write {${field.name}:above}`,
	};
	return ({row, cells}) => (!cells[first] && row > (firstFilled?.row ?? row) ? doubt : undefined);
}

/** Such as "rows 3 and 5: the first field is empty…". */
export function describeDoubts(entries: readonly (Place & {readonly doubt?: Doubt})[]): string[] {
	const doubtful = entries.filter(({doubt}) => doubt);
	return [...new Set(doubtful.map(({doubt}) => doubt!.kind))].map((kind) => {
		const ofKind = doubtful.filter(({doubt}) => doubt!.kind === kind);
		const {row, doubt} = ofKind[0]!;
		const numbers = new Set(ofKind.map((entry) => entry.row ?? entry.line!));
		return `${numbered(row === undefined ? 'line' : 'row', [...numbers])}: ${doubt!.words}`;
	});
}
