import type {Bitmap} from '../core/bitmap.js';
import {largest, smallest} from '../core/numbers.js';
import type {Font} from '../core/font.js';
import {drawGlyphs, spareColumns} from '../core/layout.js';
import {counted, grouped} from '../core/text.js';
import {dotLines} from './dots.js';
import {flow, span, type Line} from './line.js';
import {stillPicture} from './looks.js';
import {styles} from './palette.js';

const scripts = [
	'Latin',
	'Greek',
	'Cyrillic',
	'Hebrew',
	'Arabic',
	'Thai',
	'Han',
	'Hiragana',
	'Katakana',
	'Hangul',
];
const mostListed = 400;

export function describeSize({height, glyphs}: Font): string {
	const widths = [...glyphs]
		.filter(([character]) => character !== ' ' || glyphs.size === 1)
		.map(([, {columns}]) => columns);
	const [least, most] = [smallest(widths), largest(widths)];
	return `${counted(height, 'row')}, ${counted(glyphs.size, 'glyph')}, ${least === most ? most : `${least}–${most}`} columns wide`;
}

export function describeCoverage({glyphs}: Font): string {
	const characters = [...glyphs.keys()];
	const count = (pattern: RegExp): number =>
		characters.filter((character) => pattern.test(character)).length;
	const letters = scripts
		.map((script) => [script, count(new RegExp(`^\\p{Script=${script}}`, 'u'))] as const)
		.filter(([, total]) => total > 0)
		.map(([script, total]) => `${script} ${grouped(total)}`);
	const parts = [
		`ASCII ${count(/^[ -~]$/)} of 95`,
		...letters,
		`digits ${count(/^\d$/)}`,
		`currency signs ${count(/^\p{Sc}$/u)}`,
	];
	return parts.join(', ');
}

/** The font's characters, as text. */
export function characterLines({glyphs}: Font, width: number): Line[] {
	const visible = [...glyphs.keys()].filter((character) => !/^[\p{C}\p{Z}\p{M}]/u.test(character));
	const more =
		visible.length > mostListed
			? [[span(` and ${grouped(visible.length - mostListed)} more`, styles.faint)]]
			: [];
	return flow(
		[...visible.slice(0, mostListed).map((character) => [span(character)]), ...more],
		width,
		span(''),
	);
}

/** Glyphs at a gap of 1, broken into lines `width` wide. */
export function specimenLines(
	font: Font,
	glyphs: readonly Bitmap[],
	width: number,
	hasColour: boolean,
): Line[] {
	const rows: Bitmap[][] = [];
	for (const glyph of glyphs) {
		const row = rows.at(-1);
		if (row && spareColumns([...row, glyph], width - 2, 1) >= 0) row.push(glyph);
		else rows.push([glyph]);
	}

	return rows.flatMap((row) => {
		const columns = Math.max(width, row[0]!.columns + 2);
		const dots = drawGlyphs(
			{font, columns},
			row,
			row.map(() => 1),
		);
		return dotLines(
			stillPicture(dots),
			{top: -1, left: 0, rows: font.height + 2, columns, size: 'half'},
			hasColour,
		);
	});
}
