import type {ReactElement} from 'react';
import {packed} from '../core/base/lists.js';
import {largest, smallest} from '../core/base/numbers.js';
import {counted, grouped} from '../core/base/text.js';
import {rowWidth, sideBySide, type Bitmap} from '../core/dots/bitmap.js';
import type {Font} from '../core/fonts/font.js';
import {Dots} from '../ui/components/dots.js';
import {Lines, Styled} from '../ui/components/styled.js';
import {smallSize} from '../ui/dots/cells.js';
import {stillPicture} from '../ui/dots/looks.js';
import {wrapped} from '../ui/pieces.js';
import {print} from '../ui/print.js';
import {abilitiesOf, reportWidth} from '../ui/terminal/capabilities.js';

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

function describeSize({height, glyphs}: Font): string {
	const widths = [...glyphs]
		.filter(([character]) => character !== ' ' || glyphs.size === 1)
		.map(([, {columns}]) => columns);
	const least = smallest(widths);
	const most = largest(widths);
	return `${counted(height, 'row')}, ${counted(glyphs.size, 'glyph')}, ${least === most ? most : `${least}–${most}`} columns wide`;
}

function describeCoverage({glyphs}: Font): string {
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

function Heading({name, font}: {readonly name: string; readonly font: Font}): ReactElement {
	return (
		<Styled wrap="wrap">
			<Styled as="accent">{name}</Styled>: {describeSize(font)}
		</Styled>
	);
}

/** Glyphs at a gap of 1, broken into lines `width` wide. */
function Specimen({
	font,
	glyphs,
	width,
}: {
	readonly font: Font;
	readonly glyphs: readonly Bitmap[];
	readonly width: number;
}): ReactElement[] {
	return packed(glyphs, (row) => rowWidth(row, 1) <= width - 2).map((row, index) => {
		const columns = Math.max(width, row[0]!.columns + 2);
		const dots = sideBySide(font.height, row);
		return (
			<Dots
				key={index}
				picture={() => stillPicture(dots)}
				view={{
					top: -1,
					left: -1,
					rows: font.height + 2,
					columns,
					size: smallSize(abilitiesOf(), false),
				}}
			/>
		);
	});
}

/** The facts come last, where a long specimen does not scroll them away. */
export function showFont(
	name: string,
	font: Font,
	glyphs: readonly Bitmap[],
	{listed, unlisted}: {readonly listed: readonly string[]; readonly unlisted: number},
): void {
	const width = Math.min(160, reportWidth());
	print(
		<>
			<Specimen {...{font, glyphs, width}} />
			<Styled wrap="wrap">
				{listed.join('')}
				<Styled as="faint">
					{unlisted > 0 &&
						` and ${grouped(unlisted)} more. Draw any of them with --to TEXT, or write them all with -o FILE.`}
				</Styled>
			</Styled>
			<Heading {...{name, font}} />
			<Lines lines={wrapped(`Covers ${describeCoverage(font)}`, width)} />
		</>,
		{columns: width},
	);
}

export function showListed(name: string, font: Font, glyphs: readonly Bitmap[]): void {
	print(
		<>
			<Heading {...{name, font}} />
			<Specimen {...{font, glyphs}} width={Math.min(76, reportWidth())} />
		</>,
	);
}
