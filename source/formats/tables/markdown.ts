// A table in Markdown: a row of headings, a rule of dashes, and then a row on each line.

import {readLines} from '../lines.js';
import {cleanCell, filled, mostRows, type CellRow} from './rows.js';

const isRule = (line: string): boolean =>
	line.includes('|') && line.includes('-') && /^[\s|:-]+$/.test(line);

function cellsOf(line: string): string[] {
	const inside = line.replace(/^\|/, '').replace(/(?<!\\)\|$/, '');
	return inside
		.split(/(?<!\\)\|/)
		.map((cell) => cleanCell(cell.replaceAll('\\|', '|').replace(/<br ?\/?>/gi, '\n')));
}

/** The index of the line of headings, or -1 if these lines hold no such table. */
export function findMarkdownTable(lines: readonly string[]): number {
	return lines.findIndex((line, index) => {
		const next = lines[index + 1] ?? '';
		return isRule(next) && line.includes('|') && cellsOf(line).length === cellsOf(next).length;
	});
}

/** Each row has the number of its line. Text around the table is no part of it. */
export function readMarkdownRows(text: string): CellRow[] | undefined {
	if (!/\|[ :]*-|-[ :]*\|/.test(text)) return undefined;
	const lines = [...readLines(text)];
	const first = findMarkdownTable(lines.map((line) => line.text));
	if (first === -1) return undefined;
	return lines
		.slice(first)
		.filter((line) => line.text.includes('|') && !isRule(line.text))
		.map((line) => ({row: line.line, cells: cellsOf(line.text), raw: line.text}))
		.filter((row) => filled(row) > 0)
		.slice(0, mostRows);
}
