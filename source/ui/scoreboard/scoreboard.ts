// The claim in large type, beside a chart of the running totals. It is made of cells, since Ink would be too slow.
//
//     ╭ This sign makes ──────────────────── Flips so far ╮
//     │   28%                                 ▄▄█ 1,188   │
//     │ fewer flips                       ▄▄█████ 852     │
//     ╰ than a centred sign ────── ■ this sign  ■ saved ──╯
import {clamp, largest} from '../../core/base/numbers.js';
import {grouped} from '../../core/base/text.js';
import {isLit, sideBySide, type Bitmap, type Box, type Size} from '../../core/dots/bitmap.js';
import type {Font} from '../../core/fonts/font.js';
import {glyphsOf} from '../../core/typesetting/characters.js';
import {markOf, type Claim, type Pair} from '../claim.js';
import {ourName} from '../comparison.js';
import {cellsOf, dotCells, type Abilities, type Cell} from '../dots/cells.js';
import {swatchOf} from '../dots/legend.js';
import {looks, type Look, type Picture} from '../dots/looks.js';
import {frameColumns} from '../dots/viewport.js';
import {compareFlips} from '../figures.js';
import {panel, type Colour} from '../palette.js';
import {piecesAsCells} from '../pieces.js';
import {chartOf} from './chart.js';

/** The lines of the smallest scoreboard that is worth having, of the smallest with its words in dots, and of the largest. */
export const scoreboardLines = {least: 9, worded: 13, most: 18};
/** The totals get their signs' names only where the chart keeps this many columns. */
const roomyChart = 60;
export const leastScoreboardColumns = 84;

/** The dots of the panel are as wide as a cell, and half as tall. */
const dotsPerLine = 2;
const sidePadding = 2;

export interface ScoreboardSetup extends Abilities {
	readonly font: Font;
	/** The chart's title. */
	readonly title: string;
	/** Whether more changes are to come. */
	readonly isGrowing: boolean;
}

function textDots(font: Font, text: string): Bitmap {
	return sideBySide(font.height, glyphsOf(font, text));
}

/** Whether a dot of the panel is lit by this bitmap, which is enlarged and centred in a band of rows. */
function enlarged(
	dots: Bitmap,
	scale: number,
	band: Box,
): (row: number, column: number) => boolean {
	const left = band.left + ((band.columns - scale * dots.columns) >> 1);
	return (row, column) =>
		row >= band.top &&
		column >= left &&
		isLit(dots, Math.floor((row - band.top) / scale), Math.floor((column - left) / scale));
}

/** The percentage as large as fits, and its words below it if there is room. Those need half blocks. */
function headlineOf(
	{flips}: Claim,
	{font, hasHalfBlocks}: ScoreboardSetup,
	rows: number,
): {
	columns: number;
	picture: Picture;
	/** The words, if they are not in the picture. */
	words?: string;
} {
	const {outcome, amount} = compareFlips(...flips);
	const words = `${outcome === 'more' ? 'more' : 'fewer'} flips`;

	const number = textDots(font, amount);
	const wordRows = font.height + 1;
	const hasWords = hasHalfBlocks && rows >= 2 * font.height + wordRows;
	const columns =
		(hasWords ? textDots(font, 'fewer flips').columns : 2 * textDots(font, '100%').columns) +
		2 * sidePadding;
	const numberRows = rows - (hasWords ? wordRows : 0);
	const fitting = Math.floor(Math.min(numberRows / font.height, columns / number.columns));
	// Without half blocks, each dot must fill whole lines.
	const scale = Math.max(1, hasHalfBlocks ? fitting : Math.min(fitting, dotsPerLine));
	const top = dotsPerLine * Math.floor((numberRows - scale * font.height) / (2 * dotsPerLine));
	const band = {top, left: 0, rows, columns};
	const isInNumber = enlarged(number, scale, band);
	const isInWords = enlarged(textDots(font, hasWords ? words : ''), 1, {
		...band,
		top: rows - font.height,
	});
	const look = outcome === 'more' ? looks.lost : looks.lit;
	return {
		columns,
		picture: (row, column) =>
			isInNumber(row, column) || isInWords(row, column) ? look : looks.unlit,
		words: hasWords ? undefined : words,
	};
}

/** Not `piecesAsCells`, which would remember every count for good. */
const labelCells = (text: string, ink: Colour = panel.white): Cell[] =>
	cellsOf(text, ink, panel.dark);

function border(ends: string, left: string, right: Cell[], columns: number): Cell[] {
	const words = [labelCells(` ${left} `), [...labelCells(' '), ...right, ...labelCells(' ')]];
	const rule = '─'.repeat(Math.max(0, columns - frameColumns - words.flat().length));
	const frame = (text: string): Cell[] => labelCells(text, panel.frame);
	return [...frame(ends[0]!), ...words[0]!, ...frame(rule), ...words[1]!, ...frame(ends[1]!)];
}

/** Puts each total after the end of its area, on a line of its own. */
function writeTotals(
	lines: Cell[][],
	{flips}: Claim,
	labels: readonly string[],
	endRows: Pair,
	left: number,
): void {
	const [larger, smaller] = flips[0] > flips[1] ? ([0, 1] as const) : ([1, 0] as const);
	const upper = Math.min(Math.floor(endRows[larger] / dotsPerLine), lines.length - 2);
	const lower = clamp(Math.floor(endRows[smaller] / dotsPerLine), upper + 1, lines.length - 1);
	for (const [sign, line] of [
		[larger, upper],
		[smaller, lower],
	] as const) {
		const cells = labelCells(labels[sign]!, sign === 0 ? panel.lit : panel.white);
		lines[line]!.splice(left, cells.length, ...cells);
	}
}

export function scoreboardCells(claim: Claim, size: Size, setup: ScoreboardSetup): Cell[][] {
	const {hasColour, hasHalfBlocks} = setup;
	const columns = size.columns - frameColumns;
	const rows = dotsPerLine * (size.rows - 2);
	const headline = headlineOf(claim, setup, rows);
	const names =
		columns - headline.columns > roomyChart ? [` ${ourName}`, ` ${claim.rival.label}`] : ['', ''];
	const labels = claim.flips.map(
		(flips, sign) => (sign === 0 ? markOf(claim) : '') + grouped(flips) + names[sign]!,
	);
	const totalsWidth = largest(labels.map(({length}) => length)) + sidePadding;
	const chart = chartOf(
		claim,
		{rows, columns: columns - headline.columns - totalsWidth},
		setup.isGrowing,
	);
	const picture: Picture = (row, column) =>
		column < headline.columns
			? headline.picture(row, column)
			: chart.picture(row, column - headline.columns);

	const lines = hasHalfBlocks
		? dotCells(picture, {top: 0, left: 0, rows, columns, size: 'half'}, hasColour)
		: dotCells(
				(line, column) => picture(dotsPerLine * line, column),
				{top: 0, left: 0, rows: size.rows - 2, columns, size: 'narrow'},
				hasColour,
			);
	writeTotals(lines, claim, labels, chart.endRows, headline.columns + chart.end + 1);

	const isLoss = claim.flips[0] > claim.flips[1];
	const key = (look: Look, words: string): Cell[] => [
		...piecesAsCells([swatchOf(look, hasColour)]),
		...labelCells(words, panel.label),
	];
	const legend = isLoss
		? [...key(looks.lit, ' the other sign  '), ...key(looks.lost, ' lost')]
		: [...key(looks.lit, ' this sign  '), ...key(looks.saved, ' saved')];
	const side = labelCells('│', panel.frame);
	return [
		border(
			'╭╮',
			claim.isEstimate ? 'This sign makes about' : 'This sign makes',
			labelCells(setup.title, panel.label),
			size.columns,
		),
		...lines.map((cells) => [...side, ...cells, ...side]),
		border(
			'╰╯',
			[headline.words, 'than', claim.rival.name].filter(Boolean).join(' '),
			legend,
			size.columns,
		),
	];
}
