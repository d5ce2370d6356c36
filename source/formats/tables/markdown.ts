// The tables of a Markdown page, as GitHub reads them. A cell is its text without markup.
import {createRequire} from 'node:module';
import type markdownIt from 'markdown-it';
import type {Env, Token} from 'markdown-it';
import {InputError} from '../../core/base/errors.js';
import {memoize} from '../../core/base/memoize.js';
import {counted, grouped} from '../../core/base/text.js';
import {readLines} from '../lines.js';
import {cleanCell, filled, type CellRow} from './rows.js';
import type {Doubt} from './table-row.js';

/** markdown-it ends a table without a word once it has added this many cells to short rows. */
const mostPaddedCells = 65_536;
/** Each cell costs three tokens, so many more would exhaust the memory. */
const mostCells = 500_000;
/** A longer cell is far over the limit of a caption, so its markup is not parsed. */
const longestParsedCell = 100_000;

function checkCells(count: number): void {
	if (count > mostCells)
		throw new InputError({
			problem: `the number of cells in Markdown is over the limit of ${grouped(mostCells)}`,
			advice: 'save the table as CSV',
		});
}

/** markdown-it is slow to load, and other files never need it. */
const parsers = memoize(() => {
	const create = createRequire(import.meta.url)('markdown-it') as typeof markdownIt;
	const blocks = create({html: true}).disable('inline');
	// This rule matches nothing. It counts between blocks, since a few short rows can make many cells.
	blocks.block.ruler.before('table', 'limit', ({tokens}) => {
		checkCells(tokens.length / 3);
		return false;
	});
	return {blocks, inline: create({html: true})};
});

const isRule = (line: string): boolean =>
	line.includes('|') && line.includes('-') && /^[\s>|:-]+$/.test(line);

/** Every table has a rule of dashes and bars, so text without one needs no parser. */
function hasRule(text: string): boolean {
	if (!/\|[ \t:]*-|-[ \t:]*\|/.test(text)) return false;
	for (const line of readLines(text)) if (isRule(line.text)) return true;
	return false;
}

function textOf({type, content, children}: Token): string {
	if (type === 'html_inline') return /^<br\b/i.test(content) ? '\n' : '';
	return children ? children.map(textOf).join('') : content;
}

const isStrike = ({type, content}: Token): boolean =>
	type === 's_open' || (type === 'html_inline' && /^<(?:s|del|strike)\b/i.test(content));

interface Page {
	readonly lines: readonly string[];
	/** Holds the addresses that links refer to. */
	readonly env: Env;
}

function readCell(source: string, {env}: Page): {text: string; isStruck: boolean} {
	if (source === '' || source.length > longestParsedCell) return {text: source, isStruck: false};
	const tokens = parsers().inline.parseInline(source, env)[0]!.children!;
	return {text: cleanCell(tokens.map(textOf).join('')), isStruck: tokens.some(isStrike)};
}

/** The parser drops cells beyond the headings, and keeps no record of them. */
function doubtAboutBars(line: string, width: number): Doubt | undefined {
	const written = line.replace(/^[\s>]*\|?/, '').split(/(?<!\\)\|/);
	const count = written.findLastIndex((cell) => cell.trim() !== '') + 1;
	if (count <= width) return undefined;
	return {
		kind: 'extra cells',
		words: `it has ${count} cells under ${counted(width, 'heading')}; write \\| for a bar inside a cell`,
	};
}

function readRow(index: number, sources: readonly string[], page: Page): CellRow {
	const cells = sources.map((source) => readCell(source, page));
	return {
		row: index + 1,
		cells: cells.map(({text}) => text),
		struck: cells.flatMap(({isStruck}, field) => (isStruck ? field : [])),
		doubt: doubtAboutBars(page.lines[index]!, cells.length),
	};
}

/** Only the limit can end a table at a line that would be one more row. */
function checkEnd(table: Token, next: Token | undefined, {lines}: Page): void {
	const end = table.map![1];
	// A line of no-break spaces ends a table too, and starts a paragraph.
	if (next?.map?.[0] !== end || /^[\s>]*$/.test(lines[end]!)) return;
	const isUnderlinedHeading = next.type === 'heading_open' && !next.markup.startsWith('#');
	if (next.type === 'paragraph_open' || next.type === 'table_open' || isUnderlinedHeading)
		throw new InputError(
			{
				problem: `the rows of this table lack more than ${grouped(mostPaddedCells)} cells`,
				advice: 'give each row a cell for each heading, or save the table as CSV',
			},
			{row: end + 1},
		);
}

const rowsAfterEnd: Doubt = {
	kind: 'rows after the end',
	words: 'an empty line ends the table here, so the rows below it are left out',
};

/** `tokens` run from the table's opening to its last row. `next` opens the block after it. */
function readRowsOf(tokens: readonly Token[], next: Token | undefined, page: Page): CellRow[] {
	checkEnd(tokens[0]!, next, page);
	const written: {index: number; sources: string[]}[] = [];
	for (const {type, map, content} of tokens) {
		if (type === 'tr_open') written.push({index: map![0], sources: []});
		if (type === 'inline') written.at(-1)!.sources.push(content);
	}

	const rows = written
		.map(({index, sources}) => readRow(index, sources, page))
		.filter((row) => filled(row) > 0);
	const hasStrayRows =
		next?.type === 'paragraph_open' && /^[\s>]*\|/.test(page.lines.slice(...next.map!).join(''));
	return hasStrayRows && rows.length > 0
		? rows.with(-1, {...rows.at(-1)!, doubt: rowsAfterEnd})
		: rows;
}

function tablesAmong(tokens: readonly Token[], page: Page): CellRow[][] {
	const tables: CellRow[][] = [];
	let start = 0;
	for (const [index, {type}] of tokens.entries()) {
		if (type === 'table_open') start = index;
		if (type === 'table_close')
			tables.push(readRowsOf(tokens.slice(start, index), tokens[index + 1], page));
	}

	return tables.filter((rows) => rows.length > 0);
}

function parsePage(text: string): {tokens: Token[]; tables: CellRow[][]} {
	const page = {lines: text.split(/\r\n?|\n/), env: {}};
	const tokens = parsers().blocks.parse(text, page.env);
	return {tokens, tables: tablesAmong(tokens, page)};
}

/** The rows of each table that are not empty, from its headings on. Each row has the number of its line. */
export function readMarkdownTables(text: string): CellRow[][] {
	if (!hasRule(text)) return [];
	checkCells(text.split('|', mostCells + 2).length - 1);
	const {tokens, tables} = parsePage(text);
	const code = tokens.filter(({type}) => type === 'fence' || type === 'code_block');
	if (tables.length > 0 || code.length !== 1) return tables;

	// A table is often copied with a fence around it, or indented. With no other table, it is no example.
	const {type, map, content} = code[0]!;
	const linesAbove = map![0] + (type === 'fence' ? 1 : 0);
	return parsePage('\n'.repeat(linesAbove) + content).tables;
}

/** For a list's captions, which have lost the empty lines that divide the blocks of a page. */
export function hasMarkdownHeadings(lines: readonly string[]): boolean {
	return lines.some(
		(line, index) => isRule(line) && isShortTable(`${lines[index - 1] ?? ''}\n${line}`),
	);
}

function isShortTable(text: string): boolean {
	return text.length <= longestParsedCell && readMarkdownTables(text).length > 0;
}
