import process from 'node:process';
import {toRows, type Bitmap} from '../core/bitmap.js';
import {at, InputError} from '../core/errors.js';
import {glyphsOf, type Font} from '../core/font.js';
import {largest} from '../core/numbers.js';
import {counted} from '../core/text.js';
import {span, wrap, type Line} from '../display/line.js';
import {styles} from '../display/palette.js';
import {
	characterLines,
	describeCoverage,
	describeSize,
	specimenLines,
} from '../display/specimen.js';
import {formatTextFont} from '../formats/text-font.js';
import {bundledFonts} from './bundled.js';
import type {Run} from './catalogue.js';
import {sourceName, writeOutput} from './files.js';
import {defaults, type Flags} from './flags.js';
import {reportWidth, toJson} from './output.js';
import {hasColour, print} from './report.js';
import {flagPlace, readBundledFont, readFont, shapeFont} from './settings.js';
import {UsageError} from './usage-error.js';

const mostShown = 200;

function heading(name: string, font: Font): Line {
	return [span(name, styles.accent), span(`: ${describeSize(font)}`)];
}

function sampleOf(font: Font, text: string | undefined): Bitmap[] {
	if (text !== undefined) return at(flagPlace('to'), () => glyphsOf(font, text));
	return [...font.glyphs]
		.filter(([character]) => character.trim() !== '')
		.slice(0, mostShown)
		.map(([, glyph]) => glyph);
}

function showSpecimen(name: string, font: Font, text: string | undefined): void {
	const width = Math.min(160, reportWidth());
	// The facts come last, where a long specimen does not scroll them away.
	print([
		...specimenLines(font, sampleOf(font, text), width, hasColour()),
		...characterLines(font, width),
		heading(name, font),
		...wrap(`Covers ${describeCoverage(font)}`, width),
	]);
}

async function listFonts(flags: Flags): Promise<void> {
	if (flags.output !== undefined)
		throw new UsageError(
			'--output needs a font to write, as in "caption font 7-row -o my-font.txt"',
		);

	const fonts = await Promise.all(
		bundledFonts.map(async (name) => ({name, font: shapeFont(await readBundledFont(name), flags)})),
	);
	if (flags.json) {
		process.stdout.write(
			toJson({
				fonts: fonts.map(({name, font}) => ({
					name,
					height: font.height,
					glyphCount: font.glyphs.size,
				})),
			}),
		);
		return;
	}

	print(
		fonts.flatMap(({name, font}) => [
			heading(name === defaults.font ? `${name} (the default)` : name, font),
			...specimenLines(
				font,
				sampleOf(font, flags.to ?? 'Flip 123'),
				Math.min(76, reportWidth()),
				hasColour(),
			),
		]),
	);
}

export const run: Run = async ([operand], flags) => {
	if (operand !== undefined && flags.font !== undefined)
		throw new UsageError('name the font once, without --font');
	const name = operand ?? flags.font;
	if (name === undefined) return listFonts(flags);

	const font = shapeFont(await readFont(name), flags);
	// A specimen is of the whole font, so here even a glyph that no caption uses must fit.
	if (font.tooTall?.size && flags.to === undefined) {
		const reason = `a height of ${font.height} would cut off ink in ${counted(font.tooTall.size, 'glyph')}; the whole font needs ${largest(font.tooTall.values())} rows`;
		throw new InputError(reason, flagPlace('height'));
	}

	if (flags.json) {
		const glyphs = Object.fromEntries(
			[...font.glyphs].map(([character, glyph]) => [character, toRows(glyph)]),
		);
		writeOutput(flags.output ?? '-', toJson({height: font.height, glyphs}));
	} else if (flags.output === undefined) {
		showSpecimen(sourceName(name), font, flags.to);
	} else {
		writeOutput(flags.output, formatTextFont(font));
	}
};
