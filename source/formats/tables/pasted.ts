// Pasted cells. Unlike in a file, most quotation marks in them are text.
import {numbered} from '../../core/base/text.js';
import {lineAt} from '../json.js';

/** A cell between quotation marks, whose inside is captured, or else any text up to the cell's end. */
const cells = /"([^"]*(?:""[^"]*){0,1000})"(?=$|[\t\r\n])|[^\t\r\n]+/g;

/** The cells as a file would hold them. Spreadsheets quote only a tab, a line break or a doubled quotation mark. */
export function withFileQuoting(pasted: string): string {
	return pasted.replace(cells, (cell, inside: string | undefined) => {
		const isQuoted = inside !== undefined && /[\t\r\n"]/.test(inside);
		return isQuoted || !cell.includes('"') ? cell : `"${cell.replaceAll('"', '""')}"`;
	});
}

/** Says so if quotation marks join lines that may have been rows, as when the second mark means inches. */
export function doubtAboutQuotes(pasted: string): string | undefined {
	const found = [...pasted.matchAll(cells)];
	const hasSeveralFields = found.some(({index}) => pasted[index - 1] === '\t');
	const joined = found.find(
		([cell]) => /[\r\n]/.test(cell) && (!hasSeveralFields || cell.includes('\t')),
	);
	if (!joined) return undefined;
	const line = numbered('line', [lineAt(pasted, joined.index)]);
	return `${line}: quotation marks join this and what follows into one cell, as a spreadsheet means them`;
}
